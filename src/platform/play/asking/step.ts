import type { AnswerEntry, AskedEntry, QuestionName } from '../../../core/journal/records.ts';
import { MAX_SLOTS } from '../../../core/messages/command-schemas.ts';
import { quote } from '../../../core/util/errors.ts';
import type { Play } from '../play.ts';
import type { ActivityPlace, PlayState, Result } from '../play-state.ts';

/** What the questions of an activity share, whichever way they are answered. */

export const USUAL_SECONDS = 20;
export const USUAL_TRIES = 2;

export interface QuestionBasics {
  /** What is said. */
  text: string;
  /** Names the question in the checkpoint. By default it is its number. */
  id?: string;
  /** Its type in the tables. By default it is the activity's name. */
  type?: string;
  /** How long the child has, before supports. */
  seconds?: number;
  /** The values of the activity's own columns. */
  columns?: AskedEntry['columns'];
  /** Said in place of the usual praise. */
  ifRight?: string;
}

/** One question of an activity, while it is being asked. */
export interface Step {
  play: Play;
  id: string;
  name: QuestionName;
  random(): number;
}

const RESULTS: Record<AnswerEntry['outcome'], Result['outcome']> = {
  correct: 'right',
  incorrect: 'wrong',
  skipped: 'skipped',
  answered: 'answered',
  passed: 'passed',
};

/** The activity's place with one more try, unless the entry is a skip. */
export function withTry(place: ActivityPlace, entry: AnswerEntry, response: string): ActivityPlace {
  const { outcome, slot, prompt, responseMs } = entry;
  if (outcome === 'skipped') return place;
  const how = { isWrong: outcome === 'incorrect', isPrompted: prompt !== undefined, seconds: (responseMs ?? 0) / 1000 };
  return { ...place, tries: [...place.tries, { response, ...(slot && { slot }), ...how }] };
}

/** The activity's place with the question in hand over. */
export function withResult(place: ActivityPlace, id: string, outcome: Result['outcome'], target = ''): ActivityPlace {
  const { tries } = place;
  const response = outcome === 'skipped' || outcome === 'passed' ? '' : (tries.at(-1)?.response ?? '');
  const isRightFirstTime = outcome === 'right' && !tries.some(({ isWrong, isPrompted }) => isWrong || isPrompted);
  return {
    ...place,
    tries: [],
    results: [...place.results, { id, outcome, response, target, tries, isRightFirstTime }],
  };
}

/** The change to the state that stores a try with its answer, and after the last try the question's result. */
export function countTry({ play, id }: Step, entry: AnswerEntry, name: string, isLast: boolean): Partial<PlayState> {
  const called = withTry(play.state.called as ActivityPlace, entry, name);
  return { called: isLast ? withResult(called, id, RESULTS[entry.outcome], entry.target) : called };
}

/** Throws if these options cannot make a question. */
export function checkOptions(text: string, names: readonly string[], right: readonly string[], least = 1): void {
  const refuse = (cause: string): never => {
    throw new Error(`The question ${quote(text)} ${cause}.`);
  };
  if (names.length < least || names.length > MAX_SLOTS)
    refuse(`needs from ${least} to ${MAX_SLOTS} options, and has ${names.length}`);
  const twin = names.find((name, index) => names.indexOf(name) < index);
  if (twin !== undefined) refuse(`has two options named ${quote(twin)}`);
  const absent = right.find((name) => !names.includes(name));
  if (absent !== undefined) refuse(`has the right answer ${quote(absent)}, which is not among its options`);
}

/** A child with `max_options` gets the first that are listed, with at least one right and one wrong. */
export function fewerOptions<Option>(options: readonly Option[], isRight: (option: Option) => boolean, most?: number) {
  const [right, wrong] = [options.filter(isRight), options.filter((option) => !isRight(option))];
  if (most === undefined || right.length === 0 || wrong.length === 0) return [...options];
  const kept = right.slice(0, most - 1);
  kept.push(...wrong.slice(0, most - kept.length));
  return options.filter((option) => kept.includes(option));
}
