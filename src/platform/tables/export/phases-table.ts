import type { SessionOutline } from '../summary/outline.ts';
import { columns, isoTime, type Table } from './column.ts';
import type { PhaseStay } from './public-plan.ts';
import { MEANINGS } from './shared-columns.ts';

export interface PhaseRow {
  participant: string;
  condition: string | undefined;
  stay: PhaseStay;
  /** Among the child's stays, from 1. */
  order: number;
}

const numbers = (sittings: SessionOutline[]): number => new Set(sittings.map(({ session }) => session)).size;

export const PHASES_TABLE: Table<PhaseRow> = {
  about:
    'A row for each child and each phase of the plan that they have come to, in order. A child who is moved back to a phase gets another row. It is empty in a study with no plan.',
  columns: columns<PhaseRow>({
    participant: [MEANINGS.participant, ({ participant }) => participant],
    condition: [MEANINGS.childCondition, ({ condition }) => condition],
    phase_order: ['The row’s place among the child’s phases, from 1', ({ order }) => order],
    phase_id: [MEANINGS.phaseId, ({ stay }) => stay.id],
    phase: ['The phase’s name in the plan today', ({ stay }) => stay.name],
    role: ['pre or post, for a phase whose tests are a trial’s measure', ({ stay }) => stay.role],
    first_session: ['The number of the first session in it. Empty with none', ({ stay }) => stay.sittings[0]?.session],
    last_session: ['The number of the last session in it so far', ({ stay }) => stay.sittings.at(-1)?.session],
    sessions_played: [MEANINGS.sessionsPlayed, ({ stay }) => numbers(stay.sittings)],
    sessions_finished: [
      MEANINGS.sessionsFinished,
      ({ stay }) => numbers(stay.sittings.filter(({ ending }) => ending === 'finished')),
    ],
    first_played: ['When the first session in the phase started', ({ stay }) => isoTime(stay.sittings[0]?.start)],
    last_played: ['When the last session in the phase started', ({ stay }) => isoTime(stay.sittings.at(-1)?.start)],
    ended: [
      'For a phase: when the adult moved the child or took up the offer to, or else when its last session ended. Empty while the child is in it',
      ({ stay }) => isoTime(stay.end?.time),
    ],
    ended_by: [
      'sessions when the child had played them all, mastery, or adult. Empty while the child is in it',
      ({ stay }) => stay.end?.reason,
    ],
    moved_to: ['The phase_id that came next, or finished, or withdrawn', ({ stay }) => stay.end?.next],
    move_note: ['What the adult wrote about that move, with the roster’s names hidden', ({ stay }) => stay.end?.note],
  }),
};
