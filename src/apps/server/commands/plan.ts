import { openAsBlob } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { counted } from '../../../core/util/counted.ts';
import { messageOf, quote } from '../../../core/util/errors.ts';
import { suggestion } from '../../../core/util/spelling.ts';
import { Content } from '../../../formats/files/content.ts';
import { lineOfField } from '../../../formats/files/json.ts';
import { lineAt } from '../../../formats/files/read-text.ts';
import { withDrawings } from '../../../platform/content/drawings/drawn-files.ts';
import { ContentFaults } from '../../../platform/play/plan/content-faults.ts';
import type { KnownActivity, PlanFault } from '../../../platform/study/plan/check-plan.ts';
import { templateFor, withStudyIds } from '../../../platform/study/plan/phase-ids.ts';
import type { Plan } from '../../../platform/study/plan/plan.ts';
import { inCurrentNames, savePlanEdits } from '../../../platform/study/plan/plan-edits.ts';
import { planAsJson, readPlanFile } from '../../../platform/study/plan/plan-file.ts';
import { fieldName, reviewPlan } from '../../../platform/study/plan/review-plan.ts';
import { TEMPLATES } from '../../../platform/study/plan/templates.ts';
import { type Roster, stampEdits } from '../../../platform/study/roster.ts';
import { readBundled } from '../bundled-content.ts';
import { isFolder, readFolder } from '../content-folder.ts';
import { DEFAULT_DATA_FOLDER } from '../data-folder.ts';
import { diskFaultOf } from '../disk-faults.ts';
import { loadStudyActivities } from '../study-activities.ts';
import { StudyFolder } from '../study-folder.ts';

const TEMPLATE_NAMES = Object.keys(TEMPLATES);

export const usage = `opal plan [FILE] [options]
  Sets the study's plan from a JSON file, as a new version. After an error it changes nothing.
  With no file and no template, it prints the plan as JSON.
  --data DIR            the study's folder (./${DEFAULT_DATA_FOLDER})
  --template NAME       set a bundled plan: ${TEMPLATE_NAMES.join(', ')}
  --activity FILE       an activity of your own that the plan uses (repeatable)
  --content DIR         the folder with the plan's scripts, questionnaires and books (content, in the study's folder)`;

const OPTIONS = {
  data: { type: 'string', default: DEFAULT_DATA_FOLDER },
  template: { type: 'string' },
  activity: { type: 'string', multiple: true },
  content: { type: 'string' },
} as const;

const FAULTS_SHOWN = 200;

/** A file or a template. `text` is a file's, by which a fault gets its line. */
interface Source {
  name: string;
  text?: string;
  planFor(roster: Roster): unknown;
}

function templateNamed(name: string): Plan {
  if (Object.hasOwn(TEMPLATES, name)) return TEMPLATES[name]?.plan as Plan;
  const tip = suggestion(name, TEMPLATE_NAMES) || ` There are: ${TEMPLATE_NAMES.join(', ')}.`;
  throw new Error(`There is no template ${quote(name)}.${tip}`);
}

function fromTemplate(name: string): Source {
  const plan = templateNamed(name);
  return { name: `the template ${name}`, planFor: ({ plans }) => templateFor(plan, plans) };
}

async function fromFile(path: string): Promise<Source> {
  try {
    if (!(await stat(path).catch(() => undefined))?.isFile()) throw new Error('There is no such file.');
    const { text, doubts, value } = await readPlanFile(await openAsBlob(path));
    for (const { offset, message } of doubts) console.error(`${path}, line ${lineAt(text, offset)}: ${message}`);
    return { name: path, text, planFor: ({ plans }) => withStudyIds(value, plans) };
  } catch (error) {
    throw new Error(`The plan was not changed. ${path}: ${messageOf(error)}`);
  }
}

function printFaults({ name, text }: Source, faults: readonly PlanFault[], prefix = ''): void {
  const lineOf = text === undefined ? undefined : lineOfField(text);
  const shown = faults.slice(0, FAULTS_SHOWN);
  if (lineOf) shown.sort((a, b) => lineOf(a.path) - lineOf(b.path));
  for (const { path, message } of shown) {
    const place = lineOf ? `${name}, line ${lineOf(path)}` : name;
    console.error([place, fieldName(path), prefix + message].filter(Boolean).join(': '));
  }
}

/** Prints every fault and throws, unless there is none. */
function soundPlan(source: Source, roster: Roster, activities: readonly KnownActivity[]): Plan {
  const { plan, faults } = reviewPlan(source.planFor(roster), roster, activities);
  if (plan && faults.length === 0) return plan;
  printFaults(source, faults);
  if (faults.some(({ path }) => path.at(-1) === 'activity'))
    console.error('If an activity is your own, give its file with --activity.');
  throw new Error(`The plan was not changed, because of ${counted(faults.length, 'problem')} in ${source.name}.`);
}

/** Says what was done. The caller holds the folder's lock. */
async function save(study: StudyFolder, source: Source, activities: readonly KnownActivity[]): Promise<string> {
  const roster = await study.roster();
  const plan = soundPlan(source, roster, activities);
  const edits = savePlanEdits(roster, plan);
  if (edits.length === 0) return `The plan is the same as version ${roster.plans.length}, so nothing was changed.`;
  await study.add(stampEdits(edits, 'opal plan'));
  const added = (await study.roster()).setup.conditions.filter((name) => !roster.setup.conditions.includes(name));
  return [
    `Saved ${quote(plan.name)} as version ${roster.plans.length + 1} of the plan in ${study.root}.`,
    `Its phases are: ${plan.phases.map(({ name }) => name).join(', ')}.`,
    ...(added.length > 0 ? [`The study has new conditions: ${added.join(', ')}.`] : []),
  ].join('\n');
}

async function readContent(given: string | undefined, data: string): Promise<Content> {
  const folder = given ?? join(data, 'content');
  const own = given !== undefined || (await isFolder(folder)) ? [await withDrawings(await readFolder(folder))] : [];
  return new Content([...own, readBundled()]);
}

async function print(study: StudyFolder): Promise<void> {
  const roster = await study.roster();
  const latest = roster.plans.at(-1)?.plan;
  if (!latest)
    console.error(`There is no plan in ${study.root}. This is the template that plays as such a study does.`);
  process.stdout.write(planAsJson(latest ? inCurrentNames(latest, roster) : templateNamed('stories')));
}

async function set(study: StudyFolder, source: Source, content: Content, files?: string[]): Promise<void> {
  const { all, find } = await loadStudyActivities(files);
  // Checked first, so that a faulty plan does not start a study in an empty folder.
  const roster = await study.roster();
  const lacks = await new ContentFaults(content, find, roster).of(soundPlan(source, roster, all));
  await study.identity();
  console.log(await study.data.exclusively(() => save(study, source, all)));
  printFaults(source, lacks, 'warning: ');
  if (lacks.length > 0)
    console.error(
      'A session with such a step will not start. If your files are elsewhere, give --content their folder.',
    );
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [path, ...others] = positionals;
  if (others.length > 0) throw new Error('Give one file: opal plan FILE');
  if (path !== undefined && values.template !== undefined) throw new Error('Give a file or --template, not both.');
  const template = values.template === undefined ? undefined : fromTemplate(values.template);
  const source = path === undefined ? template : await fromFile(path);
  const study = new StudyFolder(values.data);
  try {
    if (source) await set(study, source, await readContent(values.content, values.data), values.activity);
    else await print(study);
  } catch (error) {
    const fault = diskFaultOf(error);
    throw fault ? new Error(`The plan was not changed. ${fault}`) : error;
  } finally {
    for (const text of study.data.notices.aboutFiles) console.error(text);
  }
  return 0;
}
