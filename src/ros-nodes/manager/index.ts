import { GAME_COMMAND, GAME_STATE, STORYTELLING } from '../../core/messages/constants.ts';
import { CHILD_TURN, GAME_TOPICS } from '../../core/messages/topics.ts';
import type { NodeContext } from '../../platform/nodes/node.ts';
import type { TurnNews } from '../../platform/nodes/turn-news.ts';

/** Stands in for a study's session manager: starts the game, and after a timeout waits once more, or as long as the game has help to give, then skips. */
export function start({ bus }: NodeContext): void {
  const send = bus.advertise(GAME_TOPICS.command);
  let hasWaitedAgain = false;
  let hasHelpLeft = false;
  // Other games on the same bridge have a manager of their own.
  let managed = STORYTELLING;
  bus.subscribe(CHILD_TURN, ({ data }) => {
    const news: TurnNews = JSON.parse(data);
    managed = news.game ?? managed;
    hasHelpLeft = news.hasHelpLeft;
    hasWaitedAgain ||= news.hasTimedOut === true;
  });
  bus.subscribe(GAME_TOPICS.state, ({ game, state }) => {
    if (game !== managed || state === GAME_STATE.PAUSED) return;
    if (state === GAME_STATE.READY) send({ game, command: GAME_COMMAND.START });
    const waitsAgain = state === GAME_STATE.USER_TIMEOUT && (hasHelpLeft || !hasWaitedAgain);
    if (state === GAME_STATE.USER_TIMEOUT)
      send({ game, command: waitsAgain ? GAME_COMMAND.WAIT_FOR_RESPONSE : GAME_COMMAND.SKIP_RESPONSE });
    hasWaitedAgain = waitsAgain;
  });
}
