import type { Message } from '../../core/messages/types.ts';

/** Poses on the floor, in metres and radians. */

export type Pose2D = Message<'geometry_msgs/Pose2D'>;
export type Pose = Message<'nav_msgs/Odometry'>['pose']['pose'];

/** The same direction, from -π to π. */
export function wrapAngle(angle: number): number {
  return Math.atan2(Math.sin(angle), Math.cos(angle));
}

/** The quaternion need not be of unit length. */
export function flatten({ position, orientation: { x, y, z, w } }: Pose): Pose2D {
  return { x: position.x, y: position.y, theta: Math.atan2(2 * (w * z + x * y), w * w + x * x - y * y - z * z) };
}

export function raise({ x, y, theta }: Pose2D): Pose {
  return { position: { x, y, z: 0 }, orientation: { x: 0, y: 0, z: Math.sin(theta / 2), w: Math.cos(theta / 2) } };
}
