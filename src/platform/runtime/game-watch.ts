import type { Envelope } from '../../core/bus/bus.ts';
import { COMMAND, GAME_STATE, type GameStateName, nameOf, STORYTELLING } from '../../core/messages/constants.ts';
import type { GameState, OpalCommand, RobotState } from '../../core/messages/types.ts';

/** Where a game stands, as far as its messages show, whether its controller is in the page or on a robot. */
export interface GameWatch {
  /** Undefined until one is reported. */
  state: GameStateName | undefined;
  performance: string;
  /** The SET_CORRECT commands so far. */
  questions: number;
  /** From a SET_CORRECT until the answer is shown or cleared. */
  isAsking: boolean;
  robotLines: number;
  isRobotBusy: boolean;
}

export const NO_GAME: GameWatch = {
  state: undefined,
  performance: '',
  questions: 0,
  isAsking: false,
  robotLines: 0,
  isRobotBusy: false,
};

export function watchGame(game: GameWatch, { topic: { type }, message }: Envelope): GameWatch {
  if (type === 'sar_game_command_msgs/GameState' && (message as GameState).game === STORYTELLING) {
    const { state, performance } = message as GameState;
    return { ...game, state: nameOf(GAME_STATE, state) ?? game.state, performance };
  }
  if (type === 'sar_robot_command_msgs/RobotCommand')
    return { ...game, robotLines: game.robotLines + 1, isRobotBusy: true };
  if (type === 'sar_robot_command_msgs/RobotState') {
    const { doing_action, is_playing_sound } = message as RobotState;
    return { ...game, isRobotBusy: doing_action || is_playing_sound };
  }
  const command = type === 'sar_opal_msgs/OpalCommand' ? (message as OpalCommand).command : undefined;
  if (command === COMMAND.SET_CORRECT) return { ...game, questions: game.questions + 1, isAsking: true };
  return command === COMMAND.SHOW_CORRECT || command === COMMAND.CLEAR ? { ...game, isAsking: false } : game;
}
