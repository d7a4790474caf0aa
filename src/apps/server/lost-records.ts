import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { counted } from '../../core/util/counted.ts';
import { someLinesOf } from '../../core/util/some-of.ts';
import type { DataFolder } from './data-folder.ts';
import { namesIn } from './disk.ts';

const SECOND_LOOK_MS = 200;

/** A line for each run whose files have lost records. After the first look, only changed files are read. */
async function findLosses(data: DataFolder): Promise<string[]> {
  const lines: string[] = [];
  for (const folder of await data.participantFolders()) {
    const names = (await namesIn(folder)).flatMap((name) => /^(\w{24})(\.late)?\.jsonl$/.exec(name)?.[1] ?? []);
    for (const stem of new Set(names.map((name) => join(folder, name)))) {
      const loss = await data.fileAt(stem).loss();
      if (loss) lines.push(`${stem}.jsonl ${loss}`);
    }
  }
  return lines;
}

/** A warning that names each file that has lost records, and the way out. Undefined when there is none. */
export async function describeLostRecords(data: DataFolder): Promise<string | undefined> {
  const first = await findLosses(data);
  if (first.length === 0) return undefined;
  // A file that is being written looks empty or cut for a moment.
  await sleep(SECOND_LOOK_MS);
  const lines = (await findLosses(data)).filter((line) => first.includes(line));
  if (lines.length === 0) return undefined;
  return [
    `Warning: records are missing from ${counted(lines.length, 'file')}, and so from the tables and exports:`,
    ...someLinesOf(lines),
    'Let every tablet reach the server: one that still has the records sends them again. If none has, restore each file from a backup of the folder.',
  ].join('\n');
}
