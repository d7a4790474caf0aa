/** Such as `1 record` and `12,000 records`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  // The first use of a locale is slow, and a small count needs none.
  const digits = Number.isInteger(count) && Math.abs(count) < 1000 ? count : count.toLocaleString('en');
  return `${digits} ${count === 1 ? one : many}`;
}
