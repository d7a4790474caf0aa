/**
 * Pairs as many equal items of two lists as can stay in order, each with the earliest that will do.
 * Gives, for each index of `before`, its index in `after`. It takes time and memory of the two lengths multiplied.
 */
export function matchLists(before: readonly string[], after: readonly string[]): (number | undefined)[] {
  const rows = Array.from({ length: before.length + 1 }, () => new Uint16Array(after.length + 1));
  const pairsFrom = (from: number, to: number): number => rows[from]?.[to] ?? 0;
  for (let from = before.length - 1; from >= 0; from -= 1)
    for (let to = after.length - 1; to >= 0; to -= 1)
      (rows[from] as Uint16Array)[to] =
        before[from] === after[to]
          ? pairsFrom(from + 1, to + 1) + 1
          : Math.max(pairsFrom(from + 1, to), pairsFrom(from, to + 1));
  let to = 0;
  return before.map((item, from) => {
    while (item !== after[to] && pairsFrom(from, to + 1) > pairsFrom(from + 1, to)) to += 1;
    if (item !== after[to]) return undefined;
    to += 1;
    return to - 1;
  });
}
