import { expect, test } from 'vitest';
import { pictureOfSceneCell } from '../../../src/activities/stories/sheets/scene-picture.ts';
import { Content } from '../../../src/formats/files/content.ts';
import { layerOf } from '../../support/node-rig.js';

test.each([
  ['IMG_0001', ['photos/IMG_0001.JPG'], 'IMG_0001'],
  ['photos/IMG_0001', ['photos/IMG_0001.JPG'], 'photos/IMG_0001'],
  ['IMG_0001', ['IMG_0001.JPG', 'Kite-img_0001-p.png'], 'Kite-img_0001-p.png'],
  ['IMG_0001', [], 'Kite-img_0001-p.png'],
  ['IMG_0001.HEIC', [], 'IMG_0001.HEIC'],
  ['scan.tif', [], 'scan.tif'],
  ['1', ['1.jpg'], '1'],
  ['a', ['graphics/scenes/a.png'], 'a'],
  ['1', ['graphics/book/1.png'], 'Kite-1-p.png'],
  ['a', ['graphics/alphabet/a.png'], 'Kite-a-p.png'],
])('the cell %s, among %j, means %s', (cell, paths, picture) => {
  const own = new Content([layerOf(Object.fromEntries(paths.map((path) => [path, ''])))]);
  const hasPicture = (name) => own.picture(name) !== undefined;
  expect(pictureOfSceneCell(cell, `Kite-${cell.toLowerCase()}-p.png`, hasPicture)).toBe(picture);
});
