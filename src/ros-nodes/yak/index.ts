import { SOUND, SOUND_COMMAND } from '../../core/messages/constants.ts';
import { topic } from '../../core/messages/topics.ts';
import { quote } from '../../core/util/errors.ts';
import type { NodeContext } from '../../platform/nodes/node.ts';
import { secondsOption, topicOption } from '../../platform/nodes/options.ts';
import { setUp } from '../../platform/nodes/set-up.ts';

const SOUNDS = new Map([
  ['wav', SOUND.PLAY_FILE],
  ['say', SOUND.SAY],
]);

export const OPTIONS = {
  topic: topicOption('/yak'),
  sound_topic: topicOption('/robotsound'),
  interval: secondsOption(3, 0),
};

/** Funnels many senders into the sound node, one request at a time. */
export function start(context: NodeContext): void {
  const { bus, clock, options, log, report } = setUp('yak', OPTIONS, context);
  const send = bus.advertise(topic(options.sound_topic, 'sound_play/SoundRequest', 'brief'));
  let acceptedAt = Number.NEGATIVE_INFINITY;
  bus.subscribe(topic(options.topic, 'sound_yak/yak_cmd'), ({ cmd, param }) => {
    const sound = SOUNDS.get(cmd.trim().toLowerCase());
    if (sound === undefined) log(`A request was dropped: cmd must be wav or say, not ${quote(cmd)}.`);
    else if (param.trim() === '') log('A request was dropped: its param is empty.');
    else if (clock.now() - acceptedAt < options.interval * 1000)
      log(`${quote(param)} was dropped: it came within ${options.interval} s of the last request.`);
    else {
      acceptedAt = clock.now();
      send({ sound, command: SOUND_COMMAND.PLAY_ONCE, arg: param });
      report(`Last passed on ${quote(param)}`);
    }
  });
  report(`Listening on ${options.topic}`);
}
