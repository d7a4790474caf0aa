import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { GameReader } from '../../../src/activities/stories/game/game.ts';
import { flagsSetBy } from '../../../src/activities/stories/model/story-script.ts';
import { withQuestion, withQuestionAdded } from '../../../src/apps/studio/model/question-edits.ts';
import { Problems } from '../../../src/formats/problems.ts';
import { findPicture } from '../../../src/platform/content/questions/cards.ts';
import { csvOf, pngOf, storyRows, xlsxOf } from '../../support/content-files.js';
import { allBundledContent } from '../../support/content-rig.js';
import { fillStory, memoryFolder, saidIn, studioRig } from '../../support/studio-rig.js';

/** Every line, and the bytes of every picture that it shows. */
async function playedFrom(content, name) {
  const reader = new GameReader(content, new Problems());
  reader.readsEveryStory = true;
  const played = {};
  const drawn = new Map();
  const pictureOf = async (picture) => {
    if (!drawn.has(picture))
      drawn.set(picture, Buffer.from((await findPicture(content, picture)?.read()) ?? []).toString('latin1'));
    return drawn.get(picture);
  };
  for (const story of (await reader.read(2)).stories.filter((each) => !name || each.name === name)) {
    const pictures = [
      ...story.scenes.map((scene) => `scenes/${scene}`),
      ...story.lines.flatMap(({ answers }) => answers ?? []),
    ];
    played[`${story.name} ${story.level}`] = {
      file: story.source.file,
      told: {
        language: story.language,
        scenes: story.scenes,
        lines: story.lines.map(({ place: _, ...line }) => line),
        pictures: await Promise.all(pictures.map(pictureOf)),
      },
    };
  }
  return played;
}

async function expectSameOnceSaved(rig, keys) {
  const name = keys.length === 1 ? keys[0] : undefined;
  const before = await playedFrom((await rig.game()).content, name);
  for (const key of keys) {
    const saver = await rig.open(key);
    await saver.save();
    expect([key, saver.state, saver.story.problems.filter(({ severity }) => severity === 'error')]).toEqual([
      key,
      { kind: 'saved' },
      [],
    ]);
    saver.close();
  }
  const after = await playedFrom((await rig.game()).content, name);
  expect(Object.keys(after).sort()).toEqual(Object.keys(before).sort());
  for (const [key, { file, told }] of Object.entries(after)) {
    expect(file).toMatch(/^studio\//);
    expect(told, key).toEqual(before[key].told);
  }
  return Object.keys(after).length;
}

it('every bundled story opens and saves with no change in what is played', { timeout: 120_000 }, async () => {
  const [all] = (await allBundledContent()).layers;
  const keys = [...(await studioRig(undefined, { bundled: all })).studio.stories.keys()];
  let levels = 0;
  for (const key of keys) {
    // With no catalogue, each check would read every bundled story again.
    const bundled = all.filter(({ path }) => !path.endsWith('.csv') || path.toLowerCase() === `stories/${key}.csv`);
    levels += await expectSameOnceSaved(await studioRig(undefined, { bundled }), [key]);
  }
  expect([keys.length, levels]).toEqual([43, 430]);
});

it('the template, which uses every column, is played the same, and keeps its notes and comments', async () => {
  const template = `${readFileSync('public/templates/Story-Example.csv', 'utf8').trim()}\nAsk Dr. Lee about level 9\n`;
  const rig = await studioRig(memoryFolder({ 'stories/Story-Tall.csv': template }));
  expect(await expectSameOnceSaved(rig, ['story-tall'])).toBe(4);
  const saved = rig.folder.text('studio/Story-Tall.csv');
  expect(saved).toContain('One row is one level, from 1 to 10.');
  expect(saved).toContain('# Ask Dr. Lee about level 9');

  const again = await rig.open('story-tall');
  await again.save();
  expect(rig.folder.text('studio/Story-Tall.csv')).toBe(saved);
});

it('a workbook’s story keeps its own photos, and the workbook is left as it is', async () => {
  const workbook = xlsxOf({ 'Story-Kite': storyRows(), 'Story-Boat': storyRows([2]) });
  const rig = await studioRig(memoryFolder({ 'all.xlsx': workbook, 'pictures/Kite-b-p.png': pngOf([0, 0, 255]) }));
  await expectSameOnceSaved(rig, ['story-kite']);
  const { stories, problems } = await rig.game();
  expect(rig.folder.files.get('all.xlsx')).toBe(workbook);
  expect(stories.map(({ name, source }) => `${name} ${source.file}`)).toEqual([
    'story-kite studio/Story-Kite.csv',
    'story-kite studio/Story-Kite.csv',
    'story-boat all.xlsx',
  ]);
  expect(problems).toEqual([
    expect.stringContaining(
      'all.xlsx, sheet Story-Kite: story-kite was edited in the studio, so studio/Story-Kite.csv is told instead',
    ),
  ]);
});

it('words that follow a midway question, and a second one, keep their places', async () => {
  const rows = [
    [
      'Level',
      'Characters',
      'Scene 1 graphic',
      'Scene 2 graphic',
      'Story',
      'Midway Question',
      'Midway Question correct,incorrect',
      'Midway Question 2',
      'Midway Question 2 correct,incorrect',
    ],
    [
      3,
      'Maya',
      'a',
      'b',
      'One. * Two. * Three. // Four.',
      'How will Maya feel?',
      'sad, happy',
      'Is it late?',
      'yes, no',
    ],
  ];
  await expectSameOnceSaved(await studioRig(memoryFolder({ 'Story-Mid.csv': csvOf(rows) })), ['story-mid']);
});

it('an author’s text stays text in the file, on the cards and in what is said', { timeout: 60_000 }, async () => {
  const piece = fc.constantFrom(
    '=SUM(A1)',
    '+1',
    '-2',
    '@cat',
    '"',
    ',',
    ';',
    '//',
    '*',
    '／／',
    '\n',
    '\t',
    '#',
    "o'",
    'é',
    '小明',
    'a',
    '|',
    '/',
    '\\',
    '../',
    ' ',
  );
  const text = fc.array(piece, { minLength: 1, maxLength: 6 }).map((pieces) => `${pieces.join('')}x`);
  const asSaid = (typed) =>
    typed
      .replace(/\/\/|／／/g, '∕∕')
      .replaceAll('*', '∗')
      .replace(/\s+/g, ' ')
      .trim();
  const property = fc.asyncProperty(text, text, text, text, async (title, first, second, card) => {
    const rig = await studioRig();
    const saver = await rig.open();
    fillStory(saver, title, [first, second]);
    const answers = [card.replace(/\s+/g, ' ').trim(), 'other'].map((each, index) => ({
      text: each,
      isRight: index === 1,
    }));
    saver.editLevel((level) =>
      withQuestion(withQuestionAdded(level, { kind: 'cards' }, saver.story.wording), 0, { text: 'Which?', answers }),
    );
    await saver.save();
    saver.close();
    const [sheet, ...others] = [...rig.folder.files.keys()].filter((path) => path.endsWith('.csv'));
    expect([saver.state.kind, sheet, others]).toEqual([
      'saved',
      expect.stringMatching(/^studio\/Story-[\p{L}\p{N}_-]+\.csv$/u),
      [],
    ]);
    expect(
      Papa.parse(rig.folder.text(sheet), { delimiter: ',' })
        .data.flat()
        .filter((cell) => /^\s*[=+\-@]/.test(cell)),
    ).toEqual([]);
    const [story] = (await rig.game()).stories;
    expect(saidIn(story)).toEqual([asSaid(first), asSaid(second), 'The end.', 'Which?']);
    expect(story.lines.flatMap((line) => flagsSetBy(line) ?? [])).toEqual([
      { correct: ['other'], incorrect: [expect.stringMatching(/x$/)] },
    ]);
  });
  await fc.assert(property, { seed: 17, numRuns: 25 });
});
