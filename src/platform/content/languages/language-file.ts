import { quote } from '../../../core/util/errors.ts';
import { suggestion } from '../../../core/util/spelling.ts';
import { meaningfulLines } from '../../../formats/files/text.ts';
import type { Problems } from '../../../formats/problems.ts';
import { EMOTIONS } from '../questions/emotions.ts';

/** `language-es.txt`: all that a child hears or sees in one language, as `name: text` lines. */

const VERSION = '1';

/** What is said or shown. A script asks for one with `{name}`. */
export const LINE_NAMES = [
  'demo hello',
  'first hello',
  'how it goes',
  'how to answer',
  'how to answer with cards',
  'hello',
  'ready',
  'goodbye',
  'after start',
  'after no',
  'right',
  'wrong',
  'answer shown',
  'before story',
  'after story',
  'put in order',
  'put in order by choosing',
  'hint',
  'hint to choose',
  'out of time',
  'out of stories',
  'tutorial hello',
  'tutorial button',
  'tutorial story',
  'tutorial question',
  'tutorial end',
  'probe question',
  'how to pass',
  'order next',
  'thanks',
  'chose yes',
  'chose no',
  'chose to pass',
  'no assent',
  'goodbye after no',
  'the end',
  'felt',
  'say start',
  'say picture',
  'say place',
  'say again',
  'say break',
  'say next',
  'say back',
  'say pass',
  'say maybe',
  'say faces',
  'say circles',
  'child',
  'guardian',
  'home hello',
  'home done',
  'home goodbye',
] as const;
export type LineName = (typeof LINE_NAMES)[number];

/** Lists of words: those by which a spreadsheet is understood, and those that are swapped for a child who uses switches. */
const WORD_NAMES = [
  ...EMOTIONS,
  'yes',
  'no',
  'other feelings',
  'before a feeling',
  'feeling questions',
  'common words',
  'for switches',
] as const;
export type WordsName = (typeof WORD_NAMES)[number];

export type Entries = Map<LineName | WordsName, string[]>;

const NAMES = [...LINE_NAMES, ...WORD_NAMES];

/** A line that cannot be read costs only itself, so these are warnings. */
export function parseLanguageFile(file: string, text: string, problems: Problems): Entries {
  const entries: Entries = new Map();
  for (const line of meaningfulLines(text)) {
    const place = { file, line: line.number };
    const [, typed, value = ''] = /^([^:：]+)[:：]\s*(.*)$/s.exec(line.text) ?? [];
    const key = typed
      ?.toLowerCase()
      .replace(/[\s_]+/g, ' ')
      .trim();
    const name = NAMES.find((each) => each === key);
    if (name) entries.set(name, [...(entries.get(name) ?? []), value]);
    else if (key === undefined) problems.warn(place, 'This line is not read. Write a name, a colon, then the words.');
    else if (key !== 'version') {
      const help = suggestion(key, NAMES) || ' Leave what is before the colon in English.';
      problems.warn(place, `${quote(typed)} is not the name of a line, so it is not read.${help}`);
    } else if (value !== VERSION)
      problems.error(place, `This file is version ${quote(value)}, and this Opal Tablet reads version ${VERSION}.`);
  }
  return entries;
}
