import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { JournalRecord, ProgressRecord } from './records.ts';

/** Where an interrupted session goes on from. Unlike a record it is replaced, and a `value` of null removes it. */
export interface Checkpoint {
  participant: string;
  session: number;
  value: unknown;
}

export interface JournalStore {
  /** All or nothing. Writing a record again changes nothing. */
  write(records: readonly JournalRecord[], checkpoints: readonly Checkpoint[]): Promise<void>;
  history(participant: string): Promise<ProgressRecord[]>;
  checkpoint(participant: string, session: number): Promise<unknown>;
}

interface JournalSchema extends DBSchema {
  records: {
    key: [run: string, seq: number];
    value: JournalRecord;
    indexes: { byParticipant: [participant: string, kind: string] };
  };
  checkpoints: { key: [participant: string, session: number]; value: Checkpoint };
}

export type JournalDatabase = IDBPDatabase<JournalSchema>;

const DATABASE_NAME = 'opal-journal';
const DATABASE_VERSION = 1;

/** The journal in IndexedDB. */
export class BrowserStore implements JournalStore {
  #opening: Promise<JournalDatabase> | undefined;

  write(records: readonly JournalRecord[], checkpoints: readonly Checkpoint[]): Promise<void> {
    return this.use(async (database) => {
      const transaction = database.transaction(['records', 'checkpoints'], 'readwrite');
      // A failed request aborts the transaction, which `done` reports once for all of them.
      const queue = (request: Promise<unknown>): void => void request.catch(() => undefined);
      queue(transaction.done);
      for (const record of records) queue(transaction.objectStore('records').put(record));
      for (const checkpoint of checkpoints) {
        const store = transaction.objectStore('checkpoints');
        queue(
          checkpoint.value === null
            ? store.delete([checkpoint.participant, checkpoint.session])
            : store.put(checkpoint),
        );
      }
      transaction.commit?.();
      await transaction.done;
    });
  }

  history(participant: string): Promise<ProgressRecord[]> {
    return this.use(async (database) => {
      const ofKind = (kind: string) => database.getAllFromIndex('records', 'byParticipant', [participant, kind]);
      return (await Promise.all([ofKind('story'), ofKind('answer')])).flat() as ProgressRecord[];
    });
  }

  checkpoint(participant: string, session: number): Promise<unknown> {
    return this.use(async (database) => (await database.get('checkpoints', [participant, session]))?.value);
  }

  /** Runs idempotent work on the database. iOS drops the connection at will, so a failure gets a new one and one more try. */
  async use<Result>(work: (database: JournalDatabase) => Promise<Result>): Promise<Result> {
    try {
      return await work(await this.#open());
    } catch {
      this.#close();
      return work(await this.#open());
    }
  }

  #open(): Promise<JournalDatabase> {
    this.#opening ??= openDB<JournalSchema>(DATABASE_NAME, DATABASE_VERSION, {
      upgrade(database) {
        database
          .createObjectStore('records', { keyPath: ['run', 'seq'] })
          .createIndex('byParticipant', ['participant', 'kind']);
        database.createObjectStore('checkpoints', { keyPath: ['participant', 'session'] });
      },
      blocking: () => this.#close(),
      terminated: () => this.#close(),
    });
    return this.#opening;
  }

  #close(): void {
    this.#opening?.then((database) => database.close()).catch(() => undefined);
    this.#opening = undefined;
  }
}
