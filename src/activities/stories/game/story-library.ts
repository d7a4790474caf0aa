import { pathKey } from '../../../core/messages/names.ts';
import { naturalOrder } from '../../../core/util/natural-order.ts';
import type { ContentFile, Layer } from '../../../formats/files/content.ts';
import { FOREIGN_SHEET_FILE, QUESTIONNAIRE_HOME, SHEET_FILE, SHEET_HOME } from '../../../formats/files/file-kinds.ts';
import { readTextFile } from '../../../formats/files/read-text.ts';
import { isStudioSheet } from '../../../formats/files/studio-folder.ts';
import { ENGLISH } from '../../../formats/language-tag.ts';
import type { Problems } from '../../../formats/problems.ts';
import type { StoryScript } from '../model/story-script.ts';
import { findDatabase } from '../original/files.ts';
import type { GameConfig } from '../original/game-config.ts';
import { parseScript } from '../scripts/script.ts';
import type { ScriptFiles } from '../scripts/script-files.ts';
import { readSheetStories } from '../sheets/sheet-stories.ts';
import type { StorySetting } from '../sheets/story-sheet.ts';
import { readScriptStories } from './script-stories.ts';

/** The stories in the wanted files of one content folder, in natural order of name, then by level. */
export async function readStories(
  layer: Layer,
  scripts: ScriptFiles,
  config: GameConfig,
  setting: StorySetting,
  problems: Problems,
  isWanted: (file: ContentFile) => boolean = () => true,
): Promise<StoryScript[]> {
  const wanted = layer.filter(isWanted);
  const inPlace = wanted.filter(({ path }) => SHEET_HOME.test(pathKey(path)));
  for (const { path } of inPlace.filter((file) => FOREIGN_SHEET_FILE.test(file.path)))
    problems.warn({ file: path }, 'This kind of spreadsheet is not read. Save it as .xlsx, .ods or .csv.');
  const sheets = inPlace.filter(({ path }) => SHEET_FILE.test(path));
  const fromSheets = await readSheetStories(sheets, setting, problems, layer);
  const database = findDatabase(layer, config);
  const sources = { layer, scripts: scripts.all.filter(isWanted), database, fromSheets, setting };
  const stories = [...fromSheets, ...(await readScriptStories(sources, problems))];
  for (const { path } of stories.length + sheets.length === 0 ? wanted : []) {
    if (SHEET_FILE.test(path) && !QUESTIONNAIRE_HOME.test(pathKey(path)) && !isStudioSheet(path))
      problems.warn({ file: path }, 'This is not read: story spreadsheets go in stories/ or at the top of the folder.');
  }
  return stories.sort((a, b) => naturalOrder(a.name, b.name) || a.level - b.level);
}

/** The original's demo has no spreadsheet: its one story and its scenes are fixed. */
export async function readOriginalDemoStory(
  scripts: ScriptFiles,
  problems: Problems,
): Promise<StoryScript | undefined> {
  const file = scripts.find('demo-story-1.txt');
  if (!file) return undefined;
  return {
    name: 'demo-story',
    level: 1,
    language: ENGLISH,
    source: { file: file.path },
    scenes: ['a', 'b', 'c', 'd'].map((letter) => `CR1-${letter}-b.png`),
    layout: { answers: 4, inOrder: true },
    lines: parseScript(file.path, await readTextFile(file, problems), problems),
  };
}
