/** The vocabulary in which ROS message types are declared. Types, checks and defaults all derive from it. */

export const INTEGER_RANGES = {
  int8: [-128, 127],
  uint8: [0, 255],
  int16: [-32_768, 32_767],
  uint16: [0, 65_535],
  int32: [-(2 ** 31), 2 ** 31 - 1],
  uint32: [0, 2 ** 32 - 1],
  int64: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
} as const;

type NumberField = keyof typeof INTEGER_RANGES | 'float32' | 'float64';

/** `bytes` is `uint8[]`, which rosbridge sends as base64 and accepts as base64 or as numbers. */
export type Primitive = NumberField | 'string' | 'bool' | 'time' | 'header' | 'bytes';

/** `[field]` is a list, and `[field, n]` a list of exactly n. */
export type ListField = readonly [Field] | readonly [Field, number];
export type Field = Primitive | ListField | Fields;

export interface Fields {
  readonly [name: string]: Field;
}

export interface Time {
  secs: number;
  nsecs: number;
}

export interface Header {
  stamp: Time;
  frame_id: string;
}

interface PrimitiveValues extends Record<NumberField, number> {
  string: string;
  bool: boolean;
  time: Time;
  header: Header;
  bytes: string | number[];
}

export type ValueOf<F> = F extends Primitive
  ? PrimitiveValues[F]
  : F extends readonly [infer Item, ...unknown[]]
    ? ValueOf<Item>[]
    : { -readonly [Name in keyof F]: ValueOf<F[Name]> };

const TIME: Fields = { secs: 'uint32', nsecs: 'uint32' };
const HEADER: Fields = { stamp: 'time', frame_id: 'string' };

export function isList(field: Field): field is ListField {
  return Array.isArray(field);
}

/** The members of a field that is an object on the wire. */
export function membersOf(field: Field): Fields | undefined {
  if (field === 'time') return TIME;
  if (field === 'header') return HEADER;
  return typeof field === 'string' || isList(field) ? undefined : field;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
