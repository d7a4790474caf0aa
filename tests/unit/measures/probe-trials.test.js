import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countFamilies, planTrials, unseenFaces } from '../../../src/activities/probe/trials.ts';
import { EMOTIONS } from '../../../src/platform/content/questions/emotions.ts';

const NEAR = ['happy excited', 'happy calm', 'excited calm', 'scared nervous', 'mad frustrated', 'sad guilty'];
const RUNS = { seed: 20, numRuns: 60 };
const counts = fc.integer({ min: 1, max: 200 });

const photo = (model, emotion) => ({ model, emotion, name: `${model}_${emotion}`, picture: `${model}_${emotion}.jpg` });
const fullSets = fc
  .tuple(fc.subarray([...EMOTIONS]), fc.subarray(['al', 'bo', 'cy', 'di', 'ed'], { minLength: 1 }))
  .map(([emotions, models]) => models.flatMap((model) => emotions.map((emotion) => photo(model, emotion))))
  .filter((faces) => countFamilies(faces) >= 3);

function spread(used, possible) {
  const times = [...new Set(possible)].map((value) => used.filter((each) => each === value).length);
  return Math.max(...times) - Math.min(...times);
}

test('emotions, positions and models are each the target equally often, and near feelings never meet', () => {
  const balanced = fc.property(
    fc.oneof(fc.constant(unseenFaces()), fullSets),
    counts,
    fc.string(),
    (all, count, seed) => {
      const trials = planTrials(all, count, seed);
      expect(trials).toHaveLength(count);
      for (const key of ['emotion', 'model']) {
        const used = trials.map(({ target }) => target[key]);
        expect(
          spread(
            used,
            all.map((face) => face[key]),
          ),
        ).toBeLessThanOrEqual(1);
      }
      const positions = trials.map(({ faces, target }) => faces.indexOf(target));
      expect(spread(positions, trials[0].faces.keys())).toBeLessThanOrEqual(1);
      for (const { faces } of trials) {
        const shown = faces.map(({ emotion }) => emotion);
        expect(new Set(shown).size).toBe(Math.min(4, countFamilies(all)));
        expect(NEAR.filter((pair) => pair.split(' ').every((emotion) => shown.includes(emotion)))).toEqual([]);
      }
    },
  );
  fc.assert(balanced, RUNS);
});

test('models stay balanced when each lacks a photo', () => {
  const all = ['al happy', 'al sad', 'bo sad', 'bo mad', 'cy mad', 'cy happy'].map((each) => photo(...each.split(' ')));
  const balanced = fc.property(counts, fc.string(), (count, seed) => {
    const models = planTrials(all, count, seed).map(({ target }) => target.model);
    expect(spread(models, ['al', 'bo', 'cy'])).toBeLessThanOrEqual(1);
  });
  fc.assert(balanced, RUNS);
});

test('a seed gives one list, of different people in each trial, and never fewer than three', () => {
  const trials = planTrials(unseenFaces(), 11, 'a');
  expect(planTrials(unseenFaces(), 11, 'a')).toEqual(trials);
  expect(planTrials(unseenFaces(), 11, 'b')).not.toEqual(trials);
  for (const { faces } of trials) expect(new Set(faces.map(({ model }) => model)).size).toBe(4);
  expect(planTrials(unseenFaces(), 1, 'a', 2)[0].faces).toHaveLength(3);
});
