import { mean, sampleVariance } from 'simple-statistics';
import { expect, it } from 'vitest';
import { seededRandom } from '../../../src/core/util/random.ts';
import { gainsFor } from '../../../src/platform/pilot/effect.ts';
import { abilityAt, chanceRight, SILENCE, USUAL_GAIN } from '../../../src/platform/pilot/learner.ts';
import { readPilotRequest } from '../../../src/platform/study/pilot-request.ts';
import { pilotOf, planOf, shortTrial, testPhase } from '../../support/pilot-rig.js';

const testOf = (questions, taught) => Array(questions).fill({ taught, level: 1, guess: 0.25 });

/** Cohen's d between two groups whose every answer is drawn. */
function drawnEffect(trials, gains) {
  const random = seededRandom('drawn');
  const scoreOf = (child) =>
    mean(trials.map((trial) => Number(random() >= SILENCE && random() < chanceRight(child, trial))));
  const [a, b] = gains.map((gain) =>
    Array.from({ length: 4000 }, () => scoreOf({ ability: abilityAt(random()), gain })),
  );
  return (mean(b) - mean(a)) / Math.sqrt((sampleVariance(a) + sampleVariance(b)) / 2);
}

it.each([
  [0.8, 22, 8],
  [-0.5, 22, 8],
  [2, 11, 8],
  [0.5, 4, 1],
])('an effect of %s comes out of a test of %s questions after %s teaching steps', (effect, questions, taught) => {
  const trials = testOf(questions, taught);
  expect(drawnEffect(trials, gainsFor(effect, [[trials], [trials]]))).toBeCloseTo(effect, 1);
});

it('gives like conditions the same gain for no effect, and a waiting list’s rival none', () => {
  expect(gainsFor(0, [[testOf(10, 8)], [testOf(10, 8)]])).toEqual([USUAL_GAIN, USUAL_GAIN]);
  expect(gainsFor(0, [[testOf(10, 0)], [testOf(10, 8)]])[1]).toBeLessThan(0.02);
});

it('finds a higher level harder', () => {
  const at = (level) => chanceRight({ ability: 0, gain: 0 }, { taught: 0, level, guess: 0.25 });
  expect(at(10)).toBeLessThan(at(1) - 0.15);
});

it('gives the effect to the second condition, and in the post-test alone', async () => {
  const { records, roster } = await pilotOf(shortTrial(10), { children: 8, effect: 2.5 });
  const score = (condition, session) =>
    mean(
      records
        .filter((each) => each.kind === 'answer' && each.session === session)
        .filter(({ participant }) => roster.children.get(participant).cells.condition === condition)
        .map(({ outcome }) => Number(outcome === 'correct')),
    );
  expect(score('robot', 3) - score('tablet', 3)).toBeGreaterThan(0.25);
  expect(Math.abs(score('robot', 1) - score('tablet', 1))).toBeLessThan(0.25);
});

it('says why an effect cannot be had', async () => {
  const untaught = { ...shortTrial(1), phases: [testPhase('only', 2)] };
  await expect(pilotOf(planOf([testPhase('a', 1)]), { effect: 1 })).rejects.toThrow('this study has none');
  await expect(pilotOf(shortTrial(1), { effect: 1, sessions: 1 })).rejects.toThrow('do not reach one within 1 session');
  await expect(pilotOf(untaught, { effect: 1 })).rejects.toThrow('robot has too little teaching');
});

it('reads numbers as people type them, and refuses those past a limit', () => {
  const read = (more) => readPilotRequest({ children: '40', sessions: ' 10', seed: 1, effect: '0', ...more });
  expect(read({ effect: '−0,5' })).toEqual({ children: 40, sessions: 10, seed: 1, effect: -0.5 });
  for (const children of ['0', '2.5', '', '1e2', '501']) expect(() => read({ children })).toThrow('from 1 to 500');
  expect(() => read({ effect: 'big' })).toThrow('from -3 to 3');
  expect(() => read({ children: 500, sessions: 11 })).toThrow('5000 sessions in all');
});
