import * as v from 'valibot';
import { quote } from '../../core/util/errors.ts';
import { suggestion } from '../../core/util/spelling.ts';
import type { Content } from '../../formats/files/content.ts';
import type { Problems } from '../../formats/problems.ts';
import type { Languages } from '../content/languages/languages.ts';
import type { Wording } from '../content/languages/wording.ts';
import type { NodeContext } from '../nodes/node.ts';
import type { Options, OptionValues } from '../nodes/options.ts';
import { MAX_LEVEL } from '../study/levels.ts';
import type { Program } from './controller.ts';
import type { GameContext } from './game-context.ts';
import type { Result } from './play-state.ts';

/** What an activity's `prepare` is given. An error added to `problems` keeps the session from starting. */
export interface Preparing<Declared extends Options = Options> {
  options: OptionValues<Declared>;
  content: Content;
  languages: Languages;
  /** The lines and words of the language that it will be played in. */
  wording: Wording;
  problems: Problems;
  /** The child's languages, and a way to warn the adult before play. A script that calls it does its own warning. */
  listener?: { language?: string; studyLanguage?: string; warn(text: string, tip: string): void };
}

/** A question as a simulated child sees it. */
export interface SimulatedQuestion {
  type: string;
  level: number;
  options: readonly { name: string; isRight: boolean }[];
}

export interface SimulatedChild {
  /** The chance of a right answer, from 0 to 1. */
  skill: number;
  random(): number;
}

export type FindActivity = (name: string) => Promise<Activity>;

/** One thing that a child does. `docs/activities.md` describes each member. */
export interface Activity<Declared extends Options = Options, Material = unknown> {
  name: string;
  /** What the adult's screens call it. */
  title?: string;
  /** Stands for it in a plan's editor, and where a child chooses what to play. */
  picture?: string;
  /** What the child does, in a sentence or two, for a plan's methods page. */
  summary?: string;
  /** Roughly how long one playing takes, for a plan's editor. */
  expectedMinutes?(options: OptionValues<Declared>): number;
  /** Its SAR game number. */
  game?: number;
  levels?: number;
  options?: Declared;
  /** Its own columns of `questions.csv`, each with its description. */
  columns?: Record<string, string>;
  /** Reads what it needs before play begins. The result is `game.material`. */
  prepare?(preparing: Preparing<Declared>): Material | Promise<Material>;
  play?(game: GameContext<Declared, Material>): Promise<void>;
  tutorial?(game: GameContext<Declared, Material>): Promise<void>;
  /** `kept` is what `game.keep` was last given. */
  metrics?(results: readonly Result[], kept?: unknown): Record<string, number>;
  /** From 0 to 1. The child's level rises or falls by it. */
  score?(metrics: Record<string, number>): number;
  /** The name of the option that a simulated child chooses. */
  simulate?(question: SimulatedQuestion, child: SimulatedChild): string;
  /** In place of `play`, for an activity that runs a whole session and keeps its own place, as the story game does. */
  open?(context: NodeContext, find: FindActivity): Promise<Program>;
  /** In place of `play`: a program on ROS plays it, and nothing runs in the page. */
  isOnRos?: true;
}

const LAST_GAME = 127;

const text = (pattern: RegExp, expected: string) => v.pipe(v.string(expected), v.regex(pattern, expected));
const optionalFunction = v.optional(v.function('a function'));

function optionalWhole(least: number, most: number) {
  const expected = `a whole number from ${least} to ${most}`;
  const isWhole = (value: number): boolean => Number.isInteger(value) && value >= least && value <= most;
  return v.optional(v.pipe(v.number(expected), v.check(isWhole, expected)));
}

const isOption = (value: unknown): boolean => v.is(v.object({ usual: v.string(), parse: v.function() }), value);

const MEMBERS = {
  name: text(/^[a-z][a-z\d_-]{0,39}$/, 'up to 40 small letters, digits, _ and -, starting with a letter'),
  title: v.optional(v.string('text')),
  picture: v.optional(v.string('text')),
  summary: v.optional(v.string('text')),
  expectedMinutes: optionalFunction,
  game: optionalWhole(0, LAST_GAME),
  levels: optionalWhole(1, MAX_LEVEL),
  options: v.optional(v.record(v.string(), v.custom(isOption, 'an option such as wholeOption(3, 1, 50)'), 'an object')),
  columns: v.optional(
    v.record(text(/^[a-z][a-z\d_]*$/, 'named in small letters, digits and _'), v.string('a description'), 'an object'),
  ),
  prepare: optionalFunction,
  play: optionalFunction,
  tutorial: optionalFunction,
  metrics: optionalFunction,
  score: optionalFunction,
  simulate: optionalFunction,
  open: optionalFunction,
  isOnRos: v.optional(v.literal(true, 'true')),
} satisfies Record<keyof Activity, unknown>;

function faultsOf(given: object): string[] {
  const known = Object.keys(MEMBERS);
  const unknown = Object.keys(given).filter((key) => !known.includes(key));
  const { issues = [] } = v.safeParse(v.object(MEMBERS, 'given'), given);
  return [
    ...unknown.map((key) => `An activity has no ${quote(key)}.${suggestion(key, known)}`),
    ...issues.map((issue) => `Its ${v.getDotPath(issue)} must be ${issue.message}.`),
    ...(['play', 'open', 'isOnRos'].some((key) => key in given) ? [] : ['It needs a play function.']),
  ];
}

/** Declares an activity. Throws, naming every fault, if the declaration has any. */
export function defineActivity<Declared extends Options = Options, Material = unknown>(
  activity: Activity<Declared, Material>,
): Activity<Declared, Material> {
  if (typeof activity !== 'object' || activity === null)
    throw new Error('Its file must have "export default defineActivity({ … })".');
  const faults = faultsOf(activity);
  if (faults.length > 0) throw new Error(faults.join('\n'));
  return activity;
}
