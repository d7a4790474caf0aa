import { loadHooks } from '../../activities/list.ts';
import type { Content } from '../../formats/files/content.ts';
import { USUAL_THRESHOLD } from './levels.ts';

/** The share of right answers that takes a child up a level in this content's stories. */
export async function levelThresholdIn(content: Content): Promise<number> {
  const [hook] = await loadHooks('levels');
  return (await hook?.thresholdIn(content)) ?? USUAL_THRESHOLD;
}
