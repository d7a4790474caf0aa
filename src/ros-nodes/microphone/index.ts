import { topic } from '../../core/messages/topics.ts';
import { every } from '../../core/util/clock.ts';
import type { NodeContext } from '../../platform/nodes/node.ts';
import { rateOption, topicOption, wholeOption } from '../../platform/nodes/options.ts';
import { setUp } from '../../platform/nodes/set-up.ts';

export const OPTIONS = {
  topic: topicOption('/{robot}/mic_channel'),
  rate: rateOption(1),
  levels: wholeOption(6, 1, 1_000_000),
};

/** The id of a simulated utterance: a whole number from 0, below `levels`. */
export function start(context: NodeContext): void {
  const { bus, clock, random, options, report } = setUp('microphone', OPTIONS, context);
  const publish = bus.advertise(topic(options.topic, 'std_msgs/Int32'));
  every(clock, 1000 / options.rate, () => publish({ data: Math.floor(random() * options.levels) }));
  report(`${options.rate} Hz on ${options.topic}`);
}
