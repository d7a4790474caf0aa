import type { Folder } from '../content/game/game.ts';
import { findDatabase, findOpalConfig } from '../content/original/files.ts';
import { parseOpalConfig } from '../content/original/opal-config.ts';
import type { Problems } from '../content/problems.ts';
import { messageOf } from '../util/errors.ts';

/** Checks that a folder's `opal_config.txt` and `socialstories.db` can be read. */
export async function checkStudyFiles({ layer, config }: Folder, problems: Problems): Promise<void> {
  const readers = [
    { file: findOpalConfig(layer), read: parseOpalConfig },
    {
      file: findDatabase(layer, config),
      read: async (bytes: Uint8Array) => (await import('../journal/original-history.ts')).readOriginalHistory(bytes),
    },
  ];
  for (const { file, read } of readers) {
    try {
      if (file) await read(await file.read());
    } catch (error) {
      problems.error({ file: file?.path ?? '' }, messageOf(error));
    }
  }
}
