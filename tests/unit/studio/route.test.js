import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { startServer } from '../../../src/apps/server/server.ts';
import { BadSave, decodeSaveRequest, encodeSaveRequest } from '../../../src/platform/content/saving/save-request.ts';
import { tempFolder } from '../../support/files.js';
import { JPEG } from '../../support/studio-rig.js';

const disk = vi.hoisted(() => ({ bytesLeft: Number.POSITIVE_INFINITY }));
vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  async function writeFile(path, data, options) {
    disk.bytesLeft -= data.length;
    await real.writeFile(path, disk.bytesLeft < 0 ? '' : data, options);
    if (disk.bytesLeft < 0) throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
  }
  return { ...real, writeFile };
});

const SHEET = 'studio/Story-Zoo.csv';
const saveOf = (files, rest = {}) => ({
  story: 'Story-Zoo',
  basedOn: null,
  uses: Object.keys(files),
  files: Object.entries(files).map(([path, data]) => [path, Buffer.from(data)]),
  remove: [],
  ...rest,
});
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => path.includes('.'))
    .sort();

async function serve(options) {
  const server = await startServer({ port: 0, ...options });
  onTestFinished(() => server.close());
  const post = async (asked, query = '') => {
    const response = await fetch(`${server.url}content/story${query}`, {
      method: 'POST',
      body: Buffer.concat(encodeSaveRequest(asked)),
    });
    return [response.status, await response.text()];
  };
  return { ...server, post, get: async (path) => (await fetch(server.url + path)).json() };
}

it('with no content folder, the first save makes one with the study, and tablets are told of it', async () => {
  const data = tempFolder();
  const { post, get } = await serve({ data });
  expect([await get('server.json'), await get('content/index.json'), existsSync(join(data, 'content'))]).toMatchObject([
    { hasContent: false, takesStories: true },
    {},
    false,
  ]);
  expect((await post(saveOf({ [SHEET]: 'words' })))[0]).toBe(200);
  expect(readFileSync(join(data, 'content', SHEET), 'utf8')).toBe('words');
  expect([(await get('server.json')).hasContent, Object.keys(await get('content/index.json'))]).toEqual([
    true,
    [SHEET, 'studio/written.json'],
  ]);
});

it('only the operator’s token saves, and only to the study that the page was opened in', async () => {
  const content = tempFolder();
  const { post, tabletToken } = await serve({ content, data: tempFolder(), token: 'secret' });
  const queries = ['', `?token=${tabletToken}`, '?token=secret&study=another'];
  const statuses = await Promise.all(
    queries.map(async (query) => (await post(saveOf({ [SHEET]: 'words' }), query))[0]),
  );
  expect([statuses, filesIn(content)]).toEqual([[401, 403, 409], []]);
  expect((await post(saveOf({ [SHEET]: 'words' }), '?token=secret'))[0]).toBe(200);
});

it('nothing is written but a story’s own kinds of file, in the studio’s folder', async () => {
  const content = tempFolder({ 'audio/speech/hi.wav': 'theirs' });
  const { post } = await serve({ content });
  const strays = [
    '../out.csv',
    'studio/../Story-Zoo.csv',
    '/studio/Story-Zoo.csv',
    'scripts/demo.txt',
    'studio/Story-Other.csv',
    'studio/written.json',
    'studio/node.js',
    'studio/pictures/a.svg',
    'studio/pictures/..\\a.jpg',
    'studio/pictures/.a.jpg',
    'studio/pictures/nul.jpg',
    `studio/pictures/${'a'.repeat(300)}.jpg`,
  ];
  for (const path of strays)
    expect(await post(saveOf({ [path]: JPEG }))).toEqual([
      400,
      expect.stringContaining('is not a file that the studio writes'),
    ]);
  expect(await post(saveOf({}, { remove: ['audio/speech/hi.wav'] }))).toEqual([
    400,
    expect.stringContaining('is not a file'),
  ]);
  expect(await post(saveOf({ 'studio/../x.csv': '' }, { story: '../x' }))).toEqual([
    400,
    expect.stringContaining('cannot be the name'),
  ]);
  expect(await post(saveOf({ 'studio/pictures/a.jpg': '<script>' }))).toEqual([
    400,
    expect.stringContaining('is not what its ending says'),
  ]);
  expect(filesIn(content)).toEqual(['audio/speech/hi.wav']);
});

it('a link is not written through', async () => {
  const [content, outside] = [tempFolder(), tempFolder()];
  mkdirSync(join(content, 'studio'));
  symlinkSync(outside, join(content, 'studio/pictures'));
  const { post } = await serve({ content });
  expect(await post(saveOf({ 'studio/pictures/a.jpg': JPEG }))).toEqual([
    400,
    expect.stringContaining('studio/pictures is a link'),
  ]);
  expect(readdirSync(outside)).toEqual([]);
});

it('a save past 64 MB is refused unread', async () => {
  const { url } = await serve({ content: tempFolder() });
  const asking = request(`${url}content/story`, { method: 'POST', headers: { 'Content-Length': 64 * 1024 ** 2 + 1 } });
  asking.flushHeaders();
  const response = await new Promise((resolve) => asking.on('response', resolve).on('error', () => undefined));
  expect(response.statusCode).toBe(413);
  asking.destroy();
});

it('a disk that fills in mid-save changes nothing, and says so', async () => {
  const content = tempFolder();
  const { post } = await serve({ content });
  const asked = saveOf({ 'studio/pictures/a.jpg': JPEG, [SHEET]: 'x'.repeat(5000) });
  disk.bytesLeft = 1000;
  expect([await post(asked), filesIn(content)]).toEqual([
    [507, expect.stringMatching(/^The disk is full, so .*Story-Zoo.csv could not be written/)],
    [],
  ]);
  disk.bytesLeft = Number.POSITIVE_INFINITY;
  expect([(await post(asked))[0], filesIn(content)]).toEqual([
    200,
    [SHEET, 'studio/pictures/a.jpg', 'studio/written.json'],
  ]);
});

it('of two saves at once, one is refused; and a damaged list stops a save with its cure', async () => {
  const { post } = await serve({ content: tempFolder() });
  const replies = await Promise.all(['mine', 'theirs'].map((text) => post(saveOf({ [SHEET]: text }))));
  expect(replies.map(([status]) => status).sort()).toEqual([200, 412]);
  const damaged = await serve({ content: tempFolder({ 'studio/written.json': '{"version": 1, ' }) });
  expect(await damaged.post(saveOf({ [SHEET]: 'mine' }))).toEqual([
    400,
    expect.stringContaining('Restore it, or delete it'),
  ]);
});

it('a request that is cut short or has bytes to spare is refused', () => {
  const whole = Buffer.concat(encodeSaveRequest(saveOf({ [SHEET]: 'a\nb', 'studio/pictures/a.jpg': JPEG })));
  expect(decodeSaveRequest(whole).files.map(([, bytes]) => [...bytes])).toEqual([[97, 10, 98], [...JPEG]]);
  const property = fc.property(fc.nat(whole.length - 1), fc.uint8Array({ minLength: 1 }), (length, more) => {
    for (const body of [whole.subarray(0, length), Buffer.concat([whole, more])])
      expect(() => decodeSaveRequest(body)).toThrow(BadSave);
  });
  fc.assert(property, { seed: 17 });
});
