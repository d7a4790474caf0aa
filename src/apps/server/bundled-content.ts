import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { BUNDLED_FILE } from '../../formats/files/bundled-paths.ts';
import type { Layer } from '../../formats/files/content.ts';
import { addDrawings, DRAWINGS_LIST_FILE } from '../../platform/content/drawings/drawn-files.ts';
import { APP_FOLDER } from './app-folder.ts';

// The build draws these only to give them URLs. As content, they would hide the variants of the drawn faces.
const DRAWN_BY_BUILD = /^graphics\/(answers|faces|scenes)\//;

export function readBundled(): Layer {
  // Our own folder has no links or clutter to look out for.
  const paths = readdirSync(APP_FOLDER, { recursive: true, encoding: 'utf8' }).map((path) => path.replaceAll(sep, '/'));
  const files = paths
    .filter((path) => BUNDLED_FILE.test(path) && !DRAWN_BY_BUILD.test(path))
    .sort()
    .map((path) => ({ path, version: 'bundled', read: async () => readFileSync(join(APP_FOLDER, path)) }));
  return addDrawings(files, JSON.parse(readFileSync(join(APP_FOLDER, DRAWINGS_LIST_FILE), 'utf8')));
}
