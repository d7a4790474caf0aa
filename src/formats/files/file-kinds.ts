import { type ContentFile, PICTURE_FILE, SOUND_FILE } from './content.ts';

export const SHEET_FILE = /\.(ods|xlsx|csv)$/i;
/** Story spreadsheets are read from `stories/` and from the top of a folder. */
export const SHEET_HOME = /^(stories\/|[^/]*$)/;
/** Nothing here is taken for a story. A questionnaire may also lie beside the stories. */
export const QUESTIONNAIRE_HOME = /^questionnaires?\//;
/** A story's pictures, as data that the kit draws. */
export const SCENES_FILE = /\.scenes\.json$/i;
export const DATABASE_FILE = /\.(db|sqlite3?)$/i;

/** Spreadsheets that must be saved again before they can be read. */
export const FOREIGN_SHEET_FILE = /\.(xls|xlsb|xlsm|numbers|gsheet|fods)$/i;

/** A file or folder that an operating system, an editor or Unity leaves behind. */
export function isClutter(name: string): boolean {
  return /^(\.(?!.*\.icloud$)|~\$)|^(__MACOSX|__pycache__|node_modules|Thumbs\.db|desktop\.ini|Icon\r)$|\.(meta|aae)$/i.test(
    name,
  );
}

/** Ends the name of a link that is not followed, so that it is of no usable kind. */
export const LINK_SUFFIX = ' (link)';

/** Stands for a file that is left out, so that the check can name it wherever the content goes. */
export function nameOnly(path: string): ContentFile & { size: number } {
  return { path, version: '', size: 0, read: async () => new Uint8Array() };
}

/** Whether a tablet has any reason to keep this file. */
export function isUsable(path: string): boolean {
  const kinds = [PICTURE_FILE, SOUND_FILE, SHEET_FILE, FOREIGN_SHEET_FILE, DATABASE_FILE, /\.(txt|json|epub)$/i];
  return kinds.some((kind) => kind.test(path));
}
