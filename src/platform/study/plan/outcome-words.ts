import { OUTCOMES } from '../../tables/summary/trial-counts.ts';

/** An outcome in words, for the plan's editor, the results and the reports alike. */

const LIST = new Intl.ListFormat('en-GB');

/** Results are drawn where no activity is loaded, so any other goes by its name. */
const ACTIVITY_WORDS = new Map([
  ['probe', 'the probe of faces'],
  ['stories', 'the story game'],
  ['', 'other games'],
]);

const activityInWords = (name: string): string => ACTIVITY_WORDS.get(name) ?? name;

export function outcomeTitle(outcome: string): string {
  return Object.entries(OUTCOMES).find(([name]) => name === outcome)?.[1] ?? `Questions in ${activityInWords(outcome)}`;
}

export const outcomeInWords = (outcome: string): string =>
  outcomeTitle(outcome).replace(/^./, (first) => first.toLowerCase());

/** A phase, with the activities that its questions of an outcome come from. */
export interface Sources {
  title: string;
  activities: readonly string[];
}

export const MIXTURE_ADVICE =
  'A change in the score may come from the questions, and not from the child. To compare like with like, choose one activity’s questions as the outcome.';

/** Names the first two phases whose activities differ. A phase with no question of the outcome is compared with none. */
export function describeMixture(phases: readonly Sources[]): string | undefined {
  const listOf = ({ activities }: Sources): string => LIST.format([...new Set(activities)].sort().map(activityInWords));
  const [first, ...later] = phases.filter(({ activities }) => activities.length > 0);
  const other = first && later.find((phase) => listOf(phase) !== listOf(first));
  return (
    other &&
    `this outcome counts different activities in different phases: ${listOf(first)} in “${first.title}”, but ${listOf(other)} in “${other.title}”`
  );
}
