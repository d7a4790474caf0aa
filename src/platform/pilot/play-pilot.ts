import type { JournalRecord } from '../../core/journal/records.ts';
import { counted } from '../../core/util/counted.ts';
import type { PilotRequest } from '../study/pilot-request.ts';
import type { Plan } from '../study/plan/plan.ts';
import { cellOf, type RosterChange } from '../study/roster.ts';
import type { StudyName } from '../study/study-api.ts';
import { EQUAL_GAINS, type FinalTests, type Gains, gainsFor } from './effect.ts';
import { type Trial, USUAL_GAIN } from './learner.ts';
import { type Design, PilotRoster } from './pilot-roster.ts';
import { sessionsOfChild } from './play-child.ts';
import type { PilotSetting, PlayedSession } from './play-session.ts';

/** A whole pilot: simulated children are enrolled, and each plays their sessions. */

/** So many children of each condition play first, unrecorded, to find what comes before the final test. */
const SCOUTS = 2;

export interface Pilot extends Omit<PilotSetting, 'studyId'> {
  study: StudyName;
  design: Design;
  request: PilotRequest;
  /** Is given each session's records in turn. */
  store(records: JournalRecord[]): unknown;
  /** Hears how much is done, from 0 to 1. */
  progress?(share: number): void;
}

export interface PlayedPilot {
  changes: RosterChange[];
  /** Sentences that say what was played. */
  summary: string;
}

type Met = Pick<PlayedSession, 'trials' | 'facts'>;

/** The tests of the phase whose role is `post`; or else of the last session with any; or else the last questions. */
function finalTestOf(sessions: readonly Met[], plan: Plan | undefined): Trial[] {
  const testsIn = ({ trials }: Met): Trial[] => trials.filter(({ isTest }) => isTest);
  const post = plan?.phases.find(({ role }) => role === 'post');
  if (post) return sessions.filter(({ facts }) => facts.planned?.phase === post.id).flatMap(testsIn);
  const inOrderOfChoice = [...sessions.map(({ trials }) => trials), ...sessions.map(testsIn)];
  return inOrderOfChoice.findLast((trials) => trials.length > 0) ?? [];
}

/** The same children scout each condition, so that only the plan makes their tests differ. */
async function scout(pilot: Pilot, condition: string, played: () => void): Promise<FinalTests> {
  const { study, design, request } = pilot;
  const scouts = new PilotRoster(study, design, 'scouts');
  const tests: Trial[][] = [];
  for (let place = 1; place <= SCOUTS; place += 1) {
    const child = { participant: `scout${place}`, place, gain: USUAL_GAIN };
    scouts.enrol([{ participant: child.participant, cells: { condition } }]);
    const sessions: Met[] = [];
    const playing = sessionsOfChild({ ...pilot, studyId: study.id }, scouts, child, request.sessions);
    for await (const { trials, facts } of playing) sessions.push({ trials, facts });
    tests.push(finalTestOf(sessions, design.plan));
    played();
  }
  return tests.filter((trials) => trials.length > 0);
}

async function calibrate(
  pilot: Pilot,
  [first = '', second = '']: readonly string[],
  played: () => void,
): Promise<Gains> {
  const { effect, sessions } = pilot.request;
  const tests: [FinalTests, FinalTests] = [await scout(pilot, first, played), await scout(pilot, second, played)];
  const isTested = tests.every((each) => each.length > 0);
  const gains = isTested ? gainsFor(effect, tests) : undefined;
  if (gains || effect === 0) return gains ?? EQUAL_GAINS;
  const within = `within ${counted(sessions, 'session')}`;
  throw new Error(
    isTested
      ? `An effect of ${effect} cannot come about: ${effect > 0 ? second : first} has too little teaching before the last test ${within}, or that test is too short. Ask for more sessions, or a smaller effect.`
      : `An effect shows in the final test, and the children do not reach one ${within}. Ask for more sessions, or no effect.`,
  );
}

/** Throws with the cause if the plan cannot be played, or cannot show the effect. */
export async function playPilot(pilot: Pilot): Promise<PlayedPilot> {
  const { study, design, request, store, progress } = pilot;
  const enrolled = new PilotRoster(study, design, `pilot ${request.seed}`);
  const { conditions } = enrolled.roster.setup;
  if (request.effect !== 0 && conditions.length < 2)
    throw new Error(
      `An effect is a difference between two conditions, and this study has ${conditions.length === 0 ? 'none' : 'one'}.`,
    );
  const isUnequal = design.plan?.phases.some(({ steps }) => steps?.some(({ only }) => only)) && conditions.length > 1;
  const needsScouts = request.effect !== 0 || isUnequal;
  const inAll = request.children + (needsScouts ? SCOUTS * 2 : 0);
  let childrenDone = 0;
  const childDone = (): void => {
    childrenDone += 1;
    progress?.(childrenDone / inAll);
  };
  const gains = needsScouts ? await calibrate(pilot, conditions, childDone) : EQUAL_GAINS;

  const digits = Math.max(2, String(request.children).length);
  const ids = Array.from({ length: request.children }, (_, index) => `sim${String(index + 1).padStart(digits, '0')}`);
  enrolled.enrol(ids.map((participant) => ({ participant, cells: {} })));
  let [sessions, finished] = [0, 0];
  for (const [index, participant] of ids.entries()) {
    const isSecond = cellOf(enrolled.roster.children.get(participant), 'condition') === conditions[1];
    const child = { participant, place: index + 1, gain: gains[isSecond ? 1 : 0] };
    const playing = sessionsOfChild({ ...pilot, studyId: study.id }, enrolled, child, request.sessions);
    for await (const { records, hasFinished } of playing) {
      await store(records);
      sessions += 1;
      finished += Number(hasFinished);
      progress?.((childrenDone + (records[0]?.session ?? 0) / request.sessions) / inAll);
    }
    childDone();
  }
  const played = `${counted(request.children, 'simulated child', 'simulated children')} played ${counted(sessions, 'session')}`;
  const summary = design.plan
    ? `${played}, and ${finished} finished the plan.`
    : `${played} of the usual kind, as the study has no plan.`;
  return { changes: enrolled.changes, summary };
}
