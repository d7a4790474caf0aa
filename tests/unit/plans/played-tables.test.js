import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { NO_TEACHING } from '../../../src/platform/study/plan/plan.ts';
import { publicRoster } from '../../../src/platform/study/public-roster.ts';
import { planRig } from '../../support/plan-rig.js';
import { planOf } from '../../support/plans.js';
import { tablesOf } from '../../support/records.js';

vi.mock('../../../src/platform/runtime/workers/node-worker.ts', () => import('../../support/in-process-worker.js'));
vi.hoisted(() => Object.assign(globalThis, { __BUILD__: 'test', location: new URL('http://localhost/') }));

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const PROBE = { activity: 'probe', options: { trials: 2 } };
const STORY = { activity: 'stories', count: 1 };
const tablesIn = (rig) => tablesOf(rig.records, { roster: publicRoster(rig.log.roster) });

test('the tables tell a session’s tests from its teaching, step by step', async () => {
  const steps = [PROBE, { ...STORY, teaching: NO_TEACHING }, STORY];
  const rig = await planRig(planOf([{ name: 'teaching', steps }]));
  await rig.finish();
  const { sessions, questions, answers } = await tablesIn(rig);
  const kinds = (rows) => [
    ...new Set(rows.filter((row) => row.question_type !== 'start').map((row) => `${row.step} ${row.is_test}`)),
  ];
  expect([kinds(questions), kinds(answers)]).toEqual(Array(2).fill(['1 true', '2 true', '3 false']));
  expect(questions.find(({ step }) => step === '2').teaching).toBe('none');
  expect(answers.at(-1).teaching).toMatch(/^feedback hints/);
  const scored = (flag) => String(questions.filter((row) => row.is_test === flag && row.right_first_time).length);
  expect(sessions).toMatchObject([
    { test_scored: scored('true'), taught_scored: scored('false'), test_share: '1', taught_share: '1' },
  ]);
  expect(sessions[0]).toMatchObject({
    plan_version: '1',
    phase_id: 'teaching',
    played_by: 'toucan',
    lines_unconfirmed: '0',
  });
});

test.each([
  ['toucan', { 'plan.played_by': 'toucan' }, () => '0'],
  ['robot', { nodes: 'stories,manager' }, ({ lines }) => lines],
])('a robot’s session of probes has a score, and says what was spoken by the %s', async (speaker, parameters, lost) => {
  const plan = { ...planOf([{ name: 'pre', steps: [PROBE] }]), conditions: [{ name: 'robot', speaker: 'robot' }] };
  const rig = await planRig(plan, { parameters, cells: { condition: 'robot' } });
  await rig.finish();
  const [row] = (await tablesIn(rig)).sessions;
  expect(Number(row.lines)).toBeGreaterThan(2);
  expect(row).toMatchObject({ allocated_speaker: 'robot', played_by: speaker, lines_unconfirmed: lost(row) });
  expect(row).toMatchObject({ test_scored: '2', test_share: '1', taught_scored: '0', taught_share: '' });
});
