import type { CommandName } from './constants.ts';

/** One schema a command gives its TypeScript type, its validation and its form in the console. */

export const MAX_SLOTS = 12;
export const SIDEKICK_ACTIONS = ['BeakOpenClose', 'FlapWings', 'FlapBeakOpen'] as const;

export interface Schema<Value = unknown> {
  type: 'string' | 'number' | 'integer' | 'boolean' | 'array' | 'object';
  /** Completes "must be …" in an error. */
  expected?: string;
  /** The kind of name that this text is, so that a form can offer the choices. */
  names?: 'picture' | 'sound' | 'object' | 'book';
  default?: Value;
  enum?: readonly string[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  [keyword: string]: unknown;
}

export type Vector = [x: number, y: number, z?: number];
type ValueIn<S> = S extends Schema<infer Value> ? Value : never;

const text = (extra: Partial<Schema<string>> = {}): Schema<string> => ({ type: 'string', default: '', ...extra });
const name = (names: Schema['names']): Schema<string> => ({ type: 'string', minLength: 1, expected: 'a name', names });
const flag = (initial: boolean): Schema<boolean> => ({ type: 'boolean', default: initial });
const choice = <const V extends string>(values: readonly V[], initial?: V): Schema<V> => ({
  type: 'string',
  enum: values,
  default: initial,
  expected: `one of ${values.join(', ')}`,
});
const count = (minimum: number, initial?: number): Schema<number> => ({
  type: 'integer',
  minimum,
  maximum: MAX_SLOTS,
  default: initial,
  expected: `a whole number from ${minimum} to the limit of ${MAX_SLOTS}`,
});
const vector = (initial?: Vector): Schema<Vector> => ({
  type: 'array',
  items: { type: 'number', minimum: -1e9, maximum: 1e9 },
  minItems: 2,
  maxItems: 3,
  default: initial,
  expected: 'a list of two or three numbers',
});
const slot: Schema<number> = {
  ...count(-1, -1),
  not: { const: 0 },
  expected: `a slot from 1 to the limit of ${MAX_SLOTS}, or -1 for none`,
};
const objectNames: Schema<string[]> = { type: 'array', items: text({ names: 'object' }), default: [] };

/** Members with no default are required. */
function object<Members extends Record<string, Schema>>(
  properties: Members,
): Schema<{ [Key in keyof Members]: ValueIn<Members[Key]> }> {
  const required = Object.keys(properties).filter((key) => properties[key]?.default === undefined);
  return { type: 'object', properties, required };
}

export const COMMAND_SCHEMAS = {
  SIDEKICK_DO: choice(SIDEKICK_ACTIONS),
  SIDEKICK_SAY: name('sound'),
  LOAD_OBJECT: object({
    name: name('picture'),
    graphic: text({ names: 'picture' }),
    tag: choice(['PlayObject', 'Background', 'Foreground'] as const, 'PlayObject'),
    draggable: flag(true),
    position: vector([0, 0, 0]),
    scale: vector([100, 100, 100]),
    audioFile: text({ names: 'sound' }),
    slot,
    isAnswerSlot: flag(false),
    correctSlot: slot,
    isCorrect: flag(false),
    isIncorrect: flag(false),
    offSlot: flag(false),
  }),
  CLEAR: {
    ...choice(['', 'Background', 'Foreground', 'PlayObject', 'ANSWERS'], ''),
    expected: 'empty, Background, Foreground, PlayObject or ANSWERS',
  } as Schema<'' | 'Background' | 'Foreground' | 'PlayObject' | 'ANSWERS'>,
  MOVE_OBJECT: object({ name: name('object'), moveTo: vector() }),
  HIGHLIGHT_OBJECT: text({ names: 'object' }),
  SET_CORRECT: object({ correct: objectNames, incorrect: objectNames }),
  SETUP_STORY_SCENE: object({ numScenes: count(1), scenesInOrder: flag(true), numAnswers: count(0, 0) }),
  STORY_SELECTION: name('book'),
  STORY_GO_TO_PAGE: { type: 'integer', minimum: 1, expected: 'a page number from 1' } as Schema<number>,
} satisfies Partial<Record<CommandName, Schema>>;

const WITHOUT_PROPERTIES = {
  RESET: undefined,
  DISABLE_TOUCH: undefined,
  ENABLE_TOUCH: undefined,
  REQUEST_KEYFRAME: undefined,
  FADE_SCREEN: undefined,
  UNFADE_SCREEN: undefined,
  NEXT_PAGE: undefined,
  PREV_PAGE: undefined,
  EXIT: undefined,
  SHOW_CORRECT: undefined,
  HIDE_CORRECT: undefined,
  SAME_PAGE: undefined,
  STORY_SHOW_BUTTONS: undefined,
  STORY_HIDE_BUTTONS: undefined,
};

const SCHEMA_OF: Record<CommandName, Schema | undefined> = { ...COMMAND_SCHEMAS, ...WITHOUT_PROPERTIES };

export type PropertiesOf<Name extends CommandName> = Name extends keyof typeof COMMAND_SCHEMAS
  ? ValueIn<(typeof COMMAND_SCHEMAS)[Name]>
  : undefined;

export type Command = { [Name in CommandName]: { name: Name; properties: PropertiesOf<Name> } }[CommandName];

/** Undefined for a command that takes no properties, and ignores any. */
export function schemaFor(command: CommandName): Schema | undefined {
  return SCHEMA_OF[command];
}
