import paths from 'virtual:bundled-paths';
import type { Layer } from '../content/content.ts';
import { remoteLayer } from '../content/remote.ts';
import { BUILD } from './build.ts';
import { APP_URL } from './server.ts';

/** The module that holds a file's text, where one does. It saves start-up some fifty requests. */
function packHolding(path: string): Promise<{ default: Record<string, string> }> | undefined {
  if (/^(scripts|stories)\//.test(path)) return import('virtual:bundled-game');
  return /^graphics\/(ui|toucan)\b/.test(path) ? import('virtual:bundled-furniture') : undefined;
}

/** The content that comes with the app. */
export const BUNDLED: Layer = remoteLayer(APP_URL, Object.fromEntries(paths.map((path) => [path, BUILD]))).map(
  (file) => ({
    ...file,
    async read() {
      const text = (await packHolding(file.path)?.catch(() => undefined))?.default[file.path];
      return text === undefined ? file.read() : new TextEncoder().encode(text);
    },
  }),
);
