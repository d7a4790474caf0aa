import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { digest, participantIn } from './data-folder.ts';
import { draftOf, type FileText, parseOrUndefined, readText } from './disk.ts';
import { findCopies } from './find-copies.ts';
import type { KeptFile } from './kept-file.ts';
import { setAsideFolders } from './set-aside.ts';

/** Where Syncthing keeps the earlier versions of a folder's files. */
const OLD_VERSIONS = '.stversions';
const IN_A_PARTICIPANTS_FOLDER = /[\da-f]{24}.*\//;

export interface Traces {
  /** The new text of each shared file, such as a roster, that names one of the participants, without their lines. */
  rewrites: FileText[];
  /** Copies of their records, and drafts of the roster that a crash left. */
  removals: string[];
  remove(): Promise<void>;
}

function isAbout(line: string, participants: readonly string[]): boolean {
  const value = parseOrUndefined(line);
  if (value !== undefined) return participants.some((name) => name === participantIn(value));
  // A line that is cut short may still hold a name.
  return participants.some((name) => line.includes(`"participant":${JSON.stringify(name)}`));
}

/** What a data folder holds of these participants outside their own folders of records. */
export async function tracesOf(
  { root, rosterFile }: { root: string; rosterFile: KeptFile },
  participants: readonly string[],
): Promise<Traces> {
  const digests = participants.map(digest);
  const shared = [rosterFile.path, rosterFile.sparePath];
  const removals = new Set(shared.map(draftOf).filter((path) => existsSync(path)));
  const folders = [root, join(root, OLD_VERSIONS)];
  for (const folder of [...folders]) folders.push(...(await setAsideFolders(folder)));
  for (const folder of folders) {
    for (const { path, of } of await findCopies(folder)) {
      const parts = path.split('/');
      const theirs = parts.findIndex((part) => digests.some((each) => part.includes(each)));
      if (theirs >= 0) removals.add(join(folder, ...parts.slice(0, theirs + 1)));
      // A cache that has left its child's folder may be anybody's.
      else if (of === 'cache' && !IN_A_PARTICIPANTS_FOLDER.test(path)) removals.add(join(folder, path));
      else if (of === 'roster' || (of === 'records' && !IN_A_PARTICIPANTS_FOLDER.test(path)))
        shared.push(join(folder, path));
    }
  }
  const rewrites: FileText[] = [];
  for (const path of shared) {
    const lines = ((await readText(path)) ?? '').split(/(?<=\n)/);
    const kept = lines.filter((line) => !isAbout(line, participants));
    if (kept.length < lines.length) rewrites.push([path, kept.join('')]);
  }
  return {
    rewrites,
    removals: [...removals],
    async remove() {
      for (const path of removals) await rm(path, { recursive: true, force: true, maxRetries: 2 });
    },
  };
}
