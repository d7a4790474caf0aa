import { quote } from '../../core/util/errors.ts';
import { suggestion } from '../../core/util/spelling.ts';
import { languageTag, notALanguage } from '../../formats/language-tag.ts';
import { FORMULA_ERROR } from '../../formats/sheets/sheet.ts';
import { levelIn, MAX_LEVEL } from './levels.ts';
import { type StudySetup, TAG_LISTS, type TagColumn } from './roster.ts';
import { MAX_CELL_LENGTH, MAX_TAGS } from './roster-limits.ts';
import { isSupport, NO, tidySupport, YES } from './supports.ts';
import { currentName } from './tag-names.ts';
import { tagKey } from './tags.ts';

export const MAX_CHILDREN = 2000;

const HELD = /^(hold|held)$/i;

/** Conditions and phases match whatever their case or spacing. */
export const sameWord = (a: string, b: string): boolean => tagKey(a) === tagKey(b);

/** pandas writes a column of whole numbers that has a gap as 1.0 and 2.0. */
export const withoutPointZero = (text: string): string => text.replace(/^(\d+)[.,]0$/, '$1');

/** The one of the setup's conditions or phases that a text names, by its name today or a former one. */
export function listedTag(setup: StudySetup, choices: readonly string[], text: string): string | undefined {
  const named = (name: string): string | undefined =>
    choices.find((choice) => sameWord(choice, currentName(setup, name)));
  return named(text) ?? named(withoutPointZero(text));
}

function listed(column: TagColumn, text: string, setup: StudySetup): string {
  const choices = setup[TAG_LISTS[column]];
  const match = listedTag(setup, choices, text);
  if (match) return match;
  const help = suggestion(text, choices) || (choices.length > 0 ? ` It has ${choices.join(', ')}.` : '');
  throw new Error(`${quote(text)} is not a ${column} of this study.${help}`);
}

/** A cell as the roster keeps it. Throws, naming the cause, for one that cannot be meant. */
export function tidyCell(column: string, given: string, setup: StudySetup): string {
  const text = given.replace(/\s+/g, ' ').trim().normalize('NFC');
  if (text.length > MAX_CELL_LENGTH)
    throw new Error(`The ${column} is past the limit of ${MAX_CELL_LENGTH} characters.`);
  if (FORMULA_ERROR.test(text)) throw new Error(`The ${column} shows the formula error ${text}`);
  if (text === '' || /^[-–—]$/.test(text)) return '';
  if (column === 'condition' || column === 'phase') return listed(column, text, setup);
  if (column === 'hold_level') {
    if (YES.test(withoutPointZero(text)) || HELD.test(text)) return 'yes';
    if (NO.test(withoutPointZero(text))) return '';
    throw new Error(`hold_level must be yes or no, not ${quote(text)}.`);
  }
  if (isSupport(column)) return tidySupport(column, withoutPointZero(text));
  if (column === 'language' && !languageTag(text)) throw new Error(notALanguage(text));
  if (column !== 'level') return text;
  const level = levelIn(text);
  if (level >= 1 && level <= MAX_LEVEL) return String(level);
  throw new Error(`The level must be from 1 to ${MAX_LEVEL}, not ${quote(text)}.`);
}

/** The names of a study's conditions or phases, as typed. Throws where scripts could not tell them apart. */
export function tidyTags(what: string, typed: readonly string[], others: readonly string[] = []): string[] {
  const tags = typed.map((tag) => tag.replace(/\s+/g, ' ').trim()).filter(Boolean);
  if (tags.length > MAX_TAGS) throw new Error(`A study can have up to ${MAX_TAGS} ${what}s, not ${tags.length}.`);
  for (const [index, tag] of tags.entries()) {
    if (/[,*]/.test(tag) || tag.length > MAX_CELL_LENGTH)
      throw new Error(`The ${what} ${quote(tag)} must be short, with no comma or *.`);
    if ([...tags.slice(0, index), ...others].some((other) => sameWord(other, tag)))
      throw new Error(`${quote(tag)} is used twice among the conditions and phases.`);
  }
  return tags;
}
