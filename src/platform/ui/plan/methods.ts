import { USUAL_ACTIVITY } from '../../../activities/list.ts';
import { capitalised } from '../../../core/util/capitalised.ts';
import { counted } from '../../../core/util/counted.ts';
import type { Activity } from '../../play/activity.ts';
import { minutesInWords, minutesOfSession } from '../../play/plan/expected-minutes.ts';
import { levelRuleOf, USUAL_LEVEL_RULE } from '../../study/plan/level-rule.ts';
import { outcomeInWords } from '../../study/plan/outcome-words.ts';
import {
  masteryOf,
  type Phase,
  type Plan,
  type PlanStep,
  sessionOf,
  USUAL_OUTCOME,
  USUAL_SCRIPT,
} from '../../study/plan/plan.ts';
import { assentOf, isOnlyAssent, type Questionnaires } from './methods-assent.ts';
import {
  endInWords,
  listed,
  stepDetails,
  stepLimits,
  stepTitle,
  TEACHING_KEYS,
  teachingInWords,
  titleOf,
} from './plan-words.ts';

/** A plan as the prose and the table of a methods page. It says only what follows from the plan and its questionnaires. */

type Activities = readonly Activity[];

export interface MethodsRow {
  phase: string;
  steps: string[];
  minutes: string;
  teaching: string;
  end: string;
}

export interface Methods {
  title: string;
  design: string[];
  rows: MethodsRow[];
  sections: { heading: string; paragraphs: string[] }[];
}

const SPEAKERS = { toucan: 'a cartoon toucan on the tablet', robot: 'a robot' };

const TEACHING_MEANS = {
  feedback:
    'With feedback, the child is praised for a right answer. After a wrong one they can try again, and are then shown the answer.',
  hints: 'With hints, a hand on the screen shows the answer to a child who has twice given none.',
  prompts:
    'With prompts, the hand points at the right answer as the question ends, and waits longer as the child improves.',
  levels: 'With level changes, the difficulty follows the child’s scores.',
};

const CHOICE_MEANS = {
  child: 'In a child’s choice, the child picks an activity by its picture.',
  'least-played': 'The least played is the activity that the child has had in the fewest sessions.',
  counterbalanced: 'A counterbalanced order rotates the activities across sessions and children, by a Williams square.',
};

const present = (texts: (string | false | undefined)[]): string[] => texts.filter(Boolean) as string[];
const stepsOf = (plan: Plan): PlanStep[] => plan.phases.flatMap(({ steps = [] }) => steps);

/** The names of the activities that a plan plays. A script is played by the story game. */
export const activitiesIn = (plan: Plan): string[] => namesIn(stepsOf(plan));

function namesIn(steps: readonly PlanStep[]): string[] {
  const names = steps.flatMap((step) =>
    'script' in step ? USUAL_ACTIVITY : ('among' in step ? step.among : [step]).map(({ activity }) => activity),
  );
  return [...new Set(names)];
}

/** The fewest sessions of a phase, and the most. */
function lengthsOf(plan: Plan, { end }: Phase): [number, number] {
  if (end.after === 'sessions') return [end.sessions, end.sessions];
  if (end.after === 'staggered') return [Math.min(...end.lengths), Math.max(...end.lengths)];
  if (end.after === 'random') return [end.least, end.most];
  return [end.after === 'mastery' ? masteryOf(plan, end).running : 0, Number.POSITIVE_INFINITY];
}

function sessionsInAll(plan: Plan): string {
  const total = (side: 0 | 1): number => plan.phases.reduce((sum, phase) => sum + lengthsOf(plan, phase)[side], 0);
  const [least, most] = [total(0), total(1)];
  if (least === 0) return 'The plan sets no number of sessions.';
  if (!Number.isFinite(most))
    return `A child who completes the plan has at least ${counted(least, 'session')}, and the plan sets no upper limit.`;
  return `A child who completes the plan has ${least === most ? '' : `${least} to `}${counted(most, 'session')}.`;
}

function designOf(plan: Plan): string[] {
  const { goal, phases, conditions = [] } = plan;
  const offered = phases.filter(({ isOffered, end }) => isOffered && end.after !== 'adult').map(({ name }) => name);
  const speakers = conditions.map(({ name, speaker }) => `In the condition “${name}”, ${SPEAKERS[speaker]} speaks.`);
  const rest = stepsOf(plan).some(({ only }) => only)
    ? 'The steps that only some conditions play are marked in the table.'
    : 'The plan’s steps are otherwise the same in each condition.';
  const course = present([
    `Each child plays on a tablet, and goes through ${counted(phases.length, 'phase')}: ${listed(phases.map(({ name }) => name))}.`,
    sessionsInAll(plan),
    offered.length > 0 && `At the end of ${listed(offered)}, the child moves on only when an adult agrees.`,
    'An adult can pause or stop a session, move a child to another phase, or withdraw a child, at any time.',
  ]);
  return present([goal && `Goal: ${goal}`, course.join(' '), speakers.length > 0 && [...speakers, rest].join(' ')]);
}

function rowOf(plan: Plan, phase: Phase, activities: Activities, questionnaires: Questionnaires): MethodsRow {
  const { steps, teaching } = sessionOf(plan, phase);
  const conditions = [...(plan.conditions ?? []).map(({ name }) => name), ...steps.flatMap(({ only = [] }) => only)];
  const describe = (step: PlanStep): string =>
    present([
      isOnlyAssent(step, questionnaires)
        ? 'Assent'
        : present([stepTitle(step, activities), stepDetails(step, activities)]).join(': '),
      ...stepLimits(step),
    ]).join('; ');
  return {
    phase: phase.name,
    steps: steps.map(describe),
    minutes: capitalised(minutesInWords(minutesOfSession(steps, activities, conditions)) || 'not estimated'),
    teaching: capitalised(teachingInWords(teaching)),
    end: capitalised(endInWords(plan, phase)),
  };
}

function activitiesOf(plan: Plan, activities: Activities, questionnaires: Questionnaires): string[] {
  const steps = stepsOf(plan).filter((step) => !isOnlyAssent(step, questionnaires));
  const scripts = [...new Set(steps.flatMap((step) => ('script' in step ? step.script : [])))];
  const names = namesIn(steps.filter((step) => !('script' in step) || step.script === USUAL_SCRIPT));
  const summaryOf = (name: string): string =>
    activities.find((each) => each.name === name)?.summary ?? 'This is an activity of the study’s own.';
  return present([
    ...names.map((name) => `${titleOf(name, activities)}. ${summaryOf(name)}`),
    ...scripts.map((script) =>
      script === USUAL_SCRIPT
        ? 'The usual session is a greeting, the story game and a goodbye, unless the study has a script of its own for it.'
        : `${script} is a script of the study’s own, which sets what is shown and said.`,
    ),
    [...new Set(steps.flatMap((step) => ('choice' in step ? CHOICE_MEANS[step.choice] : [])))].join(' '),
  ]);
}

function levelsInWords(plan: Plan, name: string, activities: Activities): string {
  const { upAt, upAfter, downBelow, downAfter } = { ...USUAL_LEVEL_RULE, ...levelRuleOf(plan, name) };
  const sessions = (count: number): string => (count === 1 ? 'one session' : `${count} sessions running`);
  const up = upAfter > 0 ? `goes up a level after ${sessions(upAfter)} at ${upAt}% or more` : 'never goes up a level';
  const down = downAfter > 0 ? `goes down after ${sessions(downAfter)} under ${downBelow}%` : 'never goes down';
  return `In the ${titleOf(name, activities).toLowerCase()}, a child ${up}, and ${down}.`;
}

function teachingOf(plan: Plan, activities: Activities): string[] {
  const all = plan.phases.flatMap((phase) => {
    const { steps, teaching } = sessionOf(plan, phase);
    return steps.map((step) => ({ ...teaching, ...step.teaching }));
  });
  const used = TEACHING_KEYS.filter((key) => all.some((teaching) => teaching[key] !== false));
  const levelled = activitiesIn(plan).filter(
    (name) => (activities.find((each) => each.name === name)?.levels ?? 1) > 1,
  );
  return present([
    used.map((key) => TEACHING_MEANS[key]).join(' '),
    all.some(({ feedback }) => feedback === false) &&
      'Without feedback, the child has one try, hears the same neutral thanks for any answer, and is not told the right one.',
    used.includes('levels') && levelled.map((name) => levelsInWords(plan, name, activities)).join(' '),
  ]);
}

function measuresOf({ outcome = USUAL_OUTCOME, phases }: Plan): string[] {
  const roles = phases.flatMap(({ name, role }) =>
    role ? `The tests of “${name}” are the measure ${role === 'pre' ? 'before' : 'after'}.` : [],
  );
  const main = `The outcome is the percentage right in each session, on ${outcomeInWords(outcome)}. An answer counts as right if it is the first try and was not prompted.`;
  return [
    [main, ...roles].join(' '),
    'The tablet records each question, answer and touch, with its time, under the child’s participant id.',
  ];
}

export function methodsOf(plan: Plan, activities: Activities, questionnaires: Questionnaires): Methods {
  const waits = plan.phases.flatMap(({ name, dueInDays }) =>
    dueInDays
      ? `The phase “${name}” is due ${counted(dueInDays, 'day')} after the child’s last session before it.`
      : [],
  );
  const assent = assentOf(plan, questionnaires);
  return {
    title: plan.name,
    design: present([...designOf(plan), waits.join(' ')]),
    rows: plan.phases.map((phase) => rowOf(plan, phase, activities, questionnaires)),
    sections: [
      ...(assent.length > 0 ? [{ heading: 'Assent', paragraphs: assent }] : []),
      { heading: 'Activities', paragraphs: activitiesOf(plan, activities, questionnaires) },
      { heading: 'Teaching', paragraphs: teachingOf(plan, activities) },
      { heading: 'Measures', paragraphs: measuresOf(plan) },
    ],
  };
}
