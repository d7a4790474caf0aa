// Everything above the hips, measured from the base of the neck, for a figure that faces right.
import { sun } from '../palette.ts';
import { at, each, mirror, type Point, turned } from '../svg.ts';
import { type Appearance, BUILDS, buildOf } from './appearance.ts';
import { ARM_POSES, type ArmPose, type ArmPoseName } from './arm-poses.ts';
import { drawArm, shoulderOf } from './arms.ts';
import { type Expression, expressionOf, type FaceChoice } from './expressions.ts';
import { backOfHead, face } from './face.ts';
import { type Hair, hairStyles } from './hair.ts';
import { MARKS } from './marks.ts';
import { torso } from './torso.ts';
import { WEARABLES, type Wearable, type WearableName } from './wearables.ts';

/** A drawing that stands on its origin. */
export interface HeldThing {
  svg: string;
  width: number;
  height: number;
  /** Where a fist closes on it. */
  grip: Point;
}

export interface UpperPose extends FaceChoice {
  /** 0 head-on, 1 looking right. */
  turn?: number;
  fromBehind?: boolean;
  /** By default, only a baby is. */
  toothless?: boolean;
  gaze?: Point;
  /** An arm that is not given does what the expression does. A whole pose is taken as it is, for any build. */
  arms?: { back?: ArmPoseName | ArmPose; front?: ArmPoseName | ArmPose };
  holds?: { back?: HeldThing; front?: HeldThing; both?: HeldThing };
  wears?: readonly { name: WearableName; color?: string }[];
}

const CHIN = -10;
const SIDES = { back: -1, front: 1 } as const;

/** Fits a named pose, which is a child's, to this body and this tilt of the head. */
function fitted(pose: ArmPose, appearance: Appearance, { tilt, sink }: Expression, side: -1 | 1): ArmPose {
  const build = buildOf(appearance);
  const [x, y] = pose.wrist;
  if (pose.onHead) {
    const [turnedX, turnedY] = turned([x * build.head, (y - CHIN) * build.head], tilt * side);
    return { ...pose, wrist: [turnedX, turnedY + CHIN + sink], aim: (pose.aim ?? 0) + tilt * side };
  }
  const [from, to] = [shoulderOf(BUILDS.child), shoulderOf(build)];
  const longer = build.upperArm / BUILDS.child.upperArm;
  // Hands that meet in the middle must still meet.
  const across = x < from[0] ? x : to[0] + (x - from[0]) * longer;
  // Crossed arms lie one above the other, so that their hands stay apart.
  const stacked = x < 0 ? side * -9 : 0;
  return { ...pose, wrist: [across, to[1] + (y - from[1]) * longer + stacked] };
}

function arm(appearance: Appearance, pose: UpperPose, expression: Expression, which: keyof typeof SIDES) {
  const side = SIDES[which];
  const { [which]: thing, both } = pose.holds ?? {};
  const usual = both ? 'carry' : thing ? 'hold' : expression.arms[which === 'back' ? 0 : 1];
  const given = pose.arms?.[which] ?? usual;
  let shape = typeof given === 'string' ? fitted(ARM_POSES[given], appearance, expression, side) : given;
  if (both && given === 'carry') shape = { ...shape, wrist: [Math.max(both.width / 2 + 6, 34), shape.wrist[1] - 8] };
  const { upper, lower, hand, palm } = drawArm(appearance, shape);
  const place = side === 1 ? (part: string): string => part : mirror;
  const [x, y] = [palm[0] * side, palm[1]];
  const held =
    thing && (shape.palmUp ? at(x + 4 * side, y - 6, thing.svg) : at(x - thing.grip[0], y - thing.grip[1], thing.svg));
  const isHidden = shape.behind || pose.fromBehind;
  const [hidden, shown] = isHidden ? [place(lower + hand) + (held ?? ''), ''] : ['', (held ?? '') + place(hand)];
  const forearm = isHidden ? '' : place(lower);
  if (shape.behind) return { upper: '', hidden: place(upper) + hidden, forearm, hand: shown, height: y };
  return { upper: place(upper), hidden, forearm, hand: shown, height: y };
}

export const worn = ({ wears = [] }: UpperPose, part: Exclude<keyof Wearable, 'color' | 'foot'>): string =>
  each(wears, ({ name, color }) => {
    const wearable: Wearable = WEARABLES[name];
    return wearable[part]?.(color ?? wearable.color) ?? '';
  });

/** `lap` covers the torso but not the arms. */
export function upperBody(appearance: Appearance, pose: UpperPose, lap = ''): string {
  const expression = expressionOf(pose, pose.toothless ?? appearance.age === 'baby');
  const hair: Hair = hairStyles[appearance.hair](appearance.hairColor, appearance.accent ?? sun);
  // The head tilts about the chin, so it never leaves the neck.
  const onHead = (part = ''): string =>
    at(0, expression.sink + CHIN, at(0, -58, part), { rotate: expression.tilt, scale: buildOf(appearance).head });
  const [back, front] = [arm(appearance, pose, expression, 'back'), arm(appearance, pose, expression, 'front')];
  const both = pose.holds?.both;
  // However tall a carried thing is, it stays below the face.
  const carried = both
    ? at(0, Math.max((back.height + front.height + both.height) / 2, both.height + 14), both.svg)
    : '';
  const [hidden, upperArms] = [back.hidden + front.hidden, back.upper + front.upper];
  if (pose.fromBehind) {
    const head = onHead((hair.around ?? '') + backOfHead(appearance, hair) + worn(pose, 'head'));
    return carried + hidden + torso(appearance, true) + lap + upperArms + at(20, 0, worn(pose, 'back')) + head;
  }
  const marks = (pose.marks ?? pose.strength !== 'mild') ? (MARKS[pose.feeling] ?? '') : '';
  const features = face(appearance, hair, expression, pose.turn ?? 0, marks, pose.gaze);
  // Shoulders go under the head, so that a headscarf or plaits fall over them.
  return (
    onHead(hair.back) +
    hidden +
    torso(appearance) +
    worn(pose, 'chest') +
    lap +
    upperArms +
    worn(pose, 'shoulders') +
    onHead((hair.around ?? '') + features + worn(pose, 'head')) +
    (both ? back.forearm + front.forearm + carried + back.hand : back.forearm + back.hand + front.forearm) +
    front.hand
  );
}
