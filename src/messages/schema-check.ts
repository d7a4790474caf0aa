import { Ajv, type ErrorObject, type SchemaObject, type ValidateFunction } from 'ajv';
import { quote } from '../util/errors.ts';

// The schemas are our own, so checking them against the meta-schema would only slow start-up.
const OPTIONS = { verbose: true, validateSchema: false, meta: false, strict: false, strictNumbers: true };
let ajv: Ajv | undefined;
const validators = new WeakMap<SchemaObject, ValidateFunction>();

const TYPE_WORDS: Record<string, string> = {
  number: 'a number',
  integer: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  object: 'a JSON object',
};

function explain(error: ErrorObject, subject: string): string {
  const path = error.instancePath
    .replace(/\/(\d+)/g, '[$1]')
    .replaceAll('/', '.')
    .slice(1);
  const member = (name: string): string => (path ? `${path}.${name}` : name);
  if (error.keyword === 'required') return `${member(error.params.missingProperty)} is required`;
  if (error.keyword === 'additionalProperties')
    return `there is no field ${quote(member(error.params.additionalProperty))}`;
  const expected: string | undefined =
    error.parentSchema?.expected ??
    (error.keyword === 'type' ? TYPE_WORDS[error.params.type] : undefined) ??
    (error.keyword === 'enum' ? `one of ${error.params.allowedValues.join(', ')}` : undefined);
  return `${path || subject} ${expected ? `must be ${expected}` : error.message}, not ${quote(error.data)}`;
}

/** The first way in which a value breaks a schema, in words. A schema's `expected` says what it wants. */
export function findProblem(schema: SchemaObject, value: unknown, subject: string): string | undefined {
  let validate = validators.get(schema);
  if (!validate) {
    ajv ??= new Ajv(OPTIONS);
    validate = ajv.compile(schema);
    validators.set(schema, validate);
  }
  const error = validate(value) ? undefined : validate.errors?.[0];
  return error && explain(error, subject);
}

export const objectSchema = (required: Record<string, object>, optional: Record<string, object> = {}) => ({
  type: 'object',
  properties: { ...required, ...optional },
  required: Object.keys(required),
});
