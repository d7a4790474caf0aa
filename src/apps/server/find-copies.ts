import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { anyObject, fits, parseAs, VERSIONED } from '../../core/util/shapes.ts';
import { ifMissing, readText } from './disk.ts';
import { SPARE_FOLDER } from './kept-file.ts';

/**
 * Finds what a syncing service leaves in a data folder when two computers differ. Each service, in each language, adds
 * its own words to the name: `x (conflicted copy)`, `x-LAPTOP`, `x (1)`, `x 2`, `x.sync-conflict-…`. So a copy is any
 * file or folder that has one of our names within its own.
 */

const SMALL_FILES = {
  roster: /roster.*\.jsonl/,
  deleted: /deleted.*\.jsonl/,
  study: /study.*\.json(?!l)/,
  tablets: /tablets.*\.json(?!l)/,
  format: /format.*\.json(?!l)/,
};

export interface Copy {
  /** From the data folder, with `/` between its parts. */
  path: string;
  /** An `absent` file is one that iCloud has taken off this computer. */
  of: keyof typeof SMALL_FILES | 'records' | 'attachment' | 'cache' | 'content' | 'absent';
}

const OWN_PATH = new RegExp(
  `^((${SPARE_FOLDER}/)?((roster|deleted)\\.jsonl|(study|tablets|format)\\.json)|records/\\w{24}/(\\w{24}((\\.late)?\\.jsonl|\\.\\d+\\.attachment)|sessions\\.cache\\.json))$`,
);
const BEING_WRITTEN = /\.(part|tmp)$|^\._/;
// A story may rightly be called "Conflict" or "Bus 2", so in content only the services' fuller forms count.
const CONTENT_COPY =
  /conflicted copy|[.(_[ ](sync.|case )conflict|_conflict-\d|\[conflict|_conf\(\d|konflikt.*\d{4}|conflict?o?.*\d{4}-\d\d|conflit.*\d{4}-\d\d/i;

const entriesOf = (folder: string) => readdir(folder, { withFileTypes: true }).catch(ifMissing([]));

async function filesUnder(root: string, folder: string): Promise<string[]> {
  const paths: string[] = [];
  for (const entry of await entriesOf(join(root, folder))) {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) paths.push(...(await filesUnder(root, path)));
    else if (entry.isFile()) paths.push(path);
  }
  return paths;
}

async function smallFileKind(root: string, path: string): Promise<Copy['of'] | undefined> {
  const kinds = Object.keys(SMALL_FILES) as (keyof typeof SMALL_FILES)[];
  const kind = kinds.find((each) => SMALL_FILES[each].test(basename(path)));
  if (!kind || kind === 'roster' || kind === 'deleted' || path.endsWith('.icloud')) return kind;
  // The lab's own `study-notes.json` has the name of a copy, but not what one holds.
  const text = (await readText(join(root, path))) ?? '';
  const value = parseAs(anyObject(), text);
  const isOurs = value
    ? fits(VERSIONED, value) && ['id', 'tablets', 'format'].some((field) => field in value)
    : /^\s*(\{\s*"(version|format)"|$)/.test(text);
  return isOurs ? kind : undefined;
}

function recordsKind(path: string): Copy['of'] | undefined {
  if (/sessions.*cache/.test(basename(path))) return 'cache';
  if (/[\da-f]{24}.*\.attachment/.test(basename(path))) return 'attachment';
  return /[\da-f]{24}.*\.jsonl/.test(basename(path)) ? 'records' : undefined;
}

/** OneDrive, Google Drive and iCloud add only a computer's name or a number, which counts beside the original. */
function isContentCopy(path: string, all: Set<string>): boolean {
  const original = path.replace(/( \(\d+\)| \d|-(DESKTOP|LAPTOP)-[\w-]+|-[\w’' -]*MacBook[\w -]*)(?=\.[^/]+$|\/)/, '');
  return CONTENT_COPY.test(path) || (original !== path && all.has(original));
}

export async function findCopies(root: string): Promise<Copy[]> {
  const copies: Copy[] = [];
  const consider = async (paths: string[], kindOf: (path: string) => Promise<Copy['of'] | undefined>) => {
    for (const path of paths.filter((each) => !OWN_PATH.test(each) && !BEING_WRITTEN.test(basename(each)))) {
      const of = await kindOf(path);
      if (of) copies.push({ path, of: path.endsWith('.icloud') && of !== 'cache' ? 'absent' : of });
    }
  };
  for (const entry of await entriesOf(root)) {
    const { name } = entry;
    if (entry.isFile()) await consider([name], (path) => smallFileKind(root, path));
    else if (!entry.isDirectory()) continue;
    else if (name.includes('records')) await consider(await filesUnder(root, name), async (path) => recordsKind(path));
    else if (name.includes(SPARE_FOLDER))
      await consider(await filesUnder(root, name), (path) => smallFileKind(root, path));
    else if (name === 'content') {
      const all = new Set(await filesUnder(root, name));
      await consider([...all], async (path) => (isContentCopy(path, all) ? 'content' : undefined));
    } else if (/^content[ .(_[-]/.test(name)) copies.push({ path: name, of: 'content' });
  }
  return copies.sort((a, b) => a.path.localeCompare(b.path));
}
