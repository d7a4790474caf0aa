import { MAX_SLOTS } from '../../../core/messages/command-schemas.ts';
import { COMMAND, type CommandName, commandNamed } from '../../../core/messages/constants.ts';
import { isRefusal, parseSharedCommand } from '../../../core/messages/parse-command.ts';
import { plainDigits } from '../../../core/util/digits.ts';
import { messageOf, quote } from '../../../core/util/errors.ts';
import { suggestion } from '../../../core/util/spelling.ts';
import { meaningfulLines } from '../../../formats/files/text.ts';
import type { Place, Problems } from '../../../formats/problems.ts';
import { MAX_TRIALS } from '../../../platform/content/measures.ts';
import type { QuestionLabel } from '../../../platform/content/questions/question-kinds.ts';
import { questionLabel } from '../../../platform/content/questions/question-label.ts';
import { MAX_LEVEL } from '../../../platform/study/levels.ts';
import { splitTags } from '../../../platform/study/tags.ts';

/** The script language of the story game. */

export const LIST_NAMES = [
  'CORRECT_RESPONSES',
  'INCORRECT_RESPONSES',
  'ANSWER_FEEDBACK',
  'START_RESPONSES',
  'NO_RESPONSES',
  'STORY_INTROS',
  'STORY_CLOSINGS',
  'TIMEOUT_CLOSINGS',
  'MAX_STORIES_REACHED',
  'ORDER_PROMPTS',
] as const;
export type ListName = (typeof LIST_NAMES)[number];

/** MAX_GAME_TIME is in minutes. DEMO_LEVEL is the level of the demo's stories. */
export const DEFAULT_LIMITS = { MAX_INCORRECT_RESPONSES: 2, MAX_GAME_TIME: 10, MAX_STORIES: 1, DEMO_LEVEL: 1 };
export type LimitName = keyof typeof DEFAULT_LIMITS;
const LIMIT_NAMES = Object.keys(DEFAULT_LIMITS) as LimitName[];

export type Instruction =
  | { op: 'add'; list: ListName; file: string }
  | { op: 'set'; name: LimitName; value: number }
  | { op: 'telling'; isBook: boolean }
  | { op: 'say'; text: string }
  | { op: 'sayFrom'; list: ListName }
  | { op: 'robot'; command: 'SLEEP' | 'WAKEUP' }
  | { op: 'opal'; command: CommandName; properties: string }
  | { op: 'loadAll'; file: string }
  | { op: 'loadStory' }
  | { op: 'loadAnswers'; answers: string[] }
  | { op: 'pause'; seconds: number }
  | { op: 'question'; type: QuestionLabel; number: number }
  | { op: 'wait'; event: 'START' | 'CORRECT_INCORRECT' | 'CHOICE' | 'ORDER'; seconds: number }
  | { op: 'repeat'; times: number | LimitName; file: string }
  /** With no folder, it shows the faces that no story uses. */
  | { op: 'probeFaces'; trials: number; folder: string }
  | { op: 'askSheet'; file: string }
  /** With no level, it plays at the child's own. */
  | { op: 'playActivity'; name: string; level?: number; options: [key: string, value: string][] }
  | { op: 'pickStory' }
  | { op: 'story' };

/** `isSinceFirstRelease` marks a line of a spreadsheet's script that the first release's checkpoints do not count. */
export type Line = Instruction & { place: Place; tags?: string[]; isSinceFirstRelease?: true };

/** A line that calls another activity. */
export type CallLine = Line & { op: 'playActivity' | 'probeFaces' | 'askSheet' };

export const isCall = (line: Line): line is CallLine =>
  line.op === 'playActivity' || line.op === 'probeFaces' || line.op === 'askSheet';

/** Takes a line apart from the left. Tabs and spaces both separate, and the last field keeps its spaces. */
class Words {
  #rest: string;

  constructor(text: string) {
    this.#rest = text;
  }

  next(): string {
    const word = /^\S*/.exec(this.#rest)?.[0] ?? '';
    this.#rest = this.#rest.slice(word.length).trimStart();
    return word;
  }

  rest(): string {
    const rest = this.#rest;
    this.#rest = '';
    return rest;
  }

  keyword<Word extends string>(what: string, choices: readonly Word[]): Word {
    const word = this.next();
    // The name of a list may drop its final S.
    const plain = (text: string): string =>
      what === 'list' ? text.toUpperCase().replace(/S$/, '') : text.toUpperCase();
    const match = choices.find((choice) => choice === word) ?? choices.find((choice) => plain(choice) === plain(word));
    if (match) return match;
    const help = suggestion(word, choices) || ` Use one of ${choices.join(', ')}.`;
    throw new Error(`${word === '' ? `The ${what} is missing.` : `${quote(word)} is not a ${what}.`}${help}`);
  }

  number(what: string, kind: 'whole' | 'any', typed = this.next()): number {
    const word = plainDigits(typed);
    if ((kind === 'whole' ? /^\d+(\.0*)?$/ : /^(\d+\.?\d*|\.\d+)$/).test(word)) return Number(word);
    throw new Error(`${what} must be a ${kind === 'whole' ? 'whole ' : ''}number, not ${quote(word)}.`);
  }

  file(keyword: string): string {
    const file = this.rest().replace(/\s+#.*$/, '');
    if (file === '') throw new Error(`${keyword} needs the name of a file.`);
    return file;
  }

  finish(): void {
    if (this.#rest !== '' && !this.#rest.startsWith('#'))
      throw new Error(`${quote(this.#rest)} is one field too many.`);
  }
}

const NOT_JSON =
  'properties is not valid JSON. Write it like {"name": "ball", "slot": 1}, in straight double quotation marks and with no comma before the }';

export function checkProperties(command: CommandName, properties: string): void {
  const result = parseSharedCommand(COMMAND[command], properties);
  if (!isRefusal(result)) return;
  // Each browser words JSON's errors in its own way, and none plainly.
  throw new Error(`${command}: ${result.cause.includes('not valid JSON') ? NOT_JSON : result.cause}.`);
}

/** Names with commas between, or as a JSON list where a name has a comma of its own. */
function picturesIn(text: string): string[] {
  const names = /^\["(.*)"\]$/.test(text) ? (JSON.parse(text) as unknown[]).map(String) : text.split(/[,\t]/);
  return names.map((name) => name.trim()).filter(Boolean);
}

/** A type of the lab's own may be several words. */
function parseQuestion(words: Words): Instruction {
  const text = words.rest().replace(/\s+#.*$/, '');
  const [, type = text, number = ''] = /^(.*\S)\s+(\S+)$/.exec(text) ?? [];
  return {
    op: 'question',
    type: questionLabel(type),
    number: words.number('The number of a QUESTION', 'whole', number),
  };
}

function parseOpal(words: Words): Instruction {
  const word = words.next();
  const name = word.toUpperCase();
  if (name === 'LOAD_ALL') return { op: 'loadAll', file: words.file(name) };
  if (name === 'LOAD_STORY') return { op: 'loadStory' };
  if (name === 'LOAD_ANSWERS') {
    const answers = picturesIn(words.rest());
    if (answers.length > 0 && answers.length <= MAX_SLOTS) return { op: 'loadAnswers', answers };
    throw new Error(`LOAD_ANSWERS needs from 1 to ${MAX_SLOTS} pictures, with commas between them.`);
  }
  const command = commandNamed(word);
  if (!command) {
    const known = [...Object.keys(COMMAND), 'HIGHLIGHT', 'LOAD_ALL', 'LOAD_STORY', 'LOAD_ANSWERS'];
    throw new Error(`${quote(word)} is not an OPAL command.${suggestion(word, known)}`);
  }
  const properties = words.rest();
  checkProperties(command, properties);
  return { op: 'opal', command, properties };
}

function parseRobot(words: Words): Instruction {
  const command = words.keyword('ROBOT command', ['DO', 'SLEEP', 'WAKEUP', 'STORY_INTRO', 'STORY_CLOSING']);
  if (command === 'DO') return { op: 'say', text: words.rest() };
  if (command === 'SLEEP' || command === 'WAKEUP') return { op: 'robot', command };
  return { op: 'sayFrom', list: `${command}S` };
}

function parseSet(words: Words): Instruction {
  const name = words.keyword('setting', LIMIT_NAMES);
  const value = words.number(name, name === 'MAX_GAME_TIME' ? 'any' : 'whole');
  if (name === 'DEMO_LEVEL' && (value < 1 || value > MAX_LEVEL))
    throw new Error(`${name} must be from 1 to ${MAX_LEVEL}.`);
  return { op: 'set', name, value };
}

function parseRepeat(words: Words): Instruction {
  const count = words.next();
  const limit = LIMIT_NAMES.find((name) => name === count.toUpperCase());
  const times = limit ?? words.number('The count of a REPEAT, unless it is a SET name,', 'whole', count);
  return { op: 'repeat', times, file: words.file('REPEAT') };
}

function parseProbe(words: Words): Instruction {
  const trials = words.number('The count of a PROBE’s trials', 'whole');
  if (trials < 1 || trials > MAX_TRIALS) throw new Error(`A PROBE has from 1 to ${MAX_TRIALS} trials.`);
  return { op: 'probeFaces', trials, folder: words.rest().replace(/(^|\s+)#.*$/, '') };
}

/** `PLAY find-it 2 rounds=5`. A value runs up to the next option, so that a file's name can have spaces. */
function parsePlay(words: Words): Instruction {
  const name = words.next().toLowerCase();
  if (name === '') throw new Error('PLAY needs the name of an activity.');
  const [typed = '', ...pairs] = ` ${words.rest().replace(/(^|\s+)#.*$/, '')}`.split(/\s+([\w-]+)=/);
  const level = typed.trim() === '' ? undefined : words.number('The level of a PLAY', 'whole', typed.trim());
  if (level === 0) throw new Error('Levels start at 1. Leave the level out to play at the child’s own.');
  const options = pairs.flatMap((key, index): [string, string][] => (index % 2 ? [] : [[key, pairs[index + 1] ?? '']]));
  return { op: 'playActivity', name, options, ...(level && { level }) };
}

const PARSERS = {
  ADD: (words) => ({ op: 'add', list: words.keyword('list', LIST_NAMES), file: words.file('ADD') }),
  SET: parseSet,
  TELLING: (words) => ({ op: 'telling', isBook: words.keyword('way of telling', ['BOOK', 'PLAIN']) === 'BOOK' }),
  ROBOT: parseRobot,
  OPAL: parseOpal,
  PAUSE: (words) => ({ op: 'pause', seconds: words.number('The seconds of a PAUSE', 'any') }),
  QUESTION: parseQuestion,
  WAIT: (words) => ({
    op: 'wait',
    event: words.keyword('thing to wait for', ['START', 'CORRECT_INCORRECT', 'CHOICE', 'ORDER']),
    seconds: words.number('The seconds of a WAIT', 'any'),
  }),
  REPEAT: parseRepeat,
  PROBE: parseProbe,
  ASK: (words) => ({ op: 'askSheet', file: words.file('ASK') }),
  PLAY: parsePlay,
  STORY: (words) => {
    const rest = words
      .rest()
      .replace(/(^|\s)#.*$/, '')
      .trim();
    if (rest !== '' && rest.toUpperCase() !== 'SETUP')
      throw new Error(`STORY takes SETUP or nothing, not ${quote(rest)}.`);
    return { op: rest === '' ? 'story' : 'pickStory' };
  },
} satisfies Record<string, (words: Words) => Instruction>;

const KEYWORDS = Object.keys(PARSERS) as (keyof typeof PARSERS)[];

// An editor may have turned the tab into spaces, so tags run up to a tab or to the keyword.
const TAGS = new RegExp(`^\\*\\*(?:([^\\t*]*?)(?:\\t|(?<=[^,\\s]) +(?=(?:${KEYWORDS.join('|')})(?:\\s|$))))`);

/** One line of a script. Throws an Error that names the cause. */
export function parseInstruction(text: string): Instruction {
  const words = new Words(text.trim());
  const instruction = PARSERS[words.keyword('script keyword', KEYWORDS)](words);
  words.finish();
  return instruction;
}

/** Parses a whole script, so that every bad line is reported and not only the first. */
export function parseScript(file: string, text: string, problems: Problems): Line[] {
  return meaningfulLines(text).flatMap((line) => {
    const place = { file, line: line.number };
    try {
      const { tags, rest } = splitTags(line.text, TAGS);
      if (tags?.length === 0 || rest.startsWith('**'))
        throw new Error('** needs a condition or a phase, then a tab, then the line.');
      return { ...parseInstruction(rest), place, ...(tags && { tags }) };
    } catch (error) {
      problems.error(place, messageOf(error));
      return [];
    }
  });
}
