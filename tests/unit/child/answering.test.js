import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { loadGame } from '../../../src/activities/stories/game/game.ts';
import { Problems } from '../../../src/formats/problems.ts';
import { LINE_NAMES } from '../../../src/platform/content/languages/language-file.ts';
import { bookRig, KITE, QUESTION } from '../../support/book-rig.js';
import { allBundledContent } from '../../support/content-rig.js';
import { gameRig, LINE_MS } from '../../support/game-rig.js';
import { tabletRig } from '../../support/tablet-rig.js';

const bundled = await loadGame(await allBundledContent(), 1, new Problems());

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const HOW = 'Now a question. To answer, touch a face.';
const tries = (game) => game.recorded('answer').map(({ response, attempt }) => `${attempt} ${response}`);

describe('how to answer', () => {
  test.each([
    ['the demo', {}, 1],
    ['a first session', { participant: 'p1', session: 1 }, 1],
    ['a second session', { participant: 'p1', session: 2 }, 0],
  ])('is said before the first question of %s, %j', async (_, options, times) => {
    const game = await gameRig({ hasToucan: true, ...options });
    await game.control('START');
    await game.playThrough();
    const lines = game.lines();
    expect(lines.filter((line) => line === HOW)).toHaveLength(times);
    expect(lines[lines.findIndex((line) => line.startsWith('How did')) - 1] === HOW).toBe(times === 1);
  });
});

describe('a child who uses switches', () => {
  const TOUCH = {
    en: /\b(touch|touching|tap)\b/i,
    es: /\bt[oó]ca/i,
    fr: /\btouche/i,
    de: /tipp|berühr/i,
    pt: /\btoque/i,
    zh: /(?<!一)点[一]/,
  };

  test.each(Object.keys(TOUCH))('is told to touch by no line or bundled question in %s', (language) => {
    const wording = bundled.languages.wording(language);
    const questions = bundled.stories
      .filter((story) => story.language === language)
      .flatMap(({ lines }) => lines.filter((line, index) => line.op === 'say' && lines[index + 1]?.op === 'wait'));
    const lines = [
      ...LINE_NAMES.flatMap((name) => wording.linesFor(`{${name}}`)),
      ...questions.map(({ text }) => text),
    ];
    // The names of the circles are no instruction, and in Chinese "a little" has the character for "touch".
    const touching = lines.filter((line) => TOUCH[language].test(line) && line !== wording.line('say circles'));
    expect(touching.length).toBeGreaterThan(6);
    expect(touching.map((line) => wording.forSwitches(line)).filter((line) => TOUCH[language].test(line))).toEqual([]);
  });

  test('is offered their own choice first while it can be changed, so a repeated press keeps a no', async () => {
    const rig = tabletRig({ access: 'switch', switches: '2' });
    await rig.showFaces(['yes', 'no']);
    rig.tablet.changeLook({ chosen: 'no' });
    await rig.wait(1000);
    expect(rig.lit()).toBe('no');
    await rig.key(' ');
    expect(rig.lit()).toBe('yes');
  });

  test('in a language that has no words to swap, the adult is told before play', async () => {
    const sessionControl = { warn: vi.fn(), toldBefore: async () => [] };
    await bookRig({ cells: { ...KITE, Language: 'it' }, supports: { access: 'switch' }, sessionControl });
    expect(sessionControl.warn).toHaveBeenCalledWith(expect.stringContaining('touch in Italian'), expect.any(String));
  });

  test('is told to choose, while the story keeps its own words', async () => {
    const cells = { ...KITE, Story: 'Touch it, said Sam.', 'Question 1': 'Sam could not touch it. Touch his face.' };
    const game = await bookRig({ cells, session: 1, supports: { access: 'switch' } });
    await game.toQuestion();
    expect(game.said().filter((line) => /touch|choose/i.test(line))).toEqual([
      'Choose the green button when you are ready.',
      'Touch it, said Sam.',
      'Now a question. To answer, choose a face.',
      'Sam could not touch it. Choose his face.',
    ]);
  });
});

describe('during the feedback on a wrong face', () => {
  async function afterWrong() {
    const game = await bookRig();
    await game.toQuestion();
    const face = (feeling) => game.tablet.names().find((name) => name.endsWith(feeling));
    await game.press(face('happy'));
    return Object.assign(game, { face });
  }

  test('it is dimmed, and the right one counts, timed from its touch', async () => {
    const game = await afterWrong();
    expect(game.look().dimmed).toEqual([game.face('happy')]);
    await game.wait(200);
    await game.press(game.face('sad'));
    await game.wait(LINE_MS);
    expect(tries(game)).toEqual(['1 happy', '2 sad']);
    expect(game.recorded('answer')[1]).toMatchObject({ outcome: 'correct', responseMs: 200 });
    await game.wait(2000);
    expect(game.look().dimmed).toEqual([]);
  });

  test('a second tap on it uses up no try', async () => {
    const game = await afterWrong();
    await game.wait(300);
    await game.press(game.face('happy'));
    await game.wait(2000);
    expect(tries(game)).toEqual(['1 happy']);
  });

  test('it is still dimmed after a reload', async () => {
    const { journal, face } = await afterWrong();
    vi.clearAllTimers();
    const game = await bookRig({ journal });
    await game.untilTurn();
    expect([game.said(), game.look().dimmed]).toEqual([[QUESTION], [face('happy')]]);
  });
});

describe.each([{ hold_seconds: '1' }, { choose_on_release: 'yes' }])('with %j', (support) => {
  const presses = (rig) => rig.actions().filter((action) => action.startsWith('press'));

  test('a finger that was down while the answers waited never counts, and the next one does', async () => {
    const rig = tabletRig({ ...support, nodes: 'stories' });
    rig.tablet.changeLook({ answersWait: true });
    await rig.showFaces();
    rig.finger('down', 'bo_sad');
    rig.tablet.changeLook({ answersWait: false });
    rig.finger('move', 'bo_mad');
    await rig.wait(3000);
    rig.finger('up', 'bo_mad');
    expect(presses(rig)).toEqual([]);
    expect(rig.records.filter(({ ignored }) => ignored)).toMatchObject([{ ignored: 'too soon' }]);
    await rig.tap('bo_sad', 1100);
    expect(presses(rig)).toEqual(['press bo_sad CORRECT']);
  });

  test('a finger that is left over from the last question does not answer the next', async () => {
    const rig = tabletRig({ ...support, nodes: 'stories' });
    await rig.showFaces();
    rig.finger('down', 'bo_sad');
    rig.send('CLEAR', 'ANSWERS');
    await rig.showFaces(['al_happy', 'al_sad', 'al_mad']);
    await rig.wait(3000);
    rig.finger('up', 'al_sad');
    expect(presses(rig)).toEqual([]);
  });
});

test('the adult is told why an entry would not count', async () => {
  const { tablet, showFaces } = tabletRig({ nodes: 'stories' });
  await showFaces(['yes', 'no']);
  tablet.changeLook({ answersWait: true });
  expect(() => tablet.pressForChild('yes')).toThrow('still being asked');
  tablet.changeLook({ answersWait: false, chosen: 'no' });
  expect(() => tablet.pressForChild('yes')).toThrow('only the child');
});
