import { pathKey } from '../../../core/messages/names.ts';
import { type ContentFile, folderOf, type Layer } from '../../../formats/files/content.ts';
import {
  DATABASE_FILE,
  FOREIGN_SHEET_FILE,
  isUsable,
  QUESTIONNAIRE_HOME,
  SHEET_FILE,
} from '../../../formats/files/file-kinds.ts';
import { isStudioSheet } from '../../../formats/files/studio-folder.ts';
import { tidyItem } from '../../../formats/sheets/cell-list.ts';
import { TooLarge } from '../../../formats/sheets/limits.ts';
import { isQuestionnaire } from '../../../formats/sheets/questionnaire-columns.ts';
import type { Sheet } from '../../../formats/sheets/sheet.ts';
import { isBookkeeping } from '../../../platform/content/importing/arrival.ts';
import { sumOfBytes } from '../../../platform/content/importing/content-change.ts';
import { formatImportList, IMPORT_LIST_PATH, readImportList } from '../../../platform/content/importing/import-list.ts';
import { mayHoldStories } from '../../../platform/content/importing/may-hold-stories.ts';
import type { Audience } from '../../hooks.ts';
import { audienceOf, csvOfSheet, itemsInSheets } from '../importing/personal-sheets.ts';
import { databaseFor } from '../original/database.ts';
import { isStorySheet } from '../sheets/story-columns.ts';
import { readStoryFiles } from '../sheets/story-files.ts';
import { namesInPath } from '../sheets/story-names.ts';
import { type Division, othersMedia } from './personal-media.ts';

/** Stands for a file that cannot be read, and so may be anyone's. The tablet reports the fault as others do. */
const UNREADABLE = new TextEncoder().encode('PK\x03\x04');

const made = (path: string, bytes: Uint8Array): ContentFile => ({
  path,
  version: `limited-${sumOfBytes(bytes)}`,
  size: bytes.length,
  read: async () => bytes,
});

/** The files that a tablet gets in place of each spreadsheet, by its path. */
async function divideSheets(
  layer: Layer,
  children: readonly string[],
): Promise<Division & { given: Map<string, ContentFile[]> }> {
  const ids = children.map(tidyItem);
  const files = layer.filter(({ path }) => SHEET_FILE.test(path));
  const [read, stories] = [await readStoryFiles(files), await itemsInSheets(files, layer)];
  const told = stories.filter(({ onlyFor }) => onlyFor.length === 0 || onlyFor.some((id) => ids.includes(id)));
  const given = new Map<string, ContentFile[]>();
  const questionnaires: Sheet[] = [];
  for (const [index, file] of files.entries()) {
    const result = read[index];
    const isQuestionnaireFile = QUESTIONNAIRE_HOME.test(pathKey(file.path));
    if (result?.status !== 'fulfilled') {
      const stopsPlay = isQuestionnaireFile || (mayHoldStories(file) && !(result?.reason instanceof TooLarge));
      given.set(file.path, stopsPlay ? [made(file.path, UNREADABLE)] : []);
      continue;
    }
    const sheets = result.value;
    const asked = sheets.filter((sheet) => !sheet.isHidden && !isStorySheet(sheet) && isQuestionnaire(sheet));
    questionnaires.push(...asked);
    if (sheets.flatMap(audienceOf).every((id) => ids.includes(id))) {
      // Any other table, such as a roster or results, is of no use to a tablet.
      given.set(file.path, sheets.length > 0 || isQuestionnaireFile ? [file] : []);
      continue;
    }
    // A workbook cannot be rewritten, so each sheet that the tablet may have becomes a CSV file.
    const folder = folderOf(file.path);
    const own = told.filter(({ sheet }) => sheet.file === file.path);
    given.set(file.path, [
      ...own.map(({ name, sheet, onlyFor }) =>
        made(
          `${folder}${name}.csv`,
          csvOfSheet(
            sheet,
            onlyFor.filter((id) => ids.includes(id)),
          ),
        ),
      ),
      ...asked.slice(0, 1).map((sheet) => made(`questionnaires/${namesInPath(file.path).book}.csv`, csvOfSheet(sheet))),
    ]);
  }
  const words = questionnaires.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells)).join(' ');
  return { given, told, withheld: stories.filter((story) => !told.includes(story)), questionnaires: words };
}

/** The folder without other children's stories, photos, recordings or history. */
export async function limit(layer: Layer, { children, names }: Audience, bundled: Layer): Promise<Layer> {
  const { given, ...division } = await divideSheets(layer, children);
  const media = await othersMedia(layer, division, names, bundled);
  for (const file of layer.filter(({ path }) => !given.has(path))) {
    const { path } = file;
    if (DATABASE_FILE.test(path)) {
      const bytes = await file
        .read()
        .then((whole) => databaseFor(whole, children))
        .catch(() => UNREADABLE);
      given.set(path, [made(path, bytes)]);
    } else {
      const isWithheld = media.has(file) || !isUsable(path) || FOREIGN_SHEET_FILE.test(path) || isBookkeeping(path);
      given.set(path, isWithheld ? [] : [file]);
    }
  }
  return [...given.values(), await importListFor(layer, given, division)].flat();
}

/** The list of imports decides which stories are told, so a limited tablet's must give its children the same ones. */
async function importListFor(
  layer: Layer,
  given: Map<string, ContentFile[]>,
  { withheld }: Division,
): Promise<ContentFile[]> {
  const list = await readImportList(layer).catch(() => undefined);
  if (!list) return [made(IMPORT_LIST_PATH, UNREADABLE)];
  const byKey = new Map([...given].map(([path, files]) => [pathKey(path), files]));
  const imported = new Set(list.imports.flatMap(({ files }) => files.map(pathKey)));
  const hasPlaced = withheld.some(({ sheet: { file } }) => !isStudioSheet(file) && !imported.has(pathKey(file)));
  const tellsBundled = list.tellsBundled ?? (hasPlaced ? false : undefined);
  if (list.imports.length === 0 && tellsBundled === undefined) return [];
  // An import may be named after the child whose story it was.
  const imports = list.imports
    .map(({ files }) => files.flatMap((path) => byKey.get(pathKey(path)) ?? []).map(({ path }) => path))
    .filter((files) => files.length > 0)
    .map((files, index) => ({ name: `Import ${index + 1}`, files }));
  return [made(IMPORT_LIST_PATH, formatImportList({ imports, held: {}, tellsBundled }))];
}
