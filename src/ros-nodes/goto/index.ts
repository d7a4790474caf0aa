import { topic } from '../../core/messages/topics.ts';
import type { Cancel } from '../../core/util/clock.ts';
import { type GoalHandle, serveAction } from '../../platform/nodes/action.ts';
import type { NodeContext } from '../../platform/nodes/node.ts';
import { secondsOption, topicOption } from '../../platform/nodes/options.ts';
import { flatten, type Pose2D } from '../../platform/nodes/plane.ts';
import { realTime } from '../../platform/nodes/real-time.ts';
import { setUp } from '../../platform/nodes/set-up.ts';
import { STEERING, steer, type Target } from './steering.ts';
import { readTarget } from './target.ts';

type Goal = GoalHandle<'move_base_msgs/MoveBaseAction'>;

interface Trip {
  goal: Goal;
  findTarget(start: Pose2D): Target;
  target?: Target;
  cancelDeadline: Cancel;
  cancelWatchdog: Cancel;
}

export const OPTIONS = {
  action: topicOption('/move_base'),
  cmd_vel_topic: topicOption('/cmd_vel'),
  odom_topic: topicOption('/odom'),
  ...STEERING,
  timeout: secondsOption(300),
  odom_timeout: secondsOption(3),
};

/** Stands in for move_base on an empty floor: turns, drives to the point, and turns to the goal's heading. */
export function start(context: NodeContext): void {
  const node = setUp('goto', OPTIONS, context);
  const { bus, clock, options, report } = node;
  if (options.min_speed > options.max_speed) throw new Error('goto.min_speed must not be above goto.max_speed.');
  if (options.min_turn_speed > options.max_turn_speed)
    throw new Error('goto.min_turn_speed must not be above goto.max_turn_speed.');
  const drive = bus.advertise(topic(options.cmd_vel_topic, 'geometry_msgs/Twist'));
  let trip: Trip | undefined;

  function end(status: Parameters<Goal['end']>[0], text: string): void {
    if (!trip) return;
    const { goal, target, cancelDeadline, cancelWatchdog } = trip;
    trip = undefined;
    cancelDeadline();
    cancelWatchdog();
    if (target) drive({});
    goal.end(status, text);
    report(status === 'SUCCEEDED' ? 'Arrived' : `Stopped: ${text}`);
  }

  const watchOdometry = (): Cancel =>
    realTime(node).after(options.odom_timeout * 1000, () =>
      end('ABORTED', `nothing came on ${options.odom_topic} for ${options.odom_timeout} s: is a base running?`),
    );

  bus.subscribe(topic(options.odom_topic, 'nav_msgs/Odometry'), ({ header, pose: { pose } }) => {
    if (!trip) return;
    const here = flatten(pose);
    trip.cancelWatchdog();
    trip.cancelWatchdog = watchOdometry();
    trip.target ??= trip.findTarget(here);
    trip.goal.feedback({ base_position: { header, pose } });
    const step = steer(here, trip.target, options);
    if (!step) return end('SUCCEEDED', 'it arrived');
    report(`Going to ${trip.target.x.toFixed(2)}, ${trip.target.y.toFixed(2)}`);
    drive({ linear: { x: step.speed }, angular: { z: step.turnSpeed } });
  });

  serveAction(node, options.action, 'move_base_msgs/MoveBaseAction', (asked, goal) => {
    const findTarget = readTarget(asked);
    end('PREEMPTED', 'a new goal came');
    const cancelDeadline = clock.after(options.timeout * 1000, () =>
      end('ABORTED', `it did not arrive within ${options.timeout} s`),
    );
    trip = { goal, findTarget, cancelDeadline, cancelWatchdog: watchOdometry() };
    return () => end('PREEMPTED', 'it was cancelled');
  });
  report(`Waiting for a goal on ${options.action}`);
}
