import { ROBOT_COMMAND } from '../../../core/messages/constants.ts';
import { CHILD_REQUEST, CONSOLE_FRAME, GAME_TOPICS } from '../../../core/messages/topics.ts';
import { lookOf } from '../../../core/stage/look.ts';
import type { Cancel } from '../../../core/util/clock.ts';
import type { SupportParts } from './parts.ts';
import type { RobotTalk } from './robot-talk.ts';

/** Records each press of the child's buttons, and has the last thing said again when they ask. */
export function answerButtons({ bus, audio, tablet, writer, games }: SupportParts, talk: RobotTalk): Cancel {
  /** A controller on ROS knows nothing of the button, so the tablet repeats its line for it. */
  function repeatForController({ last }: RobotTalk): void {
    if (!last) return;
    writer.add({ kind: 'question', event: 'repeated', after: 'button' });
    if ('text' in last) {
      const header = { frame_id: CONSOLE_FRAME };
      bus.publish(GAME_TOPICS.robotCommand, { header, command: ROBOT_COMMAND.DO, properties: last.text });
      return;
    }
    tablet.cue({ talking: true });
    void audio.play({ kind: 'file', name: last.sound }).ended.then(() => tablet.cue({ talking: false }));
  }

  return tablet.buttonPressed.listen((name) => {
    writer.add({ kind: 'button', name });
    if (name !== 'again' || lookOf(tablet.stage).isPaused) return;
    bus.publish(CHILD_REQUEST, { data: 'again' });
    if (games.followed.host !== 'page' && !talk.isTalking) repeatForController(talk);
  });
}
