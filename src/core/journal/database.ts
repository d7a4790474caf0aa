import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB, type StoreNames } from 'idb';
import { type RunInfo, runInfoOf, runKey } from './archive.ts';
import type { AttachmentRecord, RunAttachment } from './attachments.ts';
import type { StoredRecord } from './restore.ts';
import { addSeq, type Spans } from './spans.ts';

/** Where an interrupted session goes on from. Unlike a record it is replaced, and a `value` of null removes it. */
export interface Checkpoint {
  participant: string;
  session: number;
  /** The user's own node that it belongs to. The story game's has none. */
  node?: string;
  value: unknown;
}

/** A node's checkpoint is kept beside the game's, under a session such as `3 quiz`. */
export function checkpointKey({ participant, session, node }: Omit<Checkpoint, 'value'>): [string, number | string] {
  return [participant, node === undefined ? session : `${session} ${node}`];
}

export function fromStoredCheckpoint({
  participant,
  session,
  value,
}: JournalSchema['checkpoints']['value']): Checkpoint {
  const [number, node] = String(session).split(' ');
  return { participant, session: Number(number), node, value };
}

/** A run in this browser, and which of its records are here, on the server, and in an exported file. */
export interface StoredRun extends RunInfo {
  held: Spans;
  backedUp: Spans;
  exported: Spans;
  /** Those of its records whose files are here. Such a record has a copy only once its file has one too. */
  attachments?: RunAttachment[];
}

/** A file is stored before its record has a number, so it is known by its digest. */
export type FileName = Pick<AttachmentRecord, 'participant' | 'run' | 'digest' | 'size'>;

export function fileKey({ participant, run, digest, size }: FileName): JournalSchema['files']['key'] {
  return [participant, run, digest, size];
}

interface JournalSchema extends DBSchema {
  records: {
    key: [run: string, seq: number];
    value: StoredRecord;
    indexes: { byParticipant: [participant: string, kind: string] };
  };
  checkpoints: {
    key: [participant: string, session: number | string];
    value: { participant: string; session: number | string; value: unknown };
  };
  runs: { key: [participant: string, session: number, run: string]; value: StoredRun };
  deleted: { key: string; value: { participant: string; time: number } };
  files: { key: [participant: string, run: string, digest: string, size: number]; value: Uint8Array };
}

export type JournalDatabase = IDBPDatabase<JournalSchema>;

const DATABASE_NAME = 'opal-journal';
const DATABASE_VERSION = 3;

/** Notes a record among `runs`, which are keyed by `runKey`, and says whether it is new. */
export function noteRecord(runs: Map<string, StoredRun>, record: StoredRecord): boolean {
  const key = runKey(record);
  const run = runs.get(key) ?? { ...runInfoOf(record), held: [], backedUp: [], exported: [] };
  runs.set(key, run);
  if (record.seq < (run.held[0]?.[0] ?? 0)) Object.assign(run, runInfoOf(record));
  return addSeq(run.held, record.seq);
}

async function listRuns(transaction: IDBPTransaction<JournalSchema, StoreNames<JournalSchema>[], 'versionchange'>) {
  const runs = new Map<string, StoredRun>();
  for await (const { value } of transaction.objectStore('records')) noteRecord(runs, value);
  await Promise.all([...runs.values()].map((run) => transaction.objectStore('runs').put(run)));
}

export function openJournal(storage: string, onLost: () => void): Promise<JournalDatabase> {
  return openDB<JournalSchema>(storage ? `${DATABASE_NAME}-${storage}` : DATABASE_NAME, DATABASE_VERSION, {
    upgrade(database, oldVersion, _newVersion, transaction) {
      if (oldVersion < 1) {
        database
          .createObjectStore('records', { keyPath: ['run', 'seq'] })
          .createIndex('byParticipant', ['participant', 'kind']);
        database.createObjectStore('checkpoints', { keyPath: ['participant', 'session'] });
      }
      if (oldVersion < 2) {
        database.createObjectStore('runs', { keyPath: ['participant', 'session', 'run'] });
        database.createObjectStore('deleted', { keyPath: 'participant' });
        // A failure aborts the upgrade, and the opening reports it.
        listRuns(transaction).catch(() => undefined);
      }
      database.createObjectStore('files');
    },
    blocking: onLost,
    terminated: onLost,
  });
}
