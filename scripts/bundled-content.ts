import { readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { loadOnce } from '../src/core/util/once.ts';
import {
  BUNDLED_FILE,
  BUNDLED_FURNITURE_FILE,
  BUNDLED_GAME_FILE,
  CATALOGUE_FILE,
} from '../src/formats/files/bundled-paths.ts';
import { bundledCatalogue } from './bundled-catalogue.ts';
import { bundledDrawings, drawingAssets, publicLayer } from './bundled-drawings.ts';

const PATHS = readdirSync('public', { recursive: true, encoding: 'utf8' })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => BUNDLED_FILE.test(path))
  .sort();

const textsOf = (wanted: RegExp): Record<string, string> =>
  Object.fromEntries(
    PATHS.filter((path) => wanted.test(path)).map((path) => [path, readFileSync(`public/${path}`, 'utf8')]),
  );

const catalogue = loadOnce(() => bundledCatalogue(publicLayer(PATHS)));

const MODULES: Record<string, () => unknown> = {
  'virtual:bundled-paths': () => [...PATHS, CATALOGUE_FILE],
  'virtual:bundled-drawings': () => bundledDrawings(PATHS),
  'virtual:bundled-game': async () => ({ ...textsOf(BUNDLED_GAME_FILE), [CATALOGUE_FILE]: await catalogue() }),
  'virtual:bundled-furniture': () => textsOf(BUNDLED_FURNITURE_FILE),
};

/** Gives the page the list of bundled files, and the many small ones that it needs at start as two modules. */
export function bundledContent(): Plugin {
  return {
    name: 'bundled-content',
    resolveId: (id) => (id in MODULES ? `\0${id}` : undefined),
    async generateBundle() {
      this.emitFile({ type: 'asset', fileName: CATALOGUE_FILE, source: await catalogue() });
      for (const asset of await drawingAssets(PATHS)) this.emitFile({ type: 'asset', ...asset });
    },
    async load(id) {
      const value = await MODULES[id.slice(1)]?.();
      return value === undefined ? undefined : `export default ${JSON.stringify(value)};`;
    },
  };
}
