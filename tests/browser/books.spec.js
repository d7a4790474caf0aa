import { PNG } from 'pngjs';
import { button, expect, expectAccessible, test } from '../support/console.js';
import { openStartScreen, pickFiles } from '../support/content-card.js';
import { CREDITS, epubOf, img } from '../support/epub.js';
import { fakeSpeech } from '../support/fake-speech.js';
import { tempFolder } from '../support/files.js';

const OUTSIDE = '<img src="http://127.0.0.1:9/spy.png"/><script>window.hasRun = true</script>';
const bodies = (more = '') => [`${img('red')}<p>Sube.</p>`, `${img('blue')}<p>Baja.</p>`, CREDITS + more];
const COMETA = epubOf(bodies(OUTSIDE), { title: 'La cometa', language: 'es' });

/** The share of an element's pixels that are pure red or blue, or as dark as lettering. */
async function coloursOn(locator) {
  const { data } = PNG.sync.read(await locator.screenshot());
  const counts = { red: 0, blue: 0, ink: 0 };
  for (let at = 0; at < data.length; at += 4) {
    const [red, green, blue] = data.subarray(at, at + 3);
    if (red > 250 && green + blue < 10) counts.red += 1;
    else if (blue > 250 && red + green < 10) counts.blue += 1;
    else if (Math.abs(red - 61) + Math.abs(green - 50) + Math.abs(blue - 68) < 60) counts.ink += 1;
  }
  return Object.keys(counts).filter((colour) => counts[colour] > (colour === 'ink' ? 20 : 5000));
}
const stageOf = (page) => page.locator('.stage-frame');

test.describe('in a served folder', () => {
  test.use({
    opalServerOptions: ({ data }, use) => use({ data, content: tempFolder({ 'books/cometa.epub': COMETA }) }),
  });

  test('an EPUB obeys a controller, shows in the mirror and after a reload, and runs and fetches nothing', async ({
    opal,
    page,
    laptop,
  }) => {
    const outside = [];
    page.on('request', (request) => request.url().includes('spy') && outside.push(request.url()));
    await opal.open({ sidekick: 'off' });
    await opal.send('STORY_SELECTION', 'cometa');
    await opal.send('NEXT_PAGE');
    await expect.poll(() => coloursOn(stageOf(page))).toEqual(['blue', 'ink']);
    await expect.poll(() => coloursOn(stageOf(laptop))).toContain('blue');
    await page.reload();
    await opal.ready();
    await expect.poll(() => coloursOn(stageOf(page))).toEqual(['blue', 'ink']);
    await opal.send('NEXT_PAGE');
    await expect.poll(() => coloursOn(stageOf(page))).toEqual(['ink']);
    expect([outside, await page.evaluate(() => window.hasRun)]).toEqual([[], undefined]);
  });
});

test('a picked EPUB is listed, and the toucan reads it to the end of its story', async ({ opal, page }) => {
  await fakeSpeech(
    page,
    ['start', 'end'],
    ['en-US', 'es-ES'].map((lang) => ({ name: lang, lang, localService: true })),
  );
  await openStartScreen(opal);
  await pickFiles(page, { 'torn.epub': COMETA.subarray(0, 400) });
  await expect(page.getByText(/^Nothing was imported. torn.epub: .*Download it again/)).toBeVisible();
  await pickFiles(page, { 'cometa.epub': epubOf(bodies(), { title: 'La cometa', language: 'es' }) });
  const books = page.getByRole('region', { name: 'Books' });
  await expect(books).toContainText('Toucan’s day');
  await expectAccessible(page);
  await button(page, 'Read aloud: La cometa').tap();
  await expect.poll(() => page.evaluate(() => window.spoken)).toContain('es-ES: Sube.');
  await expect(page.locator('.stage-caption p')).toBeHidden();
  await expect.poll(() => page.evaluate(() => window.spoken)).toEqual(['es-ES: Sube.', 'es-ES: Baja.', 'es-ES: Fin.']);
  await expect.poll(() => coloursOn(stageOf(page))).toContain('blue');
});

test.describe('a right-to-left book', () => {
  const pages = ['red', 'blue'].map((name) => `${img(name)}<p>طارت الطائرة.</p>`);
  test.use({
    opalServerOptions: ({ data }, use) =>
      use({ data, content: tempFolder({ 'kite.epub': epubOf(pages, { language: 'ar' }) }) }),
  });

  test('turns on by its left arrow, also after a reload', async ({ opal, page }) => {
    await opal.open({ sidekick: 'off' });
    await opal.send('STORY_SELECTION', 'kite');
    await opal.send('STORY_SHOW_BUTTONS');
    await expect.poll(() => coloursOn(stageOf(page))).toContain('red');
    await page.reload();
    await opal.ready();
    await opal.tap([-590, 0]);
    await opal.actions.next({ action: 'tap', objectName: 'next_page' });
    await expect.poll(() => coloursOn(stageOf(page))).toContain('blue');
  });
});
