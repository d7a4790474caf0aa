import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { BUNDLED_FILE } from '../content/files/bundled-paths.ts';
import type { Layer } from '../content/files/content.ts';
import { APP_FOLDER } from './app-folder.ts';

export function readBundled(): Layer {
  // Our own folder has no links or clutter to look out for.
  const paths = readdirSync(APP_FOLDER, { recursive: true, encoding: 'utf8' }).map((path) => path.replaceAll(sep, '/'));
  return paths
    .filter((path) => BUNDLED_FILE.test(path))
    .sort()
    .map((path) => ({ path, version: 'bundled', read: async () => readFileSync(join(APP_FOLDER, path)) }));
}
