import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { lookOf } from '../../../src/core/stage/look.ts';
import { screenBox } from '../../../src/core/stage/screen-layout.ts';
import { steadyNow } from '../../../src/core/util/steady-time.ts';
import { displayList } from '../../../src/platform/view/display-list.ts';
import { NUMBER_PREFIX } from '../../../src/platform/view/sprite.ts';
import { gameRig } from '../../support/game-rig.js';
import { SHAPES, tabletRig } from '../../support/tablet-rig.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const drawn = (stage, time) =>
  displayList(stage, { time, sizeOf: SHAPES.sizeOf, hasPicture: () => false, reducedMotion: false }).filter(
    ({ alpha }) => alpha !== 0,
  );

describe.each(['book', 'plain'])('a bundled story told as %s', (telling) => {
  // Story-Hello at level 9 asks a question midway, after its first scene.
  async function begun(options) {
    const game = await gameRig({ participant: 'p1', session: 2, telling, child: { startLevel: 9 }, ...options });
    const count = (pattern) =>
      drawn(game.tablet.stage, game.tablet.time + 5000).filter(({ picture }) => picture.startsWith(pattern)).length;
    await game.control('START');
    return Object.assign(game, { seen: () => `${count('scenes/')} scenes, ${count(NUMBER_PREFIX)} numbers` });
  }

  const OLDEST = ['hello', 'losing', 'plans', 'sharing', 'sorry', 'waiting'].map((name) => `story-${name}`);

  test.each(OLDEST)('%s shows each scene when it is told, and numbers only the places to order', async (story) => {
    const game = await begun({ child: { startLevel: 9, storyChoice: { id: 'choice', stories: [story] } } });
    const seen = new Set();
    const { wait } = game;
    game.wait = async (ms) => {
      for (let left = ms; left > 0; left -= 100) {
        await wait(100);
        if (game.recorded('story').length === 1 && game.tablet.names().length > 1) seen.add(game.seen());
        if (/^Touch the picture/.test(game.lines().at(-1))) expect(game.seen()).toBe('4 scenes, 0 numbers');
      }
    };
    await game.playThrough();
    expect(game.recorded('story')[0].story).toBe(story);
    expect([...seen]).toEqual([...[0, 1, 2, 3, 4].map((count) => `${count} scenes, 0 numbers`), '4 scenes, 4 numbers']);
  });

  test('keeps the rest hidden at its midway question, also after a reload', async () => {
    const first = await begun();
    await first.until(() => first.tablet.names().length > 0);
    await first.press('start_button_square');
    await first.until(() => first.recorded('question').length > 0);
    vi.clearAllTimers();
    const game = await begun({ journal: first.journal });
    expect([first.seen(), game.seen()]).toEqual(Array(2).fill('1 scenes, 0 numbers'));
  });
});

describe.each([
  ['plain', 836],
  ['book', 836],
  ['book', 850],
  ['book', 1020],
])('on a %s stage, with a screen %i high', (telling, screenHeight) => {
  test.each([2, 3, 5])('the hand and the glow are whole at each of %i answers and scenes', async (count) => {
    const rig = tabletRig({ telling }, { screenHeight });
    const slots = Array.from({ length: count }, (_, index) => index + 1);
    await rig.showScenes(slots, count);
    await rig.showFaces(slots.map((slot) => `bo_${slot}`));
    const hands = rig.tablet.stage.objects.map(({ name }) => ({ kind: 'point', name }));
    for (const hand of [...hands, { kind: 'slide', from: 1, to: count, carries: true }]) {
      rig.send('HIGHLIGHT_OBJECT', hand.name ?? '');
      rig.tablet.changeLook({ hand });
      const { stage } = rig.tablet;
      const screen = screenBox(lookOf(stage));
      const guides = [1050, 1750, 3000]
        .flatMap((ms) => drawn(stage, steadyNow() + ms))
        .filter(({ picture }) => /hand|glow/.test(picture));
      const isCut = ({ x, y, width, height }) =>
        Math.abs(x) * 2 + width > screen.width + 0.01 || Math.abs(y) * 2 + height > screen.height + 0.01;
      expect(guides.length).toBeGreaterThan(2);
      expect(guides.filter(isCut)).toEqual([]);
    }
  });
});
