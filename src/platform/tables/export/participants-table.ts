import type { SessionOutline } from '../summary/outline.ts';
import { type Cell, columns, freeNamesIn, isoTime, type Table } from './column.ts';
import type { EffectRow } from './effects-table.ts';
import { COURSE_COLUMNS } from './plan-columns.ts';
import type { Course, PublicPlan } from './public-plan.ts';
import { MEANINGS } from './shared-columns.ts';

/** A roster as an export may see it: no name is in it. */
export interface PublicRoster {
  studyName: string;
  isSimulated?: boolean;
  /** The lab's own columns. */
  ownColumns: string[];
  /** Names the lab's columns that go out, and those that stay. Empty when it has none. */
  columnsNote: string;
  /** Today's name for a condition or phase, which may have been renamed since a session. */
  currentName(tag: string): string;
  children: Map<string, { cells: Map<string, string>; allocatedBy?: string }>;
  plan?: PublicPlan;
  /** One child's effect sizes, from their sittings. */
  effectsOf?(participant: string, sittings: readonly SessionOutline[]): Promise<EffectRow[]>;
}

export const NO_ROSTER: PublicRoster = {
  studyName: '',
  ownColumns: [],
  columnsNote: '',
  currentName: (tag) => tag,
  children: new Map(),
};

export interface ParticipantRow {
  participant: string;
  /** Those that were played, oldest first. */
  sittings: SessionOutline[];
  condition: string | undefined;
  /** Undefined in a study with no plan. */
  course: Course | undefined;
}

/** In a plan, a child who has finished or withdrawn is in none. */
function phaseNow({ stays }: Course): string | undefined {
  return stays.findLast(({ end }) => !end)?.name;
}

export function participantsTable({ ownColumns, children }: PublicRoster, hasPlan: boolean): Table<ParticipantRow> {
  const cell =
    (name: string) =>
    ({ participant }: ParticipantRow) =>
      children.get(participant)?.cells.get(name);
  const numbers = (sittings: SessionOutline[]): number => new Set(sittings.map(({ session }) => session)).size;
  const usual = columns<ParticipantRow>({
    participant: [MEANINGS.participant, ({ participant }) => participant],
    condition: [MEANINGS.childCondition, ({ condition }) => condition],
    phase: [
      'For a participant: the phase that they are in now',
      (row) => (row.course ? phaseNow(row.course) : (cell('phase')(row) ?? row.sittings.at(-1)?.phase)),
    ],
    stratum: ['The group within which the condition was allocated', cell('stratum')],
    allocated_by: ['blocks, or hand', ({ participant }) => children.get(participant)?.allocatedBy],
    language: ['The roster’s language', cell('language')],
    start_level: ['The roster’s level', (row) => Number(cell('level')(row)) || null],
    level_held: ['The adult is holding their level', (row) => cell('hold_level')(row) === 'yes'],
    on_roster: [
      'False for someone who played without being on the roster',
      ({ participant }) => children.has(participant),
    ],
    sessions_played: [MEANINGS.sessionsPlayed, ({ sittings }) => numbers(sittings)],
    sessions_finished: [
      MEANINGS.sessionsFinished,
      ({ sittings }) => numbers(sittings.filter(({ ending }) => ending === 'finished')),
    ],
    first_played: ['When their first session started', ({ sittings }) => isoTime(sittings[0]?.start)],
    last_played: ['When their last session started', ({ sittings }) => isoTime(sittings.at(-1)?.start)],
    last_level: [
      'The child’s level at their last story in the story game',
      ({ sittings }) => sittings.findLast(({ level }) => level !== null)?.level,
    ],
  });
  // Only with a plan, and last, so that a lab's own column such as `pre` keeps its name and place in any other study.
  const ofPlan = hasPlan ? COURSE_COLUMNS : [];
  const freeName = freeNamesIn([...usual, ...ofPlan], 'roster_');
  const own = ownColumns.map((heading) => {
    const name = freeName(heading);
    const value = (row: ParticipantRow): Cell => {
      const text = cell(heading)(row);
      // As text it would get the guard against formulas, and R would read its whole column as text.
      return /^-\d+(\.\d+)?$/.test(text ?? '') ? Number(text) : text;
    };
    return { name, meaning: 'One of the lab’s own columns in the roster', value };
  });
  return {
    about:
      'A row for each child who is on the roster or has played. The lab’s own roster columns follow last_level, but for any that is kept out as personal. The columns from status on are there only in a study with a plan.',
    columns: [...usual, ...own, ...ofPlan],
  };
}
