import { type IDBPDatabase, unwrap, wrap } from 'idb';
import { type Clock, systemClock } from './clock.ts';
import { messageOf } from './errors.ts';
import { Signal } from './signal.ts';
import { TimedOut, withTimeout } from './timeout.ts';

const FIRST_TRY_MS = 5000;
// Longer, so that work which is only slow, such as a large deletion, gets done.
const SECOND_TRY_MS = 30_000;

export const DATABASE_STALLED = 'the database does not answer';

export function storageFaultOf(error: unknown): string {
  return (error as Error | null)?.name === 'QuotaExceededError' ? 'the storage is full' : messageOf(error);
}

interface Opened<Database> {
  database: Promise<Database>;
  transactions: Set<IDBTransaction>;
}

const inUse = new Set<{ abandon(): void }>();
let isPageLeft = false;

// Safari freezes a page that is left, and a transaction frozen with it blocks the next page.
globalThis.addEventListener?.('pagehide', () => {
  isPageLeft = true;
  for (const connection of inUse) connection.abandon();
});
globalThis.addEventListener?.('pageshow', () => {
  isPageLeft = false;
});

/** Keeps `unfinished` up to date, as closing a connection waits for its transactions and does not end them. */
function trackTransactions(database: IDBDatabase, unfinished: Set<IDBTransaction>): void {
  database.transaction = (...args) => {
    const transaction = IDBDatabase.prototype.transaction.apply(database, args);
    unfinished.add(transaction);
    // An abort fails the work's own request, after which nothing awaits `done`.
    wrap(transaction).done.catch(() => undefined);
    for (const type of ['complete', 'abort']) transaction.addEventListener(type, () => unfinished.delete(transaction));
    return transaction;
  };
}

function abortAll(transactions: Set<IDBTransaction>): void {
  for (const transaction of transactions) {
    try {
      transaction.abort();
    } catch {
      // The transaction is already committing, and will finish by itself.
    }
  }
}

/** A connection to an IndexedDB database, opened when it is first needed. iOS drops connections, or lets them hang. */
export class DatabaseConnection<Database extends { close(): void }> {
  /** `isStalled` has changed. */
  readonly changed = new Signal();
  /** Some work has timed out, and none has succeeded since. */
  isStalled = false;
  readonly #open: (onLost: () => void) => Promise<Database>;
  readonly #clock: Clock;
  #opened: Opened<Database> | undefined;
  #retriesOfStalls = 0;

  constructor(open: (onLost: () => void) => Promise<Database>, clock = systemClock()) {
    this.#open = open;
    this.#clock = clock;
  }

  /** Always settles. The work must be idempotent, as a failure or a stall gets one more try on a new connection. */
  async use<Result>(work: (database: Database) => Promise<Result>): Promise<Result> {
    const result = await this.#try(work, FIRST_TRY_MS).catch(async (error) => {
      const stalls = error instanceof TimedOut ? 1 : 0;
      this.#retriesOfStalls += stalls;
      return this.#try(work, SECOND_TRY_MS).finally(() => {
        this.#retriesOfStalls -= stalls;
      });
    });
    if (this.#retriesOfStalls === 0) this.#setStalled(false);
    return result;
  }

  /** Closes the connection once its transactions have finished. */
  close(): void {
    if (this.#opened) this.#close(this.#opened);
  }

  /** Aborts the open transactions, and closes the connection. */
  abandon(): void {
    if (this.#opened) abortAll(this.#opened.transactions);
    this.close();
  }

  async #try<Result>(work: (database: Database) => Promise<Result>, timeoutMs: number): Promise<Result> {
    if (isPageLeft) throw new Error('the page has been left');
    const opened = this.#connect();
    let isGivenUp = false;
    // Skip the work if the database opens after the timeout: it could overwrite newer work.
    const working = opened.database.then((database) => (isGivenUp ? Promise.reject() : work(database)));
    try {
      return await withTimeout(working, timeoutMs, DATABASE_STALLED, this.#clock);
    } catch (error) {
      isGivenUp = true;
      if (error instanceof TimedOut) {
        abortAll(opened.transactions);
        this.#setStalled(true);
      }
      this.#close(opened);
      throw error;
    }
  }

  #connect(): Opened<Database> {
    if (this.#opened) return this.#opened;
    const transactions = new Set<IDBTransaction>();
    const database = this.#open(() => this.#close(opened)).then((found) => {
      trackTransactions(unwrap(found as unknown as IDBPDatabase), transactions);
      return found;
    });
    const opened = { database, transactions };
    this.#opened = opened;
    inUse.add(this);
    return opened;
  }

  #close(opened: Opened<Database>): void {
    opened.database.then((database) => database.close()).catch(() => undefined);
    if (this.#opened !== opened) return;
    this.#opened = undefined;
    inUse.delete(this);
  }

  #setStalled(isStalled: boolean): void {
    if (isStalled === this.isStalled) return;
    this.isStalled = isStalled;
    this.changed.emit();
  }
}
