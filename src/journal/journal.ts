import type { Cancel, Clock } from '../bus/clock.ts';
import { Signal } from '../bus/signal.ts';
import { messageOf } from '../messages/errors.ts';
import {
  type Entry,
  type Identity,
  type JournalRecord,
  type ProgressRecord,
  RECORD_VERSION,
  randomId,
} from './records.ts';
import { Stash, type Unwritten } from './stash.ts';
import type { Checkpoint, JournalStore } from './store.ts';

// Long enough that a press and the answer that it causes share one transaction.
const BATCH_MS = 40;
const RETRY_MS = 2000;
const PATIENCE_MS = 1500;

/** Numbers and stamps the records of one run. */
export interface Recorder {
  readonly identity: Identity;
  readonly run: string;
  append(entry: Entry, time?: number): void;
  /** Replaces the session's checkpoint, in the same transaction as the records appended with it. */
  checkpoint(value: unknown): void;
}

/** The append-only record of all that happens. What cannot be written is kept and tried again, and play goes on. */
export class Journal {
  readonly appended = new Signal<JournalRecord>();
  readonly written = new Signal();
  /** Why records are not being stored, or undefined once they are again. */
  readonly trouble = new Signal<string | undefined>();
  /** Gives what a backup has of a participant's history, which `history` adds to the store's. */
  recall: (participant: string) => Promise<ProgressRecord[]> = async () => [];
  readonly #store: JournalStore;
  readonly #clock: Clock;
  readonly #stash: Stash;
  #records: JournalRecord[] = [];
  #checkpoints: Checkpoint[] = [];
  #writing: Promise<void> = Promise.resolve();
  #cancelTimer: Cancel | undefined;
  #isInTrouble = false;
  #isStashed = false;

  constructor(store: JournalStore, clock: Clock, spare?: Storage) {
    this.#store = store;
    this.#clock = clock;
    this.#stash = new Stash(spare, randomId(4));
    const left = this.#stash.adopt();
    this.#records = left.flatMap(({ records }) => records);
    this.#checkpoints = left.flatMap(({ checkpoints }) => checkpoints);
    this.#isStashed = left.length > 0;
    if (this.#isStashed) this.#writeIn(0);
  }

  /** Records that exist only in memory so far. */
  get unwritten(): readonly JournalRecord[] {
    return this.#records;
  }

  /** Every run has its own numbering, so two tabs can never overwrite each other. */
  begin(identity: Identity): Recorder {
    const run = `${Date.now().toString(36)}-${randomId(5)}`;
    const { participant, session } = identity;
    let seq = 0;
    return {
      identity,
      run,
      append: (entry, time = Date.now()) => {
        seq += 1;
        const record: JournalRecord = { version: RECORD_VERSION, run, seq, time, ...identity, ...entry };
        this.#records.push(record);
        this.#writeIn(BATCH_MS);
        this.appended.emit(record);
      },
      checkpoint: (value) => {
        const others = this.#checkpoints.filter(
          (other) => other.participant !== participant || other.session !== session,
        );
        this.#checkpoints = [...others, { participant, session, value }];
        this.#writeIn(BATCH_MS);
      },
    };
  }

  /** Resolves when all so far is in the database, or else, when that fails or stalls, in the stash. */
  flush(): Promise<void> {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    this.#writing = this.#writing.then(() => this.#write());
    return this.#writing;
  }

  /** For a page that is closing, and cannot wait for the database. */
  stash(): void {
    const unwritten: Unwritten = { records: this.#records, checkpoints: this.#checkpoints };
    if (unwritten.records.length + unwritten.checkpoints.length === 0) return;
    this.#stash.keep(unwritten);
    this.#isStashed = true;
  }

  async history(participant: string): Promise<ProgressRecord[]> {
    await this.flush();
    const recalled = await this.#patiently(this.recall(participant), 10);
    const unwritten = this.#records.filter((record) => record.kind === 'story' || record.kind === 'answer');
    const all = [...recalled, ...(await this.#patiently(this.#store.history(participant), 10)), ...unwritten];
    const own = all.filter((record) => record.participant === participant);
    return [...new Map(own.map((record) => [`${record.run} ${record.seq}`, record])).values()];
  }

  async checkpoint(participant: string, session: number): Promise<unknown> {
    await this.flush();
    const unwritten = this.#checkpoints.findLast(
      (other) => other.participant === participant && other.session === session,
    );
    return unwritten ? unwritten.value : this.#patiently(this.#store.checkpoint(participant, session), 10);
  }

  /** Drops what is still unwritten of a deleted participant. */
  forget(participant: string): void {
    this.#records = this.#records.filter((record) => record.participant !== participant);
    this.#checkpoints = this.#checkpoints.filter((checkpoint) => checkpoint.participant !== participant);
  }

  #writeIn(ms: number): void {
    this.#cancelTimer ??= this.#clock.after(this.#isInTrouble ? RETRY_MS : ms, () => void this.flush());
  }

  async #write(): Promise<void> {
    const [records, checkpoints] = [[...this.#records], [...this.#checkpoints]];
    if (records.length + checkpoints.length === 0) return;
    const stored = this.#store.write(records, checkpoints).then(() => this.#acknowledge(records, checkpoints));
    try {
      await this.#patiently(stored);
    } catch (error) {
      this.stash();
      this.#isInTrouble = true;
      this.trouble.emit(
        (error as Error | null)?.name === 'QuotaExceededError' ? 'the storage is full' : messageOf(error),
      );
      this.#writeIn(RETRY_MS);
    }
  }

  #acknowledge(records: JournalRecord[], checkpoints: Checkpoint[]): void {
    const stored = new Set<unknown>([...records, ...checkpoints]);
    this.#records = this.#records.filter((record) => !stored.has(record));
    this.#checkpoints = this.#checkpoints.filter((checkpoint) => !stored.has(checkpoint));
    if (this.#isStashed) {
      this.#isStashed = false;
      this.#stash.clear();
      this.stash();
    }
    if (this.#isInTrouble) this.trouble.emit(undefined);
    this.#isInTrouble = false;
    this.written.emit();
  }

  #patiently<Result>(work: Promise<Result>, factor = 1): Promise<Result> {
    return new Promise((resolve, reject) => {
      const cancel = this.#clock.after(PATIENCE_MS * factor, () => reject(new Error('the database does not answer')));
      work.then(resolve, reject).finally(cancel);
    });
  }
}
