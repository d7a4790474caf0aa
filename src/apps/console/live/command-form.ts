import { type Schema, schemaFor } from '../../../core/messages/command-schemas.ts';
import type { CommandName } from '../../../core/messages/constants.ts';

/** A command's form, as its schema gives it: the fields, what they start as, and the properties that they make. */

export interface FormField {
  /** `value` for a command whose properties are bare text. */
  key: string;
  schema: Schema;
  isRequired: boolean;
}

/** As typed: text, a tick, or a text for each item of a list. */
export type Typed = string | boolean | string[];

export function fieldsOf(command: CommandName): FormField[] {
  const whole = schemaFor(command);
  const members = whole ? Object.entries(whole.properties ?? { value: whole }) : [];
  return members.map(([key, schema]) => ({ key, schema, isRequired: schema.default === undefined }));
}

export const isVector = (schema: Schema): boolean => schema.items?.type === 'number';

export function initialValue(schema: Schema): Typed {
  if (schema.type === 'boolean') return schema.default === true;
  if (isVector(schema)) return ((schema.default as number[] | undefined) ?? [0, 0, '']).map(String);
  if (schema.type === 'array') return [];
  return String(schema.default ?? schema.enum?.[0] ?? schema.minimum ?? '');
}

function jsonValue(schema: Schema, typed: Typed): unknown {
  if (Array.isArray(typed) && isVector(schema)) return (typed[2] === '' ? typed.slice(0, 2) : typed).map(Number);
  return schema.type === 'integer' && typed !== '' ? Number(typed) : typed;
}

/** Fields left at their defaults are left out. */
export function propertiesOf(command: CommandName, typed: Record<string, Typed>): string {
  const values = fieldsOf(command).map(({ key, schema }) => ({
    key,
    schema,
    value: jsonValue(schema, typed[key] ?? initialValue(schema)),
  }));
  if (!schemaFor(command)?.properties) return String(values[0]?.value ?? '');
  const given = values.filter(
    ({ schema, value }) => value !== '' && JSON.stringify(value) !== JSON.stringify(schema.default),
  );
  return JSON.stringify(Object.fromEntries(given.map(({ key, value }) => [key, value])));
}
