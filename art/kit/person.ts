import { type Emotion, expressions } from './emotions.ts';
import { face } from './face.ts';
import { type Hair, hairStyles } from './hair.ts';
import { drawArm, drawLeg } from './limbs.ts';
import type { Look } from './look.ts';
import { ink, sun } from './palette.ts';
import { type Arms, type Stance, stances } from './poses.ts';
import { at, ellipse, faint, mirror, path } from './svg.ts';
import { torso, torsoLength } from './torso.ts';
import { chairFrame, chairWheel } from './wheelchair.ts';

export interface Pose {
  emotion: Emotion;
  /** A quieter mouth, for someone whose feeling the story does not ask about. */
  mouth?: string;
  /** Without it the arms do what the emotion does in the answer pictures. */
  arms?: Arms;
  stance?: Stance;
  /** From -1, looking to the picture's left, to 1. */
  turn?: number;
  /** Degrees of lean from the hips. */
  lean?: number;
  scale?: number;
  /** Drawn between the body and the arms, measured from the base of the neck. */
  holding?: string;
  /** Drawn behind the body, measured from the base of the neck. */
  behind?: string;
  /** Measured from the centre of the head. */
  hat?: string;
}

/** Everything above the hips, measured from the base of the neck. `lap` covers the torso but not the arms. */
export function upperBody(look: Look, pose: Pose, lap = ''): string {
  const { tilt = 0, sink = 0, arms: usualArms } = expressions[pose.emotion];
  const [left, right] = pose.arms ?? usualArms;
  const hair: Hair = hairStyles[look.hair](look.hairColor, look.accent ?? sun);
  // The head tilts about the chin, so it never leaves the neck.
  const onHead = (part = ''): string =>
    at(0, sink - 10, at(0, -58, part), { rotate: tilt, scale: look.adult ? 0.93 : 1 });
  return (
    (pose.behind ?? '') +
    onHead(hair.back) +
    torso(look) +
    lap +
    onHead((hair.around ?? '') + face(look, hair, pose.emotion, pose.turn ?? 0, pose.mouth) + (pose.hat ?? '')) +
    (pose.holding ?? '') +
    mirror(drawArm(look, left)) +
    drawArm(look, right)
  );
}

export const shadow = (x: number, y: number, radius: number): string => faint(0.12, ellipse(x, y, radius, 12, ink));

/** A whole figure, on the ground or the seat at (x, y). */
export function person(look: Look, x: number, y: number, pose: Pose): string {
  const stance: Stance = pose.stance ?? (look.wheelchair ? stances.wheeling : stances.stand);
  const legLength = look.adult && stance === stances.stand ? 1.6 : 1;
  const height = (stance.height - 18) * legLength + 18;
  const waist = torsoLength(look);
  const figure =
    (look.wheelchair ? chairFrame : '') +
    path('M-41-12H41V10Q0 36-41 10Z', look.bottom) +
    drawLeg(look, stance.legs[0], -1, legLength) +
    drawLeg(look, stance.legs[1], 1, legLength) +
    at(0, 0, at(0, -waist, upperBody(look, pose, look.wheelchair ? at(0, waist, chairWheel) : '')), {
      rotate: pose.lean ?? 0,
    });
  const ground = stance === stances.seated ? '' : shadow(0, -2, stance === stances.stand ? 68 : 96);
  return at(x, y, ground + at(0, -height, figure), { scale: pose.scale ?? (look.adult ? 1.06 : 1.15) });
}
