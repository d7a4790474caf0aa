import { distance } from 'fastest-levenshtein';

/** The candidate that a word is most likely a slip for, if any is near enough. */
export function closestMatch<Word extends string>(word: string, candidates: Iterable<Word>): Word | undefined {
  let best: Word | undefined;
  let bestDistance = word.length > 7 ? 3 : 2;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const apart = distance(word.toLowerCase(), candidate.toLowerCase());
    if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  return best;
}

/** ` Did you mean WAIT?`, or nothing. */
export function suggestion(word: string, candidates: Iterable<string>): string {
  const match = closestMatch(word, candidates);
  return match ? ` Did you mean ${match}?` : '';
}
