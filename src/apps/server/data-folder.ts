import { createHash } from 'node:crypto';
import { readFile, rm, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import * as v from 'valibot';
import { type Archive, type RunInfo, type RunName, runInfoOf, runKey } from '../../core/journal/archive.ts';
import { type AttachmentRecord, isFileOf } from '../../core/journal/attachments.ts';
import { Damage } from '../../core/journal/read-lines.ts';
import type { StoredRecord } from '../../core/journal/restore.ts';
import type { Spans } from '../../core/journal/spans.ts';
import { groupBy } from '../../core/util/group-by.ts';
import { fits, parseAs, TEXT } from '../../core/util/shapes.ts';
import { Signal } from '../../core/util/signal.ts';
import { asLines, type FileText, ifMissing, namesIn, parseLines, readText, replaceFile, replaceFiles } from './disk.ts';
import { diskFaultOf, FolderFault, repairCommand } from './disk-faults.ts';
import { withFolderLock } from './folder-lock.ts';
import { FAILED_WRITE, FolderNotices } from './folder-notices.ts';
import { KeptFile } from './kept-file.ts';
import { RunFile } from './run-file.ts';

export const DEFAULT_DATA_FOLDER = 'opal-data';

const FORMAT = { format: 'opal-data', version: 1 };
const FORMAT_FILE = v.object({ format: v.optional(v.unknown()), version: v.unknown() });
const ABOUT_SOMEONE = v.object({ participant: TEXT });
const SIGNS_OF_DATA = ['study.json', 'roster.jsonl', 'deleted.jsonl', 'tablets.json'];

/** Names come from tablets, so none is ever used as a path. */
export function digest(name: string): string {
  return createHash('sha256').update(JSON.stringify(name)).digest('hex').slice(0, 24);
}

/** The participant that a line of `deleted.jsonl` or `roster.jsonl` is about. */
export function participantIn(line: unknown): string | undefined {
  return fits(ABOUT_SOMEONE, line) ? line.participant : undefined;
}

/** The records in the `--data` folder. Their files are only ever appended to, or removed with their participant. */
export class DataFolder implements Archive {
  /** The lines that `read` has had to leave out. */
  readonly damage = new Damage();
  /** A participant's records were added to, or removed. */
  readonly changed = new Signal<string>();
  readonly notices = new FolderNotices();
  readonly deletedFile: KeptFile;
  readonly #root: string;
  readonly #formatPath: string;
  readonly #files = new Map<string, RunFile>();

  constructor(root: string) {
    this.#root = root;
    this.#formatPath = join(root, 'format.json');
    this.deletedFile = new KeptFile(root, 'deleted.jsonl', this.notices, {
      repairDoes: 'keeps the deletions that can be read. Any others must then be made again',
    });
  }

  /** Every write goes through this: one at a time, across processes. What `work` reads cannot change under it. */
  async exclusively<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      const result = await withFolderLock(this.#root, work);
      this.notices.set(FAILED_WRITE, undefined);
      return result;
    } catch (error) {
      const fault = diskFaultOf(error);
      if (fault) this.notices.set(FAILED_WRITE, fault);
      throw error;
    }
  }

  /** Whether anything has been stored yet. Throws for a folder that this version must not touch. */
  async exists(): Promise<boolean> {
    return (await this.formatState()) !== 'unused';
  }

  /** How `format.json` stands. It holds nothing of the study, so a damaged one can be written again. */
  async formatState(): Promise<'unused' | 'whole' | 'missing' | 'cut short or damaged'> {
    const path = this.#formatPath;
    const read = () =>
      readText(path).catch((error: NodeJS.ErrnoException) => {
        throw error.code === 'ENOTDIR' ? new Error(`${this.#root} is a file, and the data needs a folder.`) : error;
      });
    let text = await read();
    if (text === undefined && !(await this.#hasSignsOfData())) return 'unused';
    // Another process may have just begun the folder.
    text ??= await read();
    const saved = parseAs(FORMAT_FILE, text ?? '');
    if (saved?.format === FORMAT.format && saved.version === FORMAT.version) return 'whole';
    if (saved)
      throw new FolderFault(
        `${path} is not version ${FORMAT.version} of the data format. Use a newer Opal Tablet, or another folder.`,
      );
    const fault = text === undefined ? 'missing' : 'cut short or damaged';
    const wayOut = `Starting the server restores it, and so does ${repairCommand(this.#root)}`;
    this.notices.set('format.json', `${path} was ${fault}. No data is lost with it. ${wayOut}`);
    return fault;
  }

  async deleted(): Promise<string[]> {
    return parseLines(await this.deletedFile.read()).flatMap((line) => participantIn(line) ?? []);
  }

  /** The folders of `records/` that hold the runs of someone who is not deleted. */
  async participantFolders(): Promise<string[]> {
    const gone = (await this.deleted()).map(digest);
    const names = await namesIn(join(this.#root, 'records'));
    return names
      .filter((name) => /^\w{24}$/.test(name) && !gone.includes(name))
      .map((name) => join(this.#root, 'records', name));
  }

  folderOf(participant: string): string {
    return join(this.#root, 'records', digest(participant));
  }

  /** An attachment's path. It lies in the participant's folder, so that their deletion removes it too. */
  attachmentFile(run: RunName, seq: number): string {
    return `${this.#stemOf(run)}.${seq}.attachment`;
  }

  async runs(): Promise<RunInfo[]> {
    const runs: RunInfo[] = [];
    for (const folder of await this.participantFolders()) runs.push(...(await this.runsIn(folder)));
    return runs;
  }

  async runsIn(folder: string, most = Number.POSITIVE_INFINITY): Promise<RunInfo[]> {
    const runs: RunInfo[] = [];
    for (const [, stem] of (await namesIn(folder)).map((name) => /^(\w{24})\.jsonl$/.exec(name) ?? [])) {
      for await (const [first] of stem ? this.fileAt(join(folder, stem)).read() : []) {
        if (first) runs.push(runInfoOf(first));
        break;
      }
      if (runs.length >= most) break;
    }
    return runs;
  }

  /** A text that changes whenever the run's files grow. */
  versionOf(run: RunName): Promise<string> {
    return this.#fileOf(run).sizes();
  }

  read(run: RunName): AsyncIterable<StoredRecord[]> {
    return this.#fileOf(run).readAndCheck(this.damage);
  }

  async attachment(record: AttachmentRecord): Promise<Uint8Array> {
    const path = this.attachmentFile(record, record.seq);
    const bytes = await readFile(path).catch(ifMissing(undefined));
    if (!bytes) throw new Error('the data folder has only its record. The tablet that made it may still have the file');
    if (!isFileOf(record, bytes))
      throw new Error(`${path} is damaged. Move it away, and a tablet that still has the file will send it again`);
    return bytes;
  }

  held(run: RunName): Promise<Spans> {
    return this.#fileOf(run).held();
  }

  /** Stores the records that are new, unless their participant is deleted. Gives how many it stored. */
  async append(records: readonly StoredRecord[]): Promise<number> {
    let added = 0;
    // The lock is taken for each run, so that other writers get their turns during a large upload.
    for (const run of groupBy(records, runKey).values()) added += await this.exclusively(() => this.#appendRun(run));
    return added;
  }

  /**
   * Lists these participants as deleted, and removes the records of all on that list. `alongside` are files that
   * change with the deletion, or not at all. Gives the whole list.
   */
  async delete(participants: readonly string[], alongside: readonly FileText[] = []): Promise<string[]> {
    if (participants.length + alongside.length === 0 && !(await this.hasRecordsOfDeleted())) return this.deleted();
    return this.exclusively(async () => {
      const before = await this.deleted();
      const fresh = [...new Set(participants)].filter((name) => !before.includes(name));
      await this.create();
      const lines = asLines(fresh.map((participant) => ({ participant, time: Date.now() })));
      const list = fresh.length > 0 ? this.deletedFile.filesFor(((await this.deletedFile.read()) ?? '') + lines) : [];
      const laterError = await replaceFiles([...list, ...alongside]);
      for (const name of fresh) this.changed.emit(name);
      const all = [...before, ...fresh];
      for (const name of all) await rm(this.folderOf(name), { recursive: true, force: true, maxRetries: 2 });
      if (laterError) throw laterError;
      return all;
    });
  }

  /** Whether a deleted participant's records are still on the disk, as after an interrupted deletion. */
  async hasRecordsOfDeleted(): Promise<boolean> {
    const gone = (await this.deleted()).map(digest);
    return gone.length > 0 && (await namesIn(join(this.#root, 'records'))).some((name) => gone.includes(name));
  }

  async create(): Promise<void> {
    const state = await this.formatState();
    if (state === 'whole') return;
    await this.exclusively(() => replaceFile(this.#formatPath, asLines([FORMAT])));
    if (state !== 'unused')
      this.notices.set('format.json', `${this.#formatPath} was ${state}. It has been restored, and no data was lost.`);
  }

  async #appendRun(records: StoredRecord[]): Promise<number> {
    const run = records[0] as RunName;
    if ((await this.deleted()).includes(run.participant)) return 0;
    await this.create();
    const added = await this.#fileOf(run).append(records);
    // The folder's date tells another server that its list of sessions is out of date.
    if (added > 0) await utimes(this.folderOf(run.participant), new Date(), new Date()).catch(() => undefined);
    this.changed.emit(run.participant);
    return added;
  }

  async #hasSignsOfData(): Promise<boolean> {
    const names = await namesIn(this.#root);
    if (SIGNS_OF_DATA.some((name) => names.includes(name))) return true;
    return (await namesIn(join(this.#root, 'records'))).some((name) => /^\w{24}$/.test(name));
  }

  #stemOf(run: RunName): string {
    return join(this.folderOf(run.participant), digest(runKey(run)));
  }

  #fileOf(run: RunName): RunFile {
    return this.fileAt(this.#stemOf(run));
  }

  /** The run whose files' paths begin with `stem`. Each is kept, as it remembers what it has read. */
  fileAt(stem: string): RunFile {
    const file = this.#files.get(stem) ?? new RunFile(stem);
    this.#files.set(stem, file);
    return file;
  }
}
