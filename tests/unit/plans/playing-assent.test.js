import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { planRig } from '../../support/plan-rig.js';
import { planOf } from '../../support/plans.js';

vi.mock('../../../src/platform/runtime/workers/node-worker.ts', () => import('../../support/in-process-worker.js'));
vi.hoisted(() => Object.assign(globalThis, { __BUILD__: 'test', location: new URL('http://localhost/') }));

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('the bundled assent is asked in the child’s language, and a no ends the session', async () => {
  const steps = [{ activity: 'questionnaire', options: { file: 'usual-assent' } }, { activity: 'probe' }];
  const rig = await planRig(planOf([{ steps }]), { cells: { language: 'es' } });
  await rig.toQuestion();
  await rig.touch({ object: rig.stage().objects.find(({ name }) => name === 'no') });
  await rig.finish(() => undefined);
  expect(rig.said().join(' ')).toContain('¿Quieres jugar hoy?');
  expect(rig.recorded('activity', 'ended').map(({ activity }) => activity)).toEqual(['questionnaire']);
  expect(rig.recorded('session', 'closed').at(-1).ending).toBe('declined');
});
