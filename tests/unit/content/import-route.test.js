import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join, sep } from 'node:path';
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { startServer } from '../../../src/apps/server/server.ts';
import { encodeHead, sumOfBytes } from '../../../src/platform/content/importing/content-change.ts';
import { tempFolder } from '../../support/files.js';

const disk = vi.hoisted(() => ({}));
vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  const failing =
    (name, code) =>
    async (...given) => {
      if (disk[name]?.(...given)) throw Object.assign(new Error(code), { code });
      return real[name](...given);
    };
  return { ...real, writeFile: failing('writeFile', 'ENOSPC'), rename: failing('rename', 'EBUSY') };
});
beforeEach(() => void Object.assign(disk, { writeFile: undefined, rename: undefined }));

const textsIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [path.replaceAll(sep, '/'), readFileSync(join(folder, path), 'utf8')]),
  );
const sumOf = (text) => sumOfBytes(Buffer.from(text));

function bodyOf(files, rest = {}) {
  const write = Object.entries(files).map(([path, text]) => ({ path, size: text.length }));
  return encodeHead({ write, remove: [], replaces: {}, ...rest }) + Object.values(files).join('');
}

async function serve(options) {
  const server = await startServer({ port: 0, ...options });
  onTestFinished(() => server.close());
  const post = async (body, query = '') => {
    const response = await fetch(`${server.url}content/import${query}`, { method: 'POST', body });
    return [response.status, await response.text()];
  };
  return { ...server, post };
}

it('writes, replaces and removes files of any size, and lists them for tablets', async () => {
  const content = tempFolder({ 'a.txt': 'old', 'gone/b.png': 'b' });
  const { post, url } = await serve({ content });
  const files = { 'a.txt': 'new', 'empty.txt': '', 'books/é/big.epub': 'x\n'.repeat(400_000) };
  expect((await post(bodyOf(files, { remove: ['gone/b.png'], replaces: { 'a.txt': sumOf('old') } })))[0]).toBe(200);
  expect([textsIn(content), readdirSync(content)]).toEqual([files, ['a.txt', 'books', 'empty.txt']]);
  expect(Object.keys(await (await fetch(`${url}content/index.json`)).json())).toHaveLength(3);
});

it('takes only the operator’s token, and only for the study that it names', async () => {
  const data = tempFolder();
  const { post, url, tabletToken } = await serve({ data, token: 'operator' });
  const { id } = (await (await fetch(`${url}server.json?token=operator`)).json()).study;
  const queries = [`study=${id}`, `study=${id}&token=${tabletToken}`, 'token=operator', 'study=other&token=operator'];
  const statuses = [];
  for (const query of queries) statuses.push((await post(bodyOf({ 'a.txt': 'a' }), `?${query}`))[0]);
  expect([statuses, readdirSync(data).includes('content')]).toEqual([[401, 403, 400, 409], false]);
  await post(bodyOf({ 'a.txt': 'a' }), `?study=${id}&token=operator`);
  expect(textsIn(join(data, 'content'))).toEqual({ 'a.txt': 'a' });
});

it('refuses paths outside the folder, links, other kinds of file and a garbled upload', async () => {
  const root = tempFolder({ 'content/a.txt': 'a', 'outside/b.txt': 'b' });
  symlinkSync(join(root, 'outside'), join(root, 'content/linked'), 'junction');
  mkdirSync(join(root, 'content/folder.txt'));
  const before = textsIn(root);
  const { post } = await serve({ content: join(root, 'content') });
  const paths = ['../b.txt', '/b.txt', 'x\\..\\..\\b.txt', 'C:b.txt', '.hidden/b.txt', 'node.js', 'linked/c.txt'];
  const bodies = [
    ...[...paths, 'a.txt/b.txt', 'folder.txt', `${'n'.repeat(300)}.txt`].map((path) =>
      bodyOf({ 'ok.txt': 'x', [path]: 'x' }),
    ),
    ...['../outside/b.txt', 'linked/b.txt'].map((path) => bodyOf({}, { remove: [path] })),
    bodyOf({ 'b.txt': 'x', 'B.TXT': 'y' }),
    bodyOf({ 'b.txt': 'four' }).slice(0, -1),
    `${bodyOf({ 'b.txt': 'four' })}!`,
    encodeHead({ write: [{ path: 'b.txt', size: 2 ** 31 }], remove: [], replaces: {} }),
    'not an import',
  ];
  for (const body of bodies) expect((await post(body))[0], body).toBe(400);
  expect(textsIn(root)).toEqual(before);
});

it('refuses an upload past 1 GB unread', async () => {
  const { url } = await serve({ content: tempFolder() });
  const sending = request(`${url}content/import`, { method: 'POST', headers: { 'Content-Length': 2 ** 31 } });
  sending.on('error', () => undefined).flushHeaders();
  expect((await new Promise((resolve) => sending.on('response', resolve))).statusCode).toBe(413);
  sending.destroy();
});

it('never writes over a file that the planner did not see', async () => {
  const content = tempFolder({ 'a.txt': 'saved meanwhile' });
  const { post } = await serve({ content });
  for (const replaces of [{}, { 'a.txt': sumOf('older') }])
    expect(await post(bodyOf({ 'b.txt': 'b', 'a.txt': 'new' }, { replaces }))).toEqual([
      412,
      expect.stringContaining('a.txt'),
    ]);
  expect(textsIn(content)).toEqual({ 'a.txt': 'saved meanwhile' });
});

it.each([
  ['the disk fills', { writeFile: (path) => path.endsWith(`${sep}2`) }, /disk is full.*c\.txt/],
  ['the last file is in use', { rename: (from) => from.endsWith('kept.txt') }, /kept\.txt is open in another program/],
])('changes nothing when %s, and says so', async (_, fault, message) => {
  const before = { 'a.txt': 'old', 'first.txt': 'f', 'kept.txt': 'k' };
  const content = tempFolder(before);
  const { post } = await serve({ content });
  Object.assign(disk, fault);
  const rest = { remove: ['first.txt', 'kept.txt'], replaces: { 'a.txt': sumOf('old') } };
  const reply = await post(bodyOf({ 'a.txt': 'new', 'b.txt': 'b', 'c.txt': 'c'.repeat(500_000) }, rest));
  expect([reply, textsIn(content)]).toEqual([[507, expect.stringMatching(message)], before]);
});
