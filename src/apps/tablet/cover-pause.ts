import type { Bus } from '../../core/bus/bus.ts';
import { GAME_COMMAND, STORYTELLING } from '../../core/messages/constants.ts';
import { CONSOLE_FRAME, GAME_TOPICS, STAGE_COVERED } from '../../core/messages/topics.ts';
import type { GameCommand } from '../../core/messages/types.ts';
import { lookOf } from '../../core/stage/look.ts';
import type { Session } from '../../platform/runtime/session.ts';

/**
 * Records a covered stage as a pause where the story game is not in the page to do so, and pauses a controller on ROS.
 * Only covering a session that is under way counts, so a spare tablet on its start screen pauses nobody's robot.
 */
export function pauseWhileCovered(bus: Bus, currentSession: () => Session | undefined): void {
  let isCovered = false;
  let paused: Session | undefined;
  let owesContinue = false;
  /** The session in which the last command from anyone else was PAUSE. */
  let pausedByOthers: Session | undefined;
  let sent = 0;

  function tellController(session: Session, command: 'PAUSE' | 'CONTINUE'): void {
    owesContinue = command === 'PAUSE';
    if (!session.link) return;
    sent += 1;
    // Messages are heard after the one in hand, so this one is sent on its own, where it can be told from the others.
    queueMicrotask(() => {
      const message = { header: { frame_id: CONSOLE_FRAME }, game: STORYTELLING, command: GAME_COMMAND[command] };
      bus.publish(GAME_TOPICS.command, message);
      sent -= 1;
    });
  }

  function cover(session: Session): void {
    const isUnderWay = session.isGameRunning || (session.lastInput !== undefined && !session.sitting.ending);
    if (session.hasGame || !isUnderWay) return;
    paused = session;
    owesContinue = false;
    session.recording.add({ kind: 'pause', isOn: true });
    const isHeld = pausedByOthers === session || session.game.state === 'PAUSED';
    if (!isHeld && !lookOf(session.tablet.stage).isOnBreak) tellController(session, 'PAUSE');
  }

  function uncover(session: Session): void {
    if (session.sitting.ending) return;
    session.recording.add({ kind: 'pause', isOn: false });
    if (owesContinue) tellController(session, 'CONTINUE');
  }

  bus.subscribe(STAGE_COVERED, ({ data }) => {
    const session = currentSession();
    if (data === isCovered) return;
    isCovered = data;
    if (session && data) cover(session);
    else if (session && session === paused) uncover(session);
    if (!data) paused = undefined;
  });

  bus.observe(({ topic, message }) => {
    if (topic.name !== GAME_TOPICS.command.name || sent > 0) return;
    const { game, command } = message as GameCommand;
    if (game !== STORYTELLING) return;
    const session = currentSession();
    pausedByOthers = command === GAME_COMMAND.PAUSE ? session : undefined;
    if (pausedByOthers) owesContinue = false;
    // Play must not go on under the cover, so a CONTINUE waits for it to lift.
    else if (session && session === paused && command === GAME_COMMAND.CONTINUE) tellController(session, 'PAUSE');
  });
}
