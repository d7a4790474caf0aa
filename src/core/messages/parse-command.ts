import { messageOf, quote } from '../util/errors.ts';
import { remembering } from '../util/remember.ts';
import { type Command, type Schema, schemaFor } from './command-schemas.ts';
import { validatorFor } from './command-validators.ts';
import { COMMAND, type CommandName, nameOf } from './constants.ts';
import { isRecord } from './fields.ts';
import { problemIn } from './schema-problem.ts';

export const MAX_PROPERTIES_BYTES = 64 * 1024;
const LAST_COMMAND = Math.max(...Object.values(COMMAND));
const MAX_NESTING = 16;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Why a command changed nothing. `cause` names the field. */
export interface Refusal {
  command: string;
  cause: string;
}

export function describeRefusal({ command, cause }: Refusal): string {
  return `${command} refused: ${cause}`;
}

function isOversized(text: string): boolean {
  if (text.length > MAX_PROPERTIES_BYTES) return true;
  return text.length * 3 > MAX_PROPERTIES_BYTES && new TextEncoder().encode(text).length > MAX_PROPERTIES_BYTES;
}

function nestsDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => nestsDeeperThan(levels - 1, inner));
}

/** Reads values as real clients write them: quoted numbers, `"False"`, padding, any letter case in a choice. */
function loosen(schema: Schema, value: unknown): unknown {
  if (value === undefined || value === null) return schema.default;
  const { items, properties } = schema;
  if (properties && isRecord(value)) {
    const members: Record<string, unknown> = {};
    for (const key in properties) members[key] = loosen(properties[key] as Schema, value[key]);
    return members;
  }
  if (items && Array.isArray(value)) return value.map((item) => loosen(items, item ?? Number.NaN));
  if (items?.type === 'string' && typeof value === 'string') return [value.trim()];
  if (schema.type === 'string' && Number.isFinite(value)) return String(value);
  if (typeof value !== 'string') return value;
  const text = value.trim();
  const lower = text.toLowerCase();
  if (schema.type === 'boolean' && (lower === 'true' || lower === 'false')) return lower === 'true';
  if ((schema.type === 'number' || schema.type === 'integer') && NUMBER.test(text)) return Number(text);
  return schema.enum?.find((option) => option.toLowerCase() === lower) ?? text;
}

function readJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new Error(`properties is not valid JSON (${messageOf(error).replace(/\s+/g, ' ').slice(0, 120)})`);
  }
  if (nestsDeeperThan(MAX_NESTING, value)) throw new Error(`properties nests past the limit of ${MAX_NESTING} levels`);
  return value;
}

function readValue(name: CommandName, schema: Schema, text: string): unknown {
  if (name === 'CLEAR' && /answer/i.test(text)) return 'ANSWERS';
  // The Unity app looks for a tag anywhere in the text, so its clients send such as `PlayObjects`.
  const tag = name === 'CLEAR' && /background|foreground|playobject/i.exec(text)?.[0];
  if (tag) return tag;
  if (schema.type !== 'object') return /^".*"$/s.test(text) ? text.slice(1, -1) : text;
  if (text === '') throw new Error('properties is empty, and must be a JSON object');
  const value = readJson(text);
  return name === 'MOVE_OBJECT' && isRecord(value) ? { ...value, moveTo: value.moveTo ?? value.destination } : value;
}

/** Turns an OpalCommand's number and `properties` into a typed command, or says why it cannot. */
export function parseCommand(number: number, properties: string): Command | Refusal {
  const name = nameOf(COMMAND, number);
  if (!name)
    return { command: `Command ${quote(number)}`, cause: `command must be a number from 0 to ${LAST_COMMAND}` };
  if (isOversized(properties)) return { command: name, cause: 'properties is over the limit of 64 KB' };
  const schema = schemaFor(name);
  if (!schema) return { name, properties: undefined } as Command;
  try {
    const value = loosen(schema, readValue(name, schema, properties.trim()));
    const cause = problemIn(validatorFor(name), value, 'properties');
    return cause ? { command: name, cause } : ({ name, properties: value } as Command);
  } catch (error) {
    return { command: name, cause: messageOf(error) };
  }
}

const parsers = Object.values(COMMAND).map(
  (number) => [number, remembering((text) => parseCommand(number, text))] as const,
);
const rememberedParsers = new Map<number, (properties: string) => Command | Refusal>(parsers);

/** The same, for a result that is only read. A story's command is parsed when it is written, checked and played. */
export function parseSharedCommand(number: number, properties: string): Command | Refusal {
  return rememberedParsers.get(number)?.(properties) ?? parseCommand(number, properties);
}

export function isRefusal(result: object): result is Refusal {
  return 'cause' in result;
}

/** The fields of an OpalCommand. Properties that are not text are sent as JSON. */
export function opalCommand(name: CommandName, properties: unknown = ''): { command: number; properties: string } {
  return {
    command: COMMAND[name],
    properties: typeof properties === 'string' ? properties : JSON.stringify(properties),
  };
}
