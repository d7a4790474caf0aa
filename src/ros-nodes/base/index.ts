import { topic } from '../../core/messages/topics.ts';
import { every } from '../../core/util/clock.ts';
import type { NodeContext } from '../../platform/nodes/node.ts';
import { numberOption, rateOption, secondsOption, textOption, topicOption } from '../../platform/nodes/options.ts';
import { type Pose2D, raise, wrapAngle } from '../../platform/nodes/plane.ts';
import { setUp } from '../../platform/nodes/set-up.ts';

export const OPTIONS = {
  topic: topicOption('/odom'),
  cmd_vel_topic: topicOption('/cmd_vel'),
  rate: rateOption(10),
  timeout: secondsOption(0.5),
  max_speed: numberOption(2, 0, 100),
  max_turn_speed: numberOption(4, 0, 100),
  frame: textOption('odom'),
  child_frame: textOption('base_link'),
};

/** Exact for steady speeds, so the path does not depend on the rate. */
function alongArc({ x, y, theta }: Pose2D, distance: number, turn: number): Pose2D {
  const chord = turn === 0 ? distance : (distance * Math.sin(turn / 2)) / (turn / 2);
  const heading = theta + turn / 2;
  return { x: x + chord * Math.cos(heading), y: y + chord * Math.sin(heading), theta: wrapAngle(theta + turn) };
}

const limit = (value: number, most: number): number => Math.max(-most, Math.min(most, value));

/** A simulated differential-drive base. It stops when commands stop. */
export function start(context: NodeContext): void {
  const { bus, clock, options, report } = setUp('base', OPTIONS, context);
  const publish = bus.advertise(topic(options.topic, 'nav_msgs/Odometry'));
  let pose: Pose2D = { x: 0, y: 0, theta: 0 };
  let command = { speed: 0, turnSpeed: 0, until: 0 };
  let movedAt = clock.now();

  function move(): void {
    const now = clock.now();
    const seconds = Math.max(0, Math.min(now, command.until) - movedAt) / 1000;
    pose = alongArc(pose, command.speed * seconds, command.turnSpeed * seconds);
    movedAt = now;
    if (now >= command.until) command = { speed: 0, turnSpeed: 0, until: 0 };
  }

  bus.subscribe(topic(options.cmd_vel_topic, 'geometry_msgs/Twist'), ({ linear, angular }) => {
    move();
    command = {
      speed: limit(linear.x, options.max_speed),
      turnSpeed: limit(angular.z, options.max_turn_speed),
      until: movedAt + options.timeout * 1000,
    };
  });
  every(clock, 1000 / options.rate, () => {
    move();
    const { speed, turnSpeed } = command;
    publish({
      header: { frame_id: options.frame },
      child_frame_id: options.child_frame,
      pose: { pose: raise(pose) },
      twist: { twist: { linear: { x: speed }, angular: { z: turnSpeed } } },
    });
    report(speed === 0 && turnSpeed === 0 ? 'Standing still' : 'Moving');
  });
  report('Standing still');
}
