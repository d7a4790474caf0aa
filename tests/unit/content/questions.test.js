import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { listIn } from '../../../src/formats/sheets/cell-list.ts';
import { progressBefore } from '../../../src/platform/study/progress.ts';
import { odsOf, pngOf, zipOf } from '../../support/content-files.js';
import { checkOf, gameOf } from '../../support/content-rig.js';
import { gameRig } from '../../support/game-rig.js';
import { layerOf } from '../../support/node-rig.js';
import { questionCells, sheetOf, storyOf } from '../../support/one-story.js';

const PICTURE = pngOf([1, 2, 3]);
const asking = (text, answers, details, files) => storyOf(questionCells(text, answers, details), files);

afterEach(() => vi.useRealTimers());

describe('what the answers are', () => {
  test.each([
    ['Is it OK to hit?', 'no, yes', 'choice', 'answers/no, answers/yes'],
    ['Did Sam feel sad?', 'Yes/No', 'choice', 'answers/yes, answers/no'],
    ['What should Sam do?', 'IMG_1 (1).jpg, toys/b.png', 'choice', 'answers/IMG_1 (1).jpg, toys/b.png'],
    ['What can Sam do when he feels mad?', 'Count to ten, Hit', 'choice', 'words/Count to ten, words/Hit'],
    ['What did Sam do?', 'shared, ran', 'choice', 'words/shared, words/ran'],
    ['How much is left?', '1/2, 2', 'choice', 'words/1∕2, words/2'],
    ['What now?', '"Stop, and think", Run', 'choice', '["words/Stop, and think","words/Run"]'],
    ['How did Sam feel?', 'grumpy, sulky', 'emotion', 'answers/sam_grumpy.png, answers/sam_sulky.png'],
    ['What was Sam?', 'Proud, shy', 'emotion', 'answers/sam_proud.png, answers/sam_shy.png'],
    ['How does Sam calm down when he feels mad?', 'Rest, Throw toys', 'choice', 'words/Rest, words/Throw toys'],
    ['How does the sand feel?', 'rough, smooth', 'choice', 'words/rough, words/smooth'],
    ['What is Sam feeling?', 'hurt, okay', 'emotion', 'answers/sam_hurt.png, answers/sam_okay.png'],
    ['What does it cost?', '1,50 €; 2,50 €', 'choice', '["words/1,50 €","words/2,50 €"]'],
    ['What came first?', 'scene1, scene2', 'order', undefined],
  ])('%s %s', async (text, answers, type, pictures) => {
    const { after, errors, warnings } = await asking(text, answers);
    expect([after('QUESTION ')[0], after('OPAL LOAD_ANSWERS ')[0]]).toEqual([`${type} 1`, pictures]);
    expect([...errors, ...warnings]).toEqual([]);
  });

  test.each([
    ['Sam, Sammy', 'How did Sammy feel about Sam?', 'sammy'],
    ['Ana, Ana Lee', 'How did ana lee feel?', 'ana_lee'],
    ['Al, Bo', 'How did Bo feel after Al left?', 'bo'],
    ['Al, Bo', 'At the mall, how did Al feel about Bo?', 'al'],
    ['小・明、Bo', 'How did 小・明 feel?', '小・明'],
  ])('of %s, “%s” shows the faces of %s', async (Characters, text, who) => {
    const { after, warnings } = await storyOf({ Characters, ...questionCells(text, 'sad, happy') });
    expect([after('OPAL LOAD_ANSWERS '), warnings]).toEqual([[`answers/${who}_sad.png, answers/${who}_happy.png`], []]);
  });

  test('one feeling among other words is in doubt, until a type settles it', async () => {
    const [guessed, typed] = await Promise.all(
      [undefined, 'choice'].map((type) => asking('How should Sam be?', 'quiet, loud, calm', { type })),
    );
    expect(guessed.warnings).toEqual([expect.stringMatching(/cell G2: This is taken for a question about feelings/)]);
    expect([typed.after('OPAL LOAD_ANSWERS '), typed.warnings]).toEqual([['words/quiet, words/loud, words/calm'], []]);
  });

  test('nobody is said to feel an answer that is no feeling', async () => {
    expect((await asking('Is it OK to hit?', 'no, yes')).said.slice(2)).toEqual(['The end.', 'Is it OK to hit?']);
  });

  test('a lab’s own faces keep a question as it was, whatever its words', async () => {
    const { after } = await asking('What was Sam?', 'blue, sunny', {}, { 'faces/sam_blue.png': PICTURE });
    expect([after('QUESTION '), after('OPAL LOAD_ANSWERS ')]).toEqual([
      ['emotion 1'],
      ['answers/sam_blue.png, answers/sam_sunny.png'],
    ]);
  });

  test('a picture with a comma in its name is one answer, and no word card counts as missing', async () => {
    const files = { 'Sam, sad.jpg': PICTURE, 'Kite-a-p.png': PICTURE, 'Kite-b-p.png': PICTURE };
    const cells = questionCells('Which one?', 'Sam, sad.jpg, Nothing');
    expect((await storyOf(cells, files)).after('OPAL SET_CORRECT ')).toEqual([
      '{"correct":["Sam, sad"], "incorrect":["Nothing"]}',
    ]);
    const report = await checkOf({ ...files, 'Story-Kite.csv': sheetOf(cells) });
    expect(report).toMatchObject({ errors: [], played: { stories: 1 } });
    expect(report.warnings.join()).not.toContain('missing');
  });

  test('the check says when only some answers have a picture', async () => {
    const report = await checkOf({ 'Story-Kite.csv': sheetOf(questionCells('What did Sam take?', 'ball, bat')) });
    expect(report.warnings.join()).toMatch(/cell G2: "ball" is shown as a picture, and "bat" as words/);
  });

  test('a midway question that is not about feelings is still asked midway', async () => {
    const { lines } = await storyOf({
      Story: 'Sam hid it. * // The end came.',
      ...questionCells('Where is it?', 'box, bag', {}, 'Midway Question'),
    });
    expect(lines.slice(1, 3)).toEqual(['ROBOT DO Sam hid it.', 'QUESTION choice 1']);
  });
});

test('a scene typed without its extension is found', async () => {
  const { scenes } = await storyOf({ 'Scene 1 graphic': 'IMG_0001' }, { 'IMG_0001.JPG': PICTURE });
  expect(scenes).toEqual(['IMG_0001', 'Kite-b-p.png']);
});

describe('a question’s own columns', () => {
  test('several right answers, feedback, time, scene and type', async () => {
    const details = {
      'Right answers': 'ask; WAIT',
      feedback: 'Both help.',
      seconds: '٢٥',
      scene: '2',
      type: 'Social skill',
    };
    const { lines, errors, warnings } = await asking('What helps?', 'Hit, Ask, Wait', details);
    expect([...errors, ...warnings]).toEqual([]);
    expect(lines.slice(lines.indexOf('PAUSE 2') + 1)).toEqual([
      'QUESTION social skill 1',
      'OPAL LOAD_ANSWERS words/Hit, words/Ask, words/Wait',
      'OPAL SET_CORRECT {"correct":["Ask","Wait"], "incorrect":["Hit"]}',
      'OPAL HIGHLIGHT scene1',
      'ROBOT DO What helps?',
      'WAIT CORRECT_INCORRECT 25',
      'ROBOT DO Both help.',
      'OPAL CLEAR ANSWERS',
      'OPAL HIGHLIGHT',
      'PAUSE 1',
    ]);
  });

  test('feedback can be turned off, and “none” can be an answer', async () => {
    expect((await asking('How did Sam feel?', 'sad, happy', { feedback: 'none' })).said.at(-1)).toBe(
      'How did Sam feel?',
    );
    const { after } = await asking('How many?', 'two, none', { 'right answers': 'none' });
    expect(after('OPAL SET_CORRECT ')).toEqual(['{"correct":["none"], "incorrect":["two"]}']);
  });

  test('“How do you feel?” shows nobody’s faces', async () => {
    const { after, warnings } = await asking('How do you feel?', 'happy, sad', { 'right answers': 'none' });
    expect([after('OPAL LOAD_ANSWERS '), after('WAIT '), warnings]).toEqual([
      ['faces/happy, faces/sad'],
      ['CHOICE 10'],
      [],
    ]);
  });

  test.each([
    [{ 'right answers': 'Asc' }, /cell H2: "Asc" is not one of this question's answers. Did you mean Ask/],
    [{ seconds: 'soon' }, /cell H2: The time to answer must be from 1 to 3600 seconds, not "soon"/],
    [{ scene: '3' }, /cell H2: "3" is not one of this level's scenes/],
    [{ type: 'emotoin' }, /cell H2: .*Did you mean emotion/],
    [{ type: 'arrange' }, /cell H2: The tables use "arrange"/],
    [{ 'correct answers': 'Hit' }, /cell H1: This column is not read.*right answers/],
    [{ feedbak: 'Good.' }, /cell H1: This column is not read. Did you mean "question 1 feedback"/],
  ])('%o is named with its cell', async (details, message) => {
    const { errors, warnings } = await asking('What helps?', 'Ask, Hit', details);
    expect([...errors, ...warnings]).toEqual([expect.stringMatching(message)]);
  });

  test('the template has them all, and plays', async () => {
    const { readFile } = await import('node:fs/promises');
    const template = await readFile('public/templates/Story-Example.csv');
    const { stories, errors, warnings } = await gameOf({ 'Story-Kite.csv': template });
    expect([...errors, ...warnings]).toEqual([]);
    expect(stories.map(({ text }) => /QUESTION\t(.*)\t3/.exec(text)[1])).toEqual([
      'choice',
      'coping',
      'choice',
      'preference',
    ]);
  });
});

describe('in the game', () => {
  async function play(cells, choose) {
    vi.useFakeTimers();
    const layers = [layerOf({ 'Story-Kite.csv': sheetOf(cells) })];
    const game = await gameRig({ layers, participant: 'p1', session: 1 });
    await game.control('START');
    const performance = await game.playThrough(choose);
    return { game, performance, next: progressBefore(2, game.journal.records, 0.75) };
  }

  test.each([
    [undefined, 'emotion', 2],
    ['reading faces', 'reading faces', 1],
    ['constructor', 'constructor', 1],
    ['choice', 'choice', 1],
  ])('type %s is recorded as %s, and leads to level %i', async (type, recorded, level) => {
    const { game, performance, next } = await play(questionCells('How did Sam feel?', 'sad, happy', { type }));
    expect(game.recorded('answer')).toMatchObject([{ questionType: recorded, outcome: 'correct' }]);
    expect(performance).toEqual({ [`child-${recorded}-question-accuracy`]: 1 });
    expect(next.level).toBe(level);
  });

  test('GIF answers and scenes are played and recorded like any other pictures', async () => {
    const scenes = { Level: '5', 'Scene 1 graphic': 'one.gif', 'Scene 2 graphic': 'two.gif' };
    const { game } = await play({ ...scenes, ...questionCells('Which one?', 'hat.gif, cap.gif') });
    expect(game.recorded('answer')).toMatchObject([
      { questionType: 'choice', response: 'hat.gif', outcome: 'correct' },
      { questionType: 'arrange', outcome: 'correct' },
    ]);
  });

  test('two cards stand evenly in a row of three, and two faces where they always stood', async () => {
    const slotsOf = async (answers) => {
      const slots = new Set();
      await play(
        questionCells('Which one?', answers),
        (right, wrong) => slots.add(right.slot).add(wrong.slot) && right,
      );
      return [...slots].sort();
    };
    expect([await slotsOf('yes, no'), await slotsOf('sad, happy')]).toEqual([
      [1, 3],
      [1, 2],
    ]);
  });

  test('a question with no right answer is neither praised, marked, scored nor practised', async () => {
    const { game, performance, next } = await play(
      questionCells('How did Sam feel?', 'sad, happy', { 'right answers': 'none', feedback: 'Thanks.' }),
    );
    expect(game.recorded('answer')).toMatchObject([
      { outcome: 'answered', target: '', response: expect.stringMatching(/^(sad|happy)$/) },
    ]);
    expect(game.lines()[game.lines().indexOf('How did Sam feel?') + 1]).toBe('Thanks.');
    expect(game.commands()).not.toContain('SHOW_CORRECT');
    expect([performance, next.level, next.practice]).toEqual([{}, 1, []]);
  });
});

describe('a cell with both commas and line breaks', () => {
  const shown = ({ after }) => Object.values(JSON.parse(after('OPAL SET_CORRECT ')[0])).flat();

  test.each([
    ['sad, happy\ncalm', ['sam_sad', 'sam_happy', 'sam_calm']],
    ['sad,\nhappy\ncalm', ['sam_sad', 'sam_happy', 'sam_calm']],
    ['proud\n\nshy; sad', ['sam_proud', 'sam_shy', 'sam_sad']],
    ['a.png, b.png\nc.png', ['a', 'b', 'c']],
    ['ten, six,\nnine', ['ten', 'six', 'nine']],
    ['ten, six\n, nine', ['ten', 'six', 'nine']],
    ['“Yes, please”\n"No, thanks"', ['Yes, please', 'No, thanks']],
    ['"Stop,\nthen go", Run', ['Stop, then go', 'Run']],
  ])('%j is %j', async (cell, answers) => {
    const story = await asking(answers[0].startsWith('sam') ? 'How did Sam feel?' : 'Which one?', cell);
    expect([shown(story), story.warnings]).toEqual([answers, []]);
  });

  test('a phrase on its own line keeps its comma, with a warning, and can be named as right', async () => {
    const story = await asking('What can Sam do?', 'Run away\nStop, then breathe.', {
      'right answers': 'Stop, then breathe',
    });
    expect([shown(story), story.errors]).toEqual([['Stop, then breathe', 'Run away'], []]);
    expect(story.warnings).toEqual([expect.stringMatching(/cell G2: The line "Stop, then breathe." is taken for one/)]);
  });

  test.each(['Yes, please\nNo, thanks', 'red, blue\ngreen, black'])('each line of %j gets a warning', async (cell) => {
    const story = await asking('Which one?', cell);
    expect(shown(story)).toEqual(cell.split('\n'));
    expect(story.warnings).toEqual(
      cell.split('\n').map((line) => expect.stringContaining(`"${line}" is taken for one`)),
    );
  });

  test('a break inside a name, or a feeling that has a picture, only wraps the text', async () => {
    const cells = { Characters: 'Sam, Mrs.\nLee', ...questionCells('How did Mrs. Lee feel?', 'sad, left\nout') };
    const story = await storyOf(cells, { 'mrs_lee_left out.png': PICTURE });
    expect([shown(story), story.warnings]).toEqual([['mrs_lee_sad', 'mrs_lee_left out'], []]);
  });

  test.each(['<text:p>happy</text:p><text:p>calm</text:p>', '<text:p>happy<text:line-break/>calm</text:p>'])(
    'in an .ods file, %s is two answers',
    async (xml) => {
      const cells = {
        Level: '1',
        'Scene 1 graphic': 'a',
        Story: 'Sam ran.',
        ...questionCells('How did Sam feel?', 'X'),
      };
      const content = strFromU8(
        unzipSync(odsOf({ 'Story-A': [Object.keys(cells), Object.values(cells)] }))['content.xml'],
      );
      const { stories } = await gameOf({
        'a.ods': zipOf({ 'content.xml': content.replace('<text:p>X</text:p>', xml) }),
      });
      expect(stories[0].text).toContain('{"correct":["sam_happy"], "incorrect":["sam_calm"]}');
    },
  );
});

test('a list gives back its items, whatever separates them', () => {
  const item = fc.stringMatching(/^[a-zé難ب]{1,6}( [a-z]{1,4})?$/u);
  const separator = fc.constantFrom(',', ', ', ' ; ', '，', '、', '، ', '؛', '|', '\n', '፣');
  fc.assert(
    fc.property(fc.array(item, { minLength: 1, maxLength: 6 }), separator, (items, between) => {
      expect(listIn(items.join(between))).toEqual(items);
      expect(listIn(items.map((each) => `“${each}, ${each}”`).join(', '))).toEqual(
        items.map((each) => `${each}, ${each}`),
      );
    }),
    { seed: 14 },
  );
});
