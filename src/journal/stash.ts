import type { JournalRecord } from './records.ts';
import type { Checkpoint } from './store.ts';

export interface Unwritten {
  records: JournalRecord[];
  checkpoints: Checkpoint[];
}

const PREFIX = 'opal.unwritten.1.';

/** Keeps what the database has not taken yet in localStorage, which a closing page can still write. */
export class Stash {
  readonly #storage: Storage | undefined;
  readonly #key: string;
  #adopted: string[] = [];

  constructor(storage: Storage | undefined, owner: string) {
    this.#storage = storage;
    this.#key = PREFIX + owner;
  }

  /** What earlier pages left. It stays in the stash until `clear`. */
  adopt(): Unwritten[] {
    const storage = this.#storage;
    const keys = Array.from({ length: storage?.length ?? 0 }, (_, index) => storage?.key(index) ?? '');
    return keys
      .filter((key) => key.startsWith(PREFIX))
      .flatMap((key) => {
        try {
          const { records, checkpoints } = JSON.parse(storage?.getItem(key) ?? '');
          const unwritten: Unwritten = { records: [...records], checkpoints: [...checkpoints] };
          this.#adopted.push(key);
          return unwritten;
        } catch {
          return [];
        }
      });
  }

  keep(unwritten: Unwritten): void {
    try {
      this.#storage?.setItem(this.#key, JSON.stringify(unwritten));
    } catch {
      // localStorage is full too. The records are still in memory, and the adult has been warned.
    }
  }

  clear(): void {
    for (const key of [this.#key, ...this.#adopted]) this.#storage?.removeItem(key);
    this.#adopted = [];
  }
}
