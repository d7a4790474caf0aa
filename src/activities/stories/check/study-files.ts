import { messageOf } from '../../../core/util/errors.ts';
import {
  DATABASE_FILE,
  FOREIGN_SHEET_FILE,
  QUESTIONNAIRE_HOME,
  SHEET_FILE,
  SHEET_HOME,
} from '../../../formats/files/file-kinds.ts';
import { isStudioSheet } from '../../../formats/files/studio-folder.ts';
import type { Problems } from '../../../formats/problems.ts';
import type { Folder } from '../game/game.ts';
import { readHistory } from '../original/carry-over.ts';
import { findDatabase } from '../original/files.ts';

/** Checks that a folder's `socialstories.db` can be read. */
export async function checkDatabase({ layer, config }: Folder, problems: Problems): Promise<void> {
  const file = findDatabase(layer, config);
  try {
    if (file) await readHistory(await file.read());
  } catch (error) {
    problems.error({ file: file?.path ?? '' }, messageOf(error));
  }
}

export function whyUnread(key: string): string | undefined {
  if (isStudioSheet(key)) return undefined;
  if (QUESTIONNAIRE_HOME.test(key) && SHEET_FILE.test(key)) return undefined;
  if (QUESTIONNAIRE_HOME.test(key) && FOREIGN_SHEET_FILE.test(key))
    return 'This is not read. Save it as .xlsx, .ods or .csv.';
  if (SHEET_FILE.test(key) && !SHEET_HOME.test(key))
    return 'This is not read: story spreadsheets go in stories/ or at the top of the folder.';
  if (FOREIGN_SHEET_FILE.test(key) && !SHEET_HOME.test(key))
    return 'This is not read. Save it as .xlsx, .ods or .csv, in stories/ or at the top of the folder.';
  if (DATABASE_FILE.test(key))
    return 'This is not read: a study has one database. Name that one socialstories.db, and remove any others.';
  if (key.endsWith('.txt')) return 'This is not read: scripts go in scripts/ or at the top of the folder.';
  if (/^(?!src\/[^/]*$).*\/ss_config(\.demo)?\.json$/.test(key))
    return 'This is not read: it goes in src/ or at the top of the folder.';
  return undefined;
}
