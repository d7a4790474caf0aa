// Arms are measured from the base of the neck, with +x away from the body.
import { shade } from '../palette.ts';
import { at, band, between, each, edged, heading, line, type Point, path, taper, turned } from '../svg.ts';
import { type Appearance, type Build, buildOf } from './appearance.ts';
import type { ArmPose } from './arm-poses.ts';
import { handFill, handRim, rim } from './hands.ts';

/** From the wrist to the middle of the palm. */
export const PALM = 15;
const HAND_SCALE = 0.86;
/** The share of each bone that the curve of the elbow takes. */
const BEND = 0.36;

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

/** A sleeve or an upper arm. Only its sides are outlined, so that it grows out of the body. */
function fromShoulder(shoulder: Point, end: Point, from: number, to: number, fill: string, edge: string): string {
  const start = between(shoulder, end, 0.15);
  const sides = each([-1, 1], (side) => {
    const [x, y] = turned([side, 0], heading(shoulder, end));
    return `M${start[0] + x * from} ${start[1] + y * from}L${end[0] + x * to} ${end[1] + y * to}`;
  });
  return path(taper(shoulder, end, from, to, 0.2), fill) + line(sides, edge, 1.4);
}

/** In parts, since the head, a headscarf and held things come between them. */
export function drawArm(
  appearance: Appearance,
  pose: ArmPose,
): { upper: string; lower: string; hand: string; palm: Point } {
  const { skin, top, longSleeves } = appearance;
  const { shoulder, elbow: solved, wrist } = solveArm(buildOf(appearance), pose.wrist);
  const [nudgeX, nudgeY] = pose.nudge ?? [0, 0];
  const elbow: Point = [solved[0] + nudgeX, solved[1] + nudgeY];
  const aim = pose.aim ?? heading(elbow, wrist);
  // Thumbs point up or towards the body, whichever way the fingers go.
  const flip = aim < -45 || aim > 135;
  const onWrist = (part: string): string => at(...wrist, part, { rotate: aim, flip, scale: HAND_SCALE });
  const sleeveColor = appearance.outfit === 'swimsuit' ? appearance.bottom : top;
  const [cloth, seam] = [shade(sleeveColor, 0.04), shade(sleeveColor, 0.22)];
  const [fill, edge, extra] = longSleeves ? [cloth, seam, 2] : [skin, rim(skin), 0];
  const [atShoulder, atElbow, atWrist] = [12.5 + extra, 11 + extra, 8.5 + extra];
  const sleeve = longSleeves ? '' : fromShoulder(shoulder, between(shoulder, elbow, 0.46), 15, 13, cloth, seam);
  const [above, below] = [between(elbow, shoulder, BEND), between(elbow, wrist, BEND)];
  const curve = `${above}Q${elbow} ${below}`;
  const shaft = taper(below, wrist, atElbow, atWrist, longSleeves ? 0.3 : 1);
  // Outlines go under fills, and the fill starts early, so that the arm is one shape.
  const forearm =
    band(`M${curve}`, edge, 2 * atElbow + 1.4) +
    edged(shaft, fill, edge, 1.4) +
    band(
      `M${between(elbow, shoulder, BEND + 0.03)}L${curve}L${between(elbow, wrist, BEND + 0.03)}`,
      fill,
      2 * atElbow - 1.4,
    );
  const bareWrist = path(taper(between(wrist, elbow, 0.2), wrist, atWrist - 0.5, atWrist - 0.8), skin);
  const cuff = edged(taper(between(wrist, elbow, 0.12), wrist, atWrist, atWrist, 0.3), cloth, seam, 1.6);
  const [x, y] = turned([0, -PALM], aim);
  return {
    upper: fromShoulder(shoulder, above, atShoulder, atElbow, fill, edge) + sleeve,
    lower: forearm,
    hand: onWrist(handRim(pose.hand, skin) + handFill(pose.hand, skin)) + (longSleeves ? cuff : bareWrist),
    palm: [wrist[0] + x, wrist[1] + y],
  };
}
