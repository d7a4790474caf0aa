import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { runKey } from '../../core/journal/archive.ts';
import { UNREADABLE } from '../../core/journal/lines.ts';
import type { StoredRecord } from '../../core/journal/restore.ts';
import { mixingProblem } from '../../core/journal/simulated.ts';
import { addSeq, type Spans } from '../../core/journal/spans.ts';
import { recordProblem } from '../../core/journal/validate.ts';
import { counted, countedList } from '../../core/util/counted.ts';
import { anyObject, parseAs } from '../../core/util/shapes.ts';
import type { RosterChange } from '../../platform/study/roster.ts';
import { changeProblem } from '../../platform/study/roster-change.ts';
import { participantIn } from './data-folder.ts';
import { parseOrUndefined, readText, removeEmptyFolders } from './disk.ts';
import { type Copy, findCopies } from './find-copies.ts';
import { joinTablets, parseTablets, readTablets, type SavedTablets, tabletsText } from './saved-tablets.ts';
import { newSetAsideFolder, setAside } from './set-aside.ts';
import type { StudyFolder } from './study-folder.ts';

interface Contents {
  records: StoredRecord[];
  changes: RosterChange[];
  deleted: string[];
  tablets?: SavedTablets;
  /** Why the copy must stay where it is, if it must. */
  keptBecause?: string;
}

const NOT_UNDERSTOOD = 'Some of it is not understood. Look at it, and remove it if it is not needed.';
const BY_HAND: Partial<Record<Copy['of'], string>> = {
  content: 'Stories cannot be merged: compare it with the original, and remove the one that you do not want.',
  attachment:
    'It is a copy of an attachment. Remove it if the original is there, or else move it to the original’s place and name.',
  absent: 'It is only in iCloud. In Finder, choose Download Now on its folder.',
};

/** A pilot's roster is begun by the simulator, and a real study's never has a change of the simulator's. */
async function mixingIn(study: StudyFolder, { records, changes }: Contents): Promise<string | undefined> {
  if (records.length + changes.length === 0) return undefined;
  const authors = changes.slice(0, 1).map(({ by }) => ({ device: by }));
  return mixingProblem((await study.savedIdentity())?.id ?? '', [...records, ...authors]);
}

async function readCopy(study: StudyFolder, { path, of }: Copy): Promise<Contents> {
  const contents: Contents = { records: [], changes: [], deleted: [], keptBecause: BY_HAND[of] };
  if (contents.keptBecause || of === 'cache' || of === 'format') return contents;
  const text = (await readText(join(study.root, path))) ?? '';
  if (of === 'tablets') {
    contents.tablets = parseTablets(text);
    if (!contents.tablets && parseOrUndefined(text) !== undefined) contents.keptBecause = NOT_UNDERSTOOD;
    return contents;
  }
  if (of === 'study') {
    const saved = parseAs(anyObject(), text);
    if (saved && saved.id !== (await study.savedIdentity())?.id)
      contents.keptBecause =
        'It gives the study another id. Tablets that joined under that id list it under Data: export their records there and import them, then remove this file.';
    return contents;
  }
  for (const line of text.split('\n').map((each) => each.trim())) {
    const value = line.includes(UNREADABLE) ? undefined : parseOrUndefined(line);
    const participant = participantIn(value);
    // A line that was cut short holds nothing that could be kept.
    if (value === undefined && /^(\{|$)/.test(line)) continue;
    if (of === 'records' && !recordProblem(value)) contents.records.push(value as StoredRecord);
    else if (of === 'roster' && !changeProblem(value)) contents.changes.push(value as RosterChange);
    else if (of === 'deleted' && participant !== undefined) contents.deleted.push(participant);
    else contents.keptBecause = NOT_UNDERSTOOD;
  }
  const mixing = await mixingIn(study, contents);
  return mixing
    ? { records: [], changes: [], deleted: [], keptBecause: `${mixing} Move it out of this folder.` }
    : contents;
}

/** What only the copies hold, such as "50 records and 1 deletion". Empty for nothing. It changes no file. */
export async function surplusIn(study: StudyFolder, copies: readonly Copy[]): Promise<string> {
  const deleted = await study.data.deleted();
  const held = new Map<string, Spans>();
  const [changes, deletions] = [new Set<string>(), new Set<string>()];
  let records = 0;
  for (const copy of copies) {
    const contents = await readCopy(study, copy);
    for (const name of contents.deleted) if (!deleted.includes(name)) deletions.add(name);
    if (contents.changes.length > 0) for (const { id } of await study.lacking(contents.changes)) changes.add(id);
    for (const record of contents.records.filter(({ participant }) => !deleted.includes(participant))) {
      const spans = held.get(runKey(record)) ?? (await study.data.held(record));
      held.set(runKey(record), spans);
      if (addSeq(spans, record.seq)) records += 1;
    }
  }
  return countedList([
    [records, 'record'],
    [changes.size, 'roster change'],
    [deletions.size, 'deletion'],
  ]);
}

/** A cache is made again when it is needed. Out of its child's folder, nothing says whose it is, so it is not kept. */
async function removeCache(root: string, path: string): Promise<void> {
  await rm(join(root, path), { force: true });
  await removeEmptyFolders(root, path);
}

/**
 * Adds what the copies hold to the folder's own files, and sets each aside once that is on the disk. Records and
 * roster changes have ids, so none is doubled. Gives sentences that say what was done, and what was left.
 */
export async function takeInCopies(study: StudyFolder): Promise<string[]> {
  const copies = await findCopies(study.root);
  const surplus = await surplusIn(study, copies);
  const left: string[] = [];
  let folder: string | undefined;
  if (copies.length > 0) await study.identity();
  for (const copy of copies) {
    await study.data.exclusively(async () => {
      const { records, changes, deleted, tablets, keptBecause } = await readCopy(study, copy);
      await study.delete(deleted);
      await study.data.append(records);
      if (changes.length > 0) await study.add(changes);
      if (tablets) {
        const saved = await readTablets(study.tabletsFile);
        joinTablets(saved, tablets);
        await study.tabletsFile.write(tabletsText(saved));
      }
      if (keptBecause) left.push(`${copy.path} was left. ${keptBecause}`);
      else if (copy.of === 'cache') await removeCache(study.root, copy.path);
      // A deletion, or another taking-in, may have come to the copy first.
      else if (existsSync(join(study.root, copy.path))) {
        folder ??= newSetAsideFolder(study.root);
        await setAside(study.root, copy.path, folder);
      }
    });
  }
  const count = copies.length - left.length;
  // A copy that was set aside must not keep what it held of a child who is deleted.
  await study.finishDeletions();
  const gain = surplus ? `That added ${surplus}.` : 'Nothing in them was new.';
  const place = folder ? ` ${count === 1 ? 'The copy was' : 'The copies were'} moved to ${folder}.` : '';
  return count > 0 || surplus ? [`Took in ${counted(count, 'copy', 'copies')}. ${gain}${place}`, ...left] : left;
}
