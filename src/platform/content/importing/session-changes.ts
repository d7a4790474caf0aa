import type { SessionPart } from '../../../activities/hooks.ts';
import { loadHooks } from '../../../activities/list.ts';
import { pathKey } from '../../../core/messages/names.ts';
import { Content, type Layer } from '../../../formats/files/content.ts';
import { QUESTIONNAIRE_HOME } from '../../../formats/files/file-kinds.ts';
import { Problems } from '../../../formats/problems.ts';
import { readLanguages } from '../languages/languages.ts';

/** Tells the files that shape a whole session from stories, books, pictures and sounds. */

/** Asked before an import takes the place of a bundled part of the sessions. */
export interface SessionQuestion {
  changes: { path: string; effect: string }[];
  /** The scripts and questionnaires that come with them, which play only where a script names them. */
  companions: string[];
  /** The import has something else that is new, such as stories. */
  hasRest: boolean;
}

/** Undefined calls the import off. */
export type ImportShare = 'all' | 'stories' | undefined;

/** By path. `layers` are the folders in use today. */
export async function sessionPartsOf(
  files: Layer,
  layers: readonly Layer[],
): Promise<Map<string, Omit<SessionPart, 'file'>>> {
  const hooks = await loadHooks('importing');
  const ofActivities = (await Promise.all(hooks.map((hook) => hook.sessionPartsIn(files)))).flat();
  const parts = new Map<string, Omit<SessionPart, 'file'>>(ofActivities.map((part) => [part.file.path, part]));
  for (const { path } of files) if (QUESTIONNAIRE_HOME.test(pathKey(path))) parts.set(path, {});
  for (const { path, tag } of (await readLanguages(new Content([files]), new Problems())).files)
    if ((await readLanguages(new Content(layers), new Problems())).has(tag))
      parts.set(path, {
        effect: 'It changes the greetings and praise of every session in its language.',
        isAlwaysUsed: true,
      });
  return parts;
}
