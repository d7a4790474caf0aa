import * as v from 'valibot';
import { type RunInfo, runInfoOf, sessionsOf } from '../../core/journal/archive.ts';
import { usesSession } from '../../core/journal/played.ts';
import { type Ending, type HistoryRecord, RESUME_WITHIN_MS } from '../../core/journal/records.ts';
import { byRunNumber, inRecordOrder } from '../../core/journal/run-order.ts';
import { groupBy } from '../../core/util/group-by.ts';
import { anyName, NUMBER, type TypeOf } from '../../core/util/shapes.ts';
import type { SessionOutline } from '../tables/summary/outline.ts';
import type { NameInId } from './name-as-id.ts';
import type { NextLevel } from './next-level.ts';
import type { NextInPlan } from './plan/next-in-plan.ts';
import type { Refusal } from './refusals.ts';

/** One sitting that used up its session's number, as far as is needed to say what comes next. */
export const VISIT = v.object({
  session: NUMBER,
  /** The number of the run that opened it, and the date on which it did. */
  runNumber: NUMBER,
  /** A visit counts by this date, so that one which runs past midnight does not use up the next day. */
  began: NUMBER,
  end: NUMBER,
  ending: v.optional(anyName<Ending>()),
  level: v.nullable(NUMBER),
});
export type Visit = TypeOf<typeof VISIT>;

/** Where a participant has got to, for the adult who is about to start their session. */
export interface NextSession {
  nextSession: number;
  text: string;
  /** The next session is one that was interrupted on this tablet, and goes on from where it stopped. */
  isResuming?: boolean;
  /** The session numbers that have been played. Starting one again is a second sitting. */
  played?: number[];
  last?: Visit;
  /** They said no when they were last asked. */
  refusal?: Refusal;
  /** A known participant whom this unknown one resembles. */
  nearMatch?: string;
  /** The id is, or holds, the name of a child on the roster. */
  nameInId?: NameInId;
  /** Says that they are playing on another tablet now, if they are. */
  elsewhere?: string;
  level?: NextLevel;
  /** Set in a study with a plan. */
  inPlan?: NextInPlan;
  /** Their last session, if this tablet cannot get its records, and so may have them in the wrong phase. */
  lacksSession?: number;
  /** Why the robot that the plan gives them cannot speak now. */
  robotProblem?: string;
}

const ENDING_WORDS: Record<Ending, string> = {
  finished: '',
  stopped: ', which was stopped early',
  declined: ', and chose to stop',
  failed: ', which failed',
  abandoned: ', and did not finish it',
};

export function isVisit(outline: SessionOutline): boolean {
  return outline.usesSession && !outline.isDemo;
}

export function visitOf({ session, runNumber, began, end, ending, level }: SessionOutline): Visit {
  return { session, runNumber, began, end, ending, level };
}

/** One participant's visits from a tablet's own runs and their history, with no need to read every record. */
export function visitsIn(runs: readonly RunInfo[], history: readonly HistoryRecord[]): Visit[] {
  const byRun = groupBy(history, ({ run }) => run);
  const known = new Set(runs.map(({ run }) => run));
  const elsewhere = [...byRun]
    .filter(([run]) => !known.has(run))
    .map(([, [first]]) => runInfoOf(first as HistoryRecord));
  return sessionsOf([...runs, ...elsewhere]).flatMap((info) => {
    const records = info.runs.flatMap(({ run }) => byRun.get(run) ?? []).sort(inRecordOrder);
    const namesNoSitting = info.runs.every(({ sitting }) => sitting === undefined);
    if (info.isDemo || !(namesNoSitting || records.some(usesSession))) return [];
    const closed = records.find((record) => record.kind === 'session' && record.event === 'closed');
    return {
      session: info.session,
      began: records[0]?.time ?? info.start,
      runNumber: records[0]?.runNumber ?? 0,
      end: records.at(-1)?.time ?? info.start,
      // Runs that name no sitting have no record of their ending.
      ending: closed?.ending ?? (namesNoSitting ? 'finished' : undefined),
      level: records.findLast((record) => record.kind === 'story')?.level ?? null,
    };
  });
}

/** Zero for two accounts of one sitting. */
export function inVisitOrder(a: Visit, b: Visit): number {
  return a.session - b.session || bySitting(a, b);
}

const bySitting = byRunNumber<Visit>(({ runNumber, end }) => (runNumber ? 0 : end));

export function lastVisit<Each extends Visit>(visits: readonly Each[]): Each | undefined {
  const fullerLast = (a: Visit, b: Visit): number => Number(!b.ending) - Number(!a.ending) || a.end - b.end;
  return [...visits].sort((a, b) => inVisitOrder(a, b) || fullerLast(a, b)).at(-1);
}

/** The number of a last sitting that is under way, or can be taken up again. */
export function openSessionOf(last: Visit | undefined, now: number): number | undefined {
  return last && !last.ending && now - last.end < RESUME_WITHIN_MS ? last.session : undefined;
}

/** The server and a tablet may both hold a record, which must count once. */
export function onceEach(records: readonly HistoryRecord[]): HistoryRecord[] {
  return [...new Map(records.map((record) => [`${record.run} ${record.seq}`, record])).values()];
}

/** `resumable` are the session numbers that this tablet can take up where they stopped. */
export function nextSessionAfter(visits: readonly Visit[], resumable: readonly number[], startLevel = 1): NextSession {
  const last = lastVisit(visits);
  if (!last) return { nextSession: 1, text: `No session yet: starts at level ${startLevel}.`, played: [] };
  const isResuming = resumable.includes(last.session);
  const level = visits.findLast((visit) => visit.session === last.session && visit.level !== null)?.level;
  const how = ENDING_WORDS[isResuming ? 'abandoned' : (last.ending ?? 'abandoned')];
  return {
    nextSession: isResuming ? last.session : last.session + 1,
    text: `Last played session ${last.session}${level ? `, at level ${level}` : ''}${how}.`,
    isResuming,
    played: [...new Set(visits.map(({ session }) => session))].filter((session) => !resumable.includes(session)),
    last: { ...last, level: level ?? null },
  };
}

/** A session that failed, or that can be taken up again, has not used up the day. */
export function hasPlayedToday({ last, isResuming }: NextSession, now: number): boolean {
  return (
    last !== undefined &&
    !isResuming &&
    last.ending !== 'failed' &&
    new Date(last.began).toDateString() === new Date(now).toDateString()
  );
}

/** Until it is, the child may have finished. `placed` is `next` with its place in the plan, as last worked out. */
export function isPlaceKnown(next: NextSession, placed: NextSession | undefined): boolean {
  return placed?.nextSession === next.nextSession && placed.lacksSession === undefined;
}
