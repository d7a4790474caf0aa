import type { Appearance } from '../people/appearance.ts';
import { ARM_POSES } from '../people/arm-poses.ts';
import { EXPRESSIONS, FEELINGS, STRENGTHS } from '../people/expressions.ts';
import { STANCES } from '../people/stances.ts';
import { WEARABLES } from '../people/wearables.ts';
import { PROPS } from '../props/index.ts';
import {
  asGiven,
  color,
  fault,
  fields,
  flag,
  inside,
  isRecord,
  keyOf,
  list,
  needed,
  numberIn,
  oneOf,
  point,
  type Reader,
  record,
} from './fields.ts';
import { LIMITS } from './limits.ts';
import { readClothes } from './read-appearance.ts';
import { BUBBLES, type BubbleItem, FACINGS, GAZES, type Item, type PersonItem, type PropItem } from './scene.ts';

export interface Setting {
  cast: ReadonlyMap<string, Appearance>;
  picture: 'plain' | 'full';
  isInBubble?: boolean;
}

const KINDS = ['person', 'prop', 'bubble'] as const;
const PLACED = { at: point, size: numberIn(0.1, 4) };
const whichPicture = oneOf('a picture', ['plain', 'full'] as const);

const propFields = fields({
  prop: keyOf('a prop', PROPS),
  ...PLACED,
  color,
  state: asGiven,
  turn: numberIn(-360, 360),
  facing: oneOf('a way for a prop to face', ['left', 'right'] as const),
});

const readProp: Reader<PropItem> = (value, where) => {
  const { state, ...item } = propFields(typeof value === 'string' ? { prop: value } : value, where);
  const prop = needed(item.prop, 'prop', where);
  const { states, color: usualColor } = PROPS[prop] ?? {};
  if (item.color && !usualColor) fault(where, `The colour of ${prop} cannot be changed.`);
  if (state === undefined) return { ...item, prop };
  if (!states) fault(where, `There is only one drawing of ${prop}, so it takes no state.`);
  return { ...item, prop, state: oneOf(`a state of ${prop}`, states)(state, inside(where, 'state')) };
};

const armPose = keyOf('an arm pose', ARM_POSES);
const oneArm = (value: unknown, where: string) => (Array.isArray(value) ? point(value, where) : armPose(value, where));
const eachArm = fields({ back: oneArm, front: oneArm });
const eachHand = fields({ back: readProp, front: readProp, both: readProp });
const wornFields = fields({ name: keyOf('a thing to wear', WEARABLES), color });

function readWorn(value: unknown, where: string) {
  const worn = wornFields(isRecord(value) ? value : { name: value }, where);
  return { ...worn, name: needed(worn.name, 'name', where) };
}

const personFields = fields({
  person: asGiven,
  ...PLACED,
  facing: oneOf('a way to face', FACINGS),
  gaze: keyOf('a way to look', GAZES),
  feeling: oneOf('a feeling', FEELINGS),
  expression: oneOf('an expression', EXPRESSIONS),
  strength: oneOf('a strength', STRENGTHS),
  marks: flag,
  stance: keyOf('a stance', STANCES),
  lean: numberIn(-45, 45),
  arms: (value, where) =>
    typeof value === 'string' ? { back: armPose(value, where), front: armPose(value, where) } : eachArm(value, where),
  holds: (value, where) =>
    isRecord(value) && !('prop' in value) ? eachHand(value, where) : { front: readProp(value, where) },
  wears: (value, where) =>
    list(Array.isArray(value) ? value : [value], where, LIMITS.worn).map((each) => readWorn(each, where)),
  clothes: readClothes,
});

function readPerson(value: unknown, where: string, { cast }: Setting): PersonItem {
  const { clothes, ...item } = personFields(value, where);
  const person = oneOf('in the cast', [...cast.keys()])(item.person, where);
  return { ...item, person, appearance: { ...(cast.get(person) as Appearance), ...clothes } };
}

const bubbleFields = fields({ bubble: oneOf('a kind of bubble', BUBBLES), ...PLACED, from: asGiven, items: asGiven });

function readBubble(value: unknown, where: string, setting: Setting): BubbleItem {
  if (setting.isInBubble) fault(where, 'A bubble cannot hold another bubble.');
  const { from, items = [], ...item } = bubbleFields(value, where);
  const owner = Array.isArray(from) ? point : oneOf('in the cast', [...setting.cast.keys()]);
  const inner = list(items, inside(where, 'items'), LIMITS.inBubble);
  return {
    ...item,
    bubble: needed(item.bubble, 'bubble', where),
    from: from === undefined ? undefined : owner(from, inside(where, 'from')),
    items: inner.flatMap(
      (each, index) => readItem(each, where, index, { ...setting, isInBubble: true }) ?? [],
    ) as BubbleItem['items'],
  };
}

/** The item as one of the two pictures has it, or undefined if it is only in the other. */
export function readItem(value: unknown, scene: string, index: number, setting: Setting): Item | undefined {
  const numbered = inside(scene, `item ${index + 1}`);
  const { only = null, plain = null, ...full } = record(value, numbered);
  const [kind, second] = KINDS.filter((each) => each in full);
  if (!kind || second) fault(numbered, 'An item has exactly one of "person", "prop" and "bubble".');
  const name = full[kind];
  const where = typeof name === 'string' ? `${numbered} (${name.slice(0, LIMITS.nameLength)})` : numbered;
  const isShown = only === null || whichPicture(only, inside(where, 'only')) === setting.picture;
  const changes = plain !== null && setting.picture === 'plain';
  const given = changes ? { ...full, ...record(plain, inside(where, 'plain')) } : full;
  const read = { person: readPerson, prop: readProp, bubble: readBubble }[kind];
  const item = read(given, changes ? inside(where, 'plain') : where, setting);
  if (!setting.isInBubble) needed(item.at, 'at', where);
  return isShown ? item : undefined;
}
