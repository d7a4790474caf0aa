import fc from 'fast-check';
import { expect, test } from 'vitest';
import { recordProblem } from '../../../src/core/journal/validate.ts';
import { apply } from '../../../src/core/stage/apply.ts';
import { withFilledCaption, withUnfilledCaption } from '../../../src/core/stage/sidekick.ts';
import { wordsWhenFilled, wordsWhenUnfilled } from '../../../src/core/stage/spoken-words.ts';
import { emptyStage } from '../../../src/core/stage/state.ts';
import { fillPlaceholders, hideNames } from '../../../src/platform/study/names.ts';
import { toucanSprites } from '../../../src/platform/view/toucan.ts';

const wordsOf = (text) =>
  [...text.matchAll(/\S+/g)].map(({ 0: word, index }, count) => [index, index + word.length, count, count + 1]);
const textsOf = (text, words) => words.map(([from, to]) => text.slice(from, to));
const cued = (...cues) =>
  cues.reduce((stage, cue, index) => apply(stage, { kind: 'cue', time: index * 1000, cue }).stage, emptyStage());

test('a name of several words is one in a record, and lights whole on the tablet', () => {
  const names = { 'child-name': 'Mary Ann' };
  const spoken = 'Hello, Mary Ann! Sit down.';
  const cue = withUnfilledCaption({ caption: spoken, words: wordsOf(spoken) }, hideNames(spoken, names));
  expect(textsOf(cue.caption, cue.words)).toEqual(['Hello,', '[child-name]!', 'Sit', 'down.']);
  const { caption, sidekick } = withFilledCaption(cued(cue), spoken);
  expect(textsOf(caption, sidekick.words.times)).toEqual(['Hello,', 'Mary Ann!', 'Sit', 'down.']);
  expect(sidekick.words.times[1].slice(2)).toEqual([1, 3]);
});

test('the other words keep their places and times, whatever the names', () => {
  const word = fc.constantFrom('go', 'on,', '[child-name]', '[child-name]’s', '[no such]');
  const name = fc.constantFrom('A', 'Mary Ann', 'Jean-Luc De La Tour', '小明');
  const property = fc.property(fc.array(word, { minLength: 1 }), name, (words, given) => {
    const caption = words.join(' then ');
    const filled = fillPlaceholders(caption, { 'child-name': given });
    const recorded = wordsWhenUnfilled(wordsOf(filled), caption, filled);
    expect(textsOf(caption, recorded).join(' ')).toBe(caption);
    expect(recorded).toHaveLength(words.length * 2 - 1);
    const shown = wordsWhenFilled(recorded, caption, filled);
    expect(textsOf(filled, shown).join(' ')).toBe(filled);
    expect(shown.map((time) => time.slice(2))).toEqual(recorded.map((time) => time.slice(2)));
  });
  fc.assert(property, { seed: 20 });
});

test('times last as long as their caption, and a mouth as long as its talk', () => {
  const timed = { caption: 'Hi', words: [[0, 2, 0, 300]], talking: true, mouth: '090' };
  expect(cued(timed, { gesture: 'nod' }).sidekick).toMatchObject({ words: { start: 0 }, mouth: { start: 0 } });
  expect(cued(timed, { caption: 'Bye', talking: true })).toStrictEqual(cued({ caption: 'Bye', talking: true }));
});

test('the beak follows the mouth, but not with reduced motion', () => {
  const { sidekick } = cued({ talking: true, mouth: '00990' });
  const box = { x: 0, y: 0, width: 260, height: 260 };
  const jawAt = (time, isReduced) =>
    toucanSprites(sidekick, box, time, isReduced).find(({ picture }) => picture === 'toucan/jaw').rotation;
  expect([30, 150, 240].map((time) => jawAt(time, false) > 0)).toEqual([false, true, false]);
  expect(jawAt(30, true)).toBe(jawAt(150, true));
});

test('a record with times is valid, and one with broken times is not', () => {
  const stamp = { version: 1, run: 'r', seq: 1, time: 0, participant: '', session: 0, device: '', build: '' };
  const cue = { caption: 'Hi', words: [[0, 2, 0, 300]], mouth: '090' };
  expect(recordProblem({ ...stamp, kind: 'cue', cue })).toBeUndefined();
  expect(recordProblem({ ...stamp, kind: 'snapshot', stage: cued(cue) })).toBeUndefined();
  expect(recordProblem({ ...stamp, kind: 'cue', cue: { words: [null] } })).toMatch(/words/);
});
