import { pathKey } from '../../core/messages/names.ts';
import { QUESTIONNAIRE_HOME, SHEET_FILE } from '../../formats/files/file-kinds.ts';
import { Problems } from '../../formats/problems.ts';
import type { Checking, Findings } from '../../platform/check/checking.ts';
import { readLanguages } from '../../platform/content/languages/languages.ts';
import { readQuestionnaireFile } from './read-questionnaire.ts';

/** Any sheet in `questionnaires/` can be played on its own. Its faults stop no script that does not ask it, so they are warnings. */
export async function check({ content, problems }: Checking): Promise<Findings> {
  const named = new Set(problems.all.map(({ file }) => file));
  const files = content.layers
    .slice(0, -1)
    .flat()
    .filter(({ path }) => QUESTIONNAIRE_HOME.test(pathKey(path)) && SHEET_FILE.test(path) && !named.has(path));
  if (files.length === 0) return {};
  const setting = { content, languages: await readLanguages(content, new Problems()) };
  const found = new Problems();
  for (const file of files) await readQuestionnaireFile(file, setting, found);
  for (const { severity: _, message, ...place } of found.all) problems.warn(place, message);
  return {};
}
