import { counted } from '../../core/util/counted.ts';
import type { Incoming } from '../../formats/files/archive.ts';
import type { Layer } from '../../formats/files/content.ts';
import { DATABASE_FILE } from '../../formats/files/file-kinds.ts';
import type { PageSettings } from '../client/page-settings.ts';
import type { Arriving } from '../content/importing/arrival.ts';
import { asLayer } from '../content/importing/content-change.ts';
import { type ImportPlan, type ImportQuestions, planImport } from '../content/importing/import-plan.ts';
import type { ContentHome } from './home.ts';
import { describeHistory, describePlan, describeSkipped } from './import-words.ts';
import { databasesIn, historyIn, settingsOf } from './original-readers.ts';
import type { OriginalStudy } from './original-study.ts';
import { openPicked, refuseDamagedBooks } from './picked-files.ts';

/** Imports what an adult has picked on the start screen, in the studio or in the console. */

export interface ImportOptions extends ImportQuestions {
  studyLanguage: string | undefined;
  progress(done: number, total: number): void;
  /** On a tablet, the original's database and settings go here when they are picked on their own. */
  tablet?: { originalStudy: OriginalStudy; settings: Pick<PageSettings, 'save'> };
}

const OPAL_CONFIG = /(^|\/)opal_config[^/]*\.txt$/i;

async function importStudyFiles(tablet: NonNullable<ImportOptions['tablet']>, files: Incoming[]): Promise<string> {
  const configs = await Promise.all(files.filter(({ path }) => OPAL_CONFIG.test(path)).map(settingsOf));
  const histories = await Promise.all(files.filter(({ path }) => DATABASE_FILE.test(path)).map(historyIn));
  if (histories.length > 0) await tablet.originalStudy.addHistory(histories.flat());
  for (const settings of configs) tablet.settings.save(settings);
  const taken = configs.map((settings) => `Took ${counted(Object.keys(settings).length, 'setting')} from the file.`);
  return [...histories.map(describeHistory), ...taken].join(' ');
}

/** Adds files to the home, and says what else that did. `without` is a folder that is about to go. */
export async function addToHome(
  home: ContentHome,
  { name, files, without }: { name: string; files: Arriving[]; without?: Layer },
  { studyLanguage, progress, ...questions }: ImportOptions,
): Promise<{ plan: ImportPlan; notes: string[] } | undefined> {
  await refuseDamagedBooks(files);
  const histories = await Promise.all((await databasesIn([asLayer(files)])).map(historyIn));
  const layer = await home.read();
  const beneath = home.beneath.filter((each) => each !== without);
  const plan = await planImport(name, files, { home: layer, beneath, studyLanguage }, questions);
  if (!plan) return undefined;
  await home.change(plan.change, (done) => progress(done, plan.change.write.length));
  return { plan, notes: [...describePlan(plan), ...(plan.added.length > 0 ? histories.map(describeHistory) : [])] };
}

export function whereItWent({ kind }: ContentHome): string {
  return kind === 'server' ? 'Every tablet of the study gets it.' : 'It stays in this browser only.';
}

/** Resolves with what was done, a line for each thing. If it rejects, nothing has changed. */
export async function importFiles(home: ContentHome, given: File[], options: ImportOptions): Promise<string> {
  const { name, files, skipped, converted } = await openPicked(given, home.study.id, options.progress);
  const whySkipped = describeSkipped(skipped);
  if (files.length === 0)
    throw new Error(
      ['It holds no spreadsheet, picture, book, sound, script or database that can be used.', ...whySkipped].join('\n'),
    );
  if (options.tablet && files.every(({ path }) => OPAL_CONFIG.test(path) || DATABASE_FILE.test(path)))
    return [await importStudyFiles(options.tablet, files), ...whySkipped].join('\n');
  const done = await addToHome(home, { name, files }, options);
  if (!done) return 'Nothing was imported.';
  const { added, leftOut } = done.plan;
  const nothingNew = leftOut.length > 0 ? 'Nothing was imported.' : `${name} is here already, so nothing has changed.`;
  return [
    added.length > 0 ? `Imported ${name}: ${counted(added.length, 'file')}. ${whereItWent(home)}` : nothingNew,
    ...done.notes,
    ...files.flatMap(({ doubt }) => doubt ?? []),
    ...(converted > 0 ? [`Converted ${counted(converted, 'HEIC photo')} to JPEG.`] : []),
    ...(skipped.length > 0 ? [`Left out ${counted(skipped.length, 'file')}:`, ...whySkipped] : []),
  ].join('\n');
}
