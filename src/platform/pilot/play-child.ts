import { type HistoryRecord, isHistory } from '../../core/journal/records.ts';
import { failWith } from '../../core/util/errors.ts';
import { seededRandom } from '../../core/util/random.ts';
import { moveEdit } from '../study/plan/plan-edits.ts';
import { plannedIn } from '../study/plan/planned-sittings.ts';
import { type InPhase, latestOf, planningOf, type Standing, standingOf } from '../study/plan/standing.ts';
import type { RosterEdit } from '../study/roster.ts';
import { abilityAt } from './learner.ts';
import type { PilotRoster } from './pilot-roster.ts';
import { type PilotSetting, type PlayedSession, playSession } from './play-session.ts';
import { dayAfter, firstDay, nextVisit } from './visits.ts';

/** One simulated child's way through the study, with an adult who moves them on. */

/** The adult ends a phase that only they can end after this many sessions, unless it is the plan's last. */
const SESSIONS_UNTIL_ADULT_ENDS = 5;

export interface Enrolled {
  participant: string;
  /** In the order of enrolment, from 1. */
  place: number;
  gain: number;
}

function adultsMove(participant: string, standing: InPhase, phaseIds: readonly string[]): RosterEdit | undefined {
  const { phase, done, offer } = standing;
  if (offer) return moveEdit(participant, offer.to, offer.reason);
  const next = phaseIds[phaseIds.indexOf(phase.id) + 1];
  const isTime = phase.end.after === 'adult' && done >= SESSIONS_UNTIL_ADULT_ENDS;
  return isTime && next !== undefined ? moveEdit(participant, next) : undefined;
}

/** Where the child stands once the adult has made any move, at `time`. Undefined in a study with no plan. */
function moveOn(study: PilotRoster, participant: string, history: HistoryRecord[], time: number): Standing | undefined {
  const planning = planningOf(study.roster, participant);
  if (!planning) return undefined;
  const standing = standingOf(planning, plannedIn(history));
  const phaseIds = latestOf(planning).plan.phases.map(({ id }) => id);
  const move = standing.state === 'playing' && adultsMove(participant, standing, phaseIds);
  if (!move) return standing;
  study.add([move], time);
  return moveOn(study, participant, history, time);
}

/** Gives each session as it is played, until the child has had `most` or has finished. */
export async function* sessionsOfChild(
  setting: PilotSetting,
  study: PilotRoster,
  { participant, place, gain }: Enrolled,
  most: number,
): AsyncGenerator<PlayedSession & { hasFinished: boolean }> {
  const random = seededRandom(`${study.roster.setup.seed} ${participant} life`);
  const learner = { ability: abilityAt(random()), gain, taught: 0 };
  const history: HistoryRecord[] = [];
  let earliest = firstDay();
  for (let session = 1; session <= most; session += 1) {
    const visit = { roster: study.roster, participant, session, history, learner };
    const start = nextVisit(earliest, place, random);
    const played = await playSession(setting, { ...visit, start }).catch(
      failWith(`A simulated child cannot play session ${session}.`),
    );
    history.push(...played.records.filter(isHistory));
    const standing = moveOn(study, participant, history, played.records.at(-1)?.time ?? start);
    const hasFinished = standing !== undefined && standing.state !== 'playing';
    yield { ...played, hasFinished };
    if (hasFinished) return;
    earliest = Math.max(dayAfter(start), (standing?.state === 'playing' && standing.dueAt) || 0);
  }
}
