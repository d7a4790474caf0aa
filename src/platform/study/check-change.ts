import { findProblem, objectSchema } from '../../core/messages/schema-check.ts';
import { quote } from '../../core/util/errors.ts';
import { MAX_CELL_LENGTH, MAX_COLUMNS, MAX_TAGS } from './check-cells.ts';
import { MAX_LEVEL } from './levels.ts';
import { ROSTER_VERSION, type RosterChange, type RosterEdit, TAG_LISTS } from './roster.ts';

const text = { type: 'string', maxLength: MAX_CELL_LENGTH };
const texts = { type: 'array', items: text, maxItems: MAX_TAGS };
const cells = { type: 'object', additionalProperties: text, maxProperties: MAX_COLUMNS };

const STAMP = objectSchema({
  version: { const: ROSTER_VERSION, expected: String(ROSTER_VERSION) },
  id: text,
  time: { type: 'number' },
  by: text,
  kind: text,
});
const KINDS: Record<RosterEdit['kind'], object> = {
  plan: objectSchema({
    plan: objectSchema(
      {},
      { name: text, conditions: texts, phases: texts, seed: text, language: text, overdueDays: { type: 'number' } },
    ),
  }),
  enrol: objectSchema({ participant: text, cells }, { draw: { type: 'string' } }),
  edit: objectSchema({ participant: text, cells }, { draw: { type: 'string' }, wasCondition: text }),
  level: objectSchema({ participant: text, level: { type: 'integer', minimum: 1, maximum: MAX_LEVEL } }),
  'withdraw-level': objectSchema({ participant: text }),
  stories: objectSchema({ participant: text, stories: texts }),
  rename: objectSchema({ column: { enum: Object.keys(TAG_LISTS) }, from: text, to: text }),
  share: objectSchema({ column: { type: 'string' }, isShared: { type: 'boolean' } }),
  seen: objectSchema({ notice: text }),
};

/** Why a value from a file or the network is not a roster change, if it is not. */
export function changeProblem(value: unknown): string | undefined {
  const problem = findProblem(STAMP, value, 'the change');
  if (problem) return problem;
  const { kind } = value as RosterChange;
  return Object.hasOwn(KINDS, kind)
    ? findProblem(KINDS[kind], value, 'the change')
    : `${quote(kind)} is not a kind of change`;
}
