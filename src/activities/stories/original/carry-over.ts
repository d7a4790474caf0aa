import type { StoredProgress } from '../../../core/journal/restore.ts';
import type { ContentFile, Layer } from '../../../formats/files/content.ts';
import { Problems } from '../../../formats/problems.ts';
import { findDatabase } from './files.ts';
import { readGameConfig } from './game-config.ts';

export async function databaseIn(layer: Layer): Promise<ContentFile | undefined> {
  // The game reports what is wrong with ss_config.json.
  return findDatabase(layer, await readGameConfig(layer, false, new Problems()));
}

/** SQLite loads only once there is a database to read. */
export async function readHistory(bytes: Uint8Array): Promise<StoredProgress[]> {
  return (await import('./history.ts')).readOriginalHistory(bytes);
}
