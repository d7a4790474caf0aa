import { expect, test } from '../support/fixtures.js';
import { coloursAt, SWATCHES } from '../support/pixels.js';

test.describe('book=', () => {
  test.use({ opalServerOptions: { content: SWATCHES } });

  test('opens a book for a controller that only turns pages, and a reload keeps the page', async ({ opal, page }) => {
    await opal.open({ book: 'tale' });
    expect(await coloursAt(opal, [0, 0])).toEqual(['red']);
    opal.send('NEXT_PAGE');
    expect(await opal.storybook.next({ currentPage: 2 })).toMatchObject({ bookName: 'tale', totalNumPages: 3 });
    await page.reload();
    await page.evaluate(() => window.opal.ready);
    expect(await coloursAt(opal, [0, 0])).toEqual(['lime']);
    await opal.open({ book: 'toucans_day' });
    opal.send('NEXT_PAGE');
    expect(await opal.storybook.next({ bookName: 'toucans_day', currentPage: 2 })).toBeDefined();
  });

  test('tells the adult of a book that is not there, and the controller how to open one', async ({ opal, page }) => {
    await opal.open({ book: 'tail' });
    opal.send('NEXT_PAGE');
    expect((await opal.logs.next(({ data }) => data.startsWith('NEXT_PAGE'))).data).toContain('book=NAME');
    await page.keyboard.press('Escape');
    await expect(
      page.getByText('The setting book opens nothing: there is no folder of pictures named "tail"').first(),
    ).toBeVisible();
  });
});
