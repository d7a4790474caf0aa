import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { progressBefore } from '../../../src/platform/study/progress.ts';
import { bookRig, KITE, QUESTION } from '../../support/book-rig.js';
import { gameRig } from '../../support/game-rig.js';
import { fakeJournal } from '../../support/node-rig.js';
import { questionCells, storyOf } from '../../support/one-story.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const OWN_SESSION = 'REPEAT 1 lists.txt\nREPEAT 1 one-story.txt';
const ORDERING = { Level: '5', 'Scene 3 graphic': 'c', Story: 'One. // Two. // Three.', ...KITE };
const since = (lines, line) => lines.slice(lines.indexOf(line) + 1);

describe('the picture book', () => {
  it.each([
    ['the bundled scripts with the toucan', {}, true],
    ['the bundled scripts with a robot', { hasToucan: false }, false],
    ['a lab’s session script', { scripts: { 'session-2.txt': OWN_SESSION } }, false],
    ['a lab’s part of a session', { scripts: { 'goodbye.txt': 'ROBOT DO Bye' } }, false],
    ['a lab’s story script', { scripts: { 'story-boat-1.txt': 'ROBOT DO A boat.' } }, false],
    ['a lab’s list of lines', { scripts: { 'correct-responses.txt': 'Yes!' } }, true],
    [
      'a script with TELLING BOOK',
      { hasToucan: false, scripts: { 'session-2.txt': `TELLING book\n${OWN_SESSION}` } },
      true,
    ],
    ['telling=book with a robot', { hasToucan: false, telling: 'book' }, true],
    [
      'telling=plain, whatever the script says',
      { telling: 'plain', scripts: { 'session-2.txt': `TELLING BOOK\n${OWN_SESSION}` } },
      false,
    ],
  ])('under %s is on: %j', async (_, options, isBook) => {
    const game = await bookRig(options);
    await game.untilTurn();
    expect(game.look().isBook).toBe(isBook);
  });

  it('praises a right answer and moves on, where plain telling goes on to show it', async () => {
    for (const [telling, showsAnswer] of [
      ['book', false],
      ['plain', true],
    ]) {
      const game = await bookRig({ telling });
      await game.toQuestion();
      await game.press('sam_sad');
      await game.until(() => game.said().includes('Sam felt sad.'));
      const [praise, next] = since(game.said(), QUESTION);
      expect(praise).toMatch(/right|got it|Well done|Good thinking/);
      expect(/the answer/.test(next)).toBe(showsAnswer);
    }
  });

  it('shows the answer after the last wrong try, and does not say to look again', async () => {
    const game = await bookRig();
    await game.toQuestion();
    await game.press('sam_mad');
    await game.answer('sam_happy');
    await game.until(() => game.said().includes('Sam felt sad.'));
    expect(since(game.said(), QUESTION)).toEqual([
      expect.stringMatching(/look/i),
      expect.stringMatching(/the answer/),
      'Sam felt sad.',
    ]);
  });

  it('offers no start button once the stories have run out', async () => {
    const game = await bookRig();
    await game.playThrough();
    expect(game.said().filter((line) => line.includes('green button'))).toHaveLength(1);
    expect(game.said().at(-2)).toMatch(/all of our stories|no more stories/);
  });

  it('does not say to begin when the time ran out at the start button', async () => {
    const script = `TELLING BOOK\nSET MAX_GAME_TIME 0.1\n${OWN_SESSION}`;
    const game = await bookRig({ scripts: { 'session-2.txt': script } });
    await game.wait(7000);
    await game.playThrough();
    expect(game.said().slice(1)).toEqual([expect.stringMatching(/time/)]);
  });

  it('looks paused for the adult’s pause, and not for a timeout that the manager ends at once', async () => {
    const game = await bookRig();
    await game.toQuestion();
    await game.until(() => game.states().includes('USER_TIMEOUT'));
    expect(game.tablet.inputs.filter(({ change }) => change?.isPaused)).toEqual([]);
    await game.control('PAUSE');
    expect(game.look().isPaused).toBe(true);
    await game.control('CONTINUE');
    expect(game.look().isPaused).toBe(false);
  });
});

describe('a silent child', () => {
  it('gets the question again, then a hint, and then it is skipped with no word of being wrong', async () => {
    const game = await bookRig();
    await game.toQuestion();
    await game.until(() => game.said().includes('Look. The hand will help you.'));
    expect(game.look().hand).toEqual({ kind: 'point', name: 'sam_sad' });
    expect(game.recorded('answer')).toEqual([]);
    await game.until(() => game.said().includes('Sam felt sad.'));
    expect(since(game.said(), QUESTION)).toEqual([
      QUESTION,
      'Look. The hand will help you.',
      expect.stringMatching(/the answer/),
      'Sam felt sad.',
    ]);
    expect(game.recorded('answer')).toMatchObject([{ outcome: 'skipped', prompt: 'hint' }]);
    expect([game.look().hand, game.states().filter((state) => state === 'USER_TIMEOUT').length]).toEqual([null, 3]);
  });

  it('under plain telling is given one more wait in silence, as ever', async () => {
    const game = await bookRig({ telling: 'plain' });
    await game.toQuestion();
    await game.until(() => game.recorded('answer').length > 0);
    expect(game.said().filter((line) => line === QUESTION)).toHaveLength(1);
    expect(game.states().filter((state) => state === 'USER_TIMEOUT')).toHaveLength(2);
  });

  it('who answers after the hint does not go up a level for it, also after a reload', async () => {
    const journal = fakeJournal();
    const first = await bookRig({ journal });
    await first.toQuestion();
    await first.until(() => first.look().hand !== null);
    vi.clearAllTimers();
    const game = await bookRig({ journal });
    await game.answer('sam_sad');
    expect(game.recorded('answer')).toMatchObject([{ outcome: 'correct', prompt: 'hint' }]);
    expect(await game.playThrough()).toEqual({});
    expect(progressBefore(3, journal.records, 0.75)).toMatchObject({ level: 1, practice: ['sad'] });
  });

  it('is pointed at nothing where no answer is right', async () => {
    const game = await bookRig({ cells: questionCells('Which do you like?', 'kite, ball', { right: 'none' }) });
    await game.toQuestion();
    await game.until(() => game.said().includes('You can choose any one.'));
    expect(game.look().hand).toBe(null);
  });

  it('at the start button hears its line again, and is then shown it', async () => {
    const game = await bookRig();
    await game.until(() => game.look().hand !== null);
    expect(game.look().hand).toEqual({ kind: 'point', name: 'buttons/start_button_square.png' });
    expect(game.said().filter((line) => line.includes('green button'))).toHaveLength(2);
  });

  it('with scenes to order sees a hand at once, is never left 16 s in silence, and is then shown a right move', async () => {
    const game = await bookRig({ cells: ORDERING });
    await game.toQuestion();
    await game.press('sam_sad');
    await game.until(() => game.look().hand !== null);
    expect(game.look().hand).toMatchObject({ kind: 'slide', carries: false });
    const began = performance.now();
    await game.until(() => game.look().hand.carries);
    expect(performance.now() - began).toBeLessThan(32_000);
    const { from, to } = game.look().hand;
    expect([to, game.tablet.scene().find(({ slot }) => slot === from).correctSlot]).toEqual([1, 1]);
    await game.drop('Kite-a-p', 1);
    await game.wait(1000);
    expect(game.recorded('answer').at(-1)).toMatchObject({
      questionType: 'arrange',
      outcome: 'correct',
      prompt: 'hint',
    });
    expect(game.look().hand).toBe(null);
  });
});

describe('the glow', () => {
  const midway = (details) => questionCells('How will Sam feel?', 'sad, happy', details, 'Midway Question');
  const glowsAt = async (cells) => {
    const game = await bookRig({ cells, telling: 'plain' });
    const glows = {};
    game.bus.observe(({ topic, message }) => {
      if (topic.name === '/sar/robot_command') glows[message.properties] = game.tablet.stage.highlight?.sceneSlot;
    });
    await game.playThrough();
    return glows;
  };
  const story = 'Sam had a kite. // It flew. * The wind took it.';

  it('is off while a question is asked, and comes back for the rest of its scene', async () => {
    const glows = await glowsAt({ ...KITE, ...midway(), Story: story });
    expect([glows['It flew.'], glows['How will Sam feel?'], glows['The wind took it.'], glows[QUESTION]]).toEqual([
      2,
      undefined,
      2,
      undefined,
    ]);
  });

  it('stays off after a question at the end of its scene, whose feedback is not about that picture', async () => {
    const { lines } = await storyOf({ ...KITE, ...midway(), Story: 'Sam had a kite. * // It flew.' });
    expect(lines.filter((line) => line.includes('HIGHLIGHT')).slice(0, 4)).toEqual([
      'OPAL HIGHLIGHT scene0',
      'OPAL HIGHLIGHT',
      'OPAL HIGHLIGHT',
      'OPAL HIGHLIGHT scene1',
    ]);
  });

  it('moves to the scene that a question names', async () => {
    const glows = await glowsAt({
      ...questionCells(QUESTION, 'sad, happy', { scene: '1' }),
      ...questionCells('How now?', 'sad, happy', { type: 'emotion' }, 'Question 2'),
    });
    expect([glows[QUESTION], glows['How now?']]).toEqual([1, undefined]);
  });

  it('costs no place in a story that the first release was telling', async () => {
    const cells = { ...KITE, ...midway(), Story: story };
    const { lines } = await storyOf(cells);
    const isNew = (line, index) =>
      line === 'OPAL HIGHLIGHT' || (line.includes('HIGHLIGHT') && lines[index - 1]?.includes('CLEAR'));
    const asFirstWritten = lines.filter((line, index) => !isNew(line, index)).join('\n');
    const journal = fakeJournal();
    const scripts = {
      'story-kite-1.txt': asFirstWritten,
      'story-scenes.json': '{"version":1,"scenes":{"story-kite-1":["Kite-a-p.png","Kite-b-p.png"]}}',
    };
    const before = await gameRig({ journal, scripts, participant: 'p1', session: 2 });
    await before.control('START');
    await before.until(() => before.tablet.object('start_button_square'));
    await before.press('start_button_square');
    await before.until(() => before.lines().includes('How will Sam feel?'));
    await before.press('sam_sad');
    await before.until(() => before.lines().includes(QUESTION));
    vi.clearAllTimers();
    const game = await bookRig({ journal, cells });
    await game.untilTurn();
    expect([game.said(), game.tablet.stage.highlight]).toEqual([[QUESTION], null]);
  });
});
