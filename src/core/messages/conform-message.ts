import { type Field, isList, isRecord, membersOf } from './fields.ts';
import { FIELD_DEFAULTS, NULL_READINGS } from './robot-types.ts';
import { fieldsOf, type MessageType } from './types.ts';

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
