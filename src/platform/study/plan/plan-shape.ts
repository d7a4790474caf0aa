import * as v from 'valibot';
import { byName, type TypeOf } from '../../../core/util/shapes.ts';

/** A plan as it is stored, and as a lab writes it in JSON. Each message says what a value must be. */

export const PLAN_VERSION = 1;
export const MOST_PHASES = 20;
export const MOST_STEPS = 20;
export const MOST_SESSIONS = 500;
export const MOST_AMONG = 6;
const MOST_NAMES = 50;

const object = <Entries extends v.ObjectEntries>(entries: Entries) => v.strictObject(entries, 'a JSON object');

function text(most: number, least = 0) {
  const expected = least > 0 ? `text of 1 to ${most} characters` : `text of up to ${most} characters`;
  const isValid = (value: string): boolean => value.trim().length >= least && value.length <= most;
  return v.pipe(v.string(expected), v.check(isValid, expected));
}

function whole(least: number, most: number) {
  const expected = `a whole number from ${least} to ${most}`;
  const isValid = (value: number): boolean => Number.isInteger(value) && value >= least && value <= most;
  return v.pipe(v.number(expected), v.check(isValid, expected));
}

function list<Item extends v.GenericSchema>(item: Item, least: number, most: number) {
  const expected = `a list of ${least} to ${most}`;
  return v.pipe(v.array(item, expected), v.minLength(least, expected), v.maxLength(most, expected));
}

const oneOf = <const Choices extends readonly string[]>(choices: Choices) =>
  v.picklist(choices, `one of ${choices.join(', ')}`);

const NAME = text(40, 1);
const FLAG = v.optional(v.boolean('true or false'));
const SESSIONS = whole(1, MOST_SESSIONS);
const PERCENT = whole(0, 100);

/** What is left out is on, but for `prompts`, which then follows the child's own supports. */
const TEACHING = object({ feedback: FLAG, hints: FLAG, prompts: FLAG, levels: FLAG });

const ACTIVITY = {
  activity: NAME,
  /** By the option's own name, such as `trials`. */
  options: v.optional(byName(v.union([text(500), v.number()], 'text or a number'), MOST_NAMES)),
  /** How many stories are told, or how many times another activity is played. */
  count: v.optional(whole(1, 20)),
  minutes: v.optional(whole(1, 120)),
};

const ANY_STEP = {
  teaching: v.optional(TEACHING),
  /** The conditions that play it. By default all do. */
  only: v.optional(list(text(100, 1), 1, MOST_NAMES)),
  /** It plays in the phase's first session, and then in every Nth. */
  every: v.optional(whole(1, 100)),
};

const ACTIVITY_STEP = object({ ...ACTIVITY, ...ANY_STEP });
const SCRIPT_STEP = object({ script: text(200, 1), ...ANY_STEP });
const CHOICE_STEP = object({
  choice: oneOf(['child', 'least-played', 'counterbalanced']),
  among: list(object(ACTIVITY), 2, MOST_AMONG),
  ...ANY_STEP,
});

// Its keys say which kind of step it is, so that a fault is named against that kind alone.
const STEP = v.lazy((step) => {
  // A list would pass for an object whose `every` is a function.
  if (Array.isArray(step)) return v.custom<never>(() => false, 'a JSON object');
  const has = (key: string): boolean => typeof step === 'object' && step !== null && key in step;
  if (has('script')) return SCRIPT_STEP;
  return has('choice') || has('among') ? CHOICE_STEP : ACTIVITY_STEP;
});

const MASTERY = object({
  after: v.literal('mastery'),
  outcome: v.optional(NAME),
  percent: v.optional(whole(1, 100)),
  running: v.optional(whole(1, 20)),
  leastTrials: v.optional(whole(0, 500)),
});

const END = v.variant(
  'after',
  [
    object({ after: v.literal('sessions'), sessions: SESSIONS }),
    // The first child to be enrolled gets the first length, and so on in turn.
    object({ after: v.literal('staggered'), lengths: list(SESSIONS, 2, MOST_NAMES) }),
    object({ after: v.literal('random'), least: SESSIONS, most: SESSIONS }),
    MASTERY,
    object({ after: v.literal('adult') }),
  ],
  'one of sessions, staggered, random, mastery, adult',
);

const PHASE = object({
  /** What sessions and moves know it by, so that it can be renamed. */
  id: text(60, 1),
  name: NAME,
  /** Left out where the phase recurs: it then has the steps and the teaching of the first phase of its name. */
  steps: v.optional(list(STEP, 1, MOST_STEPS)),
  teaching: v.optional(TEACHING),
  end: END,
  /** The adult is asked before the child moves on. */
  isOffered: FLAG,
  /** From the child's last session before it. */
  dueInDays: v.optional(whole(0, 365)),
  /** Its tests are a trial's measure before or after. */
  role: v.optional(oneOf(['pre', 'post'])),
});

/** Percentages, and numbers of sessions running. A number of 0 means never. */
const LEVEL_RULE = object({
  upAt: v.optional(PERCENT),
  upAfter: v.optional(whole(0, 20)),
  downBelow: v.optional(PERCENT),
  downAfter: v.optional(whole(0, 20)),
});

const CONDITION = object({ name: text(100, 1), speaker: oneOf(['toucan', 'robot']) });

export const PLAN = object({
  version: v.literal(PLAN_VERSION, String(PLAN_VERSION)),
  name: text(100, 1),
  /** In a parent's words, for the report. */
  goal: v.optional(text(300)),
  /** What the graph opens on, and what mastery goes by unless it names another. */
  outcome: v.optional(NAME),
  phases: list(PHASE, 1, MOST_PHASES),
  /** By activity. */
  levels: v.optional(byName(LEVEL_RULE, MOST_NAMES)),
  /** A condition that is not listed is spoken by whichever the tablet is set up for. */
  conditions: v.optional(list(CONDITION, 0, MOST_NAMES)),
});

export type Plan = TypeOf<typeof PLAN>;
export type Phase = TypeOf<typeof PHASE>;
export type PhaseEnd = TypeOf<typeof END>;
export type MasteryEnd = TypeOf<typeof MASTERY>;
export type PlanStep = TypeOf<typeof STEP>;
export type ActivityStep = TypeOf<typeof ACTIVITY_STEP>;
export type ScriptStep = TypeOf<typeof SCRIPT_STEP>;
export type ChoiceStep = TypeOf<typeof CHOICE_STEP>;
export type Teaching = TypeOf<typeof TEACHING>;
export type LevelRule = TypeOf<typeof LEVEL_RULE>;
