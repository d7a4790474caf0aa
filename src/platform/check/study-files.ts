import type { Folder } from '../../activities/stories/game/game.ts';
import { findDatabase, findOpalConfig } from '../../activities/stories/original/files.ts';
import { parseOpalConfig } from '../../activities/stories/original/opal-config.ts';
import { messageOf } from '../../core/util/errors.ts';
import type { Problems } from '../../formats/problems.ts';

/** Checks that a folder's `opal_config.txt` and `socialstories.db` can be read. */
export async function checkStudyFiles({ layer, config }: Folder, problems: Problems): Promise<void> {
  const readers = [
    { file: findOpalConfig(layer), read: parseOpalConfig },
    {
      file: findDatabase(layer, config),
      read: async (bytes: Uint8Array) =>
        (await import('../../activities/stories/original/history.ts')).readOriginalHistory(bytes),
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
