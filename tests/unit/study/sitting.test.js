import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Journal } from '../../../src/core/journal/journal.ts';
import { emptyStage } from '../../../src/core/stage/state.ts';
import { systemClock } from '../../../src/core/util/clock.ts';
import { command, press, START, state, tablesOf } from '../../support/records.js';

vi.stubGlobal('__BUILD__', 'test');
const { newSitting, Sitting } = await import('../../../src/platform/runtime/sitting.ts');

const WEEK_MS = 7 * 86_400_000;
const QUESTION = [command('CLEAR'), command('LOAD_OBJECT', { name: 'cat', isCorrect: true }), press('cat', 'CORRECT')];
const GAME = [state('START'), ...QUESTION, state('END')];

beforeEach(() => void vi.useFakeTimers({ now: START }));
afterEach(() => void vi.useRealTimers());

/** One page that stays open under a controller on ROS. A number is a wait, and anything else is recorded. */
async function rowsAfter(steps) {
  const records = [];
  const journal = new Journal({ write: async () => undefined }, systemClock());
  journal.appended.listen((record) => records.push(record));
  const parts = {
    journal,
    memory: { save() {} },
    facts: () => ({ controller: 'other' }),
    digestContent: async () => 'abc',
    stage: emptyStage,
  };
  const sitting = new Sitting(parts, newSitting({ participant: 'p1', session: 1, condition: '', phase: '' }), '');
  for (const step of steps) {
    vi.advanceTimersByTime(typeof step === 'number' ? step : 1000);
    if (typeof step !== 'number') sitting.append(step);
  }
  return (await tablesOf(records)).sessions.map(
    ({ session_id, ending, duration_s, questions }) => `${session_id} ${ending} ${duration_s}s ${questions}`,
  );
}

test.each([
  [
    'tidying after END is no sitting',
    [...GAME, command('CLEAR'), command('LOAD_OBJECT', { name: 'bye' })],
    ['p1/1 finished 4s 1'],
  ],
  ['another game after END is one', [...GAME, ...GAME], ['p1/1 finished 4s 1', 'p1/1/2 finished 4s 1']],
  [
    'play after a week is one, with no END too',
    [...QUESTION, WEEK_MS, ...QUESTION.slice(1)],
    ['p1/1 abandoned 2s 1', 'p1/1/2  1s 1'],
  ],
  ['a week before any play is not counted', [WEEK_MS, command('CLEAR'), ...GAME], ['p1/1 finished 5s 1']],
  ['a stray touch a week later changes nothing', [...QUESTION, WEEK_MS, press('ball')], ['p1/1 abandoned 2s 1']],
  ['an END from before it began does not close it', [state('END'), ...GAME], ['p1/1 finished 5s 1']],
])('%s', async (_, steps, rows) => {
  expect(await rowsAfter(steps)).toEqual(rows);
});
