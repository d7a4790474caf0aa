import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readFolder } from '../../../src/apps/server/content-folder.ts';
import { openArchive } from '../../../src/formats/files/archive.ts';
import { digestOf } from '../../../src/formats/files/digest.ts';
import { markOf } from '../../../src/platform/check/summary.ts';
import { csvOf, pngOf, storyRows, zipOf } from '../../support/content-files.js';
import { checkOf, contentOf } from '../../support/content-rig.js';
import { tempFolder } from '../../support/files.js';
import { AVIF, bmpOf, gifOf, HEIC, JPEG, TIFF } from '../../support/media-formats.js';

const RED = [255, 0, 0];
const PNG = pngOf(RED);
const pictureStory = (cell) => ({
  'Story-Kite.csv': csvOf([
    ['Level', 'Scene 1 graphic', 'Story'],
    ['1', cell, 'Sam lost his kite.'],
  ]),
});
const CLEAN = { ...pictureStory('kite.png'), 'kite.png': PNG };
const warningsOf = async (files) => (await checkOf({ ...CLEAN, ...files })).warnings;
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
const numbered = (count, nameOf) => Object.fromEntries(Array.from({ length: count }, (_, n) => [nameOf(n + 1), 'x']));

test('a book has every page that a browser draws, and its TIFF is named', async () => {
  const pages = {
    '1.png': PNG,
    '2.gif': gifOf(RED),
    '3.jfif': JPEG,
    '4.tif': TIFF,
    '5.BMP': bmpOf(RED),
    '6.avif': AVIF,
  };
  const files = Object.fromEntries(Object.entries(pages).map(([name, bytes]) => [`tale/${name}`, bytes]));
  expect(contentOf(files).book('tale')).toEqual(Object.keys(files).toSpliced(3, 1));
  expect(contentOf(files).picture('tale/2').path).toBe('tale/2.gif');
  expect(await warningsOf(files)).toEqual(matching(/^tale\/4.tif: .*TIFF.*Save it as PNG or JPEG/));
});

test.each([
  ['Story.pdf', /document.*spreadsheet/],
  ['stories/Kite.DOCX', /document.*spreadsheet/],
  ['film.mov', /Videos are not played/],
  ['audio/hi.flac', /Save it as MP3/],
  ['audio/hi.wma', /Save it as MP3/],
  ['art.psd', /Save it as PNG or JPEG/],
  ['more.zip', /Unpack it/],
  ['Story-Boat.tsv', /Save it as .xlsx/],
  ['drafts/Story-Boat.xlsx', /in stories\/ or at the top/],
  ['drafts/Story-Boat.numbers', /Save it as .xlsx.*stories\//],
  ['my scripts/session-2.txt', /in scripts\/ or at the top/],
  ['old/ss_config.json', /at the top/],
  ['backup.db', /socialstories.db/],
  ['photos.lnk', /shortcut/],
  ['.IMG_1.jpg.icloud', /iCloud/],
  ['IMG_0001', /no ending/],
  ['thing.xyz', /no use for/],
])('%s is named, with its cure', async (path, cure) => {
  const warnings = await warningsOf({ [path]: 'x' });
  expect(warnings).toEqual(matching(cure));
  expect(warnings[0].split(': ')[0]).toBe(path);
});

test('a sheet in the wrong folder is named once when there is no story at all', async () => {
  expect((await checkOf({ 'drafts/a.csv': csvOf(storyRows()) })).warnings).toEqual(matching(/^drafts\/a.csv: /));
});

test('paperwork, and a file whose converted copy is beside it, need no word', async () => {
  const files = {
    'README.md': 'x',
    'art/LICENSE.txt': 'x',
    'templates/a.csv': 'x',
    'a/1.tif': TIFF,
    'a/1.png': PNG,
    'kite.HEIC': HEIC,
  };
  expect(await warningsOf(files)).toEqual([]);
});

test('very many files of a kind are one warning, and so are all of a program’s', async () => {
  const files = {
    ...numbered(30, (n) => `scans/${n}.tiff`),
    ...numbered(40, (n) => `Prefabs/${n}.prefab`),
    ...{ 'bin/CMakeLists.txt': 'x', 'package.xml': 'x', 'src/node.py': 'x' },
  };
  expect(await warningsOf(files)).toEqual(
    matching(
      /^bin\/CMakeLists.txt: .*program.* 42 more files: /,
      /^scans\/1.tiff: .*29 more files: scans\/2.tiff, .* and 21 others\.$/,
    ),
  );
});

test('a zip names what it skips, without unpacking it', async () => {
  const inside = Object.entries({ ...CLEAN, 'tale/4.tif': TIFF, 'desktop.ini': 'x' });
  const files = await openArchive(new Blob([zipOf(Object.fromEntries(inside.map(([p, data]) => [`Lab/${p}`, data])))]));
  expect(files.at(-1)).toMatchObject({ path: 'tale/4.tif', size: 0 });
  expect((await checkOf(files)).warnings).toEqual(matching(/^tale\/4.tif: .*TIFF/));
});

test('a picture is not taken for paperwork', async () => {
  const files = await openArchive(new Blob([zipOf({ 'License plate.png': PNG, 'LICENSE.txt': 'x' })]));
  expect(files.map(({ path }) => path)).toEqual(['License plate.png']);
});

test('a link that leaves the folder is named, and not followed', async () => {
  const folder = tempFolder(CLEAN);
  symlinkSync(tempFolder({ 'a.png': PNG }), join(folder, 'graphics'));
  expect((await checkOf(await readFolder(folder))).warnings).toEqual(matching(/^graphics \(link\): .*Copy/));
});

test('skipped files leave the content’s digest as it was', async () => {
  expect(await digestOf(contentOf({ ...CLEAN, 'a.pdf': '' }))).toBe(await digestOf(contentOf(CLEAN)));
});

test('a HEIC photo is found and named, and gives way to its JPEG', async () => {
  const files = { ...pictureStory('IMG_0003.HEIC'), 'IMG_0003.HEIC': HEIC };
  expect((await checkOf(files)).warnings).toEqual(matching(/^IMG_0003.HEIC: .*only Safari.*JPEG/));
  const content = contentOf({ 'a/1.HEIC': HEIC, 'a/1.jpg': JPEG, 'a/2.heic': HEIC });
  expect([content.picture('a/1.HEIC').path, content.book('a')]).toEqual(['a/1.jpg', ['a/1.jpg', 'a/2.heic']]);
});

test('a missing picture points to the skipped file of its name', async () => {
  expect(await warningsOf({ 'scripts/demo.txt': 'OPAL LOAD_OBJECT {"name": "scan"}', 'scan.tif': TIFF })).toEqual(
    matching(/^scan.tif: /, /"scan" is missing.* scan.tif cannot be shown/),
  );
});

test('a scene whose name is in two folders says which is shown, and can be given its folder', async () => {
  const photos = { 'boat/IMG_1.jpg': JPEG, 'kite/IMG_1.jpg': JPEG };
  expect((await checkOf({ ...pictureStory('IMG_1.jpg'), ...photos })).warnings).toEqual(
    matching(/cell B2: .*kite\/IMG_1.jpg is shown.*boat\/IMG_1.jpg/),
  );
  expect((await checkOf({ ...pictureStory('boat/IMG_1.jpg'), ...photos })).warnings).toEqual([]);
});

test('only a check with nothing to say is ticked', async () => {
  const reports = [CLEAN, pictureStory('gone.png'), { ...CLEAN, 'scripts/demo.txt': 'PAUSE' }].map((f) => checkOf(f));
  const marks = (await Promise.all(reports)).map(({ errors, warnings }) =>
    markOf({ errors: errors.length, warnings: warnings.length }),
  );
  expect(marks).toEqual(['good', 'note', 'problem']);
});
