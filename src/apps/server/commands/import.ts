import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { loadHooks } from '../../../activities/list.ts';
import { messageOf } from '../../../core/util/errors.ts';
import { Content, type Layer } from '../../../formats/files/content.ts';
import { SHEET_FILE } from '../../../formats/files/file-kinds.ts';
import { decodeText } from '../../../formats/files/text.ts';
import { isError, Problems } from '../../../formats/problems.ts';
import { withDrawings } from '../../../platform/content/drawings/drawn-files.ts';
import { readBundled } from '../bundled-content.ts';
import { readFolder } from '../content-folder.ts';
import { languageOption } from './language-option.ts';
import { problemLines } from './problem-lines.ts';
import { tuneForShortRun } from './short-run.ts';

export const usage = `opal import SHEET... -o DIR [--language NAME]
  Writes a <story>-<level>.txt script for each row of .ods, .xlsx or .csv story spreadsheets,
  and story-scenes.json, which lists their scene pictures. After an error it writes nothing.
  -o, --out DIR         where to write them
  --language NAME       the language of stories that name none`;

/** Parses a file that an earlier import left, if there is one. */
async function readEarlier<Parsed>(
  path: string,
  parse: (text: string) => Promise<Parsed>,
): Promise<Parsed | undefined> {
  try {
    return existsSync(path) ? await parse(decodeText(readFileSync(path))) : undefined;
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
  const sheets = positionals.map((path) => ({
    path: path.replaceAll(sep, '/'),
    version: '',
    size: statSync(path).size,
    read: () => readFile(path),
  }));
  const content = new Content([await withDrawings(await filesNear(positionals)), readBundled()]);
  const converting = { sheets, content, studyLanguage: languageOption(values.language), problems };
  const hook = (await loadHooks('importing')).find(({ convertSheets }) => convertSheets);
  const converted = await hook?.convertSheets?.(converting);
  if (problems.all.length > 0) console.error(problemLines(problems.all).join('\n'));
  if (problems.all.some(isError)) throw new Error('Nothing was written, because of the errors above.');
  if (!converted) throw new Error('Nothing was written, as no story was found.');

  const files = await converted.files((name, parse) => readEarlier(join(out, name), parse));
  mkdirSync(out, { recursive: true });
  for (const [name, text] of files) writeFileSync(join(out, name), text);
  console.log(`Wrote ${converted.summary} to ${out}.`);
  return 0;
}
