import { openAsBlob, readFileSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { failWith } from '../../../core/util/errors.ts';
import { EPUB_FILE } from '../../../formats/books/page-names.ts';
import { Content, type Layer } from '../../../formats/files/content.ts';
import { languageTag } from '../../../formats/language-tag.ts';
import { checkContent } from '../../../platform/check/check.ts';
import { rosterFacts } from '../../../platform/check/roster-facts.ts';
import { coverageOf, verdictOf } from '../../../platform/check/summary.ts';
import { withDrawings } from '../../../platform/content/drawings/drawn-files.ts';
import { languagesInUse } from '../../../platform/study/child-profile.ts';
import type { Roster } from '../../../platform/study/roster.ts';
import { readBundled } from '../bundled-content.ts';
import { readFolder } from '../content-folder.ts';
import { languageOption } from './language-option.ts';
import { problemLines } from './problem-lines.ts';
import { tuneForShortRun } from './short-run.ts';

export const usage = `opal check DIR [--json] [--data DIR] [--language NAME]
  Checks a content folder, zip or EPUB, and plays every session and story with a simulated child.
  Exits with 1 on errors, and 0 on warnings alone.
  --json                print the report as JSON
  --data DIR            a study's folder, so as to play each condition in each phase, compare the stories with its roster, and open its plan's steps
  --language NAME       the language of stories that name none; by default the study's`;

async function readContent(path: string): Promise<Layer> {
  const stats = await stat(path).catch(() => undefined);
  // Nothing else is waiting to run, and small files are read far sooner without the thread pool.
  if (!stats?.isFile()) return readFolder(path, async (file) => readFileSync(file));
  if (EPUB_FILE.test(path))
    return [{ path: basename(path), version: path, size: stats.size, read: () => readFile(path) }];
  if (!/\.zip$/i.test(path)) throw new Error(`${path} is a file. Give the folder that it is in, or a zip.`);
  const { openArchive } = await import('../../../formats/files/archive.ts');
  const files = await openAsBlob(path)
    .then(openArchive)
    .catch(failWith(`${path} cannot be used.`));
  return files.map((file) => ({ ...file, version: path }));
}

async function readRoster(path: string): Promise<Roster> {
  const { StudyFolder } = await import('../study-folder.ts');
  const study = new StudyFolder(path);
  if (!(await study.data.exists())) throw new Error(`There is no study in ${path}.`);
  return study.roster();
}

export async function run(args: string[]): Promise<number> {
  tuneForShortRun();
  const { values, positionals } = parseArgs({
    args,
    options: { json: { type: 'boolean' }, data: { type: 'string' }, language: { type: 'string' } },
    allowPositionals: true,
  });
  const [folder] = positionals;
  if (folder === undefined || positionals.length > 1) throw new Error('Give one content folder: opal check DIR');
  const content = new Content([await withDrawings(await readContent(folder)), readBundled()]);
  const roster = values.data === undefined ? undefined : await readRoster(values.data);
  const setup = roster && { ...roster.setup, languages: languagesInUse(roster) };
  const report = await checkContent(
    content,
    undefined,
    setup,
    languageOption(values.language) ?? languageTag(setup?.language ?? ''),
    roster && rosterFacts(roster, values.language),
  );
  if (roster && roster.plans.length > 0) {
    const lacks = await (await import('./check-plan.ts')).planProblems(roster, content, values.language);
    report.problems.unshift(...lacks);
    report.errors += lacks.length;
  }
  if (values.json) console.log(JSON.stringify(report, null, 2));
  else console.log([...problemLines(report.problems), coverageOf(report), verdictOf(report)].join('\n'));
  return report.errors > 0 ? 1 : 0;
}
