import { BUNDLED_FILE } from '../content/files/bundled-paths.ts';
import type { Layer } from '../content/files/content.ts';
import { APP_FOLDER } from './app-folder.ts';
import { readFolder } from './content-folder.ts';

export async function readBundled(): Promise<Layer> {
  return (await readFolder(APP_FOLDER)).filter(({ path }) => BUNDLED_FILE.test(path));
}
