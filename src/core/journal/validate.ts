import { isRecord } from '../messages/fields.ts';
import { findProblem, objectSchema } from '../messages/schema-check.ts';
import { quote } from '../util/errors.ts';
import { problemWith } from '../util/shapes.ts';
import { ATTACHMENT_FIELDS } from './attachments.ts';
import { LAST_DATE_MS, RECORD_VERSION } from './records.ts';

const text = { type: 'string' };
const number = { type: 'number' };
const whole = { type: 'integer', minimum: -(2 ** 53) + 1, maximum: 2 ** 53 - 1 };
const date = { ...number, minimum: -LAST_DATE_MS, maximum: LAST_DATE_MS };
const list = (items: object, minItems = 0) => ({ type: 'array', items, minItems });
const byName = (values: object) => ({ type: 'object', additionalProperties: values });
const orNull = (schema: { type: string }) => ({ ...schema, type: [schema.type, 'null'] });

const point = list(number, 2);
const wordTimes = list(list(number, 4));
const stageObject = objectSchema({
  id: whole,
  name: text,
  path: text,
  graphic: text,
  position: orNull(point),
  scale: point,
  glide: orNull(objectSchema({ from: point, to: orNull(point), start: number, duration: number })),
});
const slots = { type: 'integer', minimum: 0, maximum: 100 };
const lens = objectSchema({ scale: number, x: number, y: number });
const look = objectSchema(
  {},
  {
    screenHeight: { ...number, minimum: 1, maximum: 10_000 },
    buttons: { ...list({ enum: ['again', 'break'] }), maxItems: 2 },
    strip: orNull(objectSchema({ pictures: { ...list(text), maxItems: 100 }, done: whole })),
    lit: orNull(objectSchema({ kind: { enum: ['object', 'slot', 'button', 'page', 'next', 'previous', 'sidekick'] } })),
    hold: orNull(objectSchema({ point, ms: number })),
    dimmed: list(text),
    untold: list(whole),
    chosen: orNull(text),
    hand: orNull(objectSchema({ kind: text }, { name: text, from: whole, to: whole })),
    glide: orNull(objectSchema({ from: objectSchema({ scenes: list(lens), answers: list(lens) }), start: number })),
  },
);
const stage = objectSchema(
  {
    objects: list(stageObject),
    background: orNull(stageObject),
    foreground: orNull(stageObject),
    rows: objectSchema({ scenes: slots, answers: slots }),
    fade: objectSchema({ since: number }),
    touches: list(objectSchema({ target: objectSchema({}), point })),
    book: orNull(objectSchema({ pages: list(text), page: whole })),
    sidekick: objectSchema({}, { words: objectSchema({ times: wordTimes }), mouth: objectSchema({ track: text }) }),
    caption: text,
  },
  { look },
);

const item = objectSchema(
  { measure: text, measureNumber: whole, id: text, wording: text },
  { kind: text, rank: whole },
);

const STAMP = objectSchema(
  {
    run: { ...text, minLength: 1 },
    seq: { ...whole, minimum: 0 },
    time: date,
    participant: text,
    session: whole,
    device: text,
    build: text,
    kind: text,
  },
  { sitting: text, runNumber: number, steady: date },
);

/** A kind that is not listed was added later, and is kept as it is. */
const KINDS = new Map<unknown, object>(
  Object.entries({
    snapshot: objectSchema({ stage }),
    command: objectSchema(
      { command: number, properties: text },
      { pages: list(text), isRightToLeft: { const: true }, refused: text },
    ),
    touch: objectSchema(
      { pointer: number, point, phase: { enum: ['down', 'move', 'up', 'cancel'] } },
      { shownAt: point },
    ),
    cue: objectSchema({ cue: objectSchema({}, { caption: text, words: wordTimes, mouth: text }) }),
    look: objectSchema({ change: look }),
    button: objectSchema({ name: text }),
    action: objectSchema({
      action: text,
      objectName: text,
      objectTwoName: text,
      message: text,
      position: list(number),
    }),
    robot: objectSchema({ command: text, text }),
    control: objectSchema({ command: text }, { level: whole }),
    state: objectSchema({ state: text, performance: text }),
    message: objectSchema({ topic: text, message: {} }),
    log: objectSchema({ text }),
    marker: objectSchema({ name: text }),
    note: objectSchema({ text }),
    withdrawal: objectSchema({ note: objectSchema({ run: text, seq: whole }) }),
    clock: objectSchema({ event: text, byMs: number }),
    pause: objectSchema({ isOn: { type: 'boolean' } }),
    session: objectSchema({ event: text }, { condition: text, phase: text, ending: text, speed: number }),
    activity: objectSchema(
      { event: text, activity: text, number: whole, level: whole },
      { game: whole, columns: byName(text), outcome: text, detail: text, metrics: byName(number), nextLevel: whole },
    ),
    question: objectSchema(
      { event: text },
      {
        activity: text,
        story: text,
        level: whole,
        questionType: text,
        questionNumber: whole,
        questionId: text,
        text,
        item,
        slot: whole,
        options: list(objectSchema({ name: text, isRight: { type: 'boolean' } })),
        columns: byName({ type: ['string', 'number', 'boolean'] }),
      },
    ),
    story: objectSchema({ story: text, level: whole }, { activity: text }),
    answer: objectSchema(
      {
        story: text,
        level: whole,
        questionType: text,
        questionNumber: whole,
        target: text,
        response: text,
        outcome: { enum: ['correct', 'incorrect', 'skipped', 'answered', 'passed'] },
        attempt: whole,
        responseMs: orNull(number),
      },
      {
        activity: text,
        picture: text,
        pressedAt: number,
        skippedBy: text,
        prompt: { enum: ['prompt', 'hint'] },
        promptDelayMs: number,
        supports: text,
        item,
        point: whole,
        slot: whole,
      },
    ),
  }),
);

/** Why a value from a file or the network is not a record, if it is not. */
export function recordProblem(value: unknown): string | undefined {
  if (!isRecord(value) || typeof value.version !== 'number') return 'it is not a journal record';
  if (value.version !== RECORD_VERSION)
    return `its version is ${quote(value.version)}, and this Opal Tablet reads version ${RECORD_VERSION}`;
  const schema = KINDS.get(value.kind);
  const problem = findProblem(STAMP, value, 'the record') ?? (schema && findProblem(schema, value, 'the record'));
  return problem ?? (value.kind === 'attachment' ? problemWith(ATTACHMENT_FIELDS, value, 'the record') : undefined);
}
