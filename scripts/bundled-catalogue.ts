import { loadHooks } from '../src/activities/list.ts';
import type { Layer } from '../src/formats/files/content.ts';

/** The index of the bundled stories. It is empty in a build without the story game. */
export async function bundledCatalogue(layer: Layer): Promise<string> {
  const hook = (await loadHooks('items')).find(({ catalogueOf }) => catalogueOf);
  return hook?.catalogueOf?.(layer) ?? '[]';
}
