import { ACTIVITY_NAMES, loadBundledActivity, loadHooks } from '../../../activities/list.ts';
import type { Layer } from '../../../formats/files/content.ts';
import { describeProblem, isError, Problems } from '../../../formats/problems.ts';
import { drawnContent } from './media-users.ts';

async function errorsIn(layers: readonly Layer[], studyLanguage: string | undefined): Promise<string[]> {
  const problems = new Problems();
  const content = await drawnContent(layers);
  const activities = { names: ACTIVITY_NAMES, find: loadBundledActivity };
  for (const { readAll } of await loadHooks('items')) await readAll({ content, problems, activities, studyLanguage });
  return problems.all.filter(isError).map(describeProblem);
}

/** The errors that a change of content would bring. Any one of them keeps a session from starting. */
export async function newErrors(
  before: readonly Layer[],
  after: readonly Layer[],
  studyLanguage: string | undefined,
): Promise<string[]> {
  const errors = await errorsIn(after, studyLanguage);
  const known = new Set(errors.length > 0 ? await errorsIn(before, studyLanguage) : []);
  return errors.filter((error) => !known.has(error));
}
