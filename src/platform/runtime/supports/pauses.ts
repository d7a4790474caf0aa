import { isUnderWay } from '../../../core/journal/game-turns.ts';
import { GAME_COMMAND } from '../../../core/messages/constants.ts';
import { CHILD_REQUEST, GAME_TOPICS } from '../../../core/messages/topics.ts';
import type { GameCommand } from '../../../core/messages/types.ts';
import { lookOf } from '../../../core/stage/look.ts';
import type { Cancel } from '../../../core/util/clock.ts';
import { buttonsFor } from '../opening-look.ts';
import { tellController } from '../tell-ros.ts';
import type { SupportParts } from './parts.ts';

/** Gives the child their break, and shows the pauses of a controller on ROS. An activity in the page shows its own. */
export function followPauses({ bus, tablet, settings, games }: SupportParts): Cancel {
  let isSending = false;
  /** The game that was followed when the last pause or break began. */
  let heldGame = games.followed.game;

  function tell(command: 'PAUSE' | 'CONTINUE'): void {
    const { game, host } = games.followed;
    if (host === 'page' || settings.rosbridge === '') return;
    isSending = true;
    tellController(bus, game, command);
    isSending = false;
  }

  /** An adult's pause outlasts the break. An activity in the page also stays paused through a skip or a renewed wait. */
  function hearCommand({ game, command }: GameCommand): void {
    if (isSending || game !== games.followed.game) return;
    const isInPage = games.followed.host === 'page';
    if (isInPage && (command === GAME_COMMAND.SKIP_RESPONSE || command === GAME_COMMAND.WAIT_FOR_RESPONSE)) return;
    const isPaused = command === GAME_COMMAND.PAUSE;
    if (isPaused) heldGame = game;
    tablet.changeLook({ ...(!isInPage && { isPaused }), ...(!isPaused && { isOnBreak: false }) });
  }

  /** When another game takes the turn, the last one's pause is over, but the child's break is not. */
  function followGames(): void {
    const { game, state, host } = games.followed;
    tablet.changeLook({ buttons: state === 'END' ? [] : buttonsFor(settings) });
    if (game === heldGame || !isUnderWay(state)) return;
    heldGame = game;
    if (host !== 'page') tablet.changeLook({ isPaused: false });
    // The bus is still delivering the game's state, and `isSending` holds only for a message that is delivered at once.
    queueMicrotask(() => lookOf(tablet.stage).isOnBreak && tell('PAUSE'));
  }

  const stops = [
    bus.observe(({ topic, message }) => topic.name === GAME_TOPICS.command.name && hearCommand(message as GameCommand)),
    games.changed.listen(followGames),
    tablet.buttonPressed.listen((name) => {
      if (name === 'again') return;
      tablet.changeLook({ isOnBreak: name === 'break' });
      if (name === 'break') bus.publish(CHILD_REQUEST, { data: 'break' });
      if (lookOf(tablet.stage).isPaused) return;
      heldGame = games.followed.game;
      tell(name === 'break' ? 'PAUSE' : 'CONTINUE');
    }),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}
