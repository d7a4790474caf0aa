// People and props, each about its own origin.

import { buildOf } from '../people/appearance.ts';
import type { ArmPose } from '../people/arm-poses.ts';
import { PALM, shoulderOf } from '../people/arms.ts';
import { fromNeck, headOf, person } from '../people/person.ts';
import type { HeldThing } from '../people/upper-body.ts';
import { PROPS } from '../props/index.ts';
import type { Prop } from '../props/prop.ts';
import { at, heading, type Point, turned } from '../svg.ts';
import { GAZES, type PersonItem, type PropItem } from './scene.ts';

export interface Bounds {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** From the centre of a head to the edge of its hair. */
export const HEAD_RADIUS = 100;

const sideOf = ({ facing }: PersonItem | PropItem): number => (facing === 'left' ? -1 : 1);

function propThing(item: PropItem): HeldThing {
  const { size = 1, turn = 0 } = item;
  const prop = PROPS[item.prop] as Prop;
  const [width, height] = prop.size;
  const [gripX, gripY] = prop.grip ?? [0, -Math.min(10, height / 4)];
  const drawing = prop.draw({ color: item.color ?? prop.color ?? '', state: item.state ?? prop.states?.[0] ?? '' });
  return {
    svg: at(0, 0, drawing, { scale: size, rotate: turn, flip: item.facing === 'left' }),
    width: width * size,
    height: height * size,
    grip: turned([gripX * size * sideOf(item), gripY * size], turn),
  };
}

/** The pose that puts a palm on a point of the stage. */
function reachFor(item: PersonItem, target: Point, side: -1 | 1, isHolding: boolean): ArmPose {
  const { at: [x, y] = [0, 0], size = 1, appearance } = item;
  const [across, down] = fromNeck(appearance, item, [((target[0] - x) / size) * sideOf(item), (target[1] - y) / size]);
  const palm: Point = [across * side, down];
  const aim = heading(shoulderOf(buildOf(appearance)), palm);
  const [backX, backY] = turned([0, PALM], aim);
  return { wrist: [palm[0] + backX, palm[1] + backY], hand: isHolding ? 'fist' : 'flat', aim };
}

function drawPerson(item: PersonItem): string {
  const { facing = 'front', arms = {}, holds = {} } = item;
  const arm = (which: 'back' | 'front') => {
    const given = arms[which];
    return typeof given === 'object' ? reachFor(item, given, which === 'back' ? -1 : 1, which in holds) : given;
  };
  const figure = person(item.appearance, {
    ...item,
    feeling: item.feeling ?? 'neutral',
    turn: facing === 'left' || facing === 'right' ? 1 : 0,
    fromBehind: facing === 'away',
    gaze: item.gaze && GAZES[item.gaze],
    arms: { back: arm('back'), front: arm('front') },
    holds: Object.fromEntries(Object.entries(holds).map(([hand, prop]) => [hand, propThing(prop)])),
  });
  return at(0, 0, figure, { scale: item.size, flip: facing === 'left' });
}

export const drawItem = (item: PersonItem | PropItem): string =>
  at(...(item.at ?? [0, 0]), 'person' in item ? drawPerson(item) : propThing(item).svg);

/** The centre of a person's head on the stage, and its radius. */
export function headOnStage(item: PersonItem): { centre: Point; radius: number } {
  const { at: [x, y] = [0, 0], size = 1, appearance } = item;
  const [headX, headY] = headOf(appearance, item);
  return {
    centre: [x + headX * size * sideOf(item), y + headY * size],
    radius: HEAD_RADIUS * size * buildOf(appearance).scale,
  };
}

export function boundsOf(item: PersonItem | PropItem): Bounds {
  const [x, y] = item.at ?? [0, 0];
  if ('prop' in item) {
    const { width, height } = propThing(item);
    return { left: x - width / 2, right: x + width / 2, top: y - height, bottom: y };
  }
  const { centre, radius } = headOnStage(item);
  const legs = item.stance === 'sit' ? radius * 0.7 : 0;
  const [left, right] = [Math.min(x, centre[0]) - radius, Math.max(x, centre[0]) + radius];
  return { left, right, top: centre[1] - radius, bottom: y + legs };
}

export const around = (all: Bounds[]): Bounds => ({
  left: Math.min(...all.map(({ left }) => left)),
  right: Math.max(...all.map(({ right }) => right)),
  top: Math.min(...all.map(({ top }) => top)),
  bottom: Math.max(...all.map(({ bottom }) => bottom)),
});
