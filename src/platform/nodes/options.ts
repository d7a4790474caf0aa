import { isTopicName } from '../../core/messages/topics.ts';
import { quote } from '../../core/util/errors.ts';
import { suggestion } from '../../core/util/spelling.ts';
import type { Content } from '../../formats/files/content.ts';
import type { NodeSettings } from './node.ts';

/** One setting of a node, such as the `max` of `force.max`. */
export interface Option<Value = unknown> {
  /** As it would be typed. `{robot}` stands for the `robot` setting. */
  usual: string;
  expected: string;
  /** All that it can be, where a form can offer that. */
  choices?: readonly string[];
  /** The bounds of a number. */
  range?: { least: number; most: number; isWhole?: boolean };
  /** What a plan's editor and its methods page call it. */
  label?: string;
  /** The names in a study's content that a plan's editor offers for it. */
  offers?(content: Content): string[] | Promise<string[]>;
  /** Undefined for a bad value. */
  parse(text: string): Value | undefined;
}

export type Options = Record<string, Option>;
export type OptionValues<Declared extends Options> = {
  [Key in keyof Declared]: Declared[Key] extends Option<infer Value> ? Value : never;
};

export function textOption(usual: string): Option<string> {
  return { usual, expected: 'text', parse: (text) => text };
}

/** The first choice is the default. */
export function choiceOption<Value extends string>(...choices: [Value, ...Value[]]): Option<Value> {
  const parse = (text: string): Value | undefined => choices.find((each) => each.toLowerCase() === text.toLowerCase());
  return { usual: choices[0], choices, expected: `one of ${choices.join(', ')}`, parse };
}

export function topicOption(usual: string): Option<string> {
  const parse = (text: string): string | undefined => (text === '' || isTopicName(text) ? text : undefined);
  return { usual, expected: 'a ROS name: letters, digits, _ and /, starting with a letter', parse };
}

export function numberOption(usual: number, least: number, most: number): Option<number> {
  const parse = (text: string): number | undefined =>
    Number(text) >= least && Number(text) <= most ? Number(text) : undefined;
  return { usual: String(usual), expected: `a number from ${least} to ${most}`, range: { least, most }, parse };
}

export function wholeOption(usual: number, least: number, most: number): Option<number> {
  const option = numberOption(usual, least, most);
  const parse = (text: string): number | undefined => (Number.isInteger(Number(text)) ? option.parse(text) : undefined);
  return {
    ...option,
    expected: `a whole number from ${least} to ${most}`,
    range: { least, most, isWhole: true },
    parse,
  };
}

/** In hertz. */
export const rateOption = (usual: number): Option<number> => numberOption(usual, 0.01, 200);

export const secondsOption = (usual: number, least = 0.01): Option<number> => numberOption(usual, least, 86_400);

/** A node's settings over their defaults. Throws, naming each one that is bad or unknown. */
export function readOptions<Declared extends Options>(
  node: string,
  declared: Declared,
  { options, robot }: Pick<NodeSettings, 'options' | 'robot'>,
): OptionValues<Declared> {
  const known = Object.keys(declared).map((key) => `${node}.${key}`);
  const problems = Object.keys(options)
    .filter((key) => key.startsWith(`${node}.`) && !known.includes(key))
    .map((key) => `There is no setting ${quote(key)}.${suggestion(key, known) || ` There are: ${known.join(', ')}.`}`);
  const values = Object.entries(declared).map(([key, { usual, expected, parse }]) => {
    const text = options[`${node}.${key}`]?.trim() || usual;
    const value = parse(text.replaceAll('{robot}', robot.replace(/^\/|\/$/g, '')));
    if (value === undefined) problems.push(`The setting ${node}.${key} must be ${expected}, not ${quote(text)}.`);
    return [key, value];
  });
  if (problems.length > 0) throw new Error(problems.join('\n'));
  return Object.fromEntries(values);
}
