import { encode } from '../support/code-pages.js';
import { contentCard, openStartScreen, pickFiles, storedContent } from '../support/content-card.js';
import { zipNamed } from '../support/content-files.js';
import { expect, test } from '../support/fixtures.js';

test('a browser reads a zip and a story in old code pages, and says when it is unsure', async ({ opal, page }) => {
  const card = contentCard(page);
  await openStartScreen(opal);
  const story = encode('Level;Scene 1 graphic;Story\r\n1;학교.png;똠이는 공을 잃어버려서 슬펐어요.', 'cp949');
  await pickFiles(page, { 'Korean.zip': zipNamed([encode('고양이', 'cp949')], { 'Story-A.csv': story }) });
  await expect(card).toContainText('Imported Korean: 2 files.');
  await expect(card).toContainText('학교.png" is missing');
  expect(await storedContent(page)).toEqual(['Story-A.csv', 'graphics/고양이.png', 'opal-imports.json']);

  await pickFiles(page, { 'Unsure.zip': zipNamed([encode('ča', 'cp852')]) });
  await expect(card).toContainText('The zip does not say how its file names are written');
});
