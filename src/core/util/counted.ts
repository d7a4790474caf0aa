/** Such as `1 record` and `12,000 records`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  // The first use of a locale is slow, and a small count needs none.
  const digits = Number.isInteger(count) && Math.abs(count) < 1000 ? count : count.toLocaleString('en');
  return `${digits} ${count === 1 ? one : many}`;
}

/** Such as `50 records and 1 deletion`. A count of none is left out. */
export function countedList(counts: [count: number | undefined, noun: string][]): string {
  return new Intl.ListFormat('en-GB').format(counts.flatMap(([count, noun]) => (count ? counted(count, noun) : [])));
}
