import type { JournalRecord, RecordStamp } from './records.ts';
import type { StoredRecord } from './restore.ts';

/** The journal is never edited, so a note is taken back by a later `withdrawal` record that names it. */

const keyOf = ({ run, seq }: Pick<RecordStamp, 'run' | 'seq'>): string => `${run} ${seq}`;

/** The notes and markers of one sitting, which the adult may go on making after it has ended. */
export class Remarks {
  markers = 0;
  readonly #notes = new Set<string>();
  readonly #withdrawn = new Set<string>();

  /** Those that have not been withdrawn. */
  get notes(): number {
    return [...this.#notes].filter((key) => !this.#withdrawn.has(key)).length;
  }

  hear(record: JournalRecord): void {
    if (record.kind === 'marker') this.markers += 1;
    else if (record.kind === 'note') this.#notes.add(keyOf(record));
    else if (record.kind === 'withdrawal') this.#withdrawn.add(keyOf(record.note));
  }

  isWithdrawn(record: JournalRecord): boolean {
    return record.kind === 'note' && this.#withdrawn.has(keyOf(record));
  }
}

export function withoutWithdrawnNotes(records: readonly JournalRecord[]): JournalRecord[] {
  const remarks = new Remarks();
  for (const record of records) remarks.hear(record);
  return records.filter((record) => !remarks.isWithdrawn(record));
}

/** Joins a sitting's batches from its first note onwards, so that a note and its withdrawal come in one batch. */
export async function* joinedFromFirstNote(batches: AsyncIterable<StoredRecord[]>): AsyncGenerator<StoredRecord[]> {
  const held: StoredRecord[][] = [];
  for await (const batch of batches) {
    if (held.length > 0 || batch.some(({ kind }) => kind === 'note' || kind === 'withdrawal')) held.push(batch);
    else yield batch;
  }
  if (held.length > 0) yield held.flat();
}
