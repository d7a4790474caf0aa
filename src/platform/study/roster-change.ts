import * as v from 'valibot';
import { anyObject, byName, FLAG, NUMBER, problemWith, TEXT, type TypeOf, WHOLE } from '../../core/util/shapes.ts';
import { MAX_LEVEL } from './levels.ts';
import { MOST_PHASES, MOST_SESSIONS, PLAN } from './plan/plan-shape.ts';
import { MAX_CELL_LENGTH, MAX_COLUMNS, MAX_TAGS, ROSTER_VERSION } from './roster-limits.ts';

/** One line of `roster.jsonl`. */

const text = v.pipe(TEXT, v.maxCodePoints(MAX_CELL_LENGTH));
const texts = v.pipe(v.array(text), v.maxLength(MAX_TAGS));
const cells = byName(text, MAX_COLUMNS);
const participant = text;
/** The place in the blocks that gave the condition. Without it, the condition was set by hand. */
const draw = v.optional(TEXT);

const SETUP = v.object({
  name: text,
  conditions: texts,
  phases: texts,
  /** Decides the order of the conditions in each block. */
  seed: text,
  /** A child with no session for longer is overdue. */
  overdueDays: NUMBER,
  /** As typed. It is the language of each child and each story that names none. */
  language: v.optional(text),
});
export type SetupSettings = TypeOf<typeof SETUP>;

const place = v.optional(v.pipe(WHOLE, v.minValue(1)));
const MOST_EXCLUDED_STORIES = 500;

/** Each field that is given takes the place of the child's. */
const CHILD_PLAN = v.object({
  place,
  lengths: v.optional(byName(v.pipe(WHOLE, v.minValue(1), v.maxValue(MOST_SESSIONS)), MOST_PHASES)),
  feelings: v.optional(texts),
  neverTell: v.optional(v.pipe(v.array(text), v.maxLength(MOST_EXCLUDED_STORIES))),
});

const EDIT = v.variant('kind', [
  // The study's setup. Its stored name is older than plans.
  v.object({ kind: v.literal('plan'), plan: v.pipe(anyObject<Partial<SetupSettings>>(), v.any(), v.partial(SETUP)) }),
  v.object({ kind: v.literal('enrol'), participant, cells, draw, place }),
  // An empty cell clears its column. A new condition applies only if the child still has `wasCondition`.
  v.object({ kind: v.literal('edit'), participant, cells, draw, wasCondition: v.optional(text) }),
  v.object({ kind: v.literal('level'), participant, level: v.pipe(WHOLE, v.minValue(1), v.maxValue(MAX_LEVEL)) }),
  v.object({ kind: v.literal('withdraw-level'), participant }),
  v.object({ kind: v.literal('stories'), participant, stories: texts }),
  v.object({ kind: v.literal('rename'), column: v.picklist(['condition', 'phase']), from: text, to: text }),
  v.object({ kind: v.literal('share'), column: TEXT, isShared: FLAG }),
  v.object({ kind: v.literal('plan-version'), plan: PLAN }),
  v.object({ kind: v.literal('child-plan'), participant, own: CHILD_PLAN }),
  v.object({
    kind: v.literal('move'),
    participant,
    to: text,
    reason: v.picklist(['sessions', 'mastery', 'adult']),
    note: v.optional(text),
  }),
  v.object({ kind: v.literal('seen'), notice: text }),
]);
export type RosterEdit = TypeOf<typeof EDIT>;

/** `by` is a tablet's id, `console` or `opal roster`. */
const STAMP = v.object({ version: v.literal(ROSTER_VERSION), id: text, time: NUMBER, by: text });
export type RosterChange = RosterEdit & TypeOf<typeof STAMP>;

/** Why a value from a file or the network is not a roster change, if it is not. */
export function changeProblem(value: unknown): string | undefined {
  return problemWith(STAMP, value, 'the change') ?? problemWith(EDIT, value, 'the change');
}
