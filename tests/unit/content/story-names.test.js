import { expect, test } from 'vitest';
import { csvOf, odsOf, storyRows, xlsxOf } from '../../support/content-files.js';
import { gameOf } from '../../support/content-rig.js';

const ROWS = storyRows([1]);
const book = (...names) => xlsxOf(Object.fromEntries(names.map((name) => [name, ROWS])));
const pictures = (...ids) => Object.fromEntries(ids.map((id) => [`graphics/scenes/${id}-a-p.png`, 'x']));

test.each([
  ['the template under a new name', { 'Story-Kite.xlsx': book('Story-Example') }, ['Kite']],
  ['the same in .ods', { 'Story-Kite.ods': odsOf({ 'Story-Example': ROWS }) }, ['Kite']],
  ['the same through Google Sheets', { 'Story-Kite - Story-Example.csv': csvOf(ROWS) }, ['Kite']],
  [
    'the same beside both pictures',
    { 'Story-Kite.xlsx': book('Story-Example'), ...pictures('Example', 'Kite') },
    ['Kite'],
  ],
  ['pictures that follow the sheet', { 'Story-Kite.xlsx': book('Story-Example'), ...pictures('Example') }, ['Example']],
  ['pictures that follow a default name', { 'Story-Kite.xlsx': book('Arkusz1'), ...pictures('Arkusz1') }, ['Arkusz1']],
  ['pictures that follow the file', { 'Story-Boat.xlsx': book('Story-Kite'), ...pictures('boat') }, ['Boat']],
  [
    'one story saved as another',
    { 'Story-Kite.xlsx': book('Story-Kite'), 'Story-Boat.xlsx': book('Story-Kite'), ...pictures('Kite', 'Boat') },
    ['Boat', 'Kite'],
  ],
  ['a second version', { 'Story-Kite v2.xlsx': book('Story-Kite') }, ['Kite']],
  ['a sheet with a name of its own', { 'Spring.xlsx': book('Story-Kite') }, ['Kite']],
  ['a name that ends in a number', { 'Story-Kite.xlsx': book('Story-CF1') }, ['CF1']],
  ['a default that is not listed', { 'Story-Kite.xlsx': book('Iphepha1') }, ['Kite']],
  ['a default sheet through Google Sheets', { 'Story-Kite - Hoja 1.csv': csvOf(ROWS) }, ['Kite']],
  [
    'several default sheets in several files',
    { 'A.xlsx': book('Sheet1', 'Sheet2'), 'B.xlsx': book('Sheet1', 'Sheet2') },
    ['A-Sheet1', 'A-Sheet2', 'B-Sheet1', 'B-Sheet2'],
  ],
  ['vowel marks', { 'all.xlsx': book('Story-माला', 'Story-मेला') }, ['माला', 'मेला']],
  ['tone marks, and an emoji', { 'all.xlsx': book('Story-ไม้', 'Story-ไม่ ❤️ 2') }, ['ไม่-2', 'ไม้']],
])('%s', async (_, files, ids) => {
  const { stories, errors } = await gameOf(files);
  expect(stories.map(({ scenes }) => scenes[1]).sort()).toEqual(ids.map((id) => `${id}-a-p.png`));
  expect(errors).toEqual([]);
});

test.each(['Arkusz1', 'Лист1', '工作表1', 'シート1', 'Φύλλο1', 'ورقة1', 'Sayfa1', 'Trang tính1', 'Taul1', 'Sheet 1'])(
  'a sheet still called %s takes its file’s name',
  async (name) => {
    const { stories } = await gameOf({ 'Kite.xlsx': book(name) });
    expect(stories.map((story) => story.name)).toEqual(['kite']);
  },
);
