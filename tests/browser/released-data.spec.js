import { topic } from 'opal-tablet/messages';
import { watchCaptions } from '../support/captions.js';
import { colourOf } from '../support/content-card.js';
import { tempFolder } from '../support/files.js';
import { lostCells, lostFrom, lostRecords, parseLines, tablesIn } from '../support/releases/compare.js';
import { expect, test } from '../support/releases/fixtures.js';
import { allReleases } from '../support/releases/releases.js';
import * as screens from '../support/releases/screens.js';
import {
  answersIn,
  GAME,
  listen,
  manageGame,
  OFTEN,
  publish,
  sceneOf,
  statusOf,
  visit,
  watchDeclarations,
} from '../support/releases/tablet.js';

const [BLUE, RED] = [
  [0, 0, 255],
  [255, 0, 0],
];

async function exportedJournal(tablet) {
  await visit(tablet);
  return screens.exportFile(tablet.page, 'journal.jsonl');
}

/** The question is on the stage again, and the next press is its second try. */
async function expectToResume(tablet, { participant, answers, scene }) {
  await manageGame(tablet.page);
  await tablet.playChild({ stopAt: () => true });
  expect(lostFrom(scene, await sceneOf(tablet.page))).toEqual([]);
  expect((await tablet.playChild()).performance).toMatchObject({ 'child-emotion-question-accuracy': 2 / 3 });
  const journal = await exportedJournal(tablet);
  const secondTry = answers.at(-1).replace('1 incorrect', '2 correct');
  expect(answersIn(parseLines(journal), participant)).toEqual([...answers, secondTry]);
  return journal;
}

for (const release of allReleases()) {
  const facts = release.json('facts.json');
  const token = release.text('home/token-v1').trim();

  test.describe(`what ${release.name} stored in a browser`, () => {
    test('the journal exports whole, is backed up with the saved token, and keeps its deletion', async ({
      openStored,
      page,
    }) => {
      const study = release.has('data/study.json');
      const kept = study ? ['format.json', 'study.json', 'roster.jsonl'] : [];
      const data = tempFolder(Object.fromEntries(kept.map((file) => [file, release.text(`data/${file}`)])));
      const tablet = await openStored(release, 'pack', { token, data });
      await visit(tablet);
      if (!study) await screens.addEarlierRecords(page);
      await expect(screens.participantBox(page)).toHaveValue('ada');
      await screens.importJournal(page, release.text('deleted-records.jsonl'));
      const files = await screens.exportEverything(page);
      const both = (file) => [release.text(`export/${file}`), files[file]];
      expect(lostRecords(...both('journal.jsonl'))).toEqual([]);
      for (const table of tablesIn(release, 'export')) expect(lostCells(...both(table)), table).toEqual([]);

      const history = async (name) =>
        (await fetch(`${tablet.appUrl}data/v1/history?participant=${name}&token=${token}`)).json();
      const backedUp = async () => answersIn((await history('ben')).records, 'ben');
      await expect.poll(backedUp, OFTEN).toEqual(facts.pack.stopped.answers);
      // Adding earlier records to a study confirms their deletions for it. Otherwise the operator is asked.
      const notices = async () => (await fetch(`${tablet.appUrl}data/v1/notices?token=${token}`)).json();
      await expect.poll(notices, OFTEN).toMatchObject({ questions: study ? [{ participant: 'gone' }] : [] });
      expect(await history('gone')).toMatchObject({ records: [], isDeleted: !study });
    });

    test('the installed app returns to the question at which its session stopped @smoke', async ({ openStored }) => {
      const tablet = await openStored(release, 'pack', { token });
      await visit(tablet, 'resume');
      await expectToResume(tablet, facts.pack.stopped);
    });

    test('the next session tells the pack’s story a level up, with its pictures', async ({ openStored, page }) => {
      const tablet = await openStored(release, 'pack', { token });
      await visit(tablet, { ...GAME, participant: 'ada', session: 2 });
      const lines = await listen(page, '/sar/robot_command');
      await manageGame(page);
      await tablet.playChild({ stopAt: () => true });
      expect(JSON.stringify(await lines())).toContain('Zoé had 2 kites.');
      await expect.poll(() => colourOf(page, 'Kite-a-p'), OFTEN).toEqual(BLUE);
    });

    test('the settings, device id and PIN apply, and the console has its markers', async ({ openStored, page }) => {
      const tablet = await openStored(release, 'pack', { token });
      const declared = watchDeclarations(page);
      const captions = await watchCaptions(page);
      await visit(tablet, { rosbridge: '/rosbridge', nodes: 'robot', participant: 'ada' });
      await expect.poll(() => declared, OFTEN).toHaveProperty(['subscribe /room1/rr/opal_command']);
      expect(declared).not.toHaveProperty(['subscribe /room1/opal_tablet_command']);
      expect(await statusOf(page)).toMatchObject({ name: 'Amber', device: facts.pack.device, screen: 'stage' });
      await publish(page, '/sar/robot_command', { command: 2, properties: 'Hello, [child-name]!' });
      await expect.poll(captions, OFTEN).toContain('Hello, Sam!');
      await screens.enterPin(page, '2468');
      await expect.poll(async () => (await statusOf(page)).screen, OFTEN).toBe('covered');

      const laptop = await page.context().newPage();
      await laptop.goto(`${tablet.appUrl}console.html`);
      await expect(screens.markerButton(laptop, '=yawned')).toBeVisible();
      await expect(await screens.shortcutsSwitch(laptop)).not.toBeChecked();
    });

    test('unwritten records land in the journal, and their checkpoint resumes a bundled story', async ({
      openStored,
    }) => {
      const tablet = await openStored(release, 'full');
      await visit(tablet, 'resume');
      const journal = await expectToResume(tablet, facts.full.stopped);
      expect(lostRecords(release.text('tablets/full-export.jsonl'), journal)).toEqual([]);
    });

    test('with the served folder out of reach, its copy gives the scene, settings, story and phrases', async ({
      openStored,
      page,
    }) => {
      const tablet = await openStored(release, 'served', { content: tempFolder() });
      await page.route(`${tablet.appUrl}content/**`, (route) => route.abort());
      const actions = ['/lab/action', '/sar/opal_action'].map((name) =>
        tablet.ros.inbox(topic(name, 'sar_opal_msgs/OpalAction')),
      );
      await tablet.open({ rosbridge: '/rosbridge' });
      expect(lostFrom(facts.served.scene, await sceneOf(page))).toEqual([]);
      await expect.poll(() => colourOf(page, 'Boat-a-p'), OFTEN).toEqual(BLUE);
      // opal_config.txt hides the toucan, but it was switched on afterwards.
      expect(await page.evaluate(() => window.opal.locate('toucan'))).toBeTruthy();
      // Presses go to each topic family that the robot had used.
      await tablet.tap('Boat-a-p');
      for (const inbox of actions) await inbox.next({ action: 'press', message: 'CORRECT' });

      await visit(tablet, { ...GAME, extra_nodes: 'tts', participant: 'eve' });
      const results = await listen(page, '/tts/result');
      const greeting = { section: 'greetings', key: 'hello', lang_id: 'es_ES' };
      const text = { ...greeting, arguments: [{ section: 'greetings', key: 'friend' }] };
      await publish(page, '/tts/goal', { goal: { text } });
      await expect.poll(results, OFTEN).toMatchObject([{ result: { text: '¡Hola, amiga!' } }]);
      await manageGame(page);
      await tablet.playChild({ stopAt: () => true });
      const scenes = (await sceneOf(page)).filter(({ name }) => name.startsWith('Boat'));
      expect(scenes).toMatchObject([
        { name: 'Boat-b-p', slot: 1 },
        { name: 'Boat-a-p', slot: 2 },
      ]);
      await expect.poll(() => colourOf(page, 'Boat-b-p'), OFTEN).toEqual(RED);
    });

    test('with its data folder, a wiped tablet has the right level, and the console replays a session', async ({
      openStored,
      page,
    }) => {
      const tablet = await openStored(release, undefined, { data: release.copy('data') });
      await visit(tablet, { ...GAME, participant: 'ada', session: 2 });
      await manageGame(page);
      await tablet.playChild({ stopAt: () => true });
      const stories = parseLines(await exportedJournal(tablet)).filter(({ kind }) => kind === 'story');
      expect(stories.filter(({ session }) => session === 2)).toMatchObject([{ level: 2 }]);

      await page.goto(`${tablet.appUrl}console.html#replay=cy/3`);
      const lost = async () => {
        await screens.replayToEnd(page);
        return lostFrom(facts.pack.robotScene, await page.evaluate(() => window.opalConsole.scene()));
      };
      await expect.poll(lost, OFTEN).toEqual([]);
    });
  });
}
