import { PICTURE_FILE, SOUND_FILE } from './content.ts';

export const SHEET_FILE = /\.(ods|xlsx|csv)$/i;
export const DATABASE_FILE = /\.(db|sqlite3?)$/i;

/** Spreadsheets that must be saved again before they can be read. */
export const FOREIGN_SHEET_FILE = /\.(xls|xlsb|xlsm|numbers|gsheet|fods)$/i;

/** A file or folder that an operating system, an editor or Unity leaves behind. */
export function isClutter(name: string): boolean {
  return /^(\.|__MACOSX$|node_modules$|~\$|Thumbs\.db$)|\.meta$/i.test(name);
}

/** Whether a tablet has any reason to keep this file. */
export function isUsable(path: string): boolean {
  const kinds = [PICTURE_FILE, SOUND_FILE, SHEET_FILE, FOREIGN_SHEET_FILE, DATABASE_FILE, /\.(txt|json)$/i];
  return kinds.some((kind) => kind.test(path));
}
