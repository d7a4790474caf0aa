import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { loadGame } from '../../src/activities/stories/game/game.ts';
import { emotionsAskedIn } from '../../src/activities/stories/model/story-script.ts';
import { chooseStory } from '../../src/activities/stories/play/choose-story.ts';
import { SAR } from '../../src/core/messages/topics.ts';
import { seededRandom } from '../../src/core/util/random.ts';
import { Content } from '../../src/formats/files/content.ts';
import { Problems } from '../../src/formats/problems.ts';
import { progressBefore } from '../../src/platform/study/progress.ts';
import { gameRig } from '../support/game-rig.js';
import { fakeJournal } from '../support/node-rig.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

describe('progress', () => {
  let seq = 0;
  const record = (session, entry) => ({ run: 'r', seq: ++seq, time: seq, participant: 'p', session, ...entry });
  const story = (session, level) => record(session, { kind: 'story', story: `s${seq}`, level });
  const answer = (session, outcome, rest = {}) =>
    record(session, { kind: 'answer', questionType: 'emotion', target: 'sad', response: 'mad', outcome, ...rest });

  it('practises the right answers missed in the last session only', () => {
    const history = [
      story(1, 1),
      answer(1, 'incorrect', { target: 'scared' }),
      story(2, 1),
      answer(2, 'incorrect'),
      answer(2, 'skipped', { questionType: 'ToM', target: 'guilty' }),
      answer(2, 'incorrect', { questionType: 'order', target: 'scene' }),
      answer(2, 'incorrect', { target: 'happy', tutorial: true }),
      answer(2, 'correct', { target: 'calm' }),
    ];
    expect(progressBefore(3, history, 0.75).practice).toEqual(['sad', 'guilty']);
  });

  it('goes up at the threshold exactly, stays without emotion presses, and stops at 10', () => {
    const threeOfFour = (level) => [
      story(1, level),
      ...['correct', 'correct', 'incorrect', 'correct'].map((outcome) => answer(1, outcome)),
    ];
    expect(progressBefore(9, threeOfFour(4), 0.75).level).toBe(5);
    expect(progressBefore(2, threeOfFour(4), 0.76).level).toBe(4);
    expect(progressBefore(2, threeOfFour(10), 0.75).level).toBe(10);
    expect(progressBefore(2, [story(1, 4), answer(1, 'skipped')], 0).level).toBe(4);
  });
});

it('a story without the child’s level is told at the nearest that it has', () => {
  const stories = [2, 3].map((level) => ({ name: 'short', level, lines: [] }));
  expect([1, 3, 9].map((level) => chooseStory(stories, { level, practice: [], heard: [] }, 1).level)).toEqual([
    2, 3, 3,
  ]);
});

it('every rule holds through 30 sessions of a seeded child', async () => {
  const journal = fakeJournal();
  const random = seededRandom('child');
  const told = [];
  const seen = { rises: 0, stays: 0, practised: 0, reviews: 0 };
  let [level, practice, session] = [1, [], 0];
  let stories;
  for (let count = 0; count < 30; count += 1) {
    session += random() < 0.2 ? 2 : 1;
    const game = await gameRig({ journal, participant: 'p001', session, seed: String(session) });
    stories ??= (await loadGame(new Content((await game.context.content()).layers), 1, new Problems())).stories;
    await game.control('START');
    const skill = random() < 0.45 ? 0.95 : 0.5;
    await game.playThrough((right, wrong) => (random() < skill ? right : wrong));

    const setup = game
      .heard(SAR.command)
      .filter(({ command }) => command === 18)
      .map(({ properties }) => JSON.parse(properties))[1];
    expect(setup).toMatchObject({ numAnswers: level === 10 ? 5 : level > 5 ? 4 : 3, scenesInOrder: level < 5 });
    expect(game.recorded('story')).toHaveLength(2);
    const today = [];
    for (const { story, level: playedAt } of game.recorded('story')) {
      expect(playedAt).toBe(level);
      const left = stories.filter((each) => each.level === level && !today.includes(each.name));
      const narrow = (list, test) => (list.some(test) ? list.filter(test) : list);
      const times = ({ name }) => told.filter((each) => each === name).length;
      const ofKind = narrow(left, (each) => (times(each) === 0) === (today.length === 0));
      const helpful = narrow(ofKind, (each) => emotionsAskedIn(each).some((emotion) => practice.includes(emotion)));
      const rarest = narrow(helpful, (each) => times(each) === Math.min(...helpful.map(times)));
      const longestAgo = Math.min(...rarest.map(({ name }) => told.lastIndexOf(name)));
      expect(rarest.filter(({ name }) => told.lastIndexOf(name) === longestAgo).map(({ name }) => name)).toContain(
        story,
      );
      seen.practised += Number(helpful.length < ofKind.length);
      seen.reviews += Number(told.includes(story));
      today.push(story);
      told.push(story);
    }

    const answers = game.recorded('answer');
    const emotion = answers.filter(({ questionType }) => questionType === 'emotion');
    const rises = emotion.filter(({ outcome }) => outcome === 'correct').length / emotion.length >= 0.75;
    seen[rises ? 'rises' : 'stays'] += 1;
    level = Math.min(10, level + Number(rises));
    practice = answers
      .filter(({ questionType, outcome }) => /emotion|ToM/.test(questionType) && outcome !== 'correct')
      .map(({ target }) => target);
  }
  expect(level).toBe(10);
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(5);
});
