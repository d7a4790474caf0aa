import { topic } from '../../core/messages/topics.ts';
import { every } from '../../core/util/clock.ts';
import type { NodeContext } from '../../platform/nodes/node.ts';
import { numberOption, rateOption, topicOption } from '../../platform/nodes/options.ts';
import { setUp } from '../../platform/nodes/set-up.ts';

export const OPTIONS = {
  topic: topicOption('/{robot}/force'),
  rate: rateOption(10),
  max: numberOption(10, 0, 1_000_000),
};

/** A simulated force, from 0 to `max`. */
export function start(context: NodeContext): void {
  const { bus, clock, random, options, report } = setUp('force', OPTIONS, context);
  const publish = bus.advertise(topic(options.topic, 'std_msgs/Float32'));
  every(clock, 1000 / options.rate, () => publish({ data: random() * options.max }));
  report(`${options.rate} Hz on ${options.topic}`);
}
