import type { StoredRun } from '../../core/journal/database.ts';
import { isDeletable } from '../../core/journal/deletion.ts';
import { isSimulatedStudy } from '../../core/journal/simulated.ts';
import { sizeOf, without } from '../../core/journal/spans.ts';
import { BrowserStore } from '../../core/journal/store.ts';
import { UnwrittenStore } from '../../core/journal/unwritten-store.ts';
import { naturalOrder } from '../../core/util/natural-order.ts';
import { RosterCopy } from '../client/roster-copy.ts';
import { SittingMemory } from '../client/sitting-memory.ts';
import { localStore } from '../client/stored.ts';
import { forgetStudy, knownStudies, type LocalStudy } from '../client/studies.ts';
import { forgetHistory } from './history-cache.ts';

/** What a tablet still holds of a study that it is not working in. */
export interface OtherStudy {
  study: LocalStudy;
  participants: string[];
  deleted: string[];
  /** Records that are neither on that study's server nor in an exported journal. */
  onlyHere: number;
  /** Stored with no server, or by an earlier release, and the adult has yet to say whether they are this study's. */
  isUndecided: boolean;
}

export function countOnlyHere({ held, backedUp, exported }: StoredRun): number {
  return sizeOf(without(without(held, backedUp), exported));
}

/** Opens another study's journal, with what a page left unwritten there put in first. */
export async function withStoreOf<Result>(
  study: LocalStudy,
  work: (store: BrowserStore) => Promise<Result>,
): Promise<Result> {
  const store = new BrowserStore(study.storage);
  const unwritten = new UnwrittenStore(localStore(), study.storage, '');
  try {
    for (const { records, checkpoints } of unwritten.adopt()) await store.write(records, checkpoints);
    unwritten.clear();
    return await work(store);
  } finally {
    store.close();
  }
}

export async function otherStudies(current: LocalStudy): Promise<OtherStudy[]> {
  const others: OtherStudy[] = [];
  for (const study of knownStudies().filter(({ storage }) => storage !== current.storage)) {
    const [runs, deleted] = await withStoreOf(study, (store) => Promise.all([store.runs(), store.deleted()]));
    const { children } = new RosterCopy(study, undefined, '').roster;
    if (runs.length + deleted.length + children.size === 0) continue;
    const named = new Set([...runs.map(({ participant }) => participant), ...children.keys()]);
    others.push({
      study,
      participants: [...named].filter(isDeletable).sort(naturalOrder),
      deleted,
      onlyHere: runs.reduce((sum, run) => sum + countOnlyHere(run), 0),
      isUndecided: !study.isServed && !study.isKeptApart && !isSimulatedStudy(current.id),
    });
  }
  return others;
}

/** Removes a study from this tablet. Its server, if it has one, keeps what it holds. */
export async function removeStudy(study: LocalStudy): Promise<void> {
  await withStoreOf(study, (store) => store.clear());
  await forgetHistory(study.id);
  new RosterCopy(study, undefined, '').discard();
  new SittingMemory(study).forget();
  forgetStudy(study);
}

/** Moves the tablet's own records and roster into the current study. If it is cut short, it can be done again. */
export async function moveInto(store: BrowserStore, roster: RosterCopy, own: LocalStudy): Promise<void> {
  await withStoreOf(own, async (source) => {
    for (const run of await source.runs()) {
      for (const file of run.attachments ?? [])
        await store.keepFile({ ...run, ...file }, await source.attachment({ ...run, ...file }));
      for await (const batch of source.read(run)) await store.write(batch, []);
    }
    await store.write([], await source.checkpoints());
  });
  // Once the study has children, keep its setup and drop the tablet's.
  const changes = new RosterCopy(own, undefined, '').pending;
  roster.add(changes.filter(({ kind }) => kind !== 'plan' || roster.roster.children.size === 0));
  await removeStudy(own);
}
