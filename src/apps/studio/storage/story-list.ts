import { isStorySheet } from '../../../activities/stories/sheets/story-columns.ts';
import { readStoryFiles } from '../../../activities/stories/sheets/story-files.ts';
import { nameStories, storyTitle } from '../../../activities/stories/sheets/story-names.ts';
import { pathKey } from '../../../core/messages/names.ts';
import { messageOf } from '../../../core/util/errors.ts';
import { naturalOrder } from '../../../core/util/natural-order.ts';
import { Content, type ContentFile, fileNameOf, type Layer } from '../../../formats/files/content.ts';
import { SHEET_FILE, SHEET_HOME } from '../../../formats/files/file-kinds.ts';
import { isStudioSheet } from '../../../formats/files/studio-folder.ts';
import type { Sheet } from '../../../formats/sheets/sheet.ts';
import { addDrawings } from '../../../platform/content/drawings/drawn-files.ts';
import { listDrawings, scenesFilesIn } from '../../../platform/content/drawings/scenes-files.ts';
import type { Languages } from '../../../platform/content/languages/languages.ts';
import { hasPicture } from '../../../platform/content/questions/cards.ts';
import { storySum } from '../../../platform/content/saving/save-plan.ts';
import type { Draft } from '../model/draft.ts';
import { isScenesFileOf, readDraft, readScenesJson } from '../model/read-draft.ts';

/** The stories that the studio can open: its own, a lab's spreadsheets, and the bundled ones. */

export interface StoryEntry {
  /** Such as `Story-Kite`. */
  name: string;
  from: 'studio' | 'spreadsheet' | 'bundled';
  file: ContentFile;
  layer: Layer;
  /** Where its file had to be read to learn its name. */
  sheet?: Sheet;
  /** The story of the same name that it is told instead of. */
  replaces?: StoryEntry['from'];
}

export const storyKey = (name: string): string => name.toLowerCase();

export const isLabSheet = ({ path }: ContentFile): boolean => SHEET_FILE.test(path) && SHEET_HOME.test(pathKey(path));

/** Such a file is named after its story, so a long list of them need not be read. */
function nameOfCsv({ path }: ContentFile): string | undefined {
  const stem = /^(story[-_].+)\.csv$/i.exec(fileNameOf(path))?.[1];
  return stem && storyTitle(stem) === stem ? stem : undefined;
}

const storySheetsIn = (result?: PromiseSettledResult<Sheet[]>): Sheet[] =>
  result?.status === 'fulfilled' ? result.value.filter((sheet) => !sheet.isHidden && isStorySheet(sheet)) : [];

async function entriesIn(layer: Layer, from: StoryEntry['from']): Promise<StoryEntry[]> {
  const files = layer.filter((file) => (from === 'studio' ? isStudioSheet(file.path) : isLabSheet(file)));
  const unnamed = files.filter((file) => !nameOfCsv(file));
  const sheets = (await readStoryFiles(unnamed)).map(storySheetsIn);
  const names = nameStories(sheets.flat(), unnamed.length > 0 ? layer.map(({ path }) => path) : []);
  return [
    ...files.flatMap((file) => [nameOfCsv(file) ?? []].flat().map((name) => ({ name, from, file, layer }))),
    ...unnamed.flatMap((file, index) =>
      (sheets[index] ?? []).map((sheet) => ({
        name: storyTitle(names.get(sheet) ?? sheet.name),
        from,
        file,
        layer,
        sheet,
      })),
    ),
  ];
}

/** Of two with one name, the one that is told. By key, in natural order. */
export async function listStories(own: Layer[], bundled: Layer): Promise<Map<string, StoryEntry>> {
  const lists = await Promise.all([
    ...own.map((layer) => entriesIn(layer, 'studio')),
    ...own.map((layer) => entriesIn(layer, 'spreadsheet')),
    entriesIn(bundled, 'bundled'),
  ]);
  const entries = new Map<string, StoryEntry>();
  for (const entry of lists.flat()) {
    const told = entries.get(storyKey(entry.name));
    if (told) told.replaces ??= entry.from;
    else entries.set(storyKey(entry.name), entry);
  }
  return new Map([...entries].sort(([a], [b]) => naturalOrder(a, b)));
}

/** A spreadsheet may use the drawings of the story that it replaces, and the studio's stories bring their own. */
function scenesFileOf({ name, from, layer }: StoryEntry, layers: Layer[]): ContentFile | undefined {
  const files = (from === 'studio' ? [layer] : [layer, ...layers]).flatMap(scenesFilesIn);
  return files.find(
    (file) =>
      isScenesFileOf(name, file) && (from !== 'studio' || isStudioSheet(file.path.replace(/scenes\.json$/i, 'csv'))),
  );
}

/** Differs when the files that give the story do. */
export async function sumOf(entry: StoryEntry, layers: Layer[]): Promise<string> {
  return storySum(await entry.file.read(), await scenesFileOf(entry, layers)?.read());
}

export interface ReadSetting {
  /** The bundled one is last. */
  layers: Layer[];
  languages: Languages;
  studyLanguage: string | undefined;
}

/** Its draft has placeholders for names. `content` has the pictures that it shows. */
export async function readEntry(entry: StoryEntry, setting: ReadSetting): Promise<{ draft: Draft; content: Content }> {
  const [result] = entry.sheet ? [] : await readStoryFiles([entry.file]);
  if (result?.status === 'rejected') throw new Error(`${entry.file.path} cannot be read. ${messageOf(result.reason)}`);
  const sheet = entry.sheet ?? storySheetsIn(result)[0];
  if (!sheet) throw new Error(`${entry.file.path} lacks one of the headings Level, Story and Scene 1 graphic.`);
  const file = scenesFileOf(entry, setting.layers);
  const scenes = await readScenesJson(file);
  const drawn = file ? addDrawings([file], await listDrawings([file])) : [];
  // A real picture wins over a drawn one of its name.
  const at = Math.min(setting.layers.findIndex((layer) => file && layer.includes(file)) + 1, setting.layers.length - 1);
  const content = new Content([...setting.layers.slice(0, at), drawn, ...setting.layers.slice(at)]);
  const draft = readDraft(
    { name: entry.name, sheet, scenes, content },
    { ...setting, hasPicture: (name) => hasPicture(content, name) },
  );
  return { draft, content };
}

/** The bundled story of this name as it came, whatever is told in its place. */
export async function readBundled(name: string, setting: ReadSetting): Promise<Draft | undefined> {
  const bundled = setting.layers.at(-1) ?? [];
  const entry = (await listStories([], bundled)).get(storyKey(name));
  return entry && (await readEntry(entry, { ...setting, layers: [bundled] })).draft;
}
