import { NO_TEACHING, type Phase, type Plan, type PlanStep, USUAL_SCRIPT } from './plan.ts';
import { PLAN_VERSION } from './plan-shape.ts';

/** The bundled plans. */

const PROBE: PlanStep = { activity: 'probe', options: { trials: 11 } };
const STORIES: PlanStep = { activity: 'stories', count: 3 };
const GOAL = 'To tell how other people feel.';

const testing = (id: string, name = id): Omit<Phase, 'end'> => ({ id, name, steps: [PROBE], teaching: NO_TEACHING });

// The probe comes first, so that it tests what was kept from earlier days.
const TEACHING = { id: 'teaching', name: 'teaching', steps: [PROBE, STORIES], teaching: { prompts: true } };

const after = (sessions: number): Phase['end'] => ({ after: 'sessions', sessions });

export interface Template {
  summary: string;
  plan: Plan;
}

export const TEMPLATES: Record<string, Template> = {
  stories: {
    summary: 'The same session each time, as in a study with no plan.',
    plan: {
      version: PLAN_VERSION,
      name: 'Stories',
      goal: GOAL,
      outcome: 'stories',
      phases: [{ id: 'stories', name: 'stories', steps: [{ script: USUAL_SCRIPT }], end: { after: 'adult' } }],
      levels: { stories: { downAfter: 0 } },
    },
  },
  'multiple-baseline': {
    summary: 'Baselines of different lengths, teaching until mastery, and a check two weeks later.',
    plan: {
      version: PLAN_VERSION,
      name: 'Multiple baseline',
      goal: GOAL,
      outcome: 'probe',
      phases: [
        { ...testing('baseline'), end: { after: 'staggered', lengths: [6, 9, 12] } },
        { ...TEACHING, end: { after: 'mastery', percent: 80, running: 3, leastTrials: 10 } },
        { ...testing('follow-up'), dueInDays: 14, end: after(1) },
      ],
    },
  },
  abab: {
    summary: 'Baseline and teaching, and then each of them again.',
    plan: {
      version: PLAN_VERSION,
      name: 'ABAB',
      goal: GOAL,
      outcome: 'probe',
      phases: [
        { ...testing('baseline'), end: after(6) },
        { ...TEACHING, end: after(5) },
        { id: 'baseline-2', name: 'baseline', end: after(5) },
        { id: 'teaching-2', name: 'teaching', end: after(5) },
      ],
    },
  },
  'pre-post': {
    summary: 'A robot against the tablet alone, with the same test before and after eight sessions.',
    plan: {
      version: PLAN_VERSION,
      name: 'Pre and post',
      goal: GOAL,
      outcome: 'test',
      conditions: [
        { name: 'tablet', speaker: 'toucan' },
        { name: 'robot', speaker: 'robot' },
      ],
      phases: [
        { ...testing('pre', 'pre-test'), steps: [{ ...PROBE, options: { trials: 22 } }], role: 'pre', end: after(1) },
        { id: 'teaching', name: 'teaching', steps: [{ ...STORIES, count: 2 }], end: after(8) },
        {
          ...testing('post', 'post-test'),
          steps: [{ ...PROBE, options: { trials: 22 } }],
          role: 'post',
          end: after(1),
        },
      ],
    },
  },
};
