/** `**warm`, a tab and a line: it plays only for a child in that condition or phase. `**a,b` is for either. */

export interface Tagged {
  tags?: string[];
  rest: string;
}

export function tagKey(tag: string): string {
  return tag
    .trim()
    .toLowerCase()
    .normalize('NFC')
    .replace(/[\s_-]+/g, ' ');
}

/** `start` matches the tags of a line, in its first group, and what parts them from the rest. */
export function splitTags(text: string, start = /^\*\*([^\t*]*)\t/): Tagged {
  const [whole, tags] = start.exec(text) ?? [];
  if (whole === undefined || tags === undefined) return { rest: text };
  return { tags: tags.split(',').map(tagKey).filter(Boolean), rest: text.slice(whole.length).trim() };
}

export function playsFor(tags: readonly string[] | undefined, childTags: readonly string[]): boolean {
  return tags === undefined || childTags.some((tag) => tags.includes(tagKey(tag)));
}
