import { exactPattern, typedPattern } from '../../../platform/study/name-patterns.ts';
import { formsOf, type Names } from '../../../platform/study/names.ts';
import { judge, type Spelling, type Verdict } from './word-names.ts';

/** Finds where a text has a name, and where it has only a word that is spelt like one. */

export interface NameSearch {
  form: string;
  replacement: string;
  /** Only with these very capitals and accents. */
  isExact?: boolean;
}

/** What the author has said of each doubtful use, by its `id`: true for the name. */
export type NameChoices = Record<string, boolean>;

export interface NameUse extends Spelling {
  /** The same wherever this sentence is, so that the author is asked once for all levels. */
  id: string;
  index: number;
  replacement: string;
  verdict: Verdict;
}

const SENTENCE = /[^.!?…。！？\n]+[.!?…。！？]*|[.!?…。！？\n]+/g;

/** For the child's and the guardian's names, which become their placeholders. */
export const searchFor = (names: Names): NameSearch[] =>
  formsOf(names).map(({ key, form }) => ({ form, replacement: `[${key}]` }));

export function usesIn(text: string, search: NameSearch[], choices: NameChoices = {}): NameUse[] {
  if (search.length === 0) return [];
  const patterns = search.map(({ form, isExact }) => (isExact ? exactPattern : typedPattern)(form));
  const sentences = [...text.matchAll(SENTENCE)];
  const sentenceAt = (index: number): RegExpExecArray | undefined => sentences.findLast((each) => each.index <= index);
  return [...text.matchAll(new RegExp(patterns.join('|'), 'giu'))].flatMap(({ 0: typed, index, ...groups }) => {
    const { form: name, replacement, isExact } = search.find((_, at) => groups[at + 1] !== undefined) as NameSearch;
    if (isExact && typed !== name) return [];
    const [end, last] = [index + typed.length, sentenceAt(index + typed.length - 1)];
    const before = text.slice(sentenceAt(index)?.index, index).trimStart();
    const after = text.slice(end, (last?.index ?? 0) + (last?.[0].length ?? 0)).trimEnd();
    const id = `${before}{${typed}}${after}`;
    const judged = judge({ name, before, typed, after });
    const verdict = judged === 'doubt' && Object.hasOwn(choices, id) ? (choices[id] ? 'name' : 'word') : judged;
    return { id, index, name, before, typed, after, replacement, verdict };
  });
}

/** A use that is still in doubt is replaced, so that no name is left by default. */
export function withUsesReplaced(text: string, search: NameSearch[], choices?: NameChoices): string {
  return usesIn(text, search, choices)
    .filter(({ verdict }) => verdict !== 'word')
    .reduceRight(
      (all, { index, typed, replacement }) => all.slice(0, index) + replacement + all.slice(index + typed.length),
      text,
    );
}
