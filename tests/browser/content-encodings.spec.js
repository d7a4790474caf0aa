import { encode } from '../support/code-pages.js';
import { contentCard, openStartScreen, pickFiles, storedContent } from '../support/content-card.js';
import { csvOf, storyRows, xlsxOf, zipNamed, zipOf } from '../support/content-files.js';
import { expect, test } from '../support/fixtures.js';
import { storedRecords } from '../support/journal.js';
import { FAST } from '../support/patient-game.js';

test('a browser reads a zip and a story in old code pages, and names the encodings that it guessed', async ({
  opal,
  page,
}) => {
  const card = contentCard(page);
  await openStartScreen(opal);
  const story = encode('Level;Scene 1 graphic;Story\r\n1;학교.png;똠이는 공을 잃어버려서 슬펐어요.', 'cp949');
  await pickFiles(page, { 'Korean.zip': zipNamed([encode('고양이', 'cp949')], { 'Story-A.csv': story }) });
  await expect(card).toContainText('Imported Korean: 2 files.');
  await expect(card).toContainText('학교.png" is missing');
  expect(await storedContent(page)).toEqual(['Story-A.csv', 'graphics/고양이.png', 'opal-imports.json']);
  await expect(card).toContainText(/file names are written.* CP949, which gives "고양이.png"/);
  await expect(card).toContainText(/not UTF-8.* CP949, which gives "학교.png", "똠이는"/);
});

test.describe('with no network', () => {
  test.use({ serviceWorkers: 'allow' });

  test('a zip is imported, and the game reads its workbook and its story in a code page', async ({
    opal,
    page,
    network,
    context,
  }) => {
    const app = `http://localhost:${network.port}/`;
    await page.goto(app);
    await page.waitForFunction(() => navigator.serviceWorker.controller, null, { timeout: 60_000 });
    network.down();
    await context.setOffline(true);
    await (await context.newCDPSession(page)).send('Network.clearBrowserCache');
    await page.reload();
    const zip = zipOf({
      'Story-Kite.csv': Buffer.from(csvOf(storyRows()).replaceAll('’', '\x92'), 'latin1'),
      'Story-Tree.xlsx': xlsxOf({ 'Story-Tree': storyRows() }),
    });
    await pickFiles(page, { 'Two.zip': zip });
    await expect(contentCard(page)).toContainText('Windows-1252, which gives "Zoé"');

    await page.goto(`${app}?participant=p1&session=1&speed=${FAST}`);
    await opal.playChild();
    const records = await storedRecords(page);
    const stories = records.filter(({ kind }) => kind === 'story').map(({ story }) => story);
    expect(stories.sort()).toEqual(['story-kite', 'story-tree']);
    expect(JSON.stringify(records)).toContain('Zoé’s kite flew up.');
  });
});
