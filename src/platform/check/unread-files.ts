import type { Folder } from '../../activities/stories/game/game.ts';
import { findDatabase, findOpalConfig } from '../../activities/stories/original/files.ts';
import { pathKey } from '../../core/messages/names.ts';
import { type ContentFile, fileNameOf } from '../../formats/files/content.ts';
import {
  DATABASE_FILE,
  FOREIGN_SHEET_FILE,
  QUESTIONNAIRE_HOME,
  SHEET_FILE,
  SHEET_HOME,
} from '../../formats/files/file-kinds.ts';
import type { FileWarnings } from '../../formats/files/file-warnings.ts';
import { isPaperwork, isProgramFile, skippedAmong, warnOfSkipped } from '../../formats/files/skipped-files.ts';
import { isStudioSheet } from '../../formats/files/studio-folder.ts';
import { isLanguageFile } from '../content/languages/languages.ts';

function whyUnread(key: string): string | undefined {
  // A template is kept there so as not to be played.
  if (key.startsWith('templates/') || isLanguageFile(key) || isStudioSheet(key)) return undefined;
  if (QUESTIONNAIRE_HOME.test(key) && SHEET_FILE.test(key)) return undefined;
  if (QUESTIONNAIRE_HOME.test(key) && FOREIGN_SHEET_FILE.test(key))
    return 'This is not read. Save it as .xlsx, .ods or .csv.';
  if (SHEET_FILE.test(key) && !SHEET_HOME.test(key))
    return 'This is not read: story spreadsheets go in stories/ or at the top of the folder.';
  if (FOREIGN_SHEET_FILE.test(key) && !SHEET_HOME.test(key))
    return 'This is not read. Save it as .xlsx, .ods or .csv, in stories/ or at the top of the folder.';
  if (DATABASE_FILE.test(key))
    return 'This is not read: a study has one database. Name that one socialstories.db, and remove any others.';
  if (fileNameOf(key) === 'opal_config.txt') return 'This is not read, as another is nearer the top. Remove one.';
  if (key.endsWith('.txt')) return 'This is not read: scripts go in scripts/ or at the top of the folder.';
  if (/^(?!src\/[^/]*$).*\/ss_config(\.demo)?\.json$/.test(key))
    return 'This is not read: it goes in src/ or at the top of the folder.';
  return undefined;
}

/**
 * Names the files that nothing will read, for their kind or for their place. `folders` has each layer once for every
 * config that it is read with. Files in `named` have a problem already.
 */
export function findUnreadFiles(folders: Folder[], named: ReadonlySet<string>, warnings: FileWarnings): void {
  const read = new Set<ContentFile | undefined>(
    folders.flatMap(({ layer, config, scripts }) => [
      ...scripts.all,
      findDatabase(layer, config),
      findOpalConfig(layer),
    ]),
  );
  for (const layer of new Set(folders.map((folder) => folder.layer))) {
    const skipped = new Set(skippedAmong(layer.map(({ path }) => path)));
    for (const { path } of layer.filter((file) => !read.has(file) && !named.has(file.path))) {
      const why = isPaperwork(path) ? undefined : whyUnread(pathKey(path));
      if (skipped.has(path) || (why && isProgramFile(path))) warnOfSkipped(path, warnings);
      else if (why) warnings.add(path, why);
    }
  }
}
