import { colourOf } from '../support/content-card.js';
import { lostCells, lostFrom, lostRecords, parseLines, tablesIn } from '../support/releases/compare.js';
import { expect, test } from '../support/releases/fixtures.js';
import { allReleases } from '../support/releases/releases.js';
import * as screens from '../support/releases/screens.js';
import { answersIn, GAME, listen, manageGame, OFTEN, publish, sceneOf, visit } from '../support/releases/tablet.js';

for (const release of allReleases().filter(({ has }) => has('study'))) {
  const { stopped, saved, draft, onTablet } = release.json('study/facts.json');
  const withServer = () => ({ token: release.text('home/token-v1').trim(), data: release.copy('study/data') });

  test.describe(`the study with a roster that ${release.name} stored`, () => {
    test('its tablet exports the same five tables, and resumes the question that was left', async ({
      openStored,
      page,
    }) => {
      const tablet = await openStored(release, 'paired', withServer());
      await visit(tablet);
      const files = await screens.exportEverything(page);
      const both = (file) => [release.text(`study/export/${file}`), files[file]];
      expect(lostRecords(...both('journal.jsonl'))).toEqual([]);
      for (const table of tablesIn(release, 'study/export')) expect(lostCells(...both(table)), table).toEqual([]);

      await visit(tablet, { ...GAME, participant: stopped.participant, session: 1 });
      await manageGame(page);
      await tablet.playChild({ stopAt: () => true });
      expect(lostFrom(stopped.scene, await sceneOf(page))).toEqual([]);
      await tablet.playChild({ stopAt: ({ number }) => number === 2 });
      await visit(tablet);
      const records = parseLines(await screens.exportFile(page, 'journal.jsonl'));
      const secondTry = stopped.answers.at(-1).replace('1 incorrect', '2 correct');
      expect(answersIn(records, stopped.participant)).toEqual([...stopped.answers, secondTry]);
    });

    test('its tablet shows the picture of its pack, and tells the story saved on it', async ({ openStored, page }) => {
      const tablet = await openStored(release, 'paired', withServer());
      await visit(tablet, { rosbridge: '', nodes: '' });
      await publish(page, '/sar/opal_command', { command: 5, properties: '{"name": "flag"}' });
      await expect.poll(() => colourOf(page, 'flag'), OFTEN).toEqual([255, 0, 0]);

      await visit(tablet, { ...GAME, participant: onTablet.onlyFor, session: 1, access: 'touch' });
      const lines = await listen(page, '/sar/robot_command');
      await manageGame(page);
      // Assent and the probe's two trials come first, and the story has no question of its own.
      await tablet.playChild({ stopAt: ({ number }) => number === 4 });
      expect(JSON.stringify(await lines())).toContain(onTablet.sentence);
    });

    test('its studio opens the saved story and the draft, with their photos and recordings', async ({
      openStored,
      page,
    }) => {
      const { appUrl } = await openStored(release, 'laptop', withServer());
      for (const { title, sentence } of [saved, draft]) {
        await page.goto(`${appUrl}studio.html`);
        await screens.storyLink(page, title).click();
        await expect(screens.sceneWords(page)).toHaveValue(sentence);
        await expect(screens.listenButton(page, sentence)).toBeVisible();
        await expect.poll(() => screens.scenePhoto(page).evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
      }
      await screens.saveStory(page);
      await page.reload();
      await expect(screens.listenButton(page, draft.sentence)).toBeVisible();
    });
  });
}
