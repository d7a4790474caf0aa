/** Breaks text into lines, in any script. */

export type Measure = (text: string) => number;

const UNSPACED =
  /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}，！？；：]/u;
const NEVER_FIRST = /^[\s\p{Pe}\p{Pf}\p{Term}…ー々ๆ\u0f0b]/u;
const NEVER_LAST = /[\p{Ps}\p{Pi}]$/u;

function mayBreak(before: string, next: string): boolean {
  // French sets a space before some marks, and after its opening quotation mark.
  if (/[ \u200b]$/.test(before)) return !/^([ !?;:,]|[».]$)/.test(next) && before !== '« ';
  if (NEVER_FIRST.test(next) || NEVER_LAST.test(before)) return false;
  return /\p{L}[-–—/]$/u.test(before) || UNSPACED.test(before) || UNSPACED.test(next);
}

/** The runs that stay together, each with the space that follows it. */
export function wordsOf(text: string, language: string | undefined): string[] {
  const words: string[] = [];
  for (const { segment } of new Intl.Segmenter(language, { granularity: 'word' }).segment(text)) {
    const last = words.at(-1);
    if (last === undefined || mayBreak(last, segment)) words.push(segment);
    else words[words.length - 1] = last + segment;
  }
  return words;
}

function fillLines(words: string[], width: number, measure: Measure): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const longer = (lines.at(-1) ?? '') + word;
    if (lines.length > 0 && measure(longer.trimEnd()) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.map((line) => line.trim());
}

/** Only a word that is wider than the line is broken. A few lines are made about equally long. */
export function wrap(words: string[], width: number, measure: Measure): string[] {
  const runs = words.flatMap((word) =>
    measure(word.trimEnd()) <= width
      ? [word]
      : Array.from(new Intl.Segmenter().segment(word), ({ segment }) => segment),
  );
  let lines = fillLines(runs, width, measure);
  for (let share = 0.95; share > 0.5 && lines.length > 1 && lines.length <= 3; share -= 0.05) {
    const narrower = fillLines(runs, width * share, measure);
    if (narrower.length > lines.length) break;
    lines = narrower;
  }
  return lines;
}
