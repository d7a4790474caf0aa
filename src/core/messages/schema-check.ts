import { Ajv, type SchemaObject, type ValidateFunction } from 'ajv';
import { problemIn } from './schema-problem.ts';

// The schemas are our own, so checking them against the meta-schema would only slow start-up.
export const AJV_OPTIONS = { verbose: true, validateSchema: false, meta: false, strict: false, strictNumbers: true };
let ajv: Ajv | undefined;
const validators = new WeakMap<SchemaObject, ValidateFunction>();

export function validatorOf(schema: SchemaObject): ValidateFunction {
  let validate = validators.get(schema);
  if (!validate) {
    ajv ??= new Ajv(AJV_OPTIONS);
    validate = ajv.compile(schema);
    validators.set(schema, validate);
  }
  return validate;
}

/** The first way in which a value breaks a schema, in words. */
export function findProblem(schema: SchemaObject, value: unknown, subject: string): string | undefined {
  return problemIn(validatorOf(schema), value, subject);
}

export const objectSchema = (required: Record<string, object>, optional: Record<string, object> = {}) => ({
  type: 'object',
  properties: { ...required, ...optional },
  required: Object.keys(required),
});
