import { SOUND, SOUND_COMMAND } from '../../core/messages/constants.ts';
import { topic } from '../../core/messages/topics.ts';
import type { NodeContext } from '../../platform/nodes/node.ts';
import { secondsOption, textOption, topicOption } from '../../platform/nodes/options.ts';
import { setUp } from '../../platform/nodes/set-up.ts';

export const OPTIONS = {
  cmd_vel_topic: topicOption('/cmd_vel'),
  sound_topic: topicOption('/robotsound'),
  text: textOption('BACKING UP!'),
  interval: secondsOption(2),
};

/** Warns while the base reverses. Commands come many times a second, so it leaves each warning time to be said. */
export function start(context: NodeContext): void {
  const { bus, clock, options, report } = setUp('announce', OPTIONS, context);
  const send = bus.advertise(topic(options.sound_topic, 'sound_play/SoundRequest'));
  const watching = `Watching ${options.cmd_vel_topic}`;
  let isSaying = false;
  bus.subscribe(topic(options.cmd_vel_topic, 'geometry_msgs/Twist'), ({ linear }) => {
    if (linear.x >= 0 || isSaying) return;
    isSaying = true;
    send({ sound: SOUND.SAY, command: SOUND_COMMAND.PLAY_ONCE, arg: options.text });
    report('The base is reversing');
    clock.after(options.interval * 1000, () => {
      isSaying = false;
      report(watching);
    });
  });
  report(watching);
}
