import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** For each engine, the programs that it needs, and the Debian package of each. */
export const ENGINES = {
  webkit: { WebKitWebDriver: 'webkit2gtk-driver', Xvfb: 'xvfb' },
  firefox: { 'firefox-esr': 'firefox-esr' },
};

export function findProgram(name) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

export function missingPackages(engine) {
  return Object.entries(ENGINES[engine])
    .filter(([program]) => !findProgram(program))
    .map(([, name]) => name);
}
