import type { PlayableItem } from '../../activities/hooks.ts';
import { loadHooks } from '../../activities/list.ts';
import type { Content } from '../../formats/files/content.ts';

/** What an adult can preview, or choose for a child. */
export async function listItems(content: Content): Promise<PlayableItem[]> {
  return (await Promise.all((await loadHooks('items')).map((hook) => hook.listItems(content)))).flat();
}
