import { findDatabase, findOpalConfig } from '../../activities/stories/original/files.ts';
import { readGameConfig } from '../../activities/stories/original/game-config.ts';
import { parseOpalConfig } from '../../activities/stories/original/opal-config.ts';
import type { ProgressRecord } from '../../core/journal/records.ts';
import { messageOf } from '../../core/util/errors.ts';
import type { ContentFile, Layer } from '../../formats/files/content.ts';
import { Problems } from '../../formats/problems.ts';
import type { Parameters } from '../client/settings.ts';

type Readable = Pick<ContentFile, 'path' | 'read'>;

async function parsed<Result>(file: Readable, parse: (bytes: Uint8Array) => Result): Promise<Awaited<Result>> {
  try {
    return await parse(await file.read());
  } catch (error) {
    throw new Error(`${file.path}: ${messageOf(error)}`);
  }
}

export function settingsOf(file: Readable): Promise<Parameters> {
  return parsed(file, parseOpalConfig);
}

export async function settingsIn(layers: Layer[]): Promise<Parameters> {
  const file = layers.map(findOpalConfig).find(Boolean);
  return file ? settingsOf(file) : {};
}

export async function databasesIn(layers: Layer[]): Promise<ContentFile[]> {
  // The game reports what is wrong with ss_config.json.
  const found = layers.map(async (layer) => findDatabase(layer, await readGameConfig(layer, false, new Problems())));
  return (await Promise.all(found)).filter((file) => file !== undefined);
}

export function historyIn(file: Readable): Promise<ProgressRecord[]> {
  return parsed(file, async (bytes) => {
    const { readOriginalHistory } = await import('../../activities/stories/original/history.ts');
    return readOriginalHistory(bytes);
  });
}
