/** A word of a caption, from one character up to another, and when it is said, counted from its cue. */
export type WordTime = readonly [from: number, to: number, startMs: number, endMs: number];

type Span = readonly [from: number, to: number];

/** Where each placeholder is in a text, and where its name is once that is filled. Undefined if they do not match. */
function nameSpans(unfilled: string, filled: string): [placeholder: Span, name: Span][] | undefined {
  const [first = '', ...parts] = unfilled.split(/(\[[^[\]]*\])/);
  if (!filled.startsWith(first)) return undefined;
  const spans: [Span, Span][] = [];
  let [here, there] = [first.length, first.length];
  for (let index = 0; index < parts.length; index += 2) {
    const [placeholder = '', after = ''] = parts.slice(index, index + 2);
    const isLast = index + 2 >= parts.length;
    const end = isLast ? filled.length - after.length : filled.indexOf(after, there);
    if (end < there) return undefined;
    spans.push([
      [here, here + placeholder.length],
      [there, end],
    ]);
    [here, there] = [here + placeholder.length + after.length, end + after.length];
  }
  return spans;
}

function move(words: readonly WordTime[], spans: readonly (readonly [old: Span, now: Span])[]): WordTime[] {
  const place = (offset: number, isEnd: boolean): number => {
    const span = spans.findLast(([[from]]) => (isEnd ? from < offset : from <= offset));
    if (!span) return offset;
    const [[, oldTo], [from, to]] = span;
    if (offset >= oldTo) return offset - oldTo + to;
    return isEnd ? to : from;
  };
  const moved: WordTime[] = [];
  for (const [oldFrom, oldTo, startMs, endMs] of words) {
    const [from, to] = [place(oldFrom, false), place(oldTo, true)];
    const last = moved.at(-1);
    // The words of one name become one, so that a record does not tell how many it has.
    if (last && from < last[1]) moved[moved.length - 1] = [last[0], to, last[2], endMs];
    else moved.push([from, to, startMs, endMs]);
  }
  return moved;
}

/** Moves words from a text with placeholders to that text with its names. */
export function wordsWhenFilled(words: readonly WordTime[], unfilled: string, filled: string): WordTime[] {
  const spans = nameSpans(unfilled, filled);
  return spans ? move(words, spans) : [];
}

/** Moves words from a text with names to that text with its placeholders. */
export function wordsWhenUnfilled(words: readonly WordTime[], unfilled: string, filled: string): WordTime[] {
  const spans = nameSpans(unfilled, filled)?.map(([placeholder, name]) => [name, placeholder] as const);
  return spans ? move(words, spans) : [];
}
