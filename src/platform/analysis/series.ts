import { capitalised } from '../../core/util/capitalised.ts';
import { groupBy } from '../../core/util/group-by.ts';
import { naturalOrder } from '../../core/util/natural-order.ts';
import { isVisit } from '../study/next-session.ts';
import { masteryOf, USUAL_OUTCOME } from '../study/plan/plan.ts';
import type { Roster } from '../study/roster.ts';
import { currentName } from '../study/tag-names.ts';
import { tagKey } from '../study/tags.ts';
import type { SessionOutline } from '../tables/summary/outline.ts';
import { countFor, type OutcomeCount, trialsOf } from '../tables/summary/trial-counts.ts';

/** A child's scores on one outcome, session by session and phase by phase. It is plain data, so a server can send it. */

export interface Moment {
  session: number;
  /** When the session's first sitting began. */
  date: number;
}

export interface Point extends Moment, OutcomeCount {
  /** Shares of the scored questions: those right first time, and those right after a prompt. */
  independent: number;
  withPrompt: number;
  /** One of its sittings was played to the end. */
  isFinished: boolean;
}

/** Sessions running in one phase. A phase that comes again is another segment. */
export interface Segment {
  /** By its name today. Empty for sessions that have no phase. */
  phase: string;
  /** Such as `Baseline`, or `Baseline 2` when the child comes back to it. */
  title: string;
  /** Its first and last sessions, whether or not they have a point. */
  from: Moment;
  to: Moment;
  /** Whether any of its questions, on any outcome, came with teaching. */
  isTaught: boolean;
  /** Those that its questions of the outcome came from. */
  activities: string[];
  /** The share that counts as mastery, where the plan ends this phase by this outcome. */
  criterion?: number;
  /** A session with no scored question on the outcome has none. */
  points: Point[];
}

export interface Series {
  participant: string;
  outcome: string;
  segments: Segment[];
}

/** The sittings of one session in one phase. */
interface Session extends Moment, Pick<SessionOutline, 'trials'>, Pick<Segment, 'phase' | 'criterion'> {
  phaseKey: string;
  isFinished: boolean;
}

export const usualOutcomeOf = ({ plans }: Roster): string => plans.at(-1)?.plan.outcome ?? USUAL_OUTCOME;

/** A plan's phase goes by the latest version that still has it. */
function phaseOf({ planned, phase: label = '' }: SessionOutline, { plans, setup }: Roster, outcome: string) {
  const plan = plans.findLast((version) => version.plan.phases.some(({ id }) => id === planned?.phase))?.plan;
  const phase = plan?.phases.find(({ id }) => id === planned?.phase);
  const name = phase?.name ?? currentName(setup, label);
  const mastery = plan && phase?.end.after === 'mastery' ? masteryOf(plan, phase.end) : undefined;
  return {
    phaseKey: planned ? `planned ${planned.phase}` : `labelled ${tagKey(name)}`,
    phase: name,
    criterion: mastery?.outcome === outcome ? mastery.percent / 100 : undefined,
  };
}

function sessionsOf(outlines: readonly SessionOutline[], roster: Roster, outcome: string): Session[] {
  const sittings = outlines
    .filter(isVisit)
    .sort((a, b) => a.session - b.session || a.sitting - b.sitting)
    .map((each) => ({
      session: each.session,
      date: each.began,
      trials: each.trials,
      isFinished: each.ending === 'finished',
      ...phaseOf(each, roster, outcome),
    }));
  return [...groupBy(sittings, ({ session, phaseKey }) => `${session} ${phaseKey}`).values()].map((same) => ({
    ...(same[0] as Session),
    trials: same.flatMap(({ trials }) => trials),
    isFinished: same.some(({ isFinished }) => isFinished),
  }));
}

function runsOf(sessions: Session[]): Session[][] {
  const runs: Session[][] = [];
  for (const session of sessions) {
    const run = runs.at(-1);
    if (run?.[0]?.phaseKey === session.phaseKey) run.push(session);
    else runs.push([session]);
  }
  return runs;
}

function titleOf(phase: string, earlier: Session[][]): string {
  const turn = earlier.filter(([first]) => tagKey(first?.phase ?? '') === tagKey(phase)).length + 1;
  const name = phase || 'no phase';
  return `${capitalised(name)}${turn > 1 ? ` ${turn}` : ''}`;
}

const momentOf = ({ session, date }: Moment): Moment => ({ session, date });

/** `outlines` may hold other children's too. */
export function seriesOf(
  outlines: readonly SessionOutline[],
  roster: Roster,
  participant: string,
  outcome = usualOutcomeOf(roster),
): Series {
  const own = outlines.filter((outline) => outline.participant === participant);
  const feelings = roster.children.get(participant)?.plan?.feelings;
  const pointIn = (session: Session): Point | [] => {
    const count = countFor(outcome, session.trials, feelings);
    const [independent, withPrompt] = [count.right / count.scored, count.promptedRight / count.scored];
    return count.scored === 0
      ? []
      : { ...momentOf(session), ...count, independent, withPrompt, isFinished: session.isFinished };
  };
  const segments = runsOf(sessionsOf(own, roster, outcome)).map((run, at, runs): Segment => {
    const [first, last] = [run[0] as Session, run.at(-1) as Session];
    const counted = run.flatMap(({ trials }) => trialsOf(outcome, trials, feelings));
    return {
      phase: first.phase,
      title: titleOf(first.phase, runs.slice(0, at)),
      from: momentOf(first),
      to: momentOf(last),
      isTaught: run.some(({ trials }) => trials.some(({ isTest }) => !isTest)),
      activities: [...new Set(counted.map(({ activity }) => activity))],
      criterion: first.criterion,
      points: run.flatMap(pointIn),
    };
  });
  return { participant, outcome, segments };
}

/** For each child who has played a session, in the order of their ids. */
export function everySeriesOf(outlines: readonly SessionOutline[], roster: Roster, outcome?: string): Series[] {
  return [...groupBy(outlines.filter(isVisit), ({ participant }) => participant)]
    .sort(([a], [b]) => naturalOrder(a, b))
    .map(([participant, own]) => seriesOf(own, roster, participant, outcome));
}

export const pointsOf = ({ segments }: Series): Point[] => segments.flatMap(({ points }) => points);
