import { quote } from '../util/errors.ts';
import { type Field, type Fields, INTEGER_RANGES, isList, isRecord, type ListField, membersOf } from './fields.ts';
import { fieldsOf, type MessageType } from './types.ts';

/** Checks a message against its fields. It uses no Ajv, as a first press would have to wait for a schema to compile. */

const FLOAT32_MAX = 3.4e38;
const RANGES: Partial<Record<string, readonly [number, number]>> = {
  ...INTEGER_RANGES,
  float32: [-FLOAT32_MAX, FLOAT32_MAX],
};
const WIRE_HEADER: Fields = { ...membersOf('header'), seq: 'uint32' };

/** `path` is empty for the message itself. */
const wrong = (path: string, rule: string, value: unknown): string =>
  `${path || 'the message'} must ${rule}, not ${quote(value)}`;

function checkNumber(field: string, value: unknown, path: string): string | undefined {
  const isWhole = field in INTEGER_RANGES;
  if (typeof value !== 'number' || !(isWhole ? Number.isInteger(value) : Number.isFinite(value)))
    return wrong(path, isWhole ? 'be a whole number' : 'be a number', value);
  const range = RANGES[field];
  if (range && value > range[1]) return wrong(path, `be <= ${range[1]}`, value);
  return range && value < range[0] ? wrong(path, `be >= ${range[0]}`, value) : undefined;
}

function checkList([item, length]: ListField, value: unknown, path: string): string | undefined {
  if (!Array.isArray(value)) return wrong(path, 'be a list', value);
  if (length && value.length !== length)
    return wrong(path, `NOT have ${value.length > length ? 'more' : 'fewer'} than ${length} items`, value);
  for (let index = 0; index < value.length; index += 1) {
    const problem = check(item, value[index], `${path}[${index}]`);
    if (problem) return problem;
  }
  return undefined;
}

function checkMembers(members: Fields, value: unknown, path: string): string | undefined {
  if (!isRecord(value)) return wrong(path, 'be a JSON object', value);
  const prefix = path && `${path}.`;
  for (const name in value) if (!Object.hasOwn(members, name)) return `there is no field ${quote(prefix + name)}`;
  for (const name in members) {
    const problem = value[name] === undefined ? undefined : check(members[name] as Field, value[name], prefix + name);
    if (problem) return problem;
  }
  return undefined;
}

function check(field: Field, value: unknown, path: string): string | undefined {
  if (field === 'string') return typeof value === 'string' ? undefined : wrong(path, 'be text', value);
  if (field === 'bool') return typeof value === 'boolean' ? undefined : wrong(path, 'be true or false', value);
  if (field === 'bytes') {
    if (Array.isArray(value)) return checkList(['uint8'], value, path);
    return typeof value === 'string' ? undefined : wrong(path, 'be base64 or bytes', value);
  }
  if (isList(field)) return checkList(field, value, path);
  const members = field === 'header' ? WIRE_HEADER : membersOf(field);
  return members ? checkMembers(members, value, path) : checkNumber(field as string, value, path);
}

/** Why real rosbridge would drop this message, if it would. Missing fields are legal, as they are there. */
export function checkMessage(type: MessageType, message: unknown): string | undefined {
  return check(fieldsOf(type), message, '');
}
