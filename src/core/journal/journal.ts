import type { Cancel, Clock } from '../util/clock.ts';
import { DATABASE_STALLED, storageFaultOf } from '../util/database-connection.ts';
import { randomId } from '../util/random-id.ts';
import { Signal } from '../util/signal.ts';
import { dateOf, steadyNow } from '../util/steady-time.ts';
import { withTimeout } from '../util/timeout.ts';
import type { FileName } from './database.ts';
import {
  type Entry,
  type HistoryRecord,
  type Identity,
  isHistory,
  type JournalRecord,
  RECORD_VERSION,
} from './records.ts';
import { restore, type StoredRecord } from './restore.ts';
import { highestRunNumber, runNumberAfter } from './run-order.ts';
import type { Checkpoint, JournalStore } from './store.ts';
import { type Unwritten, UnwrittenStore } from './unwritten-store.ts';

// Long enough that a press and the answer that it causes share one transaction.
const BATCH_MS = 40;
const RETRY_MS = 2000;
const WRITE_TIMEOUT_MS = 1500;
const READ_TIMEOUT_MS = 15_000;

/** Numbers and stamps the records of one run. */
export interface RunWriter {
  readonly identity: Identity;
  readonly run: string;
  /** Undefined until its first record. */
  readonly runNumber?: number;
  /** `steady` is when it happened, by `steadyNow`, if that was not just now. */
  append(entry: Entry, steady?: number): void;
  /** Replaces the session's checkpoint, in the same transaction as the records appended with it. */
  checkpoint(value: unknown, node?: string): void;
}

/** The append-only record of all that happens. What cannot be written is kept and tried again, and play goes on. */
export class Journal {
  readonly appended = new Signal<JournalRecord>();
  readonly written = new Signal();
  /** Why records are not being stored, or undefined once they are again. */
  readonly trouble = new Signal<string | undefined>();
  /** Gives what a backup has of a participant's history, which `history` adds to the store's. */
  fetchHistory: (participant: string) => Promise<HistoryRecord[]> = async () => [];
  readonly #store: JournalStore;
  readonly #clock: Clock;
  readonly #unwrittenStore: UnwrittenStore;
  /** The highest run number that this page has seen of each participant. */
  readonly #runNumbers = new Map<string, number>();
  #records: StoredRecord[] = [];
  #checkpoints: Checkpoint[] = [];
  #writing: Promise<void> = Promise.resolve();
  #cancelTimer: Cancel | undefined;
  #isInTrouble = false;
  #isWriting = false;
  #hasSavedUnwritten = false;

  constructor(store: JournalStore, clock: Clock, spare?: Storage, storage = '') {
    this.#store = store;
    this.#clock = clock;
    this.#unwrittenStore = new UnwrittenStore(spare, storage, randomId(4));
    const left = this.#unwrittenStore.adopt();
    this.#records = left.flatMap(({ records }) => records);
    this.#checkpoints = left.flatMap(({ checkpoints }) => checkpoints);
    this.#hasSavedUnwritten = left.length > 0;
    if (this.#hasSavedUnwritten) this.#writeIn(0);
  }

  /** Records that exist only in memory so far. */
  get unwritten(): readonly StoredRecord[] {
    return this.#records;
  }

  get isInTrouble(): boolean {
    return this.#isInTrouble;
  }

  /** Every run has its own numbering, so two tabs can never overwrite each other. It follows run `afterNumber`. */
  begin(identity: Identity, afterNumber = 0): RunWriter {
    const run = `${Date.now().toString(36)}-${randomId(5)}`;
    const { participant, session } = identity;
    let seq = 0;
    let runNumber: number | undefined;
    return {
      identity,
      run,
      get runNumber() {
        return runNumber;
      },
      append: (entry, steady) => {
        seq += 1;
        // Numbered as late as can be, as the child's history may arrive after the run begins.
        runNumber ??= this.#noteRunNumber(participant, runNumberAfter(this.#noteRunNumber(participant, afterNumber)));
        const times = { time: steady === undefined ? Date.now() : dateOf(steady), steady: steady ?? steadyNow() };
        const record: JournalRecord = { version: RECORD_VERSION, run, runNumber, seq, ...identity, ...entry, ...times };
        this.#records.push(record);
        this.#writeIn(BATCH_MS);
        this.appended.emit(record);
      },
      checkpoint: (value, node) => {
        const others = this.#checkpoints.filter(
          (other) => other.participant !== participant || other.session !== session || other.node !== node,
        );
        this.#checkpoints = [...others, { participant, session, node, value }];
        this.#writeIn(BATCH_MS);
      },
    };
  }

  /** Stores an attachment's file. Unlike a record it is too large to keep for later, so a failure is thrown. */
  keepFile(name: FileName, bytes: Uint8Array): Promise<void> {
    return this.#store.keepFile(name, bytes);
  }

  /** Resolves when all so far is in the database, or else, when that fails or stalls, in localStorage. */
  flush(): Promise<void> {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    this.#writing = this.#writing.then(() => this.#write());
    return this.#writing;
  }

  /** For a page that is closing, and cannot wait for the database. */
  saveUnwritten(): void {
    const unwritten: Unwritten = { records: this.#records, checkpoints: this.#checkpoints };
    if (unwritten.records.length + unwritten.checkpoints.length === 0) return;
    this.#unwrittenStore.keep(unwritten);
    this.#hasSavedUnwritten = true;
  }

  async history(participant: string): Promise<HistoryRecord[]> {
    // Taken first, so that one which is written during the reading is not missed.
    const unwritten = this.#records.map(restore).filter(isHistory);
    const reading = Promise.all([this.fetchHistory(participant), this.#store.history(participant)]);
    const [fetched, stored] = await withTimeout(reading, READ_TIMEOUT_MS, DATABASE_STALLED, this.#clock);
    const all = [...fetched, ...stored, ...unwritten];
    const own = all.filter((record) => record.participant === participant);
    this.#noteRunNumber(participant, highestRunNumber(own));
    return [...new Map(own.map((record) => [`${record.run} ${record.seq}`, record])).values()];
  }

  async checkpoint(participant: string, session: number, node?: string): Promise<unknown> {
    await this.flush();
    const unwritten = this.#checkpoints.findLast(
      (other) => other.participant === participant && other.session === session && other.node === node,
    );
    if (unwritten) return unwritten.value;
    return withTimeout(
      this.#store.checkpoint(participant, session, node),
      READ_TIMEOUT_MS,
      DATABASE_STALLED,
      this.#clock,
    );
  }

  /** Drops what is still unwritten of a deleted participant. */
  forget(participant: string): void {
    this.#records = this.#records.filter((record) => record.participant !== participant);
    this.#checkpoints = this.#checkpoints.filter((checkpoint) => checkpoint.participant !== participant);
  }

  /** For a page that comes back from the browser's cache: another page may have played on from them. */
  dropCheckpoints(): void {
    this.#checkpoints = [];
  }

  /** Gives the highest so far. */
  #noteRunNumber(participant: string, runNumber: number): number {
    const highest = Math.max(runNumber, this.#runNumbers.get(participant) ?? 0);
    this.#runNumbers.set(participant, highest);
    return highest;
  }

  #writeIn(ms: number): void {
    this.#cancelTimer ??= this.#clock.after(this.#isInTrouble ? RETRY_MS : ms, () => void this.flush());
  }

  async #write(): Promise<void> {
    const [records, checkpoints] = [[...this.#records], [...this.#checkpoints]];
    if (records.length + checkpoints.length === 0) return;
    // A second write could overtake one that has stalled, whose older checkpoint would then be the one kept.
    if (this.#isWriting) return this.#keepForLater();
    this.#isWriting = true;
    const stored = this.#store
      .write(records, checkpoints)
      .finally(() => {
        this.#isWriting = false;
      })
      .then(() => this.#acknowledge(records, checkpoints));
    try {
      await withTimeout(stored, WRITE_TIMEOUT_MS, DATABASE_STALLED, this.#clock);
    } catch (error) {
      this.#isInTrouble = true;
      this.#keepForLater();
      this.trouble.emit(storageFaultOf(error));
    }
  }

  #keepForLater(): void {
    this.saveUnwritten();
    this.#writeIn(RETRY_MS);
  }

  #acknowledge(records: StoredRecord[], checkpoints: Checkpoint[]): void {
    const stored = new Set<unknown>([...records, ...checkpoints]);
    this.#records = this.#records.filter((record) => !stored.has(record));
    this.#checkpoints = this.#checkpoints.filter((checkpoint) => !stored.has(checkpoint));
    if (this.#hasSavedUnwritten) {
      this.#hasSavedUnwritten = false;
      this.#unwrittenStore.clear();
      this.saveUnwritten();
    }
    if (this.#isInTrouble) this.trouble.emit(undefined);
    this.#isInTrouble = false;
    this.written.emit();
  }
}
