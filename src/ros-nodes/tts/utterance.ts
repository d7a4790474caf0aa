import { sentencesOf } from '../../platform/content/sentences.ts';

/** A word, or a `<mark name="…"/>`, with how many characters of its sentence come before it. */
export type Token = { offset: number } & ({ word: string } | { mark: string });

export interface Sentence {
  /** Empty when the text is nothing but marks. */
  text: string;
  tokens: Token[];
}

const TAG = /<\/?[a-z][^<>]*>/gi;
const MARK = /^<mark\s+name\s*=\s*(?:"([^"]*)"|'([^']*)')/i;

/** Text as it is spoken, sentence by sentence. Tags other than marks are left out. */
export function parseUtterance(markup: string): Sentence[] {
  // A mark's place is counted in letters, which splitting into sentences does not change.
  const letters = (text: string): number => text.replace(/\s/g, '').length;
  const marks: { mark: string; after: number }[] = [];
  let [plain, count, read] = ['', 0, 0];
  for (const { 0: tag, index } of markup.matchAll(TAG)) {
    const between = markup.slice(read, index);
    const named = MARK.exec(tag);
    plain += `${between} `;
    count += letters(between);
    read = index + tag.length;
    if (named) marks.push({ mark: named[1] ?? named[2] ?? '', after: count });
  }
  plain = (plain + markup.slice(read)).replace(/\s+/g, ' ').replace(/ (?=[,.!?;:](\s|$))/g, '');
  let said = 0;
  const sentences = sentencesOf(plain).map((text): Sentence => {
    const tokens: Token[] = [];
    for (const { 0: word, index: offset } of text.matchAll(/\S+/g)) {
      while (marks[0] && marks[0].after <= said) tokens.push({ mark: marks.shift()?.mark ?? '', offset });
      tokens.push({ word, offset });
      said += word.length;
    }
    return { text, tokens };
  });
  if (marks.length > 0 && sentences.length === 0) sentences.push({ text: '', tokens: [] });
  const last = sentences.at(-1);
  last?.tokens.push(...marks.map(({ mark }) => ({ mark, offset: last.text.length })));
  return sentences;
}
