import { pathKey } from '../../../core/messages/names.ts';
import { SHEET_FILE, SHEET_HOME } from '../../../formats/files/file-kinds.ts';
import { isStudioSheet } from '../../../formats/files/studio-folder.ts';

export const mayHoldStories = ({ path }: { path: string }): boolean =>
  isStudioSheet(path) || (SHEET_FILE.test(path) && SHEET_HOME.test(pathKey(path)));
