import { expect, liveHeading, tabletPicker, test, untilAsked } from '../support/study.js';

test('Live names the child on each tablet, and a tablet that is left is only out of reach @smoke', async ({
  opal,
  page,
  laptop,
}) => {
  await opal.open({ rosbridge: '', participant: 'p1', session: 1, name: 'Blue' });
  await expect(liveHeading(laptop, 'p1')).toBeVisible();
  await untilAsked(page);
  await expect.soft(tabletPicker(laptop)).toHaveText('Blue: p1');
  await page.goto('about:blank');
  await expect(laptop.getByText('Blue is out of reach')).toBeVisible();
  await expect(laptop.getByRole('alert')).toHaveText([]);
});
