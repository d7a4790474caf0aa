const MOST_NAMED = 6;
const MOST_LINES = 50;

/** A list for a sentence: the first few names, and how many more there are. */
export function someOf(names: readonly string[]): string {
  const all = [...new Set(names)];
  const more = all.length - MOST_NAMED;
  return all.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** A list for the terminal: the first lines, indented, and how many more there are. */
export function someLinesOf(lines: readonly string[]): string[] {
  const more = lines.length - MOST_LINES;
  return [...lines.slice(0, MOST_LINES), ...(more > 0 ? [`…and ${more} more.`] : [])].map((line) => `  ${line}`);
}
