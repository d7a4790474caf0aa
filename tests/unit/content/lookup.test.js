import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readFolder } from '../../../src/apps/server/content-folder.ts';
import { coalesced } from '../../../src/core/util/coalesce.ts';
import { contentOf } from '../../support/content-rig.js';
import { tempFolder } from '../../support/files.js';

const PATHS = [
  'graphics/Dragon.PNG',
  'graphics/base-images/socialstories/answers/zoé_sad.jpg',
  'My drawings/Kite-a-p.png',
  'audio/hello.mp3',
  'audio/hello.wav',
  'graphics/tale/p10.png',
  'graphics/tale/p2.png',
];
const content = contentOf(Object.fromEntries(PATHS.map((path) => [path, ''])));

test.each([
  ['dragon', PATHS[0]],
  ['DRAGON.svg', PATHS[0]],
  ['answers\\Zoe\u0301_sad.png', PATHS[1]],
  ['scenes/kite-a-p.png', PATHS[2]],
  ['cat', 'graphics/cat.svg'],
  ['/home/lab/app/Resources/graphics/dragon.png', PATHS[0]],
  ['C:\\study\\tale\\p2.png', PATHS[6]],
  ['/sdcard/tale/dragon.png', PATHS[0]],
  ['/sdcard/nothing.png', undefined],
  ['Kite-a-p', undefined],
  ['../graphics/dragon', undefined],
  ['scenes/../../dragon', undefined],
  ['http://example.com/dragon.png', undefined],
])('the picture %j is %s', (name, path) => {
  expect(content.picture(name)?.path).toBe(path);
});

test('a sound with no extension is the .wav, and a book is in natural order', () => {
  expect([content.sound('Hello').path, content.sound('hello.mp3').path]).toEqual([PATHS[4], PATHS[3]]);
  expect(content.book('Tale')).toEqual([PATHS[6], PATHS[5]]);
});

test('a folder is listed without clutter or loops, and a link that leaves it by name only', async () => {
  const root = tempFolder({
    'outside.png': '',
    'in/a.png': '',
    'in/a.png.meta': '',
    'in/~$a.xlsx': '',
    'in/.git/x': '',
  });
  mkdirSync(join(root, 'in/sub'));
  symlinkSync(join(root, 'outside.png'), join(root, 'in/out.png'));
  symlinkSync(join(root, 'in/sub'), join(root, 'in/sub/loop'));
  expect((await readFolder(join(root, 'in'))).map(({ path }) => path)).toEqual(['a.png', 'out.png (link)']);
});

test('callers share a look at a folder, but never one that began before they asked', async () => {
  let runs = 0;
  let late;
  const look = coalesced(async () => {
    runs += 1;
    late ??= [look(), look()];
    return runs;
  });
  expect(await Promise.all([look(), look()])).toEqual([1, 1]);
  expect(await Promise.all(late)).toEqual([2, 2]);
});

test('failing an exact match, a book is found without its underscores, hyphens and spaces', () => {
  const shelf = contentOf({
    'graphics/base-images/frogwhereareyou/1.png': '',
    'graphics/big-cat/1.png': '',
    'more/big_cat/1.png': '',
    'graphics/toucans_day/1.png': '',
  });
  expect(shelf.book('frog_where_are_you')).toEqual(['graphics/base-images/frogwhereareyou/1.png']);
  expect(shelf.book('Frog where-are you')).toEqual(['graphics/base-images/frogwhereareyou/1.png']);
  expect(shelf.book('big_cat')).toEqual(['more/big_cat/1.png']);
  expect(shelf.book('toucans-day')).toEqual(contentOf({}).book('toucans-day'));
  expect(shelf.book('_')).toEqual([]);
});
