import { groupBy } from '../../core/util/group-by.ts';
import type { Point, Series } from '../analysis/series.ts';
import { outcomeTitle } from '../study/plan/outcome-words.ts';
import { readSupports, type Supports } from '../study/supports.ts';
import type { SessionOutline } from '../tables/summary/outline.ts';
import { countFor, type OutcomeCount, type TrialCount } from '../tables/summary/trial-counts.ts';

/** What a child's report says, before it is laid out. */

const COMPARED_SESSIONS = 3;
export const RECENT_SESSIONS = 5;
const LEAST_QUESTIONS = 3;
const MOST_TOPICS = 4;
const EASY_FROM = 0.8;
const HARD_BELOW = 0.6;

/** The first sessions and the latest. Neither reaches over a change of phase, and no session is in both. */
export function thenAndNow({ segments }: Series): [then: Point[], now: Point[]] | undefined {
  const measured = segments.map(({ points }) => points).filter((points) => points.length > 0);
  const [first = [], last = []] = [measured[0], measured.at(-1)];
  const count = Math.min(COMPARED_SESSIONS, first === last ? Math.floor(first.length / 2) : COMPARED_SESSIONS);
  return count === 0 || first.length === 0 ? undefined : [first.slice(0, count), last.slice(-count)];
}

/** A count as a parent reads it, with a row of `dots` of which some are `filled`. */
export interface Tally {
  words: string;
  dots: number;
  filled: number;
}

/** In tenths, unless the questions are few, or rounding would cross one of the `aims`, or say all or none wrongly. */
export function tallyOf(right: number, scored: number, aims: readonly number[]): Tally {
  const count = `${right} of ${scored}`;
  if (scored < 10) return { words: count, dots: scored, filled: right };
  const exact = (10 * right) / scored;
  const tenths = Math.round(exact);
  const isCrossed = [...aims, Number.MIN_VALUE, 1].some((aim) => right / scored >= aim !== tenths / 10 >= aim);
  if (isCrossed) return { words: count, dots: 10, filled: tenths + Math.sign(exact - tenths) };
  return { words: `${exact === tenths ? '' : 'About '}${tenths} in 10`, dots: 10, filled: tenths };
}

/** Of the questions that had no prompt, since a prompt may come before the child has had a chance. */
export interface Topic extends Pick<OutcomeCount, 'right' | 'scored'> {
  name: string;
}

function topicOf({ feeling, activity }: TrialCount): string {
  if (feeling) return `Telling when someone is ${feeling}`;
  return activity === 'stories' ? 'Questions about what happened in a story' : outcomeTitle(activity);
}

/** Of the child's latest sessions with scored questions, on any outcome. A topic with few questions is in neither. */
export function easyAndHard(visits: readonly SessionOutline[]): { easy: Topic[]; hard: Topic[] } {
  const scored = visits.filter(({ trials }) => trials.length > 0);
  const recent = [...new Set(scored.map(({ session }) => session))].sort((a, b) => a - b).slice(-RECENT_SESSIONS);
  const trials = scored.filter(({ session }) => recent.includes(session)).flatMap((visit) => visit.trials);
  const shareOf = ({ right, scored: asked }: Topic): number => right / asked;
  const topics = [...groupBy(trials, topicOf)]
    .map(([name, own]) => {
      const { right, scored: asked, prompted } = countFor('all', own);
      return { name, right, scored: asked - prompted };
    })
    .filter((topic) => topic.scored >= LEAST_QUESTIONS)
    .sort((a, b) => shareOf(b) - shareOf(a));
  return {
    easy: topics.filter((topic) => shareOf(topic) >= EASY_FROM).slice(0, MOST_TOPICS),
    hard: topics
      .filter((topic) => shareOf(topic) < HARD_BELOW)
      .reverse()
      .slice(0, MOST_TOPICS),
  };
}

const SUPPORT_WORDS: ((supports: Supports) => string | false)[] = [
  ({ prompts }) => prompts && 'help that points to the right answer',
  ({ whats_left }) => whats_left && 'pictures of what is left to do',
  ({ say_again }) => say_again && 'a button to hear a question again',
  ({ break_button }) => break_button && 'a button to ask for a break',
  ({ answer_seconds: seconds }) => seconds !== undefined && `${seconds} seconds to answer`,
  ({ speech_rate: rate }) => rate !== 1 && `${rate < 1 ? 'slower' : 'faster'} speech`,
  ({ captions }) => !captions && 'no written words on the screen',
  ({ max_options: most }) => most !== undefined && `no more than ${most} answers to choose from`,
  (each) =>
    (each.hold_seconds > 0 || each.ignore_repeats_seconds > 0 || each.choose_on_release) &&
    'a screen that ignores accidental touches',
  ({ tap_to_place }) => tap_to_place && 'tapping in place of dragging',
  ({ access }) => access === 'switch' && 'a switch in place of touch',
];

/** `cells` are the roster's. A plan gives prompts too, so the records say whether there were any. */
export function supportsInWords(cells: Record<string, string>, visits: readonly SessionOutline[]): string[] {
  const supports = readSupports(cells);
  const prompts = supports.prompts || visits.some(({ trials }) => trials.some(({ prompted }) => prompted > 0));
  return SUPPORT_WORDS.flatMap((wordsFor) => wordsFor({ ...supports, prompts }) || []);
}
