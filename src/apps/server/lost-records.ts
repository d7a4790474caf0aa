import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { counted } from '../../core/util/counted.ts';
import type { DataFolder } from './data-folder.ts';
import { namesIn } from './disk.ts';
import { RunFile } from './run-file.ts';

const MOST_NAMED = 50;
const SECOND_LOOK_MS = 200;

/** Finds the runs whose files have lost records. After the first look, it reads only the files that have changed. */
export class LostRecords {
  readonly #data: DataFolder;
  readonly #files = new Map<string, RunFile>();

  constructor(data: DataFolder) {
    this.#data = data;
  }

  /** A warning that names each file and the way out. Undefined when there is none. */
  async describe(): Promise<string | undefined> {
    const first = await this.#look();
    if (first.length === 0) return undefined;
    // A file that is being written looks empty or cut for a moment.
    await sleep(SECOND_LOOK_MS);
    const lines = (await this.#look()).filter((line) => first.includes(line));
    if (lines.length === 0) return undefined;
    return [
      `Warning: records are missing from ${counted(lines.length, 'file')}, and so from the tables and exports:`,
      ...lines.slice(0, MOST_NAMED),
      ...(lines.length > MOST_NAMED ? [`  …and ${lines.length - MOST_NAMED} more.`] : []),
      'Let every tablet reach the server: one that still has the records sends them again. If none has, restore each file from a backup of the folder.',
    ].join('\n');
  }

  async #look(): Promise<string[]> {
    const lines: string[] = [];
    for (const folder of await this.#data.participantFolders()) {
      const names = (await namesIn(folder)).flatMap((name) => /^(\w{24})(\.late)?\.jsonl$/.exec(name)?.[1] ?? []);
      for (const stem of new Set(names.map((name) => join(folder, name)))) {
        const file = this.#files.get(stem) ?? new RunFile(stem);
        this.#files.set(stem, file);
        const loss = await file.loss();
        if (loss) lines.push(`  ${stem}.jsonl ${loss}`);
      }
    }
    return lines;
  }
}
