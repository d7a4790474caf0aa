import type { AskedQuestion } from '../summary/asked-question.ts';
import { countFor, isTest, type OutcomeCount, type TrialCount } from '../summary/trial-counts.ts';
import { type Column, columns, rounded } from './column.ts';
import type { Course } from './public-plan.ts';
import { type InSession, MEANINGS } from './shared-columns.ts';

/** The columns that say where a row stands in a plan, and that keep tests apart from teaching. */

export interface PlannedSession extends InSession {
  trials: readonly TrialCount[];
  planVersion: number | undefined;
  allocatedSpeaker: string | undefined;
}

export const shareOf = ({ scored, right }: OutcomeCount): number | undefined =>
  scored > 0 ? right / scored : undefined;

export function stepColumns<Row>(
  of: (row: Row) => Pick<AskedQuestion, 'step' | 'teaching' | 'questionType'>,
): Column<Row>[] {
  return columns<Row>({
    step: ['In a plan: the number of its step in the phase, from 1', (row) => of(row).step],
    teaching: [
      'In a plan: which of feedback, hints, prompts and levels were on, with spaces between, or none',
      (row) => of(row).teaching,
    ],
    is_test: ['It is a probe’s, or its step of a plan had no feedback, hints or prompts', (row) => isTest(of(row))],
  });
}

function outcomeColumns(outcome: 'test' | 'taught', which: string): Column<PlannedSession>[] {
  const count = ({ trials }: PlannedSession): OutcomeCount => countFor(outcome, trials);
  return columns<PlannedSession>({
    [`${outcome}_scored`]: [`The scored questions, of every activity, that ${which}`, (row) => count(row).scored],
    [`${outcome}_right`]: [`Those of ${outcome}_scored that were right first time`, (row) => count(row).right],
    [`${outcome}_share`]: [`${outcome}_right over ${outcome}_scored`, (row) => rounded(shareOf(count(row)), 4)],
  });
}

export const SESSION_PLAN_COLUMNS: Column<PlannedSession>[] = [
  ...columns<PlannedSession>({
    plan_version: [
      'The version of the plan that it followed, as in plan-versions.json. Empty outside a plan',
      ({ planVersion }) => planVersion,
    ],
    phase_id: [MEANINGS.phaseId, ({ summary }) => summary.facts?.planned?.phase],
    phase_session: [
      'Which of the phase’s sessions it was, from 1. One that is not played to its end is given again, with the same number',
      ({ summary }) => summary.facts?.planned?.number,
    ],
    allocated_speaker: [
      'toucan or robot, where that version of the plan says who speaks in the session’s condition',
      ({ allocatedSpeaker }) => allocatedSpeaker,
    ],
    played_by: [
      'toucan when the tablet spoke, robot when the lines were sent to a robot, or both when a reload changed that. Empty where the records show no speech',
      ({ summary }) => summary.speakers.playedBy,
    ],
    lines: [
      'The lines that were given to the robot or the toucan to say, with any that were said again',
      ({ summary }) => summary.speakers.lines,
    ],
    lines_unconfirmed: [
      'Those of them whose end was not reported in time, so that play went on. The child may not have heard them. It is 0 under a controller on ROS, which does its own waiting',
      ({ summary }) => summary.speakers.unfinishedLines,
    ],
  }),
  ...outcomeColumns('test', 'are is_test in questions.csv'),
  ...outcomeColumns('taught', 'are not tests'),
];

function changeIn({ pre, post }: Course): number | undefined {
  const [before, after] = [shareOf(pre), shareOf(post)];
  return before === undefined || after === undefined ? undefined : after - before;
}

export const COURSE_COLUMNS = columns<{ course?: Course }>({
  status: ['In the plan: not_begun, under_way, finished or withdrawn', ({ course }) => course?.status],
  pre: [
    'The share right first time in the tests of the plan’s pre-test phase, over all its sittings. Empty with none',
    ({ course }) => rounded(course && shareOf(course.pre), 4),
  ],
  post: ['The same for the post-test phase', ({ course }) => rounded(course && shareOf(course.post), 4)],
  change: ['post less pre', ({ course }) => rounded(course && changeIn(course), 4)],
  pre_scored: ['The questions that pre is a share of', ({ course }) => course?.pre.scored],
  post_scored: ['The questions that post is a share of', ({ course }) => course?.post.scored],
});
