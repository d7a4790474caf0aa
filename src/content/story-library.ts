import { pathKey } from '../messages/names.ts';
import { type Layer, naturalOrder } from './content.ts';
import { FOREIGN_SHEET_FILE, SHEET_FILE } from './file-kinds.ts';
import type { GameConfig } from './game-config.ts';
import { findDatabase } from './original/files.ts';
import type { Problems } from './problems.ts';
import { parseScript } from './script.ts';
import type { ScriptFiles } from './script-files.ts';
import { readScriptStories } from './script-stories.ts';
import { readSheetStories } from './sheet-stories.ts';
import type { Story } from './story.ts';
import { decodeText } from './text.ts';

/** Every story of one content folder, in natural order of name, then by level. */
export async function readStories(
  layer: Layer,
  scripts: ScriptFiles,
  config: GameConfig,
  problems: Problems,
): Promise<Story[]> {
  const inPlace = layer.filter(({ path }) => /^(stories\/|[^/]*$)/.test(pathKey(path)));
  for (const { path } of inPlace.filter((file) => FOREIGN_SHEET_FILE.test(file.path)))
    problems.warn({ file: path }, 'This kind of spreadsheet is not read. Save it as .xlsx, .ods or .csv.');
  const sheets = inPlace.filter(({ path }) => SHEET_FILE.test(path));
  const fromSheets = await readSheetStories(sheets, problems);
  const sources = { layer, scripts: scripts.all, database: findDatabase(layer, config), fromSheets };
  const stories = [...fromSheets, ...(await readScriptStories(sources, problems))];
  for (const { path } of stories.length + sheets.length === 0 ? layer : []) {
    if (SHEET_FILE.test(path))
      problems.warn({ file: path }, 'This is not read: story spreadsheets go in stories/ or at the top of the folder.');
  }
  return stories.sort((a, b) => naturalOrder(a.name, b.name) || a.level - b.level);
}

/** The original's demo has no spreadsheet: its one story and its scenes are fixed. */
export async function readOriginalDemoStory(scripts: ScriptFiles, problems: Problems): Promise<Story | undefined> {
  const file = scripts.find('demo-story-1.txt');
  if (!file) return undefined;
  return {
    name: 'demo-story',
    level: 1,
    source: { file: file.path },
    scenes: ['a', 'b', 'c', 'd'].map((letter) => `CR1-${letter}-b.png`),
    layout: { answers: 4, inOrder: true },
    lines: parseScript(file.path, decodeText(await file.read()), problems),
  };
}
