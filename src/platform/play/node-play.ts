import { GAME_COMMAND, nameOf } from '../../core/messages/constants.ts';
import { CHILD_REQUEST, GAME_TOPICS, SAR, STAGE_HIDDEN, STAGE_QUERY } from '../../core/messages/topics.ts';
import type { RobotState } from '../../core/messages/types.ts';
import type { Cancel } from '../../core/util/clock.ts';
import { ENGLISH } from '../../formats/language-tag.ts';
import type { NodeContext, Playback } from '../nodes/node.ts';
import { advertiseOutputs } from './outputs.ts';
import { Play, type PlayOptions } from './play.ts';
import { freshState } from './play-state.ts';

/** A playing for one question of a lab's own node, which has no controller, and may have no robot. */

type NodePlayOptions = Pick<PlayOptions, 'languages' | 'toCheckpoint' | 'timedOut'> & { language: string | undefined };

/** What lasts from one of a node's questions to the next. */
interface Lasting {
  prompting: { delayMs: number };
  isPaused: boolean;
  play?: Play;
  applyHolds?(): void;
}

const lastingOf = new WeakMap<NodeContext['bus'], Lasting>();

/** From a node's first question on, a PAUSE between two questions holds the next. */
function followCommands({ bus }: NodeContext): Lasting {
  const lasting: Lasting = { prompting: { delayMs: 0 }, isPaused: false };
  lastingOf.set(bus, lasting);
  bus.subscribe(GAME_TOPICS.command, (message) => {
    const command = nameOf(GAME_COMMAND, message.command);
    if (command === 'SKIP_RESPONSE') lasting.play?.responses.skip();
    else if (command === 'WAIT_FOR_RESPONSE') lasting.play?.responses.renew();
    else lasting.isPaused = command === 'PAUSE';
    lasting.applyHolds?.();
  });
  return lasting;
}

/** A node draws its own stage, so its questions leave the look and the length of their waits as they are. */
class NodePlay extends Play {
  override get isPictureBook(): boolean {
    return false;
  }
}

export function playForNode(context: NodeContext, options: NodePlayOptions): { play: Play; stop: Cancel } {
  const { bus, speaker } = context;
  const { language } = options;
  const lasting = lastingOf.get(bus) ?? followCommands(context);
  let speech: Playback | undefined;
  let isHidden = false;
  const tellVoice = (isBusy: boolean): void => play.voice.hear({ is_playing_sound: isBusy } as RobotState);
  const play = new NodePlay(freshState(), {
    ...advertiseOutputs(context),
    ...options,
    context,
    language: { language: language ?? ENGLISH },
    isTutorial: false,
    prompting: lasting.prompting,
    responded: () => undefined,
    toToucan: () => undefined,
    // The node's own speaker stands in for the robot.
    toRobot({ properties: text = '' }) {
      speech?.stop();
      if (text === '') return;
      speech = speaker.play({ kind: 'speech', text, byToucan: true, language });
      tellVoice(true);
      void speech.ended.then(() => tellVoice(false));
    },
  });
  const applyHolds = (): void => play.pace.setPaused(lasting.isPaused || isHidden);
  Object.assign(lasting, { play, applyHolds });
  const stops = [
    bus.subscribe(SAR.action, (action) => play.hear(action)),
    bus.subscribe(CHILD_REQUEST, ({ data }) => data === 'choosing' && play.responses.renew()),
    bus.subscribe(STAGE_HIDDEN, ({ data }) => {
      // The child has their whole time again when the stage comes back.
      if (isHidden && !data) play.responses.renew();
      isHidden = data;
      applyHolds();
    }),
  ];
  applyHolds();
  bus.advertise(STAGE_QUERY)({});
  return {
    play,
    stop() {
      speech?.stop();
      for (const stop of stops) stop();
    },
  };
}
