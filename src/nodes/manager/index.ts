import { GAME_COMMAND, GAME_STATE, STORYTELLING } from '../../messages/constants.ts';
import { GAME_TOPICS } from '../../messages/topics.ts';
import type { NodeContext } from '../node.ts';

/** Stands in for a study's session manager: starts the game, and after a timeout waits once more, then skips. */
export function start({ bus }: NodeContext): void {
  const send = bus.advertise(GAME_TOPICS.command);
  let hasWaitedAgain = false;
  bus.subscribe(GAME_TOPICS.state, ({ game, state }) => {
    if (game !== STORYTELLING || state === GAME_STATE.PAUSED) return;
    if (state === GAME_STATE.READY) send({ game, command: GAME_COMMAND.START });
    if (state === GAME_STATE.USER_TIMEOUT) {
      send({ game, command: hasWaitedAgain ? GAME_COMMAND.SKIP_RESPONSE : GAME_COMMAND.WAIT_FOR_RESPONSE });
    }
    hasWaitedAgain = state === GAME_STATE.USER_TIMEOUT && !hasWaitedAgain;
  });
}
