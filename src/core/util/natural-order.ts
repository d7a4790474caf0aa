let collator: Intl.Collator | undefined;

/** Sorts `page2` before `page10`, whatever the case. */
export function naturalOrder(a: string, b: string): number {
  // It is slow to make, and many a start never sorts.
  collator ??= new Intl.Collator('en', { numeric: true, sensitivity: 'base' });
  return collator.compare(a, b);
}
