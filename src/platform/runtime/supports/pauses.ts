import { GAME_COMMAND, GAME_STATE, STORYTELLING } from '../../../core/messages/constants.ts';
import { CHILD_REQUEST, CONSOLE_FRAME, GAME_TOPICS } from '../../../core/messages/topics.ts';
import type { GameCommand, GameState } from '../../../core/messages/types.ts';
import { lookOf } from '../../../core/stage/look.ts';
import type { Cancel } from '../../../core/util/clock.ts';
import { buttonsFor } from '../opening-look.ts';
import type { SupportParts } from './parts.ts';

/** Gives the child their break, and shows the pauses of a controller on ROS. The game in the page shows its own. */
export function followPauses({ bus, tablet, settings, hasGame }: SupportParts): Cancel {
  let isSending = false;

  function tellController(command: number): void {
    if (hasGame || settings.rosbridge === '') return;
    isSending = true;
    bus.publish(GAME_TOPICS.command, { header: { frame_id: CONSOLE_FRAME }, game: STORYTELLING, command });
    isSending = false;
  }

  /** An adult's pause outlasts the break. The game in the page also stays paused through a skip or a renewed wait. */
  function hearCommand({ game, command }: GameCommand): void {
    if (isSending || game !== STORYTELLING) return;
    if (hasGame && (command === GAME_COMMAND.SKIP_RESPONSE || command === GAME_COMMAND.WAIT_FOR_RESPONSE)) return;
    const isPaused = command === GAME_COMMAND.PAUSE;
    tablet.changeLook({ ...(!hasGame && { isPaused }), ...(!isPaused && { isOnBreak: false }) });
  }

  function hearState({ game, state }: GameState): void {
    if (game === STORYTELLING) tablet.changeLook({ buttons: state === GAME_STATE.END ? [] : buttonsFor(settings) });
  }

  const stops = [
    bus.observe(({ topic, message }) => {
      if (topic.name === GAME_TOPICS.command.name) hearCommand(message as GameCommand);
      else if (topic.name === GAME_TOPICS.state.name) hearState(message as GameState);
    }),
    tablet.buttonPressed.listen((name) => {
      if (name === 'again') return;
      tablet.changeLook({ isOnBreak: name === 'break' });
      if (name === 'break') bus.publish(CHILD_REQUEST, { data: 'break' });
      if (!lookOf(tablet.stage).isPaused) tellController(name === 'break' ? GAME_COMMAND.PAUSE : GAME_COMMAND.CONTINUE);
    }),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}
