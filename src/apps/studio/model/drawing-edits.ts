import type { Appearance } from '../../../art-kit/people/appearance.ts';
import { CAST } from '../../../art-kit/people/cast.ts';
import { isRecord } from '../../../art-kit/scenes/fields.ts';
import { readAppearance } from '../../../art-kit/scenes/read-appearance.ts';
import { readItem } from '../../../art-kit/scenes/read-item.ts';
import { readCamera } from '../../../art-kit/scenes/read-scenes.ts';
import { type Item, type Picture, STAGE } from '../../../art-kit/scenes/scene.ts';
import type { Point } from '../../../art-kit/svg.ts';
import { type Drawing, type DrawnItem, type Person, removedAt, replacedAt } from './draft.ts';

/** Changes to a drawing. `isPlain` says that its picture for the lower levels is the one on the screen. */

const GROUND = 575;
const MARGIN = 20;

export function withPeopleRenamed(drawing: Drawing, rename: (key: string) => string): Drawing {
  const renamed = <Fields extends Record<string, unknown>>(item: Fields): Fields => ({
    ...item,
    ...(typeof item.person === 'string' && { person: rename(item.person) }),
    ...(typeof item.from === 'string' && { from: rename(item.from) }),
    ...(Array.isArray(item.items) && { items: item.items.map(renamed) }),
    ...(isRecord(item.plain) && { plain: renamed(item.plain) }),
  });
  return renamed(drawing);
}

export function peopleIn(drawing: Drawing): string[] {
  const keys = new Set<string>();
  withPeopleRenamed(drawing, (key) => {
    keys.add(key);
    return key;
  });
  return [...keys];
}

export function appearanceOf({ key, look }: Pick<Person, 'key' | 'look'>): Appearance {
  return readAppearance(look ?? (Object.hasOwn(CAST, key) ? { like: key } : {}), key);
}

/** As the kit reads it, with each shown item's index in the drawing. */
export function pictureOf(drawing: Drawing, people: Person[], isPlain: boolean): Picture & { indexes: number[] } {
  const cast = new Map<string, Appearance>([
    ...Object.entries(CAST),
    ...people.map((person) => [person.key, appearanceOf(person)] as const),
  ]);
  const read = drawing.items.map((item, index) =>
    readItem(item, '', index, { cast, picture: isPlain ? 'plain' : 'full' }),
  );
  const camera = (isPlain ? drawing.plainCamera : undefined) ?? drawing.camera;
  return {
    place: isPlain ? undefined : drawing.place,
    camera: camera ? readCamera(camera, '') : {},
    items: read.filter((item): item is Item => item !== undefined),
    indexes: read.flatMap((item, index) => (item ? index : [])),
  };
}

const withoutUndefined = <Fields extends object>(fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;

/** A field that the plain picture has for itself is changed there. Undefined removes a field. */
export function withItemFields(
  drawing: Drawing,
  index: number,
  fields: Record<string, unknown>,
  isPlain: boolean,
): Drawing {
  const change = (item: DrawnItem): DrawnItem => {
    const isOverridden = ([field]: [string, unknown]): boolean => isPlain && item.plain?.[field] !== undefined;
    const entries = Object.entries(fields);
    const plain = Object.fromEntries(entries.filter(isOverridden).map(([field, value]) => [field, value ?? null]));
    const full = Object.fromEntries(entries.filter((entry) => !isOverridden(entry)));
    return withoutUndefined({ ...item, ...full, ...(item.plain && { plain: { ...item.plain, ...plain } }) });
  };
  return { ...drawing, items: replacedAt(drawing.items, index, change) };
}

/** Keeps an item where it can be reached again. Its feet may be below the stage, as in a close view. */
export function onStage([x, y]: Point): Point {
  const within = (value: number, least: number, most: number): number =>
    Math.round(Math.min(most, Math.max(least, value)));
  return [within(x, 0, STAGE), within(y, MARGIN * 2, STAGE + MARGIN * 5)];
}

/** A hand that reaches for a point moves with its owner. */
export function withItemAt(drawing: Drawing, index: number, shown: Item, to: Point, isPlain: boolean): Drawing {
  const [[fromX, fromY], [x, y]] = [shown.at ?? [0, 0], onStage(to)];
  const arms = Object.entries(('arms' in shown && shown.arms) || {});
  const moved = arms.map(([arm, pose]) => [
    arm,
    typeof pose === 'object' ? [pose[0] + x - fromX, pose[1] + y - fromY] : pose,
  ]);
  const reaches = arms.some(([, pose]) => typeof pose === 'object');
  return withItemFields(drawing, index, { at: [x, y], ...(reaches && { arms: Object.fromEntries(moved) }) }, isPlain);
}

/** A bubble goes with the last drawing of its owner. */
export function withoutItem(drawing: Drawing, index: number): Drawing {
  const items = removedAt(drawing.items, index);
  const owner = drawing.items[index]?.person;
  const isGone = owner !== undefined && !items.some(({ person }) => person === owner);
  return { ...drawing, items: items.filter(({ from, plain }) => !isGone || (from !== owner && plain?.from !== owner)) };
}

/** It stands on the ground, as far from the others as there is room. */
export function withItemAdded(drawing: Drawing, item: DrawnItem): Drawing {
  const taken = drawing.items.map(({ at }) => at?.[0] ?? 0);
  const room = (x: number): number => Math.min(STAGE / 3, ...taken.map((other) => Math.abs(other - x)));
  const [x = STAGE / 2] = [220, 440, 110, 330, 520].sort((a, b) => room(b) - room(a));
  return { ...drawing, items: [...drawing.items, { ...item, at: [x, GROUND] }] };
}

export function withItemMovedTo(drawing: Drawing, index: number, end: 'front' | 'back'): Drawing {
  const [item, others] = [drawing.items.slice(index, index + 1), removedAt(drawing.items, index)];
  return { ...drawing, items: end === 'front' ? [...others, ...item] : [...item, ...others] };
}
