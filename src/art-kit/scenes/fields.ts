// Readers of single values. Each gives back only a number in range, a name from a list, or a colour,
// so no text from a file reaches a drawing.
import { quote } from '../../core/util/errors.ts';
import { suggestion } from '../../core/util/spelling.ts';
import { COLORS } from '../palette.ts';
import type { Point } from '../svg.ts';

/** `where` is the way to the value, such as `scene b, item 2 (nina), feeling`. */
export type Reader<Value> = (value: unknown, where: string) => Value;

export class ScenesFault extends Error {}

const MOST_LISTED = 14;
const FURTHEST = 1200;

export function fault(where: string, cause: string): never {
  throw new ScenesFault(where === '' ? cause : `In ${where}: ${cause}`);
}

export const inside = (where: string, part: string): string => (where === '' ? part : `${where}, ${part}`);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A list or an object may be nested too deeply to print. */
const shown = (value: unknown): string =>
  isRecord(value) ? 'an object' : Array.isArray(value) ? 'a list' : quote(value);

function help(value: unknown, names: readonly (string | number)[]): string {
  const near = typeof value === 'string' ? suggestion(value, names.map(String)) : '';
  return (
    near || (names.length <= MOST_LISTED ? ` Use one of: ${names.join(', ')}.` : ' docs/kit.md says how to list them.')
  );
}

export const oneOf =
  <Name extends string | number>(kind: string, names: readonly Name[]): Reader<Name> =>
  (value, where) =>
    names.find((name) => name === value) ?? fault(where, `${shown(value)} is not ${kind}.${help(value, names)}`);

export const keyOf = <Table extends object>(kind: string, table: Table): Reader<keyof Table & string> =>
  oneOf(kind, Object.keys(table) as (keyof Table & string)[]);

export const numberIn =
  (least: number, most: number): Reader<number> =>
  (value, where) =>
    typeof value === 'number' && value >= least && value <= most
      ? value
      : fault(where, `${shown(value)} is not a number from ${least} to ${most}.`);

export const flag: Reader<boolean> = (value, where) =>
  typeof value === 'boolean' ? value : fault(where, `${shown(value)} is not true or false.`);

export const point: Reader<Point> = (value, where) => {
  if (!Array.isArray(value) || value.length !== 2) fault(where, 'A point is two numbers, such as [300, 560].');
  const coordinate = numberIn(-FURTHEST, FURTHEST);
  return [coordinate(value[0], where), coordinate(value[1], where)];
};

const colorName = keyOf('a colour, by name or as #RRGGBB', COLORS);

export const color: Reader<string> = (value, where) =>
  typeof value === 'string' && /^#[\da-f]{6}$/i.test(value) ? value : COLORS[colorName(value, where)];

export function record(value: unknown, where: string): Record<string, unknown> {
  return isRecord(value) ? value : fault(where, `There must be an object in { } here, not ${shown(value)}.`);
}

export function list(value: unknown, where: string, most: number): unknown[] {
  if (!Array.isArray(value)) fault(where, `There must be a list in [ ] here, not ${shown(value)}.`);
  return value.length <= most ? value : fault(where, `This list is past the limit of ${most}.`);
}

type Read<Readers> = { [Key in keyof Readers]?: Readers[Key] extends Reader<infer Value> ? Value : never };

/** An object with any of these fields, and no other. A field that is null is as if it were left out. */
export const fields =
  <Readers extends Record<string, Reader<unknown>>>(readers: Readers): Reader<Read<Readers>> =>
  (value, where) => {
    const fieldName = keyOf('a field here', readers);
    const given = Object.entries(record(value, where)).filter(([key, each]) => fieldName(key, where) && each !== null);
    return Object.fromEntries(
      given.map(([key, each]) => [key, readers[key]?.(each, inside(where, key))]),
    ) as Read<Readers>;
  };

/** For a field that is read later, once the others are known. */
export const asGiven: Reader<unknown> = (value) => value;

export const needed = <Value>(value: Value | undefined, name: string, where: string): Value =>
  value ?? fault(where, `"${name}" is missing.`);
