import { expect, test } from 'vitest';
import { refuseRivals } from '../../../src/formats/files/archive.ts';
import { pngOf } from '../../support/content-files.js';
import { checkOf } from '../../support/content-rig.js';
import { layerOf } from '../../support/node-rig.js';

test('two zips may share a file, but not a name alone', async () => {
  const both = (first, second) => refuseRivals([...layerOf({ 'a.txt': first }), ...layerOf({ 'A.txt': second })]);
  await expect(both('one', 'one')).resolves.toBeUndefined();
  await expect(both('one', 'two')).rejects.toThrow('have a different "A.txt"');
});

test('the check names two files of a folder that differ only in capitals', async () => {
  const { warnings } = await checkOf({ 'Ball.png': pngOf([0, 0, 0]), 'ball.png': pngOf([9, 9, 9]) });
  expect(warnings).toEqual([expect.stringMatching(/^ball.png: This and Ball.png are taken for one file/)]);
});
