// Arms are measured from the base of the neck, with +x away from the body.
import { shade } from '../palette.ts';
import { at, between, edged, heading, type Point, path, taper, turned } from '../svg.ts';
import type { ArmPose } from './arm-poses.ts';
import { handFill, handRim, rim } from './hands.ts';
import { type Build, buildOf, type Look } from './look.ts';

/** From the wrist to the middle of the palm. */
export const PALM = 15;
const HAND_SCALE = 0.86;

export interface Joints {
  shoulder: Point;
  elbow: Point;
  wrist: Point;
}

export const shoulderOf = ({ halfWidth }: Build): Point => [halfWidth - 7, 22];

/** The bones keep their lengths, so a hand stops short of a place that is out of reach. */
export function solveArm(build: Build, target: Point): Joints {
  const { upperArm, forearm } = build;
  const shoulder = shoulderOf(build);
  const wanted = Math.hypot(target[0] - shoulder[0], target[1] - shoulder[1]);
  const span = Math.min(Math.max(wanted, upperArm - forearm + 4), upperArm + forearm - 0.5);
  const direction = heading(shoulder, target);
  const bend = (Math.acos((upperArm ** 2 + span ** 2 - forearm ** 2) / (2 * upperArm * span)) * 180) / Math.PI;
  const out = (length: number, angle: number): Point => {
    const [x, y] = turned([0, -length], angle);
    return [shoulder[0] + x, shoulder[1] + y];
  };
  // Of the two elbows that fit, a body uses the one that hangs down and out.
  const [one, other] = [out(upperArm, direction + bend), out(upperArm, direction - bend)];
  const ease = ([x, y]: Point): number => 0.7 * x + y;
  return { shoulder, elbow: ease(one) > ease(other) ? one : other, wrist: out(span, direction) };
}

/** In parts, since the head, a headscarf and held things come between them. */
export function drawArm(look: Look, pose: ArmPose): { upper: string; lower: string; hand: string; palm: Point } {
  const { skin, top, longSleeves } = look;
  const { shoulder, elbow, wrist } = solveArm(buildOf(look), pose.wrist);
  const aim = pose.aim ?? heading(elbow, wrist);
  // Thumbs point up or towards the body, whichever way the fingers go.
  const flip = aim < -45 || aim > 135;
  const onWrist = (part: string): string => at(...wrist, part, { rotate: aim, flip, scale: HAND_SCALE });
  const [cloth, seam] = [shade(top, 0.05), shade(top, 0.22)];
  const [fill, edge, extra] = longSleeves ? [cloth, seam, 2] : [skin, rim(skin), 0];
  const [atShoulder, atElbow, atWrist] = [12.5 + extra, 11 + extra, 8.5 + extra];
  const sleeve = longSleeves
    ? ''
    : edged(taper(shoulder, between(shoulder, elbow, 0.5), 15, 14.5, 0.25), cloth, seam, 1.6);
  // This hides the forearm's outline at the elbow, so that the arm is one shape.
  const joint = path(taper(elbow, between(elbow, shoulder, 0.16), atElbow - 0.8, atElbow - 0.8), fill);
  const forearm = edged(taper(elbow, wrist, atElbow, atWrist, longSleeves ? 0.3 : 1), fill, edge, 1.6) + joint;
  const bareWrist = path(taper(between(wrist, elbow, 0.2), wrist, atWrist - 0.5, atWrist - 0.8), skin);
  const cuff = edged(taper(between(wrist, elbow, 0.12), wrist, atWrist, atWrist, 0.3), cloth, seam, 1.6);
  const [x, y] = turned([0, -PALM], aim);
  return {
    upper: edged(taper(shoulder, elbow, atShoulder, atElbow), fill, edge, 1.6) + sleeve,
    lower: forearm,
    hand: onWrist(handRim(pose.hand, skin) + handFill(pose.hand, skin)) + (longSleeves ? cuff : bareWrist),
    palm: [wrist[0] + x, wrist[1] + y],
  };
}
