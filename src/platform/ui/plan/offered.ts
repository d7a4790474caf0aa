import type { Content } from '../../../formats/files/content.ts';
import type { Activity } from '../../play/activity.ts';

/** The names that the content has for an option, by activity and then by option. */
export type Offered = Record<string, Record<string, string[] | undefined>>;

export async function offeredIn(content: Content, activities: readonly Activity[]): Promise<Offered> {
  const each = activities.map(async ({ name, options = {} }) => {
    const lists = Object.entries(options).map(async ([key, { offers }]) => [key, await offers?.(content)]);
    return [name, Object.fromEntries(await Promise.all(lists))];
  });
  return Object.fromEntries(await Promise.all(each));
}
