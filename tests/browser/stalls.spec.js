import { GAME_TOPICS } from 'opal-tablet';
import { GAME_STATE } from 'opal-tablet/messages';
import { DataFolder } from '../../src/apps/server/data-folder.ts';
import { collect } from '../../src/core/journal/archive.ts';
import { seededRandom } from '../../src/core/util/random.ts';
import { breakableAudio, breakableStorage } from '../support/breakable.js';
import { fakeSpeech } from '../support/fake-speech.js';
import { storedRecords } from '../support/journal.js';
import { coloursAt, coloursNow, SWATCHES } from '../support/pixels.js';
import { alertOf, expect, question, test, tinyContent } from '../support/study.js';

const QUESTIONS = 7;
const STORAGE_FAULTS = ['open hangs', 'read hangs', 'write hangs', 'write aborts', 'full', 'closes'];

async function backedUp(data) {
  const folder = new DataFolder(data);
  return (await Promise.all((await folder.runs()).map((run) => collect(folder.read(run))))).flat();
}

test('a database that does not open is reported, opened again, and loses nothing', async ({ opal, page, data }) => {
  await breakableStorage(page);
  await opal.open({ participant: 'p1' });
  await page.keyboard.press('Escape');
  await page.evaluate(() => window.storageFaults.push('closes', 'open hangs'));
  opal.send('LOAD_OBJECT', { name: 'cat' });
  const alert = alertOf(page, 'the database does not answer');
  await expect(alert).toBeVisible();
  await expect(alert).toBeHidden({ timeout: 45_000 });
  const commandsIn = (records) => records.filter(({ kind }) => kind === 'command');
  expect(commandsIn(await storedRecords(page))).toHaveLength(1);
  await expect.poll(() => backedUp(data).then(commandsIn)).toHaveLength(1);
});

test('a backup whose code did not load is reported, and not shown as working', async ({ opal, page }) => {
  await page.route('**/assets/data-sync-*', (route) => route.abort());
  await opal.open();
  await expect(page.getByText('Adult: hold both top corners')).toBeVisible();
});

test.describe('a picture that the network lost', () => {
  test.use({ content: SWATCHES });

  test('takes its stand-in’s place when the network is back', async ({ opal, page }) => {
    await page.route('**/content/files/**', (route) => route.abort());
    await opal.open();
    opal.send('LOAD_OBJECT', { name: 'red' });
    expect(await coloursAt(opal, [0, 30])).not.toEqual(['red']);
    await page.unrouteAll();
    await expect.poll(() => coloursNow(page, [0, 30])).toEqual(['red']);
  });
});

test.describe('with faults in storage, sound and the link at every turn', () => {
  const script = Array.from({ length: QUESTIONS }, (_, index) => [
    'OPAL SIDEKICK_SAY chimes',
    question(index + 1, { right: index % 2 ? 'bo_happy' : 'bo_mad' }),
  ]);
  test.use({ content: tinyContent(script.flat()) });

  for (const seed of [1, 2]) {
    test(`a session ends with each answer kept once (seed ${seed})`, async ({ newTablet, data, network }) => {
      const opal = await newTablet({ appUrl: `http://localhost:${network.port}/`, profile: 'sar' });
      const { page } = opal;
      const random = seededRandom(String(seed));
      const below = (limit) => Math.floor(random() * limit);
      const pick = (choices) => choices[below(choices.length)];
      await Promise.all([breakableStorage(page), breakableAudio(page), fakeSpeech(page, ['start', 'end'])]);
      const states = opal.ros.inbox(GAME_TOPICS.state);
      await opal.open({ rosbridge: '/rosbridge', nodes: 'stories,manager,robot', participant: 'p1' });

      const pressed = [];
      const met = new Set();
      const noteMet = async () => {
        for (const fault of await page.evaluate(() => window.storageFaultsMet)) met.add(fault);
      };
      const firstFault = below(STORAGE_FAULTS.length);
      const reloadAt = 2 + below(QUESTIONS - 2);
      const untilAsked = async () => (await opal.playChild({ stopAt: () => true })).performance === undefined;
      for (let turn = 0, solved = 0; solved < QUESTIONS; turn += 1) {
        expect(await untilAsked()).toBe(true);
        const storage = STORAGE_FAULTS[(firstFault + turn) % STORAGE_FAULTS.length];
        const faults = {
          // Only a connection that has closed is opened again, and only a second failure reaches the journal.
          storage: { 'open hangs': ['closes', storage], full: [storage, storage] }[storage] ?? [storage],
          audio: pick(['interrupted', 'frozen', 'deaf to touches']),
          speech: pick([['start', 'end'], ['start'], ['error'], []]),
        };
        await page.evaluate(({ storage: names, audio, speech }) => {
          window.storageFaults.push(...names);
          window.breakAudio(audio);
          window.speech.events = speech;
        }, faults);
        network[pick(['down', 'stall', 'up'])]();

        const isRight = random() < 0.7 || pressed.at(-1) === 'bo_sad';
        const name = isRight ? ['bo_mad', 'bo_happy'][solved % 2] : 'bo_sad';
        const linesBefore = (await page.evaluate(() => window.opal.game())).robotLines;
        await opal.tap(name);
        pressed.push(name);
        if (isRight) solved += 1;
        await page.waitForFunction(
          (before) => window.opal.game().robotLines > before || window.opal.game().state === 'END',
          linesBefore,
          { timeout: 60_000 },
        );
        network.up();
        await noteMet();
        if (turn !== reloadAt) continue;
        // The page itself must not be asked for on a connection that has stalled.
        network.down();
        network.up();
        await page.reload();
        await opal.ready();
      }

      await states.next({ state: GAME_STATE.END }, 60_000);
      const answersIn = (records) =>
        records
          .filter(({ kind }) => kind === 'answer')
          .sort((a, b) => a.time - b.time)
          .map(({ response }) => `bo_${response}`);
      const patiently = { timeout: 90_000 };
      await expect.poll(() => backedUp(data).then(answersIn), patiently).toEqual(pressed);
      await expect.poll(() => storedRecords(page).then(answersIn), patiently).toEqual(pressed);
      const hasNoGap = (records) =>
        records.every(({ run, seq }) => seq <= records.filter((other) => other.run === run).length);
      await expect.poll(() => backedUp(data).then(hasNoGap), patiently).toBe(true);
      await noteMet();
      expect(met.size).toBeGreaterThanOrEqual(4);
    });
  }
});
