import { topic } from '../../core/messages/topics.ts';
import { every } from '../../core/util/clock.ts';
import { quote } from '../../core/util/errors.ts';
import type { NodeContext } from '../../platform/nodes/node.ts';
import { rateOption, topicOption } from '../../platform/nodes/options.ts';
import { setUp } from '../../platform/nodes/set-up.ts';

export const OPTIONS = {
  command_topic: topicOption('/{robot}/task_speech_command'),
  topic: topicOption('/{robot}/speaker_channel'),
  rate: rateOption(1),
};

/** Repeats the latest speech command, at a steady rate. */
export function start(context: NodeContext): void {
  const { bus, clock, options, report } = setUp('speech_relay', OPTIONS, context);
  const publish = bus.advertise(topic(options.topic, 'std_msgs/String'));
  let latest: string | undefined;
  bus.subscribe(topic(options.command_topic, 'std_msgs/String'), ({ data }) => {
    latest = data;
  });
  every(clock, 1000 / options.rate, () => {
    if (latest === undefined) return;
    publish({ data: latest });
    report(`Repeating ${quote(latest)}`);
  });
  report(`Nothing heard yet on ${options.command_topic}`);
}
