import { parseArgs } from 'node:util';
import { counted } from '../../../core/util/counted.ts';
import { quote } from '../../../core/util/errors.ts';
import { someOf } from '../../../core/util/some-of.ts';
import { mixtureIn, resultsOf } from '../../../platform/analysis/results.ts';
import { reportFiles } from '../../../platform/results/report-files.ts';
import { AXES } from '../../../platform/results/time-axis.ts';
import { DEFAULT_DATA_FOLDER } from '../data-folder.ts';
import { namesIn } from '../disk.ts';
import { SessionIndex } from '../session-index.ts';
import { StudyFolder } from '../study-folder.ts';
import { writeTogether } from '../write-together.ts';

export const usage = `opal report [options] -o DIR
  Writes PARTICIPANT.html, a one-page report for each child's parents, and the study's graph as graph.svg.
  --data DIR            the folder that opal serve stored (./${DEFAULT_DATA_FOLDER})
  --outcome NAME        all, test, taught, feelings, targets or an activity (the plan's, or else all)
  --axis NAME           ${AXES.join(' or ')} (sessions)
  --participant NAME    only this child (repeatable)
  --names               put each child's name from the roster on their report`;

const OPTIONS = {
  data: { type: 'string', default: DEFAULT_DATA_FOLDER },
  outcome: { type: 'string' },
  axis: { type: 'string', default: 'sessions' },
  participant: { type: 'string', multiple: true },
  names: { type: 'boolean', default: false },
  output: { type: 'string', short: 'o' },
} as const;

const GRAPH_FILE = 'graph.svg';

function oneOf<Choice extends string>(flag: string, given: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((each) => each === given);
  if (choice === undefined) throw new Error(`${flag} must be one of ${choices.join(', ')}, not ${quote(given)}.`);
  return choice;
}

/** An earlier report may be a deleted child's, or carry a name. */
async function warnOfEarlierReports(output: string, written: string[]): Promise<void> {
  const earlier = (await namesIn(output)).filter((name) => name.endsWith('.html') && !written.includes(name));
  if (earlier.length > 0)
    console.error(`Warning: ${output} also has ${counted(earlier.length, 'older page')}: ${someOf(earlier)}.`);
}

export async function run(args: string[]): Promise<number> {
  const { data, output, participant: wanted, names: hasName, ...given } = parseArgs({ args, options: OPTIONS }).values;
  if (!output) throw new Error('Give the folder to write to with -o DIR.');
  const axis = oneOf('--axis', given.axis, AXES);
  const study = new StudyFolder(data);
  if (!(await study.data.exists()))
    throw new Error(`There is no data in ${data}. Give --data the folder that opal serve stored it in.`);
  const roster = await study.roster();
  const outlines = await new SessionIndex(study.data).outlines();
  const results = resultsOf(outlines, roster, given.outcome);
  const outcome = oneOf('--outcome', results.outcome, results.outcomes);
  const everyone = [...new Set([...roster.children.keys(), ...results.series.map((each) => each.participant)])];
  const unknown = wanted?.find((participant) => !everyone.includes(participant));
  if (unknown !== undefined) throw new Error(`There is no child ${quote(unknown)} in this study.`);
  const files = new Map([...reportFiles(everyone)].filter(([participant]) => wanted?.includes(participant) ?? true));

  // Loaded late, so that `opal --help` does not wait for the plotting library.
  const [{ parseHTML }, { caseGraph }, { reportOf }] = await Promise.all([
    import('linkedom'),
    import('../../../platform/results/case-graph.ts'),
    import('../../../platform/results/report.ts'),
  ]);
  const page = parseHTML('<html></html>').document;
  const series = results.series.filter(({ participant }) => files.has(participant));
  await writeTogether(output, async (open) => {
    await (await open(GRAPH_FILE))(caseGraph(page, series, { axis, isSimulated: roster.isSimulated }).svg);
    for (const [participant, file] of files)
      await (await open(file))(reportOf(page, outlines, roster, { participant, outcome, axis, hasName }));
  });

  for (const notice of study.data.notices.all) console.error(notice);
  if (study.data.damage.count > 0) console.error(study.data.damage.describe());
  const mixture = mixtureIn(series);
  if (mixture) console.error(`Warning: ${mixture}`);
  await warnOfEarlierReports(output, [...files.values()]);
  console.log(`Wrote ${GRAPH_FILE} and ${counted(files.size, 'report')} to ${output}.`);
  for (const [participant, file] of files)
    if (file !== `${participant}.html`) console.log(`The report of ${quote(participant)} is ${file}.`);
  console.log(hasName ? 'The reports carry the children’s names.' : 'They carry ids. To add names, give --names.');
  return 0;
}
