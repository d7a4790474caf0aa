import { isRecord } from '../messages/fields.ts';
import { findProblem } from '../messages/schema-check.ts';
import { quote } from '../util/errors.ts';
import { RECORD_VERSION } from './records.ts';

const LAST_DATE_MS = 8.64e15;

const text = { type: 'string' };
const number = { type: 'number' };
const whole = { type: 'integer', minimum: -(2 ** 53) + 1, maximum: 2 ** 53 - 1 };
const list = (items: object, minItems = 0) => ({ type: 'array', items, minItems });
const orNull = (schema: { type: string }) => ({ ...schema, type: [schema.type, 'null'] });
const object = (required: Record<string, object>, optional: Record<string, object> = {}) => ({
  type: 'object',
  properties: { ...required, ...optional },
  required: Object.keys(required),
});

const point = list(number, 2);
const stageObject = object({
  id: whole,
  name: text,
  path: text,
  graphic: text,
  position: orNull(point),
  scale: point,
  glide: orNull(object({ from: point, to: orNull(point), start: number, duration: number })),
});
const slots = { type: 'integer', minimum: 0, maximum: 100 };
const stage = object({
  objects: list(stageObject),
  background: orNull(stageObject),
  foreground: orNull(stageObject),
  rows: object({ scenes: slots, answers: slots }),
  fade: object({ since: number }),
  touches: list(object({ target: object({}), point })),
  book: orNull(object({ pages: list(text), page: whole })),
  sidekick: object({}),
  caption: text,
});

const STAMP = object({
  run: { ...text, minLength: 1 },
  seq: { ...whole, minimum: 0 },
  time: { ...number, minimum: -LAST_DATE_MS, maximum: LAST_DATE_MS },
  participant: text,
  session: whole,
  device: text,
  build: text,
  kind: text,
});

/** A kind that is not listed was added later, and is kept as it is. */
const KINDS = new Map<unknown, object>(
  Object.entries({
    snapshot: object({ stage }),
    command: object({ command: number, properties: text }, { pages: list(text), refused: text }),
    touch: object({ pointer: number, point, phase: { enum: ['down', 'move', 'up', 'cancel'] } }),
    cue: object({ cue: object({}, { caption: text }) }),
    action: object({ action: text, objectName: text, objectTwoName: text, message: text, position: list(number) }),
    robot: object({ command: text, text }),
    control: object({ command: text }),
    state: object({ state: text, performance: text }),
    message: object({ topic: text, message: {} }),
    log: object({ text }),
    marker: object({ name: text }),
    story: object({ story: text, level: whole }),
    answer: object({
      story: text,
      level: whole,
      questionType: text,
      questionNumber: whole,
      target: text,
      response: text,
      outcome: { enum: ['correct', 'incorrect', 'skipped'] },
      attempt: whole,
      responseMs: orNull(number),
    }),
  }),
);

/** Why a value from a file or the network is not a record, if it is not. */
export function recordProblem(value: unknown): string | undefined {
  if (!isRecord(value) || typeof value.version !== 'number') return 'it is not a journal record';
  if (value.version !== RECORD_VERSION)
    return `its version is ${quote(value.version)}, and this Opal Tablet reads version ${RECORD_VERSION}`;
  const schema = KINDS.get(value.kind);
  return findProblem(STAMP, value, 'the record') ?? (schema && findProblem(schema, value, 'the record'));
}
