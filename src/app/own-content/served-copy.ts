import type { ContentFile, Layer } from '../../content/content.ts';
import type { FileList } from '../../content/remote.ts';
import { within } from './patience.ts';
import { filesOf, onShelf, storedFile, storeFiles } from './shelf.ts';

/** The tablet's own copy of the served folder, from which it plays when the server is away. */

const OWNER = 'served';
const PATIENCE_MS = 2000;

const nameOf = ({ path, version }: ContentFile): string => `${version} ${path}`;

export function copiedList(): Promise<FileList | undefined> {
  return within(
    PATIENCE_MS,
    onShelf((shelf) => shelf.get('lists', OWNER)),
  ).catch(() => undefined);
}

/** Reads each file from the copy if that version of it is there. */
export function preferringCopy(remote: Layer): Layer {
  return remote.map((file) => ({
    ...file,
    read: async () =>
      (await within(PATIENCE_MS, storedFile(OWNER, nameOf(file))).catch(() => undefined)) ?? file.read(),
  }));
}

/** The old copy stays whole until the new one is. Files come one at a time, to leave the network to the stage. */
export async function updateCopy(list: FileList, remote: Layer): Promise<void> {
  const keys = await onShelf((shelf) => shelf.getAllKeys('files', filesOf(OWNER)));
  const spare = new Set(keys.map(([, name]) => name));
  for (const file of remote)
    if (!spare.delete(nameOf(file))) await storeFiles(OWNER, [[nameOf(file), await file.read()]]);
  await onShelf((shelf) => {
    const both = shelf.transaction(['lists', 'files'], 'readwrite');
    const removals = [...spare].map((name) => both.objectStore('files').delete([OWNER, name]));
    return Promise.all([both.done, both.objectStore('lists').put(list, OWNER), ...removals]);
  });
}
