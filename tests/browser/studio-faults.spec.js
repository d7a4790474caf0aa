import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchOptions } from 'opal-tablet/testing';
import { tempFolder } from '../support/files.js';
import { test as base, expect } from '../support/fixtures.js';
import { tone } from '../support/hearing.js';
import { acceptPhoto, button, dialog, drawScene, newStory, pickPhoto, save, title, words } from '../support/studio.js';

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  content: ({}, use) => use(tempFolder()),
  opalServerOptions: ({ content }, use) => use({ content }),
});
test.use({ launchOptions: launchOptions('--use-fake-device-for-media-stream', '--deny-permission-prompts') });

const alertOf = (page, text) => page.getByRole('alert').filter({ hasText: text });
const sheetOf = (content, name) => readFileSync(join(content, `studio/Story-${name}.csv`), 'utf8');
const scenePicture = (page) => page.getByRole('region', { name: 'Picture' }).locator('img');

/** A JPEG whose left half is red and right half blue. With `orientation`, it has a camera's notes too. */
async function jpegOf(page, width, height, orientation) {
  const base64 = await page.evaluate(
    ([across, down]) => {
      const canvas = Object.assign(document.createElement('canvas'), { width: across, height: down });
      for (const [half, colour] of ['red', 'blue'].entries())
        Object.assign(canvas.getContext('2d'), { fillStyle: colour }).fillRect(
          (half * across) / 2,
          0,
          across / 2,
          down,
        );
      return canvas.toDataURL('image/jpeg').split(',')[1];
    },
    [width, height],
  );
  const jpeg = Buffer.from(base64, 'base64');
  if (!orientation) return jpeg;
  const exif = Buffer.concat([
    Buffer.from(`4578696600004d4d002a0000000800010112000300000001000${orientation}000000000000`, 'hex'),
    Buffer.from('12 Secret Street'),
  ]);
  return Buffer.concat([jpeg.subarray(0, 2), Buffer.of(0xff, 0xe1, 0, exif.length + 2), exif, jpeg.subarray(2)]);
}

/** Of the scene's picture, at its top right and its bottom left. */
function cornersOf(page) {
  return scenePicture(page).evaluate(async (image) => {
    await image.decode();
    const context = new OffscreenCanvas(10, 10).getContext('2d');
    context.drawImage(image, 0, 0, 10, 10);
    return [
      [8, 1],
      [1, 8],
    ].map(([x, y]) => (context.getImageData(x, y, 1, 1).data[0] > 128 ? 'red' : 'blue'));
  });
}

test('a huge, a rotated and an unreadable photo', async ({ opal, page, content }) => {
  await newStory(page, opal.appUrl, 'Photos');
  await words(page).fill('Look.');
  await pickPhoto(page, await jpegOf(page, 400, 300, 6), 'turned.jpg');
  await acceptPhoto(page);
  expect(await cornersOf(page)).toEqual(['red', 'blue']);
  await save(page);
  const stored = () =>
    readdirSync(join(content, 'studio/pictures')).map((name) => readFileSync(join(content, 'studio/pictures', name)));
  expect(stored().map((bytes) => bytes.includes('Secret'))).toEqual([false]);

  const tooLarge = join(tempFolder({ 'scan.jpg': Buffer.alloc(50_000_001) }), 'scan.jpg');
  await page.locator('input[name=photo]').setInputFiles(tooLarge);
  await expect(alertOf(page, 'scan.jpg is past the limit of 50 MB')).toBeVisible();
  await pickPhoto(page, Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic'), 'IMG_7.HEIC');
  await expect(alertOf(page, /IMG_7.HEIC cannot be used: .*JPEG/)).toBeVisible();
  await pickPhoto(page, Buffer.from('not a picture'), '<b>notes</b>.png');
  await expect(alertOf(page, '<b>notes</b>.png cannot be used')).toBeVisible();
  expect(await cornersOf(page)).toEqual(['red', 'blue']);

  await pickPhoto(page, await jpegOf(page, 8000, 6000), 'huge.jpg');
  await dialog(page).getByLabel('Zoom').fill('2');
  for (let presses = 0; presses < 25; presses += 1)
    await dialog(page)
      .getByRole('button', { name: /^The photo/ })
      .press('ArrowLeft');
  await acceptPhoto(page);
  await expect.poll(() => cornersOf(page)).toEqual(['blue', 'blue']);
  await save(page);
  expect(stored().map(({ length }) => length < 200_000)).toEqual([true]);
});

test('a refused camera or microphone says what to do, and a sound file serves instead', async ({
  opal,
  page,
  content,
}) => {
  await newStory(page, opal.appUrl, 'Quiet');
  await button(page, 'Take a photo').click();
  await expect(alertOf(page, 'This page is not allowed to use the camera. Allow it in')).toBeVisible();
  await button(page, 'Cancel').click();
  await drawScene(page, 'Kitchen', 'We ate.');
  await button(page, 'Record: We ate.').click();
  await expect(alertOf(page, 'This page is not allowed to use the microphone')).toBeVisible();
  const pickSound = (buffer) =>
    page.locator('input[name=sound]').setInputFiles({ name: 'memo.wav', mimeType: 'audio/wav', buffer });
  await pickSound(Buffer.from('no sound'));
  await expect(alertOf(page, 'memo.wav is not a sound that this browser can read')).toBeVisible();
  await pickSound(Buffer.from(tone(0, 1)));
  await expect(alertOf(page, 'Nothing was heard')).toBeVisible();
  await pickSound(Buffer.from(tone(440, 1)));
  await expect(button(page, 'Listen: We ate.')).toBeVisible();
  await save(page);
  expect(readdirSync(join(content, 'studio/speech'))).toEqual(['we-ate.wav']);
  await button(page, 'Delete the recording: We ate.').click();
  await save(page);
  expect(existsSync(join(content, 'studio/speech/we-ate.wav'))).toBe(false);
});

test('a dead server and a reload lose nothing, and an unfinished story points at what it lacks', async ({
  page,
  network,
  content,
}) => {
  await newStory(page, `http://localhost:${network.port}/`, 'Rain');
  await pickPhoto(page, await jpegOf(page, 400, 400), 'rain.jpg');
  await acceptPhoto(page);
  await words(page).fill('It rained.');
  await button(page, 'Add a scene').click();
  await words(page).fill('It stopped.');
  await button(page, 'Scene 1').click();
  await button(page, 'Save').click();
  await expect(page.getByRole('region', { name: 'Picture' })).toContainText(/Scene 2.*This scene needs a picture/s);
  await drawScene(page, 'Park', 'It stopped.');

  network.down();
  await button(page, 'Save').click();
  await expect(alertOf(page, /Not saved\. The server does not answer.*Your work is kept on this device/)).toBeVisible();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download this story').click()]);
  expect(download.suggestedFilename()).toBe('Story-Rain.zip');
  await words(page).fill('Then it stopped.');
  network.up();
  await page.reload();
  await expect(title(page)).toHaveValue('Rain');
  expect(await cornersOf(page)).toEqual(['blue', 'red']);
  await page.getByRole('link', { name: 'Stories' }).click();
  await page.getByRole('link', { name: /Rain.*Not saved yet/s }).click();
  await save(page);
  expect(sheetOf(content, 'Rain')).toContain('It rained. // Then it stopped.');
  await page.reload();
  await expect(page.locator('.save-state')).toHaveText('No changes.');
  expect(await cornersOf(page)).toEqual(['blue', 'red']);
});

test('a full browser warns that a reload would lose the work, and it can still be saved', async ({
  opal,
  page,
  content,
}) => {
  await newStory(page, opal.appUrl, 'Full');
  await page.evaluate(() => {
    for (let size = 1 << 22, key = 0; size > 0; key += 1) {
      try {
        localStorage.setItem(key, 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await drawScene(page, 'Kitchen', 'We ate a very big lunch.');
  await expect(alertOf(page, 'storage is full or switched off, so a reload would lose these changes')).toBeVisible();
  await save(page);
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(sheetOf(content, 'Full')).toContain('We ate a very big lunch.');
});

test('two people edit one story, a third its spreadsheet, and a second tab keeps its own draft', async ({
  opal,
  page,
  browser,
  content,
}) => {
  await newStory(page, opal.appUrl, '<img src=x onerror=alert(1)> Zoo');
  await drawScene(page, 'Farmyard', 'First.');
  await save(page);
  const [name] = /img.*(?=\.csv)/.exec(readdirSync(join(content, 'studio')).join('\n'));
  const colleague = await (await browser.newContext()).newPage();
  await colleague.goto(`${opal.appUrl}studio.html`);
  await colleague.getByRole('link', { name: '<img src=x onerror=alert(1)> Zoo' }).click();

  await words(page).fill('Mine.');
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  await words(tab).fill('Mine, from another tab.');
  await tab.close();
  await expect(words(page)).toHaveValue('Mine.');
  await words(colleague).fill('Theirs.');
  await save(colleague);
  await expect(alertOf(page, 'Someone else has changed this story')).toBeVisible();
  await button(page, 'Save mine as a copy').click();
  await expect(page.locator('.save-state')).toContainText('Saved');
  expect([sheetOf(content, name), sheetOf(content, `${name}-copy`)]).toEqual([
    expect.stringContaining('Theirs.'),
    expect.stringContaining('Mine.'),
  ]);

  writeFileSync(join(content, `studio/Story-${name}.csv`), sheetOf(content, name).replace('Theirs.', 'By hand.'));
  await expect(words(colleague)).toHaveValue('By hand.');
  await colleague.getByRole('link', { name: 'Stories' }).click();
  await colleague.getByRole('button', { name: /^Delete .*\(copy\)/ }).click();
  await button(colleague, 'Delete it').click();
  await expect(colleague.getByRole('status')).toContainText('Deleted');
  expect(readdirSync(join(content, 'studio')).filter((file) => file.includes('copy'))).toEqual([]);
  await colleague.context().close();
});
