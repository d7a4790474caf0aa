import type { SchemaObject } from 'ajv';
import { type Field, INTEGER_RANGES, isList, isRecord, membersOf } from './fields.ts';
import { FIELD_DEFAULTS, NULL_READINGS } from './robot-types.ts';
import { findProblem } from './schema-check.ts';
import { fieldsOf, type MessageType } from './types.ts';

const FLOAT32_MAX = 3.4e38;

function schemaOf(field: Field): SchemaObject {
  const members = membersOf(field);
  if (members) {
    const properties = Object.fromEntries(Object.entries(members).map(([name, member]) => [name, schemaOf(member)]));
    if (field === 'header') properties.seq = schemaOf('uint32');
    return { type: 'object', properties, additionalProperties: false };
  }
  if (isList(field)) {
    const [item, length] = field;
    return { type: 'array', items: schemaOf(item), ...(length && { minItems: length, maxItems: length }) };
  }
  if (field === 'string') return { type: 'string' };
  if (field === 'bool') return { type: 'boolean' };
  if (field === 'bytes') return { type: ['string', 'array'], items: schemaOf('uint8'), expected: 'base64 or bytes' };
  if (field === 'float64') return { type: 'number' };
  if (field === 'float32') return { type: 'number', minimum: -FLOAT32_MAX, maximum: FLOAT32_MAX };
  const [minimum, maximum] = INTEGER_RANGES[field as keyof typeof INTEGER_RANGES];
  return { type: 'integer', minimum, maximum };
}

const schemas = new Map<MessageType, SchemaObject>();

/** Why real rosbridge would drop this message, if it would. Missing fields are legal, as they are there. */
export function checkMessage(type: MessageType, message: unknown): string | undefined {
  let schema = schemas.get(type);
  if (!schema) {
    schema = schemaOf(fieldsOf(type));
    schemas.set(type, schema);
  }
  return findProblem(schema, message, 'the message');
}

function zeroOf(field: Field): unknown {
  if (isList(field)) return Array.from({ length: field[1] ?? 0 }, () => zeroOf(field[0]));
  if (membersOf(field)) return conform(field, {});
  if (field === 'string' || field === 'bytes') return '';
  return field === 'bool' ? false : 0;
}

export function snakeCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
}

function conform(field: Field, value: unknown): unknown {
  if (value === undefined || value === null) return zeroOf(field);
  if (isList(field)) return Array.isArray(value) ? value.map((item) => conform(field[0], item)) : value;
  const members = membersOf(field);
  if (!members || !isRecord(value)) return value;
  if (field === 'time') return { secs: value.secs ?? value.sec ?? 0, nsecs: value.nsecs ?? value.nanosec ?? 0 };
  const result: Record<string, unknown> = {};
  const defaults = FIELD_DEFAULTS.get(members);
  for (const [name, member] of Object.entries(members)) {
    const given = value[name] === null ? NULL_READINGS.get(members) : value[name];
    result[name] = conform(member, given ?? value[snakeCase(name)] ?? defaults?.[name]);
  }
  return result;
}

/**
 * A message with exactly its type's fields: missing ones zero or their default, unknown ones gone, and the ROS 2 spellings
 * of names and stamps read. A value of the wrong kind is left for `checkMessage` to name.
 */
export function conformMessage(type: MessageType, message: unknown): unknown {
  return conform(fieldsOf(type), message);
}
