import { afterEach, expect, it, vi } from 'vitest';
import { loadGame } from '../../../src/activities/stories/game/game.ts';
import { flagsSetBy } from '../../../src/activities/stories/model/story-script.ts';
import { groupBy } from '../../../src/core/util/group-by.ts';
import { Problems } from '../../../src/formats/problems.ts';
import { checkContent } from '../../../src/platform/check/check.ts';
import { EMOTIONS, emotionOf } from '../../../src/platform/content/questions/emotions.ts';
import { isAboutFeelings } from '../../../src/platform/content/questions/question-kinds.ts';
import { faceName } from '../../../src/platform/content/questions/subject.ts';
import { sentencesOf } from '../../../src/platform/content/sentences.ts';
import { allBundledContent } from '../../support/content-rig.js';
import { gameRig } from '../../support/game-rig.js';
import { fakeJournal } from '../../support/node-rig.js';

afterEach(() => vi.useRealTimers());

const LEVELS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const NEAR_FEELINGS = [
  ['happy', 'excited', 'calm'],
  ['scared', 'nervous'],
  ['mad', 'frustrated'],
  ['sad', 'guilty'],
];

/** What is told, and each question about feelings. */
function partsOf({ name, level, lines }) {
  const [told, questions] = [[], []];
  let question;
  for (const line of lines) {
    if (line.op === 'question') question = { name, level, type: line.type };
    if (line.op === 'question' && isAboutFeelings(line.type)) questions.push(question);
    const flags = flagsSetBy(line);
    if (flags)
      Object.assign(question, {
        face: flags.correct[0],
        right: emotionOf(flags.correct[0]),
        wrong: flags.incorrect.map(emotionOf),
      });
    if (line.op === 'say' && question) question.text ??= line.text;
    else if (line.op === 'say' && line.text !== 'The end.') told.push(line.text);
    if (line.op === 'pause') question = undefined;
  }
  return { name, level, told, words: told.join(' ').split(/\s+/).length, questions };
}

const content = await allBundledContent();
const tellings = (await loadGame(content, 1, new Problems())).stories.map(partsOf);
const stories = groupBy(tellings, ({ name }) => name);
const questions = tellings.flatMap((telling) => telling.questions);
const mean = (numbers) => numbers.reduce((sum, each) => sum + each) / numbers.length;
const rises = (numbers) => numbers.every((each, index) => index === 0 || each > numbers[index - 1]);

it('there are 42 at ten levels, and the check finds nothing in them', async () => {
  expect([...stories.values()].map((levels) => levels.map(({ level }) => level))).toEqual(Array(42).fill(LEVELS));
  expect(await checkContent(content)).toMatchObject({ problems: [], played: { stories: 430 } });
}, 60_000);

it('each emotion is the right answer in six stories or more, and none in a third of the questions', () => {
  const byAnswer = groupBy(questions, ({ right }) => right);
  expect([...byAnswer.keys()].sort()).toEqual([...EMOTIONS].sort());
  for (const [emotion, asked] of byAnswer) {
    expect(new Set(asked.map(({ name }) => name)).size, emotion).toBeGreaterThanOrEqual(6);
    expect(asked.length / questions.length, emotion).toBeLessThan(1 / 3);
  }
});

it('no question names its answer, or sets a near feeling against it', () => {
  const isNear = ({ right, wrong }) =>
    NEAR_FEELINGS.some((near) => near.includes(right) && wrong.some((each) => near.includes(each)));
  expect(questions.filter(({ text, right }) => new RegExp(`\\b${right}\\b`, 'i').test(text))).toEqual([]);
  expect(questions.filter(isNear)).toEqual([]);
});

it('a question shows the faces of the one whom it asks about', () => {
  const askedAbout = ({ text }) => /How (?:did|does|will|might|would) ((?:\p{Lu}\p{L}*\.? ?)+)/u.exec(text)?.[1].trim();
  const named = questions.filter(askedAbout);
  expect(named.length).toBeGreaterThan(questions.length * 0.8);
  expect(named.filter((question) => question.face !== faceName(askedAbout(question), question.right))).toEqual([]);
});

it('every story grows with its level, its sentences lengthen, and its last three ask about another’s mind', () => {
  // Two of the first stories, which keep their words, have one level no longer than the last.
  const grows = (levels) =>
    [0, 1].every((start) => rises(levels.filter((_, index) => index % 2 === start).map(({ words }) => words)));
  expect([...stories].filter(([, levels]) => !grows(levels)).map(([name]) => name)).toEqual([]);
  expect(
    LEVELS.map((level) => mean(tellings.filter((each) => each.level === level).map(({ words }) => words))),
  ).toSatisfy(rises);
  const sentenceLength = (levels) =>
    mean(
      tellings
        .filter(({ level }) => levels.includes(level))
        .map(({ told, words }) => words / told.flatMap(sentencesOf).length),
    );
  expect(
    [
      [1, 2, 3],
      [4, 5, 6, 7],
      [8, 9, 10],
    ].map(sentenceLength),
  ).toSatisfy(rises);
  expect(
    tellings.filter(({ level, questions: asked }) => level >= 8 && !asked.some(({ type }) => type === 'ToM')),
  ).toEqual([]);
});

it('no two stories share a passage', () => {
  const tellers = groupBy(
    tellings.flatMap(({ name, told }) => told.map((text) => ({ name, text }))),
    ({ text }) => text,
  );
  expect(
    [...tellers].filter(([, uses]) => uses.some(({ name }) => name !== uses[0].name)).map(([text]) => text),
  ).toEqual([]);
});

it('a child gets a new story in each of 30 sessions', async () => {
  vi.useFakeTimers();
  const journal = fakeJournal();
  const heard = new Set();
  for (let session = 1; session <= 30; session += 1) {
    const game = await gameRig({ participant: 'p1', session, journal, hasToucan: true });
    await game.control('START');
    await game.playThrough((right, wrong) => (session % 3 === 0 ? wrong : right));
    const told = game.recorded('story').map(({ story }) => story);
    expect([told.length, heard.has(told[0])], `session ${session}`).toEqual([2, false]);
    for (const story of told) heard.add(story);
  }
}, 120_000);
