import { readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

const PATHS = readdirSync('public', { recursive: true, encoding: 'utf8' })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /^(graphics|audio|scripts|stories)\/.*\.\w+$/.test(path))
  .sort();

const textsOf = (wanted: RegExp): Record<string, string> =>
  Object.fromEntries(
    PATHS.filter((path) => wanted.test(path)).map((path) => [path, readFileSync(`public/${path}`, 'utf8')]),
  );

const MODULES: Record<string, () => unknown> = {
  'virtual:bundled-paths': () => PATHS,
  'virtual:bundled-game': () => textsOf(/^(scripts|stories)\//),
  'virtual:bundled-furniture': () => textsOf(/^graphics\/(ui|toucan)\b/),
};

/** Gives the page the list of bundled files, and the many small ones that it needs at start as two modules. */
export function bundledContent(): Plugin {
  return {
    name: 'bundled-content',
    resolveId: (id) => (id in MODULES ? `\0${id}` : undefined),
    load(id) {
      const value = MODULES[id.slice(1)]?.();
      return value === undefined ? undefined : `export default ${JSON.stringify(value)};`;
    },
  };
}
