import { loadHooks } from '../../activities/list.ts';
import type { StoredProgress } from '../../core/journal/restore.ts';
import { failWith } from '../../core/util/errors.ts';
import type { ContentFile, Layer } from '../../formats/files/content.ts';
import { findOpalConfig } from '../../formats/files/find-named.ts';
import type { Parameters } from '../client/settings.ts';
import { parseOpalConfig } from '../content/opal-config.ts';

type Readable = Pick<ContentFile, 'path' | 'read'>;

function parsed<Result>(file: Readable, parse: (bytes: Uint8Array) => Result | Promise<Result>): Promise<Result> {
  return file
    .read()
    .then(parse)
    .catch(failWith(`${file.path}:`));
}

export function settingsOf(file: Readable): Promise<Parameters> {
  return parsed(file, parseOpalConfig);
}

export async function settingsIn(layers: Layer[]): Promise<Parameters> {
  const file = layers.map(findOpalConfig).find(Boolean);
  return file ? settingsOf(file) : {};
}

export async function databasesIn(layers: Layer[]): Promise<ContentFile[]> {
  const found = (await loadHooks('history')).flatMap(({ databaseIn }) => layers.map(databaseIn));
  return (await Promise.all(found)).filter((file) => file !== undefined);
}

export function historyIn(file: Readable): Promise<StoredProgress[]> {
  return parsed(file, async (bytes) => {
    const [hook] = await loadHooks('history');
    if (!hook) throw new Error('No activity here reads a database.');
    return hook.readHistory(bytes);
  });
}
