import { plainDigits } from '../../core/util/digits.ts';
import { messageOf, quote } from '../../core/util/errors.ts';

/** What a child can be given to help them play. Each name is both a roster column and a URL parameter. */

export type SupportKind =
  | { kind: 'flag'; usual: boolean }
  | { kind: 'number'; usual?: number; least: number; most: number; isWhole?: boolean }
  | { kind: 'choice'; usual: string; choices: readonly string[] };

/** `needsGame` is for those that the story game in the page gives, and a controller on ROS cannot. */
export const SUPPORTS = {
  whats_left: { kind: 'flag', usual: false, needsGame: true },
  say_again: { kind: 'flag', usual: false },
  break_button: { kind: 'flag', usual: false },
  answer_seconds: { kind: 'number', least: 1, most: 3600, needsGame: true },
  speech_rate: { kind: 'number', usual: 1, least: 0.5, most: 2 },
  captions: { kind: 'flag', usual: true },
  max_options: { kind: 'number', least: 2, most: 10, isWhole: true, needsGame: true },
  prompts: { kind: 'flag', usual: false, needsGame: true },
  hold_seconds: { kind: 'number', usual: 0, least: 0, most: 5 },
  ignore_repeats_seconds: { kind: 'number', usual: 0, least: 0, most: 10 },
  choose_on_release: { kind: 'flag', usual: false },
  tap_to_place: { kind: 'flag', usual: false },
  access: { kind: 'choice', usual: 'touch', choices: ['touch', 'switch'] },
  switches: { kind: 'number', usual: 1, least: 1, most: 2, isWhole: true },
  scan_seconds: { kind: 'number', usual: 2, least: 0.3, most: 30 },
} as const satisfies Record<string, SupportKind & { needsGame?: true }>;

export type SupportName = keyof typeof SUPPORTS;
export const SUPPORT_NAMES = Object.keys(SUPPORTS) as SupportName[];

type ValueOf<Kind> = Kind extends { kind: 'flag' }
  ? boolean
  : Kind extends { choices: readonly (infer Choice)[] }
    ? Choice
    : Kind extends { usual: number }
      ? number
      : number | undefined;
export type Supports = { [Name in SupportName]: ValueOf<(typeof SUPPORTS)[Name]> };

export const YES = /^(y|yes|on|true|1|x)$/i;
export const NO = /^(n|no|off|false|0)$/i;

export function isSupport(name: string): name is SupportName {
  return Object.hasOwn(SUPPORTS, name);
}

function parseSupport(name: SupportName, text: string): boolean | number | string {
  const support: SupportKind = SUPPORTS[name];
  const refuse = (expected: string): never => {
    throw new Error(`${name} must be ${expected}, not ${quote(text)}.`);
  };
  if (support.kind === 'flag') return YES.test(text) || (NO.test(text) ? false : refuse('yes or no'));
  if (support.kind === 'choice')
    return support.choices.find((choice) => choice === text.toLowerCase()) ?? refuse(support.choices.join(' or '));
  const value = Number(
    /^(\d*[.,٫]?\d+) ?(?:s|secs?|seconds?|x|×)?$/i.exec(plainDigits(text))?.[1]?.replace(/[,٫]/, '.'),
  );
  const { least, most, isWhole } = support;
  const isValid = value >= least && value <= most && (!isWhole || Number.isInteger(value));
  return isValid
    ? Math.round(value * 100) / 100
    : refuse(`a ${isWhole ? 'whole ' : ''}number from ${least} to ${most}`);
}

const asText = (value: unknown): string => (typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value));

/** A cell as the roster keeps it. Throws, naming the cause, for one that cannot be meant. */
export function tidySupport(name: SupportName, text: string): string {
  return asText(parseSupport(name, text));
}

const usualOf = (name: SupportName): unknown => (SUPPORTS[name] as SupportKind).usual;

/** A bad value gets its default, and a line in `problems`. */
export function readSupports(texts: Record<string, string | undefined>, problems: string[] = []): Supports {
  const read = (name: SupportName): unknown => {
    const text = texts[name]?.trim();
    try {
      return text ? parseSupport(name, text) : usualOf(name);
    } catch (error) {
      problems.push(`The setting ${messageOf(error)}`);
      return usualOf(name);
    }
  };
  return Object.fromEntries(SUPPORT_NAMES.map((name) => [name, read(name)])) as Supports;
}

export const NO_SUPPORTS = readSupports({});

/** The supports that differ from their defaults, as in `prompts=yes hold_seconds=0.5`. */
export function describeSupports(supports: Supports, hasGame: boolean): string {
  const isGiven = (name: SupportName): boolean =>
    supports[name] !== usualOf(name) &&
    (hasGame || !('needsGame' in SUPPORTS[name])) &&
    (supports.access === 'switch' || (name !== 'switches' && name !== 'scan_seconds'));
  return SUPPORT_NAMES.filter(isGiven)
    .map((name) => `${name}=${asText(supports[name])}`)
    .join(' ');
}

/** The child chooses a scene and then its place, and never drags. */
export function placesByChoosing({ access, tap_to_place, choose_on_release }: Supports): boolean {
  return access === 'switch' || tap_to_place || choose_on_release;
}
