import { openAsBlob } from 'node:fs';
import { stat } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { checkContent, type Groups } from '../../check/check.ts';
import { coverageOf, verdictOf } from '../../check/summary.ts';
import { BUNDLED_FILE } from '../../content/files/bundled-paths.ts';
import { Content, type Layer } from '../../content/files/content.ts';
import { messageOf } from '../../util/errors.ts';
import { readFolder } from '../content-folder.ts';
import { APP_FOLDER } from '../server.ts';
import { problemLines } from './problem-lines.ts';

export const usage = `opal check DIR [--json] [--data DIR]
  Checks a content folder or zip, and plays every session and story with a simulated child.
  Exits with 1 on errors, and 0 on warnings alone.
  --json                print the report as JSON
  --data DIR            a study's folder, so as to play each of its conditions in each of its phases`;

async function readContent(path: string): Promise<Layer> {
  if (!(await stat(path).catch(() => undefined))?.isFile()) return readFolder(path);
  if (!/\.zip$/i.test(path)) throw new Error(`${path} is a file. Give the folder that it is in, or a zip.`);
  try {
    const { openArchive } = await import('../../content/files/archive.ts');
    return (await openArchive(await openAsBlob(path))).map((file) => ({ ...file, version: path }));
  } catch (error) {
    throw new Error(`${path} cannot be used. ${messageOf(error)}`);
  }
}

async function readBundled(): Promise<Layer> {
  return (await readFolder(APP_FOLDER)).filter(({ path }) => BUNDLED_FILE.test(path));
}

async function readGroups(path: string): Promise<Groups> {
  const { StudyFolder } = await import('../study-folder.ts');
  const study = new StudyFolder(path);
  if (!(await study.data.exists())) throw new Error(`There is no study in ${path}.`);
  return (await study.roster()).plan;
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    options: { json: { type: 'boolean' }, data: { type: 'string' } },
    allowPositionals: true,
  });
  const [folder] = positionals;
  if (folder === undefined || positionals.length > 1) throw new Error('Give one content folder: opal check DIR');
  const content = new Content(await Promise.all([readContent(folder), readBundled()]));
  const report = await checkContent(
    content,
    undefined,
    values.data === undefined ? undefined : await readGroups(values.data),
  );
  if (values.json) console.log(JSON.stringify(report, null, 2));
  else console.log([...problemLines(report.problems), coverageOf(report), verdictOf(report)].join('\n'));
  return report.errors > 0 ? 1 : 0;
}
