import type { ErrorObject, ValidateFunction } from 'ajv';
import { quote } from '../util/errors.ts';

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

/** The first way in which a value fails a compiled schema, in words. A schema's `expected` says what it wants. */
export function problemIn(validate: ValidateFunction, value: unknown, subject: string): string | undefined {
  const error = validate(value) ? undefined : validate.errors?.[0];
  return error && explain(error, subject);
}
