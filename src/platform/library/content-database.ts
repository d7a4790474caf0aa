import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { DatabaseConnection } from '../../core/util/database-connection.ts';
import type { FileList } from '../../formats/files/remote.ts';

/** Content in IndexedDB. It is a database of its own, so nothing done to content can touch the journal. */

export interface Pack {
  id: string;
  name: string;
  importedAt: number;
  /** Paths and their sizes. Null until every file is stored, and a pack does not count until then. */
  files: [path: string, size: number][] | null;
}

interface ContentSchema extends DBSchema {
  packs: { key: string; value: Pack };
  /** The list of the served folder, once all of its files are stored. */
  lists: { key: string; value: FileList };
  /** Bytes and not Blobs, which Safari refuses to store in private browsing. */
  files: { key: [owner: string, name: string]; value: Uint8Array };
}

type ContentDatabase = IDBPDatabase<ContentSchema>;

const DATABASE_NAME = 'opal-content';
const DATABASE_VERSION = 1;

const connection = new DatabaseConnection((onLost) =>
  openDB<ContentSchema>(DATABASE_NAME, DATABASE_VERSION, {
    upgrade(database) {
      database.createObjectStore('packs', { keyPath: 'id' });
      database.createObjectStore('lists');
      database.createObjectStore('files');
    },
    blocking: onLost,
    terminated: onLost,
  }),
);

export function withContentDatabase<Result>(work: (database: ContentDatabase) => Promise<Result>): Promise<Result> {
  return connection.use(work);
}

export function filesOf(owner: string): IDBKeyRange {
  // An array sorts after every string.
  return IDBKeyRange.bound([owner], [owner, []]);
}

export function storeFiles(owner: string, files: (readonly [name: string, bytes: Uint8Array])[]): Promise<unknown> {
  return withContentDatabase((database) => {
    const { store, done } = database.transaction('files', 'readwrite');
    return Promise.all([done, ...files.map(async ([name, bytes]) => store.put(bytes, [owner, name]))]);
  });
}

export function storedFile(owner: string, name: string): Promise<Uint8Array | undefined> {
  return withContentDatabase((database) => database.get('files', [owner, name]));
}
