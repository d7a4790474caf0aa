import { randomUUID } from 'node:crypto';
import { mkdir, readdir, rename, rm, rmdir } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { readPilotRequest } from '../../../platform/study/pilot-request.ts';
import { isFolder } from '../content-folder.ts';
import { DataFolder, DEFAULT_DATA_FOLDER } from '../data-folder.ts';
import { ifMissing } from '../disk.ts';
import { writePilotInThread } from '../pilot/pilot-thread.ts';
import type { PilotJob, WrittenPilot } from '../pilot/write-pilot.ts';

export const usage = `opal simulate [options] -o DIR --children N --sessions N
  Simulated children play a study's plan, into a new study folder that is marked as simulated.
  --data DIR            the real study's folder, which is only read (./${DEFAULT_DATA_FOLDER})
  --children N          how many children, up to 500
  --sessions N          the most that each child plays, up to 200, and 5000 in all
  --seed N              the same seed gives the same tables (1)
  --effect X            what the second condition adds to the final test, in standard deviations, from -3 to 3 (0)
  --content DIR         the study's content, if it is not in the study's folder
  --activity FILE       an activity of your own that the plan plays (repeatable)`;

const OPTIONS = {
  data: { type: 'string', default: DEFAULT_DATA_FOLDER },
  output: { type: 'string', short: 'o' },
  children: { type: 'string' },
  sessions: { type: 'string' },
  seed: { type: 'string', default: '1' },
  effect: { type: 'string', default: '0' },
  content: { type: 'string' },
  activity: { type: 'string', multiple: true },
} as const;

const BAR_WIDTH = 30;
const STOPS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** parseArgs would take the `-0.5` of `--effect -0.5` for an option. */
function withNegativesJoined(args: readonly string[]): string[] {
  const isNegative = (index: number): boolean =>
    /^-[\d.]/.test(args[index] ?? '') && /^--\w+$/.test(args[index - 1] ?? '');
  return args.flatMap((arg, index) => {
    if (isNegative(index)) return [];
    return isNegative(index + 1) ? `${arg}=${args[index + 1]}` : arg;
  });
}

/** A study in which nothing has been stored yet has at most its content. */
async function isStudy(data: string): Promise<boolean> {
  if (await new DataFolder(data).exists()) return true;
  return (await isFolder(data)) && (await readdir(data)).every((name) => name === 'content' || name.startsWith('.'));
}

async function requireUnused(output: string, sources: readonly string[]): Promise<void> {
  const isInside = (folder: string): boolean => {
    const way = relative(folder, output);
    return way.split(sep)[0] !== '..' && !isAbsolute(way);
  };
  if (sources.some(isInside))
    throw new Error(`${output} is part of the real study. Give -o a folder outside it, so that the two stay apart.`);
  const names = await readdir(output).catch((error) => {
    if (error.code === 'ENOTDIR') throw new Error(`${output} is a file, or in one. Give -o a new or empty folder.`);
    return ifMissing([])(error);
  });
  if (names.length > 0) throw new Error(`${output} is not empty. Give -o a new or empty folder.`);
}

/** Only a terminal gets it, so that a script's log stays clean. */
function showProgress(share: number | undefined): void {
  if (!process.stderr.isTTY) return;
  const bar = '#'.repeat(Math.round((share ?? 0) * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
  process.stderr.write(`\r\x1b[K${share === undefined ? '' : `[${bar}] ${Math.floor(share * 100)}%`}`);
}

/** The pilot is made beside its folder, and takes that name only when it is whole. */
async function writeWhole(job: PilotJob, output: string): Promise<WrittenPilot> {
  const draft = join(dirname(output), `.${basename(output)}.${randomUUID().slice(0, 8)}.part`);
  const stopping = new AbortController();
  const stop = (): void => stopping.abort(new Error('The pilot was stopped, and nothing was written.'));
  for (const signal of STOPS) process.on(signal, stop);
  try {
    await mkdir(draft, { recursive: true });
    const written = await writePilotInThread(job, draft, { progress: showProgress, signal: stopping.signal });
    await rmdir(output).catch(ifMissing(undefined));
    await rename(draft, output);
    return written;
  } finally {
    showProgress(undefined);
    await rm(draft, { recursive: true, force: true });
    for (const signal of STOPS) process.off(signal, stop);
  }
}

export async function run(args: string[]): Promise<number> {
  const { values } = parseArgs({ args: withNegativesJoined(args), options: OPTIONS });
  const { data, output, children, sessions, content = join(data, 'content'), activity = [] } = values;
  if (!output) throw new Error('Give the folder to write to with -o DIR.');
  if (children === undefined || sessions === undefined)
    throw new Error('Give the size of the pilot, such as --children 40 --sessions 10.');
  const request = readPilotRequest({ ...values, children, sessions }, (field) => `--${field}`);
  if (!(await isStudy(data)))
    throw new Error(`There is no study in ${data}. Give --data its folder, or start one with opal plan.`);
  if (values.content !== undefined && !(await isFolder(content))) throw new Error(`There is no folder at ${content}.`);
  await requireUnused(output, [data, content]);
  const { summary } = await writeWhole({ data, content, activities: activity, request }, resolve(output));
  console.log(`${summary} To look at the pilot, run: opal serve --data ${output}`);
  return 0;
}
