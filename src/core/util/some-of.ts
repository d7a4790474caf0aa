const MOST_NAMED = 6;

/** A list for a sentence: the first few names, and how many more there are. */
export function someOf(names: readonly string[]): string {
  const all = [...new Set(names)];
  const more = all.length - MOST_NAMED;
  return all.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
