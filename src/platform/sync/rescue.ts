import type { Journal } from '../../core/journal/journal.ts';
import type { StoredRecord } from '../../core/journal/restore.ts';
import { coalesced } from '../../core/util/coalesce.ts';
import type { ServerArchive } from './server-archive.ts';

// Some 6 MB. What is pushed out is in the database, or else among the journal's unwritten records.
const MAX_KEPT = 20_000;

/** Keeps this page's records in memory until they are backed up, to send them while the database is out of order. */
export class Rescue {
  readonly #journal: Pick<Journal, 'unwritten' | 'appended'>;
  readonly #server: Pick<ServerArchive, 'upload'>;
  readonly #kept = new Set<StoredRecord>();
  readonly #sent = new WeakSet<StoredRecord>();

  constructor(journal: Pick<Journal, 'unwritten' | 'appended'>, server: Pick<ServerArchive, 'upload'>) {
    this.#journal = journal;
    this.#server = server;
    for (const record of journal.unwritten) this.#keep(record);
    journal.appended.listen((record) => this.#keep(record));
  }

  readonly send = coalesced(async () => {
    const records = [...new Set([...this.#kept, ...this.#journal.unwritten])].filter((each) => !this.#sent.has(each));
    if (records.length > 0) await this.#server.upload(records);
    for (const record of records) this.#sent.add(record);
    this.release(records);
  });

  /** The kept records that are already in the database, so that a backup which began now would send them. */
  get stored(): StoredRecord[] {
    const unwritten = new Set(this.#journal.unwritten);
    return [...this.#kept].filter((record) => !unwritten.has(record));
  }

  release(records: readonly StoredRecord[]): void {
    for (const record of records) this.#kept.delete(record);
  }

  forget(participant: string): void {
    this.release([...this.#kept].filter((record) => record.participant === participant));
  }

  #keep(record: StoredRecord): void {
    this.#kept.add(record);
    if (this.#kept.size > MAX_KEPT) this.release([...this.#kept].slice(0, MAX_KEPT / 10));
  }
}
