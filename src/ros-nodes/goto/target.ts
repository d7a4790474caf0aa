import { quote } from '../../core/util/errors.ts';
import type { GoalOf } from '../../platform/nodes/action.ts';
import { flatten, type Pose2D } from '../../platform/nodes/plane.ts';
import type { Target } from './steering.ts';

const FIXED_FRAMES = ['', 'map', 'odom', 'world'];
const BASE_FRAMES = ['base_link', 'base_footprint'];
const FURTHEST_M = 100_000;

/** Checks a goal, and gives what finds its target once the base's pose is known. There is no tf, so the map is the odometry's frame. */
export function readTarget({ target_pose }: GoalOf<'move_base_msgs/MoveBaseAction'>): (start: Pose2D) => Target {
  const { frame_id } = target_pose.header;
  const frame = frame_id.slice(frame_id.lastIndexOf('/') + 1);
  if (![...FIXED_FRAMES, ...BASE_FRAMES].includes(frame))
    throw new Error(`its frame must be map, odom or base_link, not ${quote(frame_id)}`);
  const { x, y, theta } = flatten(target_pose.pose);
  if (!(Math.hypot(x, y) <= FURTHEST_M)) throw new Error(`its x and y must be numbers within ${FURTHEST_M} m`);
  const { orientation } = target_pose.pose;
  const length = Math.hypot(orientation.x, orientation.y, orientation.z, orientation.w);
  if (Number.isNaN(theta) || Math.hypot(orientation.x, orientation.y) > 0.1 * length)
    throw new Error('its orientation must be a turn about the z axis');
  return (start) => {
    const origin = BASE_FRAMES.includes(frame) ? start : { x: 0, y: 0, theta: 0 };
    const [cos, sin] = [Math.cos(origin.theta), Math.sin(origin.theta)];
    const heading = length === 0 ? undefined : origin.theta + theta;
    return { x: origin.x + x * cos - y * sin, y: origin.y + x * sin + y * cos, theta: heading };
  };
}
