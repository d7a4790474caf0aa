import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { FileList } from '../../content/remote.ts';

/** Content in IndexedDB. It is a database of its own, so nothing done to content can touch the journal. */

export interface Pack {
  id: string;
  name: string;
  importedAt: number;
  /** Paths and their sizes. Null until every file is stored, and a pack does not count until then. */
  files: [path: string, size: number][] | null;
}

interface ShelfSchema extends DBSchema {
  packs: { key: string; value: Pack };
  /** The list of the served folder, once all of its files are stored. */
  lists: { key: string; value: FileList };
  /** Bytes and not Blobs, which Safari refuses to store in private browsing. */
  files: { key: [owner: string, name: string]; value: Uint8Array };
}

type Shelf = IDBPDatabase<ShelfSchema>;

const DATABASE_NAME = 'opal-content';
const DATABASE_VERSION = 1;

let opening: Promise<Shelf> | undefined;

function close(): void {
  opening?.then((shelf) => shelf.close()).catch(() => undefined);
  opening = undefined;
}

function open(): Promise<Shelf> {
  opening ??= openDB<ShelfSchema>(DATABASE_NAME, DATABASE_VERSION, {
    upgrade(shelf) {
      shelf.createObjectStore('packs', { keyPath: 'id' });
      shelf.createObjectStore('lists');
      shelf.createObjectStore('files');
    },
    blocking: close,
    terminated: close,
  });
  return opening;
}

/** Runs idempotent work, once more on a new connection if it fails, as iOS drops connections at will. */
export async function onShelf<Result>(work: (shelf: Shelf) => Promise<Result>): Promise<Result> {
  try {
    return await work(await open());
  } catch {
    close();
    return work(await open());
  }
}

export function filesOf(owner: string): IDBKeyRange {
  // An array sorts after every string.
  return IDBKeyRange.bound([owner], [owner, []]);
}

export function storeFiles(owner: string, files: (readonly [name: string, bytes: Uint8Array])[]): Promise<unknown> {
  return onShelf((shelf) => {
    const { store, done } = shelf.transaction('files', 'readwrite');
    return Promise.all([done, ...files.map(async ([name, bytes]) => store.put(bytes, [owner, name]))]);
  });
}

export function storedFile(owner: string, name: string): Promise<Uint8Array | undefined> {
  return onShelf((shelf) => shelf.get('files', [owner, name]));
}
