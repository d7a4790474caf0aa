import type { Paragraph, Passage } from './book.ts';

/** Keeps a paragraph's languages and readings with their words, through tidying and through cuts between pages. */

/** A stretch of text as the book has it, with how it is spoken. */
export interface Run extends Omit<Passage, 'length'> {
  text: string;
}

export interface SpokenLine {
  text: string;
  language: string | undefined;
}

const HAS_WORDS = /[\p{L}\p{N}]/u;

/** Spaces are not counted, since tidying and cutting change them. */
const lengthOf = (text: string): number => text.replace(/\s+/g, '').length;

export function tidy(text: string): string {
  const lines = text.replace(/[\u00ad\ufeff]|(?!\s)\p{Cc}/gu, '').split('\n');
  return lines
    .map((line) => line.replace(/ {2,}/g, ' ').trim())
    .filter((line) => /[^\s\u200b]/.test(line))
    .join('\n')
    .normalize('NFC');
}

export function joinRuns(runs: readonly Run[]): Pick<Paragraph, 'text' | 'passages'> {
  const merged: Run[] = [];
  for (const { text, language, reading } of runs) {
    const last = merged.at(-1);
    if (last && last.language === language && last.reading === undefined && reading === undefined) last.text += text;
    else merged.push({ text, language, reading });
  }
  return {
    text: tidy(merged.map(({ text }) => text).join('')),
    passages: merged.map(({ text, ...spoken }) => ({ ...spoken, length: lengthOf(tidy(text)) })),
  };
}

/** The paragraph as several, given the pieces of its text in order. A reading goes with the start of its words. */
export function splitParagraph(paragraph: Paragraph, texts: readonly string[]): Paragraph[] {
  const { passages: all } = paragraph;
  let [next, used] = [0, 0];
  return texts.map((text) => {
    const passages: Passage[] = [];
    for (let wanted = lengthOf(text), passage = all[next]; wanted > 0 && passage; passage = all[next]) {
      const length = Math.min(wanted, passage.length - used);
      passages.push({ ...passage, length, ...(used > 0 && passage.reading && { reading: '' }) });
      wanted -= length;
      used += length;
      if (used === passage.length) [next, used] = [next + 1, 0];
    }
    return { ...paragraph, text: text.trim(), passages };
  });
}

/** What is said for a paragraph: a line for each stretch of one language. */
export function spokenLines({ text, passages }: Paragraph): SpokenLine[] {
  const units = text.match(/\s*\S/g) ?? [];
  const lines: SpokenLine[] = [];
  let at = 0;
  for (const [index, { length, language, reading }] of passages.entries()) {
    const shown = units.slice(at, index === passages.length - 1 ? undefined : at + length).join('');
    at += length;
    const said = reading === undefined ? shown : shown.replace(/\S.*/s, () => reading);
    const last = lines.at(-1);
    if (last && !HAS_WORDS.test(last.text)) last.language = language;
    if (last && (last.language === language || !HAS_WORDS.test(said))) last.text += said;
    else {
      // The full stop after a foreign word belongs to that word's line.
      const closing = last ? (/^[.,;:!?…。、，！？\p{Pe}\p{Pf}]*/u.exec(said)?.[0] ?? '') : '';
      if (last) last.text += closing;
      lines.push({ text: said.slice(closing.length), language });
    }
  }
  return lines
    .map(({ text: said, language }) => ({ text: said.replaceAll('\n', ' ').trim(), language }))
    .filter((line) => HAS_WORDS.test(line.text));
}
