import { afterEach, expect, it, vi } from 'vitest';
import { GameReader } from '../../../src/activities/stories/game/game.ts';
import { emotionsAskedIn, openStory } from '../../../src/activities/stories/model/story-script.ts';
import { Content } from '../../../src/formats/files/content.ts';
import { digestOf } from '../../../src/formats/files/digest.ts';
import { Problems } from '../../../src/formats/problems.ts';
import { BUNDLED, gameRig } from '../../support/game-rig.js';
import { fakeJournal } from '../../support/node-rig.js';

afterEach(() => vi.useRealTimers());

/** The bundled layer, and the spreadsheets that have been read from it. */
function watched() {
  const read = [];
  const watch = (file) => ({ ...file, read: () => read.push(file.path) && file.read() });
  return { read, bundled: BUNDLED.map((file) => (file.path.endsWith('.csv') ? watch(file) : file)) };
}

it.each([undefined, 'es'])(
  'in a study in %s, the listed stories are those that reading them all gives',
  async (language) => {
    const storiesOf = async (readsEveryStory) =>
      (
        await Object.assign(new GameReader(new Content([BUNDLED]), new Problems(), language), { readsEveryStory }).read(
          2,
        )
      ).stories;
    const [listed, whole] = [await storiesOf(false), await storiesOf(true)];
    const gist = (story) => [
      story.name,
      story.level,
      story.language,
      story.scenes[0],
      [...new Set(emotionsAskedIn(story))],
    ];
    expect([listed.every(({ unread }) => unread), listed.map(gist)]).toEqual([true, whole.map(gist)]);
    expect(await openStory(listed, listed.at(-1))).toEqual(whole.at(-1));
  },
);

it('a start reads no bundled story, a session only those that it tells, and a reload the one in hand', async () => {
  vi.useFakeTimers();
  const [first, second, journal] = [watched(), watched(), fakeJournal()];
  const child = { participant: 'p1', session: 1, journal };
  const game = await gameRig({ ...child, bundled: first.bundled });
  await digestOf(new Content([first.bundled]));
  expect(first.read).toEqual([]);
  await game.control('START');
  await game.until(() => game.tablet.object('start_button_square'));
  expect(first.read).toEqual(['stories/Story-Hello.csv', 'stories/Story-Losing.csv']);
  await game.press('start_button_square');
  await game.until(() => game.lines().at(-1).includes('?'));
  vi.clearAllTimers();
  const resumed = await gameRig({ ...child, bundled: second.bundled });
  await resumed.wait(100);
  expect([second.read, resumed.lines()]).toEqual([['stories/Story-Hello.csv'], [game.lines().at(-1)]]);
});
