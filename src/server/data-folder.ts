import { createHash } from 'node:crypto';
import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { type Archive, type RunInfo, type RunName, runInfoOf, runKey } from '../journal/archive.ts';
import { Damage } from '../journal/read-lines.ts';
import type { JournalRecord } from '../journal/records.ts';
import type { Spans } from '../journal/spans.ts';
import { isRecord } from '../messages/fields.ts';
import { groupBy } from '../util/group-by.ts';
import { oneAtATime } from '../util/one-at-a-time.ts';
import { Signal } from '../util/signal.ts';
import { appendLines, createFile, ifMissing, parseOrUndefined } from './disk.ts';
import { RunFile } from './run-file.ts';

export const DEFAULT_DATA_FOLDER = 'opal-data';

const FORMAT = { format: 'opal-data', version: 1 };

/** Names come from tablets, so none is ever used as a path. */
function digest(name: string): string {
  return createHash('sha256').update(JSON.stringify(name)).digest('hex').slice(0, 24);
}

const list = (folder: string): Promise<string[]> => readdir(folder).catch(ifMissing([]));

function fieldOf(json: string, field: string): unknown {
  const value = parseOrUndefined(json);
  return isRecord(value) ? value[field] : undefined;
}

/** The `--data` folder. Files are only ever appended to, or removed with their participant. */
export class DataFolder implements Archive {
  /** The lines that `read` has had to leave out. */
  readonly damage = new Damage();
  /** A participant's records were added to, or removed. */
  readonly changed = new Signal<string>();
  readonly #root: string;
  readonly #files = new Map<string, RunFile>();
  readonly #inTurn = oneAtATime();

  constructor(root: string) {
    this.#root = root;
  }

  /** Whether anything has been stored yet. Throws for a folder that this version must not touch. */
  async exists(): Promise<boolean> {
    const path = join(this.#root, 'format.json');
    const text = await readFile(path, 'utf8').catch((error: NodeJS.ErrnoException) => {
      if (error.code === 'ENOTDIR') throw new Error(`${this.#root} is a file, and the data needs a folder.`);
      return ifMissing(undefined)(error);
    });
    if (text === undefined) return false;
    if (fieldOf(text, 'format') === FORMAT.format && fieldOf(text, 'version') === FORMAT.version) return true;
    throw new Error(
      `${path} is not version ${FORMAT.version} of the data format. Use a newer Opal Tablet, or another folder.`,
    );
  }

  async deleted(): Promise<string[]> {
    const text = await readFile(join(this.#root, 'deleted.jsonl'), 'utf8').catch(ifMissing(''));
    const names = text.split('\n').map((line) => fieldOf(line, 'participant'));
    return names.filter((name) => typeof name === 'string');
  }

  /** The folders of `records/` that hold the runs of someone who is not deleted. */
  async participantFolders(): Promise<string[]> {
    const gone = (await this.deleted()).map(digest);
    const names = await list(join(this.#root, 'records'));
    return names
      .filter((name) => /^\w{24}$/.test(name) && !gone.includes(name))
      .map((name) => join(this.#root, 'records', name));
  }

  folderOf(participant: string): string {
    return join(this.#root, 'records', digest(participant));
  }

  async runs(): Promise<RunInfo[]> {
    const runs: RunInfo[] = [];
    for (const folder of await this.participantFolders()) runs.push(...(await this.runsIn(folder)));
    return runs;
  }

  async runsIn(folder: string, most = Number.POSITIVE_INFINITY): Promise<RunInfo[]> {
    const runs: RunInfo[] = [];
    for (const [, stem] of (await list(folder)).map((name) => /^(\w{24})\.jsonl$/.exec(name) ?? [])) {
      for await (const [first] of stem ? this.#fileAt(join(folder, stem)).read() : []) {
        if (first) runs.push(runInfoOf(first));
        break;
      }
      if (runs.length >= most) break;
    }
    return runs;
  }

  /** Changes whenever the run does. */
  versionOf(run: RunName): Promise<string> {
    return this.#fileOf(run).sizes();
  }

  read(run: RunName): AsyncIterable<JournalRecord[]> {
    return this.#fileOf(run).read(this.damage);
  }

  held(run: RunName): Promise<Spans> {
    return this.#inTurn(() => this.#fileOf(run).held());
  }

  /** Stores those that are new and whose participant is not deleted, and says how many they were. */
  append(records: readonly JournalRecord[]): Promise<number> {
    return this.#inTurn(async () => {
      const deleted = await this.deleted();
      const kept = records.filter(({ participant }) => !deleted.includes(participant));
      if (kept.length > 0) await this.create();
      let added = 0;
      for (const run of groupBy(kept, runKey).values()) {
        const name = run[0] as RunName;
        added += await this.#fileOf(name).append(run);
        this.changed.emit(name.participant);
      }
      return added;
    });
  }

  /** Retires these names and removes their records, with any that an interrupted deletion left. Gives all retired. */
  delete(participants: readonly string[]): Promise<string[]> {
    return this.#inTurn(async () => {
      const before = await this.deleted();
      const fresh = [...new Set(participants)].filter((name) => !before.includes(name));
      if (fresh.length > 0) await this.create();
      const lines = fresh.map((participant) => `${JSON.stringify({ participant, time: Date.now() })}\n`);
      await appendLines(join(this.#root, 'deleted.jsonl'), lines.join(''));
      const all = [...before, ...fresh];
      for (const name of all) await rm(this.folderOf(name), { recursive: true, force: true });
      for (const name of fresh) this.changed.emit(name);
      return all;
    });
  }

  async create(): Promise<void> {
    if (await this.exists()) return;
    await createFile(join(this.#root, 'format.json'), `${JSON.stringify(FORMAT)}\n`);
  }

  #fileOf(run: RunName): RunFile {
    return this.#fileAt(join(this.folderOf(run.participant), digest(runKey(run))));
  }

  #fileAt(stem: string): RunFile {
    const file = this.#files.get(stem) ?? new RunFile(stem);
    this.#files.set(stem, file);
    return file;
  }
}
