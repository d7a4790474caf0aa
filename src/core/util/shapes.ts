import * as v from 'valibot';
import { quote } from './errors.ts';

/**
 * Checks stored and posted values against valibot schemas. A value that passes is used as it came, and never as
 * valibot's copy. So it keeps the fields that a later version has added, and the order of keys that a seal covers.
 */

export type Shape<Value> = v.GenericSchema<Value, unknown>;
export type TypeOf<Schema extends v.GenericSchema> = v.InferInput<Schema>;

/** A shape as it was before these fields were added. */
export type Before<Today, Added extends keyof Today> = Omit<Today, Added> & Partial<Pick<Today, Added>>;

export const TEXT = v.string();
export const TEXTS = v.array(TEXT);
export const FLAG = v.boolean();
/** JSON's `1e999` is read as Infinity, which would be written back as `null`. */
export const NUMBER = v.pipe(v.number(), v.finite());
export const WHOLE = v.pipe(v.number(), v.integer());
export const COUNT = v.pipe(WHOLE, v.minValue(0));
/** What every version of a versioned format has. */
export const VERSIONED = v.object({ version: v.number() });

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null && !Array.isArray(value);

/** A JSON object whose fields are not checked here. Valibot's own object schemas also accept a list. */
export const anyObject = <Value extends object = Record<string, unknown>>(): Shape<Value> =>
  v.custom<Value>(isObject, 'a JSON object');

/** A name from a list that a later version may add to. */
export const anyName = <Name extends string>(): Shape<Name> => TEXT as unknown as Shape<Name>;

/** Values by any name. Valibot's `record` would leave a key such as `constructor` unchecked. */
export function byName<Value>(shape: Shape<Value>, most = Number.POSITIVE_INFINITY): Shape<Record<string, Value>> {
  return v.pipe(
    anyObject<Record<string, Value>>(),
    v.transform((object) => new Map(Object.entries(object as object))),
    v.map(TEXT, shape),
    v.maxSize(most),
  );
}

export function fits<Value>(shape: Shape<Value>, value: unknown): value is Value {
  return v.is(shape, value);
}

/** Undefined for text that is not JSON of this shape. */
export function parseAs<Value>(shape: Shape<Value>, json: string): Value | undefined {
  try {
    // `trim` also removes the byte-order mark that Notepad adds.
    const value: unknown = JSON.parse(json.trim());
    return fits(shape, value) ? value : undefined;
  } catch {
    return undefined;
  }
}

const TYPE_WORDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  finite: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'a JSON object',
};

function expectedBy({ type, expected, requirement }: v.GenericIssue): string {
  if (type === 'min_value') return `at least ${requirement}`;
  if (type === 'max_value') return `at most ${requirement}`;
  if (type === 'max_code_points') return `at most ${requirement} characters`;
  if (type === 'max_length' || type === 'max_size') return `at most ${requirement} items`;
  if (expected === 'Object') return 'a JSON object';
  return TYPE_WORDS[type] ?? String(expected).replace(/^\((.*)\)$/, (_, all) => `one of ${all.replaceAll(' |', ',')}`);
}

/** The first way in which a value breaks a schema, in words. A schema's own message says what the value must be. */
export function problemWith(shape: Shape<unknown>, value: unknown, subject: string): string | undefined {
  const [issue] = v.safeParse(shape, value, { abortEarly: true, message: '' }).issues ?? [];
  if (!issue) return undefined;
  const keys = (issue.path ?? []).map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
  const path = keys.join('').replace(/^\./, '') || subject;
  if (keys.length > 0 && issue.input === undefined) return `${path} is required`;
  const given = issue.input instanceof Map ? issue.input.size : issue.input;
  return `${path} must be ${issue.message || expectedBy(issue)}, not ${quote(given)}`;
}

/** The value, or else an error that says how it breaks the schema. */
export function checked<Value>(
  shape: Shape<Value>,
  value: unknown,
  subject: string,
  Fault: new (message: string) => Error = Error,
): Value {
  const problem = problemWith(shape, value, subject);
  if (problem) throw new Fault(problem);
  return value as Value;
}
