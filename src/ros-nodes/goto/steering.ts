import { numberOption, type OptionValues } from '../../platform/nodes/options.ts';
import { type Pose2D, wrapAngle } from '../../platform/nodes/plane.ts';

// Further off course than this, it stops to turn. Nearer, it steers as it drives.
const DRIVES_WITHIN = 0.4;

export const STEERING = {
  drive_gain: numberOption(1, 0.01, 100),
  min_speed: numberOption(0.05, 0, 100),
  max_speed: numberOption(0.5, 0.001, 100),
  tolerance: numberOption(0.05, 0.001, 100),
  turn_gain: numberOption(2, 0.01, 100),
  min_turn_speed: numberOption(0.1, 0, 100),
  max_turn_speed: numberOption(1.5, 0.001, 100),
  turn_tolerance: numberOption(0.05, 0.001, 3.2),
};

/** With no `theta`, any final heading will do. */
export type Target = Omit<Pose2D, 'theta'> & { theta: number | undefined };

function proportional(error: number, gain: number, least: number, most: number): number {
  return Math.sign(error) * Math.min(most, Math.max(least, Math.abs(error) * gain));
}

/** The speeds that bring a pose nearer to the target, or undefined when it is there. */
export function steer(
  pose: Pose2D,
  target: Target,
  tuning: OptionValues<typeof STEERING>,
): { speed: number; turnSpeed: number } | undefined {
  const [dx, dy] = [target.x - pose.x, target.y - pose.y];
  const distance = Math.hypot(dx, dy);
  const isThere = distance <= tuning.tolerance;
  const offCourse = wrapAngle((isThere ? (target.theta ?? pose.theta) : Math.atan2(dy, dx)) - pose.theta);
  const isFacing = Math.abs(offCourse) <= tuning.turn_tolerance;
  if (isThere && isFacing) return undefined;
  const drives = !isThere && (isFacing || Math.abs(offCourse) < DRIVES_WITHIN);
  return {
    speed: drives ? proportional(distance, tuning.drive_gain, tuning.min_speed, tuning.max_speed) : 0,
    turnSpeed: isFacing ? 0 : proportional(offCourse, tuning.turn_gain, tuning.min_turn_speed, tuning.max_turn_speed),
  };
}
