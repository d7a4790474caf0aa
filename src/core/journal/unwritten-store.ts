import type { StoredRecord } from './restore.ts';
import type { Checkpoint } from './store.ts';

export interface Unwritten {
  records: StoredRecord[];
  checkpoints: Checkpoint[];
}

/** Each study on a tablet has its own keys. */
const prefixFor = (studyStorage: string): string => `opal.${studyStorage && `${studyStorage}.`}unwritten.1.`;

function readAll(storage: Storage | undefined, studyStorage: string): Map<string, Unwritten> {
  const keys = Array.from({ length: storage?.length ?? 0 }, (_, index) => storage?.key(index) ?? '');
  const all = new Map<string, Unwritten>();
  for (const key of keys.filter((each) => each.startsWith(prefixFor(studyStorage)))) {
    try {
      const { records, checkpoints } = JSON.parse(storage?.getItem(key) ?? '');
      all.set(key, { records: [...records], checkpoints: [...checkpoints] });
    } catch {
      // It is left as it is, for someone to mend by hand.
    }
  }
  return all;
}

/** Keeps what the database has not taken yet in localStorage, which a closing page can still write. */
export class UnwrittenStore {
  readonly #storage: Storage | undefined;
  readonly #studyStorage: string;
  readonly #key: string;
  #adopted: string[] = [];

  /** Takes a participant out of what every page has left. */
  static forget(storage: Storage | undefined, studyStorage: string, participant: string): void {
    const isOther = (item: { participant: string }): boolean => item.participant !== participant;
    for (const [key, { records, checkpoints }] of readAll(storage, studyStorage))
      storage?.setItem(
        key,
        JSON.stringify({ records: records.filter(isOther), checkpoints: checkpoints.filter(isOther) }),
      );
  }

  constructor(storage: Storage | undefined, studyStorage: string, owner: string) {
    this.#studyStorage = studyStorage;
    this.#storage = storage;
    this.#key = prefixFor(studyStorage) + owner;
  }

  /** What earlier pages left. It stays stored until `clear`. */
  adopt(): Unwritten[] {
    const left = readAll(this.#storage, this.#studyStorage);
    this.#adopted.push(...left.keys());
    return [...left.values()];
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
