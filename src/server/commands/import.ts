import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { SHEET_FILE } from '../../content/files/file-kinds.ts';
import { decodeText } from '../../content/files/text.ts';
import { isError, Problems } from '../../content/problems.ts';
import { readSheetStories } from '../../content/sheets/sheet-stories.ts';
import { formatSceneList, parseSceneList, SCENE_LIST_FILE, type SceneList } from '../../content/stories/scene-list.ts';
import { counted } from '../../util/counted.ts';
import { messageOf } from '../../util/errors.ts';
import { problemLines } from './problem-lines.ts';

export const usage = `opal import SHEET... -o DIR
  Writes a <story>-<level>.txt script for each row of .ods, .xlsx or .csv story spreadsheets,
  and ${SCENE_LIST_FILE}, which lists their scene pictures. After an error it writes nothing.
  -o, --out DIR         where to write them`;

/** The scenes of stories imported into this folder before. */
function earlierScenes(path: string): SceneList {
  try {
    return existsSync(path) ? parseSceneList(decodeText(readFileSync(path))) : new Map();
  } catch (error) {
    throw new Error(`${path} cannot be read: ${messageOf(error)}. Nothing was written.`);
  }
}

/** Where a spreadsheet's scene pictures usually lie. They may settle its story's name. */
function filesBeside(home: string): { path: string }[] {
  const folders = ['.', 'scenes', 'graphics', 'graphics/scenes', '../graphics', '../graphics/scenes'];
  return folders.flatMap((folder) => {
    try {
      return readdirSync(join(home, folder)).map((path) => ({ path }));
    } catch {
      return [];
    }
  });
}

export async function run(args: string[]): Promise<number> {
  const options = { out: { type: 'string', short: 'o' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const { out } = values;
  if (!out || positionals.length === 0) throw new Error('Give spreadsheets and a folder: opal import SHEET... -o DIR');
  for (const path of positionals) {
    if (!existsSync(path)) throw new Error(`There is no file at ${path}.`);
    if (!SHEET_FILE.test(path)) throw new Error(`${path} is not an .ods, .xlsx or .csv file. Save it as one of those.`);
  }
  const problems = new Problems();
  const files = positionals.map((path) => ({
    path: path.replaceAll(sep, '/'),
    version: '',
    size: statSync(path).size,
    read: () => readFile(path),
  }));
  const stories = await readSheetStories(files, problems, [...new Set(positionals.map(dirname))].flatMap(filesBeside));
  if (problems.all.length > 0) console.error(problemLines(problems.all).join('\n'));
  if (problems.all.some(isError)) throw new Error('Nothing was written, because of the errors above.');
  if (stories.length === 0) throw new Error('Nothing was written, as no story was found.');

  const scenes = earlierScenes(join(out, SCENE_LIST_FILE));
  mkdirSync(out, { recursive: true });
  for (const story of stories) {
    const script = `${story.name}-${story.level}`;
    writeFileSync(join(out, `${script}.txt`), story.text);
    scenes.set(script, story.scenes);
  }
  writeFileSync(join(out, SCENE_LIST_FILE), formatSceneList(scenes));
  const names = new Set(stories.map(({ name }) => name));
  console.log(`Wrote ${counted(stories.length, 'script')} for ${counted(names.size, 'story', 'stories')} to ${out}.`);
  return 0;
}
