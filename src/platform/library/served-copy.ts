import { withTimeout } from '../../core/util/timeout.ts';
import type { ContentFile, Layer } from '../../formats/files/content.ts';
import type { FileList } from '../../formats/files/remote.ts';
import { filesOf, storedFile, storeFiles, withContentDatabase } from './content-database.ts';

/** The tablet's own copy of the served folder, from which it plays when the server is away. */

const OWNER = 'served';
const TIMEOUT_MS = 2000;

const nameOf = ({ path, version }: ContentFile): string => `${version} ${path}`;

export function copiedList(): Promise<FileList | undefined> {
  const reading = withContentDatabase((database) => database.get('lists', OWNER));
  return withTimeout(reading, TIMEOUT_MS).catch(() => undefined);
}

/** Reads each file from the copy if that version of it is there. */
export function preferringCopy(remote: Layer): Layer {
  return remote.map((file) => ({
    ...file,
    read: async () =>
      (await withTimeout(storedFile(OWNER, nameOf(file)), TIMEOUT_MS).catch(() => undefined)) ?? file.read(),
  }));
}

/** The old copy stays whole until the new one is. Files come one at a time, to leave the network to the stage. */
export async function updateCopy(list: FileList, remote: Layer): Promise<void> {
  const keys = await withContentDatabase((database) => database.getAllKeys('files', filesOf(OWNER)));
  const spare = new Set(keys.map(([, name]) => name));
  for (const file of remote)
    if (!spare.delete(nameOf(file))) await storeFiles(OWNER, [[nameOf(file), await file.read()]]);
  await withContentDatabase((database) => {
    const both = database.transaction(['lists', 'files'], 'readwrite');
    const removals = [...spare].map((name) => both.objectStore('files').delete([OWNER, name]));
    return Promise.all([both.done, both.objectStore('lists').put(list, OWNER), ...removals]);
  });
}
