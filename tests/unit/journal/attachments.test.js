import 'fake-indexeddb/auto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { basename, dirname, join } from 'node:path';
import { IDBFactory } from 'fake-indexeddb';
import { strFromU8, unzipSync } from 'fflate';
import { openDB } from 'idb';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { collect } from '../../../src/core/journal/archive.ts';
import { attachmentEntry, attachmentPath, MAX_ATTACHMENT_BYTES } from '../../../src/core/journal/attachments.ts';
import { Journal } from '../../../src/core/journal/journal.ts';
import { toLines } from '../../../src/core/journal/lines.ts';
import { restore } from '../../../src/core/journal/restore.ts';
import { BrowserStore } from '../../../src/core/journal/store.ts';
import { recordProblem } from '../../../src/core/journal/validate.ts';
import { systemClock } from '../../../src/core/util/clock.ts';
import { GameContext } from '../../../src/platform/play/game-context.ts';
import { attach } from '../../../src/platform/runtime/attach.ts';
import { Backup } from '../../../src/platform/sync/backup.ts';
import { copyOf, OPERATOR, played, serveData } from '../../support/data-server.js';
import { tempFolder } from '../../support/files.js';
import { disk, runCommand } from '../../support/full-disk.js';
import { rowsOf, runOf, snapshot, story } from '../../support/records.js';

vi.mock('node:fs/promises', async (real) => (await import('../../support/full-disk.js')).withFaults(await real()));
const saved = vi.hoisted(() => []);
vi.mock('../../../src/platform/client/save-as.ts', () => ({ saveAs: (_name, parts) => saved.push(new Blob(parts)) }));

const sound = (text = 'a retelling') => ({
  label: 'retell',
  type: 'audio/webm',
  bytes: new TextEncoder().encode(text),
});
const filesIn = (folder) => readdirSync(folder, { recursive: true }).filter((name) => name.includes('.attachment'));
const IDLE_CLOCK = { now: () => 0, after: () => () => undefined };

/** A tab with a session open. */
function tab(participant = 'p1', store = new BrowserStore()) {
  const journal = new Journal(store, systemClock());
  const runWriter = journal.begin({ participant, session: 1, device: 'tablet_a', build: 'test' });
  const alerts = { report: vi.fn() };
  for (const entry of [snapshot(), story('story-hello')]) runWriter.append(entry);
  const parts = { journal, alerts, writer: { runWriter, add: runWriter.append } };
  return { store, journal, alerts, run: runWriter.run, attach: (file) => attach(parts, file) };
}

async function attachmentsIn(store) {
  const runs = await Promise.all((await store.runs()).map((run) => collect(store.read(run))));
  return runs.flat().filter(({ kind }) => kind === 'attachment');
}

async function storedFiles() {
  const database = await openDB('opal-journal');
  return database
    .getAll('files')
    .then((files) => files.map((bytes) => strFromU8(bytes)))
    .finally(() => database.close());
}

/** The page's own modules, as they are when served from `url`. */
async function pageAt(url = 'http://localhost/') {
  vi.resetModules();
  vi.stubGlobal('location', new URL(url));
  vi.doMock('../../../src/platform/client/server.ts', () => ({
    fetchFromServer: (path, _timeoutMs, init) => fetch(`${url}${path}&token=${OPERATOR}`, init),
  }));
  return {
    ...(await import('../../../src/platform/sync/server-archive.ts')),
    ...(await import('../../../src/platform/sync/other-studies.ts')),
    ...(await import('../../../src/platform/sync/transfers.ts')),
    ...(await import('../../../src/platform/sync/keep-to-limit.ts')),
    ...(await import('../../../src/platform/study/fold-roster.ts')),
  };
}

/** A tab whose child has attached a file, and a server to back it up to. */
async function served() {
  const [server, tablet] = [await serveData(), tab()];
  const { study } = await (await server.get(OPERATOR, 'server.json')).json();
  const page = await pageAt(server.url);
  const archive = new page.ServerArchive(study.id);
  const clock = { ...IDLE_CLOCK };
  const backup = new Backup({ ...tablet, server: archive, clock, forget: (name) => tablet.store.delete(name) });
  await tablet.attach(sound());
  const onlyHere = async () => (await tablet.store.runs()).reduce((sum, run) => sum + page.countOnlyHere(run), 0);
  return { ...tablet, server, archive, backup, clock, onlyHere, page, study };
}

beforeEach(() => {
  globalThis.indexedDB = new IDBFactory();
});
afterEach(() => {
  disk.fault = undefined;
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

describe('in the browser', () => {
  test('a record and its file are both there after a reload', async () => {
    await tab().attach({ ...sound(), bytes: sound('..a retelling..').bytes.subarray(2, 13) });
    const reloaded = new BrowserStore();
    const [record] = await attachmentsIn(reloaded);
    expect(record).toMatchObject({ label: 'retell', type: 'audio/webm', size: 11, seq: 3 });
    expect(recordProblem(record)).toBeUndefined();
    expect(strFromU8(new Uint8Array((await reloaded.attachment(record)).buffer))).toBe('a retelling');
  });

  test.each([
    [{ bytes: new Uint8Array(MAX_ATTACHMENT_BYTES + 1) }, '32 MB at most'],
    [{ bytes: 'words' }, 'must be a Uint8Array'],
    [{ type: '../x/y' }, 'must be a media type'],
    [{ label: 'x'.repeat(101) }, 'at most 100 characters'],
  ])('a bad file is refused, and leaves nothing (%#)', async (change, cause) => {
    const { attach, journal, store } = tab();
    await expect(attach({ ...sound(), ...change })).rejects.toThrow(cause);
    await journal.flush();
    expect([await attachmentsIn(store), await storedFiles()]).toEqual([[], []]);
  });

  test('a file goes with its record when a new run begins while it is being stored', async () => {
    const { store, journal, alerts } = tab();
    const begin = () => journal.begin({ participant: 'p1', session: 1, device: 'tablet_a', build: 'test' });
    const writer = { runWriter: begin(), add: (entry) => writer.runWriter.append(entry) };
    const attaching = attach({ journal, alerts, writer }, sound());
    writer.runWriter = begin();
    await attaching;
    const [record] = await attachmentsIn(store);
    expect(strFromU8(await store.attachment(record))).toBe('a retelling');
    expect((await store.runs()).flatMap((run) => run.attachments ?? [])).toHaveLength(1);
  });

  test('a full database refuses the file, tells the adult, and still takes records', async () => {
    const { attach, journal, store, alerts } = tab();
    const { put } = IDBObjectStore.prototype;
    vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...args) {
      if (this.name === 'files') throw new DOMException('', 'QuotaExceededError');
      return put.apply(this, args);
    });
    await expect(attach(sound())).rejects.toThrow('the storage is full');
    await journal.flush();
    expect(alerts.report.mock.calls[0][1]).toContain('the storage is full');
    const records = await collect(store.read((await store.runs())[0]));
    expect(records.map(({ kind }) => kind)).toEqual(['snapshot', 'story', 'log']);
  });

  test('a record that is written late finds its file, though a second tab has freed the run', async () => {
    const { attach, journal, store } = tab();
    await attach(sound('first'));
    vi.spyOn(store, 'write').mockRejectedValueOnce(new Error('the database does not answer'));
    await attach(sound('second'));
    const other = new BrowserStore();
    await other.drop(await other.runs());
    await journal.flush();
    expect(await storedFiles()).toEqual(['second']);
    expect(await other.runs()).toMatchObject([{ attachments: [{ seq: 4 }] }]);
  });

  test('a deletion takes one child’s files, and refuses more', async () => {
    const [one, other] = [tab('p1'), tab('p10')];
    await one.attach(sound('of p1'));
    await other.attach(sound('of p10'));
    await one.store.delete('p1');
    await one.attach(sound('late'));
    expect(await storedFiles()).toEqual(['of p10']);
  });

  test('a version 2 database keeps all that it held, and takes files', async () => {
    const [record] = runOf([story('a')]);
    const run = { participant: 'p1', session: 1, run: 'r1', held: [[1, 1]], backedUp: [[1, 1]], exported: [] };
    const old = await openDB('opal-journal', 2, {
      upgrade(database) {
        const records = database.createObjectStore('records', { keyPath: ['run', 'seq'] });
        records.createIndex('byParticipant', ['participant', 'kind']);
        records.put(record);
        const checkpoints = database.createObjectStore('checkpoints', { keyPath: ['participant', 'session'] });
        checkpoints.put({ participant: 'p1', session: 1, value: 'here' });
        database.createObjectStore('runs', { keyPath: ['participant', 'session', 'run'] }).put(run);
        database.createObjectStore('deleted', { keyPath: 'participant' }).put({ participant: 'gone', time: 1 });
      },
    });
    old.close();
    const store = new BrowserStore();
    const kept = [store.runs(), store.history('p1'), store.checkpoint('p1', 1), store.deleted()];
    expect(await Promise.all(kept)).toEqual([[{ ...run, runNumber: 0 }], [restore(record)], 'here', ['gone']]);
    await tab('p2', store).attach(sound());
    expect(await storedFiles()).toEqual(['a retelling']);
  });

  test('a tablet’s own records bring their files into the study that they join', async () => {
    await tab().attach(sound());
    const study = new BrowserStore('study');
    const roster = { add: () => undefined, roster: { children: new Map() } };
    await (await pageAt()).moveInto(study, roster, { id: 'own', storage: '' });
    expect(strFromU8(await study.attachment((await attachmentsIn(study))[0]))).toBe('a retelling');
    expect([await storedFiles(), (await study.runs())[0].attachments.length]).toEqual([[], 1]);
  });

  test('only an export that holds the file counts as its copy, and an import says that it has none', async () => {
    const { attach, journal, store, run } = tab();
    const page = await pageAt();
    await attach(sound());
    const exported = async (file) => {
      const { text, confirm } = await page.exportFile(
        journal,
        store,
        page.foldRoster({ id: 'own', name: '' }, []),
        file,
      );
      await confirm();
      return [text, page.countOnlyHere((await store.runs())[0])];
    };
    expect(await exported('journal.jsonl')).toEqual([expect.stringContaining('lacks the files of 1 attachment'), 1]);
    const imported = await page.importFile(new BrowserStore('other'), saved.at(-1));
    expect(imported).toContain('The files of 1 attachment do not come with them');
    expect(await exported('study.zip')).toEqual([expect.stringContaining('It has 1 attachment'), 0]);
    const zip = unzipSync(new Uint8Array(await saved.at(-1).arrayBuffer()));
    expect(strFromU8(zip[`attachments/${run}-3.webm`])).toBe('a retelling');
    expect((await exported('journal.jsonl'))[1]).toBe(0);
  });
});

describe('the backup', () => {
  test('counts a record until its file is on the disk, and tries again', async () => {
    const { backup, onlyHere, server, archive, store } = await served();
    disk.fault = ({ call, path }) => call === 'write' && path.includes('.attachment') && 'ENOSPC';
    await backup.now();
    expect(backup.problem).toMatch(/attachment was not sent.*The disk is full, so .*\.3\.attachment could not/);
    expect([await onlyHere(), filesIn(server.data)]).toEqual([1, []]);
    disk.fault = undefined;
    await backup.now();
    expect([backup.problem, await onlyHere()]).toEqual([undefined, 0]);
    expect(strFromU8(await archive.attachment((await attachmentsIn(store))[0]))).toBe('a retelling');
  });

  test('sends a file once, and again when the folder is restored or the file is cut short', async () => {
    const { backup, server, archive, clock } = await served();
    const putBack = copyOf(server.data);
    const uploads = vi.spyOn(archive, 'uploadAttachment');
    const path = () => join(server.data, filesIn(server.data)[0]);
    for (const [minute, harm] of [() => 0, () => 0, putBack, () => writeFileSync(path(), 'a re')].entries()) {
      harm();
      clock.now = () => minute * 60_000;
      await backup.now();
      expect([readFileSync(path(), 'utf8'), uploads.mock.calls.length]).toEqual(['a retelling', Math.max(1, minute)]);
    }
  });

  test('sends the file of a record that reached the server before it reached the database', async () => {
    const { backup, archive, attach, journal, store, server } = await served();
    const failing = vi.spyOn(store, 'write').mockRejectedValue(new Error('the database does not answer'));
    await attach(sound('second'));
    await archive.upload(journal.unwritten);
    await backup.now();
    failing.mockRestore();
    await journal.flush();
    await backup.now();
    expect(filesIn(server.data)).toHaveLength(2);
  });

  test('a restore brings each file back with its record, and names one that the server has lost', async () => {
    const { backup, attach, server, archive, page } = await served();
    await attach(sound('a second one'));
    await backup.now();
    rmSync(
      join(
        server.data,
        filesIn(server.data).find((name) => name.endsWith('.4.attachment')),
      ),
    );
    const store = new BrowserStore('restored');
    const text = await page.restore(store, archive, 'p1');
    expect(text).toMatch(/^Added 4 records\. 1 attachment came with no file: .*has only its record/);
    const [first] = await attachmentsIn(store);
    expect(strFromU8(await store.attachment(first))).toBe('a retelling');
    expect((await store.runs())[0].attachments).toMatchObject([{ seq: 3 }]);
  });

  test('goes on sending records during a long upload', async () => {
    const { backup, archive, store, server } = await served();
    const uploads = vi.spyOn(archive, 'uploadAttachment').mockReturnValue(new Promise(() => undefined));
    void backup.now();
    await expect.poll(() => uploads.mock.calls).toHaveLength(1);
    await store.write(runOf([snapshot(), story('a')], { participant: 'p2' }), []);
    void backup.now();
    await expect.poll(server.whoHasRecords).toEqual(['p1', 'p2']);
  });

  test('a limit drops another child’s file, but only once the server has it', async () => {
    const { backup, archive, page, store, study } = await served();
    const keepToLimit = () => page.keepToLimit(store, { limit: ['p2'], study: { ...study, storage: '' } }, archive, []);
    vi.spyOn(archive, 'uploadAttachment').mockRejectedValueOnce(new Error('cut'));
    await backup.now();
    await keepToLimit();
    expect(await storedFiles()).toEqual(['a retelling']);
    await backup.now();
    await keepToLimit();
    expect(await storedFiles()).toEqual([]);
  });
});

describe('the server', () => {
  const RECORDS = runOf([snapshot(), story('story-hello'), attachmentEntry(sound())]);
  const FILE = 'attachment?participant=p1&session=1&run=r1&seq=3';

  async function withRecords() {
    const server = await serveData();
    const token = await server.pair('amber');
    await server.ask(token, 'records', toLines(RECORDS));
    const send = async (body, path = FILE) => (await server.ask(token, path, body)).status;
    return { ...server, token, send };
  }

  test('takes only the file that a record names, and gives it only to the operator', async () => {
    const { send, ask, token, data } = await withRecords();
    expect([await send('a retellinG'), await send('a retelling', FILE.replace('seq=3', 'seq=2'))]).toEqual([400, 400]);
    expect((await ask('wrong', FILE, 'a retelling')).status).toBe(401);
    expect(filesIn(data)).toEqual([]);
    expect([await send('a retelling'), await send('a retelling'), filesIn(data).length]).toEqual([200, 200, 1]);
    expect([(await ask(token, FILE)).status, await (await ask(OPERATOR, FILE)).text()]).toEqual([403, 'a retelling']);
  });

  test('takes records and a deletion during an upload, which then leaves nothing', async () => {
    const { url, token, json, data, send } = await withRecords();
    const upload = (length) =>
      request(`${url}data/v1/${FILE}&token=${token}`, { method: 'POST', headers: { 'Content-Length': length } });
    const statusOf = (sent) => new Promise((resolve) => sent.on('response', ({ statusCode }) => resolve(statusCode)));
    const [tooLarge, slow] = [upload(MAX_ATTACHMENT_BYTES + 1), upload(11)];
    const [refused, answered] = [tooLarge, slow].map(statusOf);
    for (const sent of [tooLarge, slow]) sent.on('error', () => undefined).write('a ret');
    expect(await refused).toBe(400);
    expect((await json(token, 'records', played('p2'))).added).toBe(3);
    await json(OPERATOR, 'sync', { deleted: ['p1'], runs: [] });
    slow.end('elling');
    expect([await answered, await send('a retelling'), filesIn(data)]).toEqual([200, 200, []]);
  });

  test('a deletion takes a syncing service’s copy of a file too', async () => {
    const { send, json, data } = await withRecords();
    await send('a retelling');
    const [path] = filesIn(data);
    const copy = join(data, `${dirname(path)} (1)`);
    mkdirSync(copy);
    writeFileSync(join(copy, basename(path)), 'a retelling');
    expect((await json(OPERATOR, 'folder')).copies).toHaveLength(1);
    await json(OPERATOR, 'sync', { deleted: ['p1'], runs: [] });
    expect(filesIn(data)).toEqual([]);
  });

  test('opal export writes and lists each file, and names one that is damaged or missing', async () => {
    const { send, data } = await withRecords();
    await send('a retelling');
    const [output, stored] = [tempFolder(), join(data, filesIn(data)[0])];
    const exported = async (folder, ...flags) => {
      const { code, printed } = await runCommand('export', '--data', data, '-o', folder, ...flags);
      expect(code).toBe(0);
      return printed;
    };
    expect(await exported(output)).toContain('1 attachment');
    const row = rowsOf(readFileSync(join(output, 'events.csv'), 'utf8')).find(({ kind }) => kind === 'attachment');
    expect(row).toMatchObject({ name: 'retell', object: 'attachments/r1-3.webm', detail: 'audio/webm, 11 bytes' });
    expect(readFileSync(join(output, row.object), 'utf8')).toBe('a retelling');

    const dataset = tempFolder();
    expect(await exported(dataset, '--psych-ds')).toContain('leaves out the files of 1 attachment');
    expect(existsSync(join(dataset, 'attachments'))).toBe(false);

    writeFileSync(stored, 'a retellinG');
    expect(await exported(tempFolder())).toMatch(/attachments\/r1-3.webm of .p1. is missing: .* is damaged/);
    rmSync(stored);
    expect(await exported(output)).toMatch(/r1-3.webm of .p1. is missing: .*only its record.*from an earlier export/s);
  });
});

test('an activity does not attach a file again while it catches up after a reload', async () => {
  const memory = { attach: vi.fn() };
  const play = {
    state: { called: { seed: 's', results: [], saved: { told: true } } },
    options: { context: { memory } },
  };
  const game = new GameContext({ ...play, show: vi.fn(), announceLines: vi.fn() }, { columns: [] });
  await game.attach(sound('before'));
  game.save('told');
  await game.attach(sound('after'));
  expect(memory.attach.mock.calls).toEqual([[sound('after')]]);
});

test('a file’s name takes nothing from a strange run or type', () => {
  const paths = ['../../x', 'A', 'a'.repeat(300)].map((run) => attachmentPath({ run, seq: 1, type: 'text/html' }));
  for (const path of paths) expect(path).toMatch(/^attachments\/_[\da-f]{1,8}-1\.bin$/);
  expect(attachmentPath({ run: 'r1', seq: 2, type: 'audio/MP4; codecs=mp4a' })).toBe('attachments/r1-2.m4a');
});
