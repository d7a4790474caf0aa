import { apply } from '../stage/apply.ts';
import type { Point } from '../stage/geometry.ts';
import { emptyStage, type Stage } from '../stage/state.ts';
import type { JournalRecord } from './records.ts';
import { onStageClock } from './sitting-clock.ts';

/** How long a lifted finger stays in sight, so that a quick tap is seen. */
export const AFTERGLOW_MS = 600;

export interface Fingerprint {
  pointer: number;
  point: Point;
  isBlocked: boolean;
  liftedAt: number | undefined;
}

/** What a mirror or a replay shows: the stage, and the fingers on it, whether or not they hit anything. */
export interface Showing {
  stage: Stage;
  fingers: readonly Fingerprint[];
}

export function showingOf(stage: Stage = emptyStage()): Showing {
  return { stage, fingers: [] };
}

export function fold(showing: Showing, stored: JournalRecord): Showing {
  const record = onStageClock(stored);
  if (record.kind === 'snapshot') return showingOf(record.stage);
  if (record.kind === 'command' || record.kind === 'cue' || record.kind === 'look')
    return { ...showing, stage: apply(showing.stage, record).stage };
  if (record.kind !== 'touch') return showing;
  const { pointer, shownAt: point = record.point, phase, time, blocked } = record;
  const others = showing.fingers.filter(
    (finger) => finger.pointer !== pointer && time - (finger.liftedAt ?? time) < AFTERGLOW_MS,
  );
  const liftedAt = phase === 'up' || phase === 'cancel' ? time : undefined;
  return {
    stage: apply(showing.stage, record).stage,
    fingers: [...others, { pointer, point, isBlocked: blocked === true, liftedAt }],
  };
}
