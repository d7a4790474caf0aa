import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ACTIVITY_NAMES, loadBundledActivity } from '../../../src/activities/list.ts';
import { planFaults } from '../../../src/platform/study/plan/check-plan.ts';
import { withStudyIds } from '../../../src/platform/study/plan/phase-ids.ts';
import { reviewPlan } from '../../../src/platform/study/plan/review-plan.ts';
import { TEMPLATES } from '../../../src/platform/study/plan/templates.ts';
import { planOf } from '../../support/plans.js';
import { rosterLog } from '../../support/roster.js';

const study = { conditions: ['warm', 'plain'], activities: await Promise.all(ACTIVITY_NAMES.map(loadBundledActivity)) };
const faultsOf = (plan) => planFaults(plan, study).map(({ path, message }) => `${path.join('.')}: ${message}`);
const PROBE = { activity: 'probe' };
const withStep = (step) => planOf([{ steps: [PROBE, step] }]);
const withPhase = (phase) => planOf([{ steps: [PROBE], ...phase }]);

test.each(Object.keys(TEMPLATES))('the template %s has no fault', (name) => {
  expect(faultsOf(TEMPLATES[name].plan)).toEqual([]);
});

test('a phase or a condition may not be named after a child, as sessions record both', () => {
  const plan = { ...withPhase({ name: 'Sam’s baseline' }), conditions: [{ name: 'for Sam', speaker: 'toucan' }] };
  const { faults } = reviewPlan(plan, rosterLog().put('p1', { name: 'Sam Lee' }).roster, study.activities);
  expect(faults.map(({ path }) => path.join('.'))).toEqual(['phases.0.name', 'conditions.0.name']);
});

test('the manual’s plan has no fault', () => {
  const [, json] = /```json(.*?)```/s.exec(readFileSync('docs/plans.md', 'utf8'));
  expect(planFaults(withStudyIds(JSON.parse(json), []), study)).toEqual([]);
});

test.each([
  [null, ': This must be a JSON object'],
  [{ ...withPhase(), version: 2 }, 'version: This must be 1, not 2'],
  [withPhase({ name: 'x'.repeat(60_000) }), ': The plan is past the limit of 50000 characters'],
  [withPhase({ ned: 1 }), 'phases.0.ned: A plan has no "ned" here'],
  [withPhase({ name: 'Warm' }), 'phases.0.name: "Warm" is the name of a condition'],
  [withPhase({ steps: undefined }), 'phases.0.steps: A phase needs a step'],
  [
    withPhase({ steps: [{ ...PROBE, only: ['warm'] }] }),
    'phases.0.steps: One step must play in every session of the condition "plain"',
  ],
  [
    withPhase({ end: { after: 'sessions', sessions: 0 } }),
    'phases.0.end.sessions: This must be a whole number from 1 to 500, not 0',
  ],
  [withPhase({ end: { after: 'sessions' } }), 'phases.0.end.sessions: This is needed'],
  [withPhase({ end: { after: 'random', least: 5, most: 3 } }), 'phases.0.end.most: This must be at least 5'],
  [
    withPhase({ end: { after: 'mastery', outcome: 'stories' } }),
    'phases.0.end.outcome: No step of this phase gives that outcome',
  ],
  [withPhase({ steps: [{ activity: 'stories' }], role: 'pre' }), 'phases.0.role: A pre-test needs a probe'],
  [withStep({ activity: 'storys' }), 'phases.0.steps.1.activity: A plan cannot play "storys". There are: stories'],
  [withStep({ activity: 'controller' }), 'phases.0.steps.1.activity: A plan cannot play "controller"'],
  [
    withStep({ ...PROBE, options: { trials: 0 } }),
    'phases.0.steps.1.options.trials: This must be a whole number from 1',
  ],
  [withStep({ ...PROBE, options: { constructor: 1 } }), 'phases.0.steps.1.options.constructor: probe has no option'],
  [withStep({ ...PROBE, only: ['wram'] }), 'phases.0.steps.1.only: The study has no condition "wram"'],
  [
    withStep({ activity: 'questionnaire', minutes: 1 }),
    'phases.0.steps.1.minutes: A questionnaire is asked to its end',
  ],
  [
    withStep({ choice: 'child', among: [PROBE, PROBE] }),
    'phases.0.steps.1.among.1.activity: probe is in this choice twice',
  ],
  [
    { ...withPhase(), levels: { stories: { downBelow: 90 } } },
    'levels.stories.downBelow: This must be no more than the 75%',
  ],
])('fault %# is named with its field', (plan, fault) => {
  expect(faultsOf(plan)).toEqual([expect.stringContaining(fault)]);
});
