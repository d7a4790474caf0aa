import type { Parameters } from '../client/settings.ts';
import type { ContentFile, Layer } from '../content/files/content.ts';
import { findDatabase, findOpalConfig } from '../content/original/files.ts';
import { readGameConfig } from '../content/original/game-config.ts';
import { parseOpalConfig } from '../content/original/opal-config.ts';
import { Problems } from '../content/problems.ts';
import type { ProgressRecord } from '../journal/records.ts';
import { messageOf } from '../util/errors.ts';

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
    const { readOriginalHistory } = await import('../journal/original-history.ts');
    return readOriginalHistory(bytes);
  });
}
