import * as v from 'valibot';
import { quote } from '../../core/util/errors.ts';
import { NUMBER, TEXT, type TypeOf } from '../../core/util/shapes.ts';
import { STUDY_NAME } from './study-api.ts';

/** What the adult asks of a pilot, in a terminal or in the console, and how the server says that it is getting on. */

export const PILOT_REQUEST = v.object({
  children: NUMBER,
  /** The most that each child plays. */
  sessions: NUMBER,
  seed: NUMBER,
  /** The second condition's final test less the first's, in standard deviations. */
  effect: NUMBER,
});
export type PilotRequest = TypeOf<typeof PILOT_REQUEST>;

export const PILOT_RANGES = {
  children: [1, 500],
  sessions: [1, 200],
  seed: [0, 999_999_999],
  effect: [-3, 3],
} as const;

const MOST_IN_ALL = 5000;

/** From numbers as they were typed. Throws, naming the field as `nameOf` gives it. */
export function readPilotRequest(
  typed: Record<keyof PilotRequest, string | number>,
  nameOf = (field: string): string => `The number of ${field}`,
): PilotRequest {
  const read = (field: keyof PilotRequest): number => {
    const [least, most] = PILOT_RANGES[field];
    const text = String(typed[field]).trim().replace('−', '-');
    const isWhole = field !== 'effect';
    const value = (isWhole ? /^\d+$/ : /^[+-]?\d*[.,]?\d+$/).test(text) ? Number(text.replace(',', '.')) : Number.NaN;
    if (value >= least && value <= most) return value;
    const kind = isWhole ? 'a whole number' : 'a number';
    throw new Error(`${nameOf(field)} must be ${kind} from ${least} to ${most}, not ${quote(text)}.`);
  };
  const request = {
    children: read('children'),
    sessions: read('sessions'),
    seed: read('seed'),
    effect: read('effect'),
  };
  if (request.children * request.sessions > MOST_IN_ALL)
    throw new Error(
      `${request.children} children of ${request.sessions} sessions are past the limit of ${MOST_IN_ALL} sessions in all.`,
    );
  return request;
}

export const PILOT_STATE = v.variant('state', [
  v.object({ state: v.literal('none') }),
  /** `share` is from 0 to 1. */
  v.object({ state: v.literal('playing'), request: PILOT_REQUEST, share: NUMBER }),
  v.object({ state: v.literal('ready'), request: PILOT_REQUEST, study: STUDY_NAME, summary: TEXT }),
  v.object({ state: v.literal('failed'), request: PILOT_REQUEST, problem: TEXT }),
]);
export type PilotState = TypeOf<typeof PILOT_STATE>;
