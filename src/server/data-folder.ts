import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Archive, type RunInfo, type RunName, runInfoOf, runKey } from '../journal/archive.ts';
import { Damage } from '../journal/lines.ts';
import type { JournalRecord } from '../journal/records.ts';
import type { Spans } from '../journal/spans.ts';
import { groupBy } from '../util/group-by.ts';
import { appendLines, ifMissing, RunFile } from './run-file.ts';

export const DEFAULT_DATA_FOLDER = 'opal-data';

const FORMAT = { format: 'opal-data', version: 1 };

/** Names come from tablets, so none is ever used as a path. */
function digest(name: string): string {
  return createHash('sha256').update(JSON.stringify(name)).digest('hex').slice(0, 24);
}

function fieldOf(json: string, field: string): unknown {
  try {
    return JSON.parse(json.trim())[field];
  } catch {
    return undefined;
  }
}

/** The `--data` folder. Files are only ever appended to, or removed with their participant. */
export class DataFolder implements Archive {
  /** The lines that `read` has had to leave out. */
  readonly damage = new Damage();
  readonly #root: string;
  readonly #files = new Map<string, RunFile>();
  #turn: Promise<unknown> = Promise.resolve();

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

  async runs(participant?: string): Promise<RunInfo[]> {
    const list = (folder: string): Promise<string[]> => readdir(folder).catch(ifMissing([]));
    const top = join(this.#root, 'records');
    const gone = (await this.deleted()).map(digest);
    const folders = participant === undefined ? await list(top) : [digest(participant)];
    const runs: RunInfo[] = [];
    for (const folder of folders.filter((name) => /^\w{24}$/.test(name) && !gone.includes(name))) {
      for (const [, stem] of (await list(join(top, folder))).map((name) => /^(\w{24})\.jsonl$/.exec(name) ?? [])) {
        for await (const [first] of stem ? this.#fileAt(join(top, folder, stem)).read() : []) {
          if (first) runs.push(runInfoOf(first));
          break;
        }
      }
    }
    return runs;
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
      if (kept.length > 0) await this.#create();
      let added = 0;
      for (const run of groupBy(kept, runKey).values()) added += await this.#fileOf(run[0] as RunName).append(run);
      return added;
    });
  }

  /** Retires these names and removes their records, with any that an interrupted deletion left. Gives all retired. */
  delete(participants: readonly string[]): Promise<string[]> {
    return this.#inTurn(async () => {
      const before = await this.deleted();
      const fresh = [...new Set(participants)].filter((name) => !before.includes(name));
      if (fresh.length > 0) await this.#create();
      const lines = fresh.map((participant) => `${JSON.stringify({ participant, time: Date.now() })}\n`);
      await appendLines(join(this.#root, 'deleted.jsonl'), lines.join(''));
      const all = [...before, ...fresh];
      for (const name of all) await rm(join(this.#root, 'records', digest(name)), { recursive: true, force: true });
      return all;
    });
  }

  async #create(): Promise<void> {
    if (await this.exists()) return;
    await mkdir(this.#root, { recursive: true, mode: 0o700 });
    const path = join(this.#root, 'format.json');
    await writeFile(`${path}.part`, `${JSON.stringify(FORMAT)}\n`, { flush: true });
    await rename(`${path}.part`, path);
  }

  #fileOf(run: RunName): RunFile {
    return this.#fileAt(join(this.#root, 'records', digest(run.participant), digest(runKey(run))));
  }

  #fileAt(stem: string): RunFile {
    const file = this.#files.get(stem) ?? new RunFile(stem);
    this.#files.set(stem, file);
    return file;
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => undefined);
    return result;
  }
}
