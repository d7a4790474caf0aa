import { GAME_TOPICS, ROBOT_COMMAND } from 'opal-tablet';
import { contentCard, openStartScreen, pickFiles } from '../support/content-card.js';
import { pngOf, zipOf } from '../support/content-files.js';
import { tempFolder } from '../support/files.js';
import { countSounds, expect, test } from '../support/fixtures.js';
import { wav } from '../support/media.js';
import { bmpOf, gifOf, HEIC, JPEG, TIFF, wavIn } from '../support/media-formats.js';
import { coloursAt } from '../support/pixels.js';

const [RED, LIME, BLUE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];
const NAMESPACE = 'xmlns="http://www.w3.org/2000/svg"';
const halves = (x = 0) =>
  `<rect x="${x}" width="300" height="150" fill="red"/><rect x="${x + 220}" width="80" height="150" fill="blue"/>`;
const SVGS = {
  'points.svg': `<svg ${NAMESPACE} width="225pt" height="112.5pt">${halves()}</svg>`,
  'percent.svg': `<svg ${NAMESPACE} width="100%" height="100%" viewBox="-500 0 300 150">${halves(-500)}</svg>`,
  'no-namespace.svg': `<svg viewBox="0 0 300 150">${halves()}</svg>`,
  'from-a-page.svg': `\n<?xml version="1.0"?><svg viewbox="0 0 300 150" ink:label="&nbsp;" onload="throw 1"><ink:view/>
    <defs><g id="a">${halves()}</g></defs><use xlink:href="#a"/></svg>`,
  'diagram.svg': `<svg ${NAMESPACE} viewBox="0 0 300 150">${halves()}<foreignObject width="9" height="9"/></svg>`,
  'misnamed.png': `<svg ${NAMESPACE} width="300" height="150">${halves()}</svg>`,
};

test.use({
  opalServerOptions: {
    content: tempFolder({
      ...SVGS,
      'tale/1.gif': gifOf(RED),
      'tale/2.bmp': bmpOf(BLUE),
      'tale/3.jfif': JPEG,
      'tale/4.tif': TIFF,
      'photo.HEIC': HEIC,
      'blue.png': pngOf(BLUE),
      'adpcm.wav': wavIn(0x11),
      'voz/Él corrió.wav': wav(0.1),
      'audio/speech/नमस्ते.wav': wav(0.1),
    }),
  },
});

test('SVGs are drawn whole, other formats show, and what cannot be shown or played is named', async ({ opal }) => {
  await opal.open({ log: 'on' });
  const rows = Object.keys(SVGS).map((name, index) => ({
    name,
    x: (index % 3) * 400 - 400,
    y: index < 3 ? 150 : -150,
  }));
  for (const { name, x, y } of rows) opal.send('LOAD_OBJECT', { name, position: [x, y] });
  const points = rows.flatMap(({ x, y }) => [-146, 146, 154].map((across) => [x + across, y + 70]));
  expect(await coloursAt(opal, ...points)).toEqual(rows.flatMap(() => ['red', 'blue', 'paper']));

  opal.send('CLEAR');
  opal.send('STORY_SELECTION', 'tale');
  expect(await opal.storybook.next()).toMatchObject({ totalNumPages: 3 });
  expect(await coloursAt(opal, [0, 0])).toEqual(['red']);
  opal.send('NEXT_PAGE');
  expect(await coloursAt(opal, [0, 0])).toEqual(['blue']);
  opal.send('LOAD_OBJECT', { name: 'photo' });
  await opal.logs.next((log) => /photo.*HEIC.*JPEG/.test(JSON.stringify(log)));
  opal.send('SIDEKICK_SAY', 'adpcm');
  await opal.logs.next((log) => /adpcm.wav.*ADPCM.*MP3/.test(JSON.stringify(log)));
});

for (const [parameters, isSquare] of [
  [{ renderer: 'canvas' }, false],
  [{ renderer: 'webgl' }, false],
  [{ stage: 'unity' }, true],
]) {
  test(`with ${JSON.stringify(parameters)}, a photo in a slot has ${isSquare ? 'square' : 'round'} corners`, async ({
    opal,
  }) => {
    await opal.open(parameters);
    opal.send('SETUP_STORY_SCENE', { numScenes: 1, scenesInOrder: true, numAnswers: 1 });
    opal.send('LOAD_OBJECT', { name: 'blue', slot: 1 });
    opal.send('LOAD_OBJECT', { name: 'blue', slot: 1, isAnswerSlot: true });
    opal.send('LOAD_OBJECT', { name: 'blue', position: [400, 0], scale: [500, 500] });
    const blueAt = async (...points) => (await coloursAt(opal, ...points)).map((colour) => colour === 'blue');
    expect(await blueAt([176, 364], [143, -43]), 'the corners').toEqual([isSquare, isSquare]);
    expect(await blueAt([176, 188], [142, -188], [557, 157]), 'the sides').toEqual([true, true, true]);
    expect(await blueAt([148, -188]), 'the answer card’s border').toEqual([isSquare]);
  });
}

test('recordings in any folder play for their sentences', async ({ opal, page }) => {
  await countSounds(page);
  await opal.open({ nodes: 'robot' });
  await opal.tap([0, 0]);
  for (const properties of ['¡Él corrió!', 'नमस्ते।'])
    opal.ros.publish(GAME_TOPICS.robotCommand, { command: ROBOT_COMMAND.DO, properties });
  await expect.poll(() => page.evaluate(() => window.soundsStarted)).toBe(2);
});

test('skipped files are named from a served folder and an import, and HEIC is converted', async ({ opal, page }) => {
  const card = contentCard(page);
  const check = page.getByRole('region', { name: 'Content check' });
  await openStartScreen(opal);
  await expect(check).toContainText('tale/4.tif');
  await expect(check.getByRole('img', { name: 'Note' })).toBeVisible();
  await pickFiles(page, { 'Story.pdf': 'x' });
  await expect(card).toContainText(/Nothing was imported.*Story.pdf: .*document/s);

  // Chromium decodes no HEIC, so a picture that it does decode plays that part.
  const files = { 'a/IMG_1.HEIC': pngOf(LIME), 'a/IMG_2.HEIC': HEIC, 'a/scan.tif': TIFF, 'b.png': pngOf(RED) };
  await pickFiles(page, { 'Lab.zip': zipOf(files) });
  await expect(card).toContainText(/Converted 1 HEIC photo to JPEG.\sLeft out 1 file:\sa\/scan.tif: TIFF/);
  await page.reload();
  await expect(check).toContainText('a/IMG_2.HEIC');
  await pickFiles(page, { 'IMG_2.jpg': JPEG });
  await expect(card).toContainText('Imported IMG_2: 1 file.');
  const index = await (await fetch(`${opal.appUrl}content/index.json`)).json();
  expect(Object.keys(index).filter((name) => name.startsWith('a/'))).toEqual([
    'a/IMG_1.jpg',
    'a/IMG_2.HEIC',
    'a/IMG_2.jpg',
  ]);

  await opal.open();
  opal.send('LOAD_OBJECT', { name: 'a/IMG_1.HEIC' });
  expect(await coloursAt(opal, [0, 0])).toEqual(['lime']);
});
