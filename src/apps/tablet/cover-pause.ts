import type { Bus } from '../../core/bus/bus.ts';
import { isUnderWay } from '../../core/journal/game-turns.ts';
import { GAME_COMMAND } from '../../core/messages/constants.ts';
import { GAME_TOPICS, STAGE_COVERED } from '../../core/messages/topics.ts';
import type { GameCommand } from '../../core/messages/types.ts';
import { lookOf } from '../../core/stage/look.ts';
import type { Cancel } from '../../core/util/clock.ts';
import type { Session } from '../../platform/runtime/session.ts';
import { tellController } from '../../platform/runtime/tell-ros.ts';

/**
 * Pauses a controller on ROS while the stage is covered, and records the pause. An activity in the page does both itself.
 * Only covering a session that is under way counts, so a spare tablet on its start screen pauses nobody's robot.
 */
export function pauseWhileCovered(bus: Bus, currentSession: () => Session | undefined): void {
  let isCovered = false;
  /** The session in which the cover has been recorded as a pause. */
  let paused: Session | undefined;
  let owesContinue = false;
  /** The game whose last command from anyone else was PAUSE. */
  let pausedByOthers: { session: Session; game: number } | undefined;
  let stopFollowing: Cancel | undefined;
  let sent = 0;

  function tell(session: Session, command: 'PAUSE' | 'CONTINUE'): void {
    const { game, host } = session.games.followed;
    owesContinue = command === 'PAUSE';
    if (!session.link || host === 'page') return;
    sent += 1;
    // The bus queues what is published during a delivery. Sent on its own, this command can be told from the others.
    queueMicrotask(() => {
      tellController(bus, game, command);
      sent -= 1;
    });
  }

  function pause(session: Session): void {
    const { game, state, host } = session.games.followed;
    owesContinue = false;
    if (host === 'page') return;
    if (paused !== session) session.writer.add({ kind: 'pause', isOn: true });
    paused = session;
    const isHeld = (pausedByOthers?.session === session && pausedByOthers.game === game) || state === 'PAUSED';
    if (!isHeld && !lookOf(session.tablet.stage).isOnBreak) tell(session, 'PAUSE');
  }

  function cover(session: Session): void {
    if (!session.isGameRunning && (session.lastInput === undefined || session.sitting.ending)) return;
    let heldGame = session.games.followed.game;
    pause(session);
    // A game that takes its turn under the cover is paused too.
    stopFollowing = session.games.changed.listen(() => {
      const { game, state } = session.games.followed;
      if (game === heldGame || !isUnderWay(state)) return;
      heldGame = game;
      pause(session);
    });
  }

  function uncover(session: Session | undefined): void {
    stopFollowing?.();
    if (session && session === paused && !session.sitting.ending) {
      session.writer.add({ kind: 'pause', isOn: false });
      if (owesContinue) tell(session, 'CONTINUE');
    }
    paused = undefined;
  }

  bus.subscribe(STAGE_COVERED, ({ data }) => {
    const session = currentSession();
    if (data === isCovered) return;
    isCovered = data;
    if (!data) uncover(session);
    else if (session) cover(session);
  });

  bus.observe(({ topic, message }) => {
    if (topic.name !== GAME_TOPICS.command.name || sent > 0) return;
    const { game, command } = message as GameCommand;
    const session = currentSession();
    if (!session || game !== session.games.followed.game) return;
    pausedByOthers = command === GAME_COMMAND.PAUSE ? { session, game } : undefined;
    if (pausedByOthers) owesContinue = false;
    // Play must not go on under the cover, so a CONTINUE waits for it to lift.
    else if (session === paused && command === GAME_COMMAND.CONTINUE) tell(session, 'PAUSE');
  });
}
