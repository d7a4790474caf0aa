import { unwrap } from 'idb';
import type { Clock } from '../util/clock.ts';
import { DatabaseConnection } from '../util/database-connection.ts';
import { Signal } from '../util/signal.ts';
import { type Archive, type RunName, runKey } from './archive.ts';
import { isAttachment } from './attachments.ts';
import {
  type Checkpoint,
  checkpointKey,
  type FileName,
  fileKey,
  fromStoredCheckpoint,
  type JournalDatabase,
  noteRecord,
  openJournal,
  type StoredRun,
} from './database.ts';
import { HISTORY_KINDS, type HistoryRecord } from './records.ts';
import { restore, restoreRun, type StoredRecord } from './restore.ts';
import type { Spans } from './spans.ts';
import { without } from './spans.ts';

export type { Checkpoint, JournalDatabase };

export interface JournalStore {
  /** All or nothing, and it always settles. Writing a record again changes nothing. */
  write(records: readonly StoredRecord[], checkpoints: readonly Checkpoint[]): Promise<unknown>;
  /** Stores an attachment's file, ahead of its record. It always settles. */
  keepFile(name: FileName, bytes: Uint8Array): Promise<void>;
  history(participant: string): Promise<HistoryRecord[]>;
  checkpoint(participant: string, session: number, node?: string): Promise<unknown>;
}

export interface WriteCounts {
  added: number;
  /** Left out because their participant was deleted. */
  deleted: number;
}

const PAGE = 1000;
const ALL_STORES = ['records', 'checkpoints', 'runs', 'deleted', 'files'] as const;

const keyOf = ({ participant, session, run }: RunName): [string, number, string] => [participant, session, run];
// A list sorts after every number and text.
const allOf = (participant: string): IDBKeyRange => IDBKeyRange.bound([participant], [participant, []]);
// A failed request aborts the transaction, which `done` reports once for all of them.
const queue = (request: Promise<unknown>): void => void request.catch(() => undefined);

/** The journal in IndexedDB. */
export class BrowserStore implements JournalStore, Archive {
  /** Records were added, or a participant was deleted. */
  readonly changed = new Signal();
  readonly copied = new Signal();
  readonly #connection: DatabaseConnection<JournalDatabase>;

  /** Each study on a tablet has its own `storage`, and so its own database. */
  constructor(storage = '', clock?: Clock) {
    this.#connection = new DatabaseConnection((onLost) => openJournal(storage, onLost), clock);
  }

  /** Whether the database has stopped answering, and a signal for when that changes. */
  get health(): Pick<DatabaseConnection<JournalDatabase>, 'isStalled' | 'changed'> {
    return this.#connection;
  }

  /** Whatever their source, the records and checkpoints of a deleted participant are never stored. */
  async write(records: readonly StoredRecord[], checkpoints: readonly Checkpoint[]): Promise<WriteCounts> {
    const counts = await this.#connection.use(async (database) => {
      const transaction = database.transaction(ALL_STORES, 'readwrite');
      queue(transaction.done);
      const names = new Map(records.map((record) => [runKey(record), record]));
      const [deleted, ...known] = await Promise.all([
        transaction.objectStore('deleted').getAllKeys(),
        ...[...names.values()].map((name) => transaction.objectStore('runs').get(keyOf(name))),
      ]);
      const isKept = ({ participant }: { participant: string }): boolean => !deleted.includes(participant);
      const runs = new Map(known.filter((run) => run !== undefined).map((run) => [runKey(run), run]));
      const kept = records.filter(isKept);
      const fresh = kept.filter((record) => noteRecord(runs, record));
      // Without a promise for each, as there may be thousands.
      const recordStore = unwrap(transaction.objectStore('records'));
      for (const record of fresh) recordStore.put(record);
      // After the records, so that a run never lists one that is not there.
      const grown = new Set(fresh.map(runKey));
      for (const record of kept.filter(isAttachment)) {
        // An imported record comes without its file.
        if (!(await transaction.objectStore('files').getKey(fileKey(record)))) continue;
        const run = runs.get(runKey(record)) as StoredRun;
        const { seq, size, digest } = record;
        run.attachments = [...(run.attachments ?? []).filter((other) => other.seq !== seq), { seq, size, digest }];
        grown.add(runKey(record));
      }
      for (const [key, run] of runs) if (grown.has(key)) queue(transaction.objectStore('runs').put(run));
      for (const checkpoint of checkpoints.filter(isKept)) {
        const store = transaction.objectStore('checkpoints');
        const [participant, session] = checkpointKey(checkpoint);
        const { value } = checkpoint;
        queue(value === null ? store.delete([participant, session]) : store.put({ participant, session, value }));
      }
      transaction.commit?.();
      await transaction.done;
      return { added: fresh.length, deleted: records.length - kept.length };
    });
    if (counts.added > 0) this.changed.emit();
    return counts;
  }

  keepFile(name: FileName, bytes: Uint8Array): Promise<void> {
    return this.#connection.use(async (database) => {
      const transaction = database.transaction(['files', 'deleted'], 'readwrite');
      // A copy, as a view would be stored with the whole of its buffer.
      if ((await transaction.objectStore('deleted').count(name.participant)) === 0)
        queue(transaction.objectStore('files').put(bytes.slice(), fileKey(name)));
      await transaction.done;
    });
  }

  async attachment(name: FileName): Promise<Uint8Array> {
    const bytes = await this.#connection.use((database) => database.get('files', fileKey(name)));
    if (!bytes) throw new Error('this browser has only its record');
    return bytes;
  }

  history(participant: string): Promise<HistoryRecord[]> {
    return this.#connection.use(async (database) => {
      const ofKind = (kind: string) => database.getAllFromIndex('records', 'byParticipant', [participant, kind]);
      return (await Promise.all(HISTORY_KINDS.map(ofKind))).flat().map(restore) as HistoryRecord[];
    });
  }

  checkpoint(participant: string, session: number, node?: string): Promise<unknown> {
    const key = checkpointKey({ participant, session, node });
    return this.#connection.use(async (database) => (await database.get('checkpoints', key))?.value);
  }

  runs(): Promise<StoredRun[]> {
    return this.#connection.use(async (database) => (await database.getAll('runs')).map(restoreRun));
  }

  async *read(name: RunName, only?: Spans): AsyncGenerator<StoredRecord[]> {
    const spans = only ?? (await this.#connection.use((database) => database.get('runs', keyOf(name))))?.held ?? [];
    for (const [first, last] of spans) {
      for (let from = first; from <= last; from += PAGE) {
        const page = IDBKeyRange.bound([name.run, from], [name.run, Math.min(last, from + PAGE - 1)]);
        yield await this.#connection.use((database) => database.getAll('records', page));
      }
    }
  }

  /** Notes which records of each run have a copy elsewhere. */
  async noteCopies(where: 'backedUp' | 'exported', copies: readonly (RunName & { held: Spans })[]): Promise<void> {
    await this.#connection.use(async (database) => {
      const { store, done } = database.transaction('runs', 'readwrite');
      const note = async (copy: RunName & { held: Spans }): Promise<unknown> => {
        const run = await store.get(keyOf(copy));
        return run && store.put({ ...run, [where]: copy.held });
      };
      await Promise.all([...copies.map(note), done]);
    });
    this.copied.emit();
  }

  deleted(): Promise<string[]> {
    return this.#connection.use((database) => database.getAllKeys('deleted'));
  }

  checkpoints(): Promise<Checkpoint[]> {
    return this.#connection.use(async (database) => (await database.getAll('checkpoints')).map(fromStoredCheckpoint));
  }

  /** Frees the space of runs that are safe elsewhere. One that has gained a record since is kept. */
  async drop(runs: readonly (RunName & { held: Spans })[]): Promise<void> {
    await this.#connection.use(async (database) => {
      const transaction = database.transaction(['records', 'runs', 'files'], 'readwrite');
      queue(transaction.done);
      for (const name of runs) {
        const run = await transaction.objectStore('runs').get(keyOf(name));
        if (!run || without(run.held, name.held).length > 0) continue;
        for (const [first, last] of run.held)
          queue(transaction.objectStore('records').delete(IDBKeyRange.bound([run.run, first], [run.run, last])));
        // Any other file of the run is one whose record another tab has yet to write.
        for (const file of run.attachments ?? [])
          queue(transaction.objectStore('files').delete(fileKey({ ...run, ...file })));
        queue(transaction.objectStore('runs').delete(keyOf(run)));
      }
      await transaction.done;
    });
    this.changed.emit();
  }

  /** Empties the database, once all that it held has been moved or saved. */
  async clear(): Promise<void> {
    await this.#connection.use(async (database) => {
      const transaction = database.transaction(database.objectStoreNames, 'readwrite');
      await Promise.all([
        ...[...transaction.objectStoreNames].map((name) => transaction.objectStore(name).clear()),
        transaction.done,
      ]);
    });
    this.changed.emit();
  }

  close(): void {
    this.#connection.close();
  }

  /** Removes a participant's records, attachments and checkpoints, and refuses them from then on. */
  async delete(participant: string): Promise<void> {
    await this.#connection.use(async (database) => {
      const transaction = database.transaction(ALL_STORES, 'readwrite');
      queue(transaction.done);
      const records = transaction.objectStore('records');
      for (const { run, held } of await transaction.objectStore('runs').getAll(allOf(participant))) {
        for (const [first, last] of held) queue(records.delete(IDBKeyRange.bound([run, first], [run, last])));
      }
      queue(transaction.objectStore('runs').delete(allOf(participant)));
      queue(transaction.objectStore('checkpoints').delete(allOf(participant)));
      queue(transaction.objectStore('files').delete(allOf(participant)));
      queue(transaction.objectStore('deleted').put({ participant, time: Date.now() }));
      await transaction.done;
    });
    this.changed.emit();
  }

  /** Accepts a participant's records again. Those that were deleted stay so. */
  async undelete(participant: string): Promise<void> {
    await this.#connection.use((database) => database.delete('deleted', participant));
    this.changed.emit();
  }
}
