import { CHILD_TURN, COMING_LINES, GAME_TOPICS, SAR, SPEECH_LANGUAGE, STAGE_LOOK } from '../../core/messages/topics.ts';
import type { NodeContext } from '../nodes/node.ts';
import type { PlayOutputs } from './play.ts';

export function advertiseOutputs({ bus }: NodeContext): PlayOutputs {
  const [sendLook, sendTurn] = [bus.advertise(STAGE_LOOK), bus.advertise(CHILD_TURN)];
  return {
    toLook: (change) => sendLook({ data: JSON.stringify(change) }),
    toldOfTurn: (news) => sendTurn({ data: JSON.stringify(news) }),
    toTablet: bus.advertise(SAR.command),
    toRobot: bus.advertise(GAME_TOPICS.robotCommand),
    toToucan: bus.advertise(SPEECH_LANGUAGE),
    toVoice: bus.advertise(COMING_LINES),
  };
}
