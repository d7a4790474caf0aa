import drawings from 'virtual:bundled-drawings';
import paths from 'virtual:bundled-paths';
import { BUNDLED_FURNITURE_FILE, BUNDLED_GAME_FILE } from '../../formats/files/bundled-paths.ts';
import type { Layer } from '../../formats/files/content.ts';
import { remoteLayer } from '../../formats/files/remote.ts';
import { BUILD } from '../client/build.ts';
import { APP_URL } from '../client/server.ts';
import { addDrawings } from '../content/drawings/drawn-files.ts';

/** The module that holds a file's text, where one does. It saves start-up some fifty requests. */
function packHolding(path: string): Promise<{ default: Record<string, string> }> | undefined {
  if (BUNDLED_GAME_FILE.test(path)) return import('virtual:bundled-game');
  return BUNDLED_FURNITURE_FILE.test(path) ? import('virtual:bundled-furniture') : undefined;
}

const FILES: Layer = remoteLayer(APP_URL, Object.fromEntries(paths.map((path) => [path, BUILD]))).map((file) => ({
  ...file,
  async read() {
    const text = (await packHolding(file.path)?.catch(() => undefined))?.default[file.path];
    return text === undefined ? file.read() : new TextEncoder().encode(text);
  },
}));

/** The content that comes with the app. */
export const BUNDLED = addDrawings(FILES, drawings);

/** Fetches the bundled scripts early. A failure is ignored here, and reported when one of them is read. */
export function preloadBundledGame(): void {
  import('virtual:bundled-game').then(
    ({ default: texts }) => {
      for (const file of FILES) file.text = texts[file.path];
    },
    () => undefined,
  );
}
