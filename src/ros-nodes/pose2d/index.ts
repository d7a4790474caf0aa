import { topic } from '../../core/messages/topics.ts';
import type { NodeContext } from '../../platform/nodes/node.ts';
import { topicOption } from '../../platform/nodes/options.ts';
import { flatten } from '../../platform/nodes/plane.ts';
import { setUp } from '../../platform/nodes/set-up.ts';

export const OPTIONS = { topic: topicOption('/pose2d'), odom_topic: topicOption('/odom') };

/** Gives x, y and yaw for each odometry message. */
export function start(context: NodeContext): void {
  const { bus, options, report } = setUp('pose2d', OPTIONS, context);
  const publish = bus.advertise(topic(options.topic, 'geometry_msgs/Pose2D'));
  bus.subscribe(topic(options.odom_topic, 'nav_msgs/Odometry'), ({ pose }) => {
    publish(flatten(pose.pose));
    report(`Following ${options.odom_topic}`);
  });
  report(`Nothing heard yet on ${options.odom_topic}`);
}
