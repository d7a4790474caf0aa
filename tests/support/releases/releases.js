import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { tempFolder } from '../files.js';

export const RELEASES_FOLDER = fileURLToPath(new URL('../../releases', import.meta.url));

/** One folder that scripts/capture-release.js wrote. */
export function releaseAt(name) {
  const path = (file) => join(RELEASES_FOLDER, name, file);
  const text = (file) => readFileSync(path(file), 'utf8');
  return {
    name,
    path,
    text,
    has: (file) => existsSync(path(file)),
    json: (file) => JSON.parse(text(file)),
    /** Opening a folder may migrate it, so tests work on a copy. */
    copy(folder) {
      const copy = tempFolder();
      cpSync(path(folder), copy, { recursive: true });
      return copy;
    },
  };
}

export function allReleases() {
  const folders = readdirSync(RELEASES_FOLDER, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return folders.map(({ name }) => releaseAt(name));
}
