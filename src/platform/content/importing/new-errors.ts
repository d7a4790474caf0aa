import { GameReader } from '../../../activities/stories/game/game.ts';
import { pathKey } from '../../../core/messages/names.ts';
import { Content, fileNameOf, type Layer } from '../../../formats/files/content.ts';
import { describeProblem, isError, Problems } from '../../../formats/problems.ts';
import { withDrawings } from '../drawings/drawn-files.ts';

async function errorsIn(layers: readonly Layer[], studyLanguage: string | undefined): Promise<string[]> {
  const own = await Promise.all(layers.slice(0, -1).map(withDrawings));
  const problems = new Problems();
  const reader = new GameReader(new Content([...own, ...layers.slice(-1)]), problems, studyLanguage);
  const numbers = own.flat().flatMap(({ path }) => /^session-(\d+)\.txt$/.exec(fileNameOf(pathKey(path)))?.[1] ?? []);
  for (const session of ['general', 'demo', ...new Set([1, ...numbers.map(Number)])] as const)
    await reader.read(session);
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
