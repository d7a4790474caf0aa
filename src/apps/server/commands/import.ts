import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import {
  formatSceneList,
  parseSceneList,
  SCENE_LIST_FILE,
  type SceneList,
} from '../../../activities/stories/model/scene-list.ts';
import { readSheetStories } from '../../../activities/stories/sheets/sheet-stories.ts';
import { counted } from '../../../core/util/counted.ts';
import { messageOf } from '../../../core/util/errors.ts';
import { Content, type Layer } from '../../../formats/files/content.ts';
import { SHEET_FILE } from '../../../formats/files/file-kinds.ts';
import { decodeText } from '../../../formats/files/text.ts';
import { isError, Problems } from '../../../formats/problems.ts';
import { withDrawings } from '../../../platform/content/drawings/drawn-files.ts';
import { readLanguages } from '../../../platform/content/languages/languages.ts';
import { hasPicture } from '../../../platform/content/questions/cards.ts';
import { readBundled } from '../bundled-content.ts';
import { readFolder } from '../content-folder.ts';
import { languageOption } from './language-option.ts';
import { problemLines } from './problem-lines.ts';
import { tuneForShortRun } from './short-run.ts';

export const usage = `opal import SHEET... -o DIR [--language NAME]
  Writes a <story>-<level>.txt script for each row of .ods, .xlsx or .csv story spreadsheets,
  and ${SCENE_LIST_FILE}, which lists their scene pictures. After an error it writes nothing.
  -o, --out DIR         where to write them
  --language NAME       the language of stories that name none`;

/** The scenes of stories imported into this folder before. */
async function earlierScenes(path: string): Promise<SceneList> {
  try {
    return existsSync(path) ? await parseSceneList(decodeText(readFileSync(path))) : new Map();
  } catch (error) {
    throw new Error(`${path} cannot be read: ${messageOf(error)}. Nothing was written.`);
  }
}

/** The pictures and language files that give sheets their meaning. A sheet may lie in a home folder, so not all below it. */
async function filesNear(sheets: string[]): Promise<Layer> {
  const folders = sheets.map((sheet) => dirname(resolve(sheet)));
  const tops = new Set(
    folders.flatMap((folder) => (/^stories$/i.test(basename(folder)) ? [folder, dirname(folder)] : folder)),
  );
  const found = [...tops].map(async (top) => {
    const names = await readdir(top).catch(() => []);
    const loose = names.map((name) => ({ path: name, version: '', read: () => readFile(join(top, name)) }));
    const below = names
      .filter((name) => /^(graphics|scenes|answers|languages)$/i.test(name))
      .map((name) => readFolder(join(top, name)).catch(() => []));
    return [loose, ...(await Promise.all(below))].flat();
  });
  return (await Promise.all(found)).flat();
}

export async function run(args: string[]): Promise<number> {
  tuneForShortRun();
  const options = { out: { type: 'string', short: 'o' }, language: { type: 'string' } } as const;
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
  const near = await filesNear(positionals);
  const content = new Content([await withDrawings(near), readBundled()]);
  const setting = {
    languages: await readLanguages(content, problems),
    studyLanguage: languageOption(values.language),
    hasPicture: (name: string) => hasPicture(content, name),
  };
  const stories = await readSheetStories(files, setting, problems, near);
  if (problems.all.length > 0) console.error(problemLines(problems.all).join('\n'));
  if (problems.all.some(isError)) throw new Error('Nothing was written, because of the errors above.');
  if (stories.length === 0) throw new Error('Nothing was written, as no story was found.');

  const scenes = await earlierScenes(join(out, SCENE_LIST_FILE));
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
