/** What is left of an id without the slips of typing: case, spaces, marks, and the zeros that a spreadsheet drops. */
export function likenessOf(id: string): string {
  const plain = id
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{Diacritic}/gu, '');
  const parts = plain.match(/\d+|[\p{L}\p{M}]+/gu) ?? [plain];
  return parts
    .map((part) => part.replace(/^0+(?=\d)/, ''))
    .join(' ')
    .replace(/(?<=\D) | (?=\D)/g, '');
}

/** A known id that this one is probably a slip for: `P01` for `p1`. Undefined when it is itself known. */
export function nearMatch(id: string, known: Iterable<string>): string | undefined {
  const others = [...known];
  if (others.includes(id)) return undefined;
  const likeness = likenessOf(id);
  return others.find((other) => likenessOf(other) === likeness);
}
