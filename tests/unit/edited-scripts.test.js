import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { gameRig } from '../support/game-rig.js';
import { fakeJournal, layerOf } from '../support/node-rig.js';

/** A script is edited while a child is in mid-session, and the tablet is reloaded. */

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const question = (who, number, wording = `${who}?`) => `
  QUESTION emotion ${number}
  OPAL LOAD_ANSWERS answers/${who}_sad.png, answers/${who}_mad.png
  OPAL SET_CORRECT {"correct": ["${who}_sad"], "incorrect": ["${who}_mad"]}
  ROBOT DO ${wording}
  WAIT CORRECT_INCORRECT 10
  OPAL CLEAR ANSWERS`;
const say = (...lines) => lines.map((line) => `\nROBOT DO ${line}`).join('');
const session = (text, more) => ({ 'scripts/session-1.txt': text, ...more });

/** Plays `before` as far as `act` takes it, then opens `after` on the same journal. */
async function edited(before, act, after) {
  const warnings = [];
  const sessionControl = { close: () => undefined, warn: (text) => warnings.push(text), toldBefore: async () => [] };
  const options = { journal: fakeJournal(), participant: 'p1', session: 1, sessionControl };
  const first = await gameRig({ ...options, layers: [layerOf(before)] });
  await first.control('START');
  await act(first, options.journal);
  vi.clearAllTimers();
  const game = await gameRig({ ...options, layers: [layerOf(after)] });
  await game.wait(0);
  return { ...game, warnings, answered: () => game.recorded('answer').map(({ picture }) => picture) };
}

/** Answers each question rightly until the line has been said this often. */
const upTo =
  (line, times = 1) =>
  async (game) => {
    for (let waited = 0; game.lines().filter((said) => said === line).length < times; waited += 1) {
      expect(waited).toBeLessThan(1000);
      const right = game.tablet.scene().find(({ isCorrect }) => isCorrect);
      if (right) await game.press(right.name);
      await game.wait(100);
    }
  };

async function restOf(game) {
  expect([game.states(), game.warnings]).toEqual([['IN_PROGRESS'], []]);
  await game.playThrough();
  return game.lines();
}

function expectToStartAgain(game) {
  expect(game.states()).toEqual(['READY']);
  expect(game.warnings).toEqual([expect.stringContaining('its scripts have changed')]);
}

describe('in narration', () => {
  const before = session(say('one', 'two', 'three', 'four'));

  it.each([
    ['a line is added before it', say('new', 'one', 'two', 'three', 'four'), ['three', 'four']],
    ['a line is added just before it', say('one', 'two', 'new', 'three', 'four'), ['three', 'four']],
    ['a line is removed before it', say('two', 'three', 'four'), ['three', 'four']],
    ['one is removed before it and one added after', say('two', 'three', 'new', 'four'), ['three', 'new', 'four']],
    ['it is reworded', say('new', 'one', 'two', 'THREE', 'four'), ['THREE', 'four']],
    ['it is removed', say('two', 'four'), ['four']],
  ])('a child goes on at their line when %s', async (_, after, rest) => {
    expect(await restOf(await edited(before, upTo('three'), session(after)))).toEqual(rest);
  });

  it('a line that comes several times is known by its neighbours', async () => {
    const verses = say('a', 'la', 'b', 'la', 'c', 'la');
    const game = await edited(session(verses), upTo('la', 2), session(say('la', 'new', 'la') + verses));
    expect(await restOf(game)).toEqual(['la', 'c', 'la']);
  });

  it('a REPEAT keeps its round, though its own script and the one that calls it are both edited', async () => {
    const game = await edited(
      session(`REPEAT 3 round.txt${say('bye')}`, { 'scripts/round.txt': say('a', 'b') }),
      upTo('b', 2),
      session(`${say('hi')}\nREPEAT 3 round.txt${say('new', 'bye')}`, { 'scripts/round.txt': say('first', 'a', 'b') }),
    );
    expect(await restOf(game)).toEqual(['b', 'first', 'a', 'b', 'new', 'bye']);
  });
});

describe('at a question', () => {
  const [ann, bo, cy] = [question('ann', 1), question('bo', 2), question('cy', 3)];
  const before = session(ann + bo + cy);

  it.each([
    ['a line is added', say('hi') + ann + bo + cy, ['bo?', 'cy?']],
    ['an answered question is removed', bo + cy, ['bo?', 'cy?']],
    ['a question is added before', question('di', 1) + question('ann', 2) + question('bo', 3), ['bo?']],
    ['a question is added after', say('hi') + ann + bo + question('di', 3) + cy, ['bo?', 'di?', 'cy?']],
    ['it is reworded', say('hi') + ann + question('bo', 2, 'And Bo?') + cy, ['And Bo?', 'cy?']],
  ])('a child goes on at theirs when %s', async (_, after, rest) => {
    expect(await restOf(await edited(before, upTo('bo?'), session(after)))).toEqual(rest);
  });

  it('keeps a wrong try, and the number that the question was asked under', async () => {
    const tryWrongly = async (first) => {
      await upTo('bo?')(first);
      await first.press('bo_mad');
      await first.wait(2000);
    };
    const game = await edited(before, tryWrongly, session(question('bo', 1)));
    await restOf(game);
    expect(game.recorded('answer').slice(1)).toMatchObject([
      { questionNumber: 2, attempt: 1, outcome: 'incorrect' },
      { questionNumber: 2, attempt: 2, outcome: 'correct' },
    ]);
  });

  it('does not ask again what was answered a moment before, though all are worded alike', async () => {
    const alike = (...names) => session(names.map((who, index) => question(who, index + 1, 'How?')).join(''));
    const answer = async (first) => {
      await upTo('How?', 2)(first);
      await first.press('bo_sad');
      await first.wait(600);
    };
    const game = await edited(alike('ann', 'bo', 'cy'), answer, alike('di', 'ann', 'bo', 'ed', 'cy'));
    await restOf(game);
    expect(game.answered()).toEqual(['ann_sad', 'bo_sad', 'ed_sad', 'cy_sad']);
  });

  // Going on would put two questions in one row of the tables, or ask one twice.
  it.each([
    ['it is removed', ann + cy],
    ['another takes its place', ann + question('di', 2) + cy],
    ['an answered question is moved after it', bo + cy + ann],
  ])('the session starts again, and the adult is told, when %s', async (_, after) => {
    expectToStartAgain(await edited(before, upTo('bo?'), session(after)));
  });
});

describe('a checkpoint of an earlier release, which names no lines', () => {
  const before = session(say('one', 'two', 'three'));
  const asReleased = async (first, { checkpoints }) => {
    await upTo('two')(first);
    const { savedAt, isPaused, state } = checkpoints.get('p1 1');
    checkpoints.set('p1 1', { savedAt, outline: 'session-1.txt s3s3s3', isPaused, state });
  };

  it('resumes in the same script', async () => {
    expect(await restOf(await edited(before, asReleased, before))).toEqual(['two', 'three']);
  });

  it('is not guessed at in an edited one', async () => {
    expectToStartAgain(await edited(before, asReleased, session(say('new', 'one', 'two', 'three'))));
  });
});

describe('inside an activity', () => {
  const afterTwoTrials = async (first) => {
    while (first.recorded('answer').length < 2) {
      const right = first.tablet.scene().find(({ isCorrect }) => isCorrect);
      if (right) await first.press(right.name);
      await first.wait(600);
    }
  };

  it('a child goes on at the next trial', async () => {
    const game = await edited(session('PROBE 4'), afterTwoTrials, session(`${say('new')}\nPROBE 4${say('bye')}`));
    const lines = await restOf(game);
    expect(game.recorded('answer').map(({ questionNumber }) => questionNumber)).toEqual([1, 2, 3, 4]);
    expect([lines.includes('new'), lines.at(-1)]).toEqual([false, 'bye']);
  });

  it('the session starts again if the line that called it is gone', async () => {
    expectToStartAgain(await edited(session(`PROBE 4${say('bye')}`), afterTwoTrials, session(say('bye'))));
  });
});

describe('in a spreadsheet’s story', () => {
  const story = (scenes, text, midway = ',') =>
    session('OPAL LOAD_STORY\nSTORY', {
      'story-kite.csv': [
        'Level,Characters,Scene 1 graphic,Scene 2 graphic,Scene 3 graphic,Story,Midway Question,"Midway Question correct,incorrect",Question 1,"Question 1 correct,incorrect"',
        `1,Mei,${scenes},${text},${midway},How did Mei feel?,"happy, sad, mad"`,
      ].join('\n'),
    });
  const before = story('a,b,', 'Mei had a kite. // It flew.');

  it('a child goes on at their question when one is added before it', async () => {
    const after = story('a,b,', 'Mei had a kite. * // It flew high.', 'What does Mei feel now?,"scared, sad, mad"');
    const game = await edited(before, upTo('How did Mei feel?'), after);
    const lines = await restOf(game);
    expect([lines[0], game.recorded('story').length]).toEqual(['How did Mei feel?', 1]);
    expect(game.recorded('answer')).toMatchObject([{ target: 'happy', outcome: 'correct' }]);
  });

  it('the session starts again if the story gains a scene that is not on the stage', async () => {
    const after = story('a,b,c', 'Mei had a kite. // It flew. // It fell.');
    expectToStartAgain(await edited(before, upTo('It flew.'), after));
  });
});
