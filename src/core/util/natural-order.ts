let collator: Intl.Collator | undefined;

/** Sorts `page2` before `page10`, whatever the case. */
export function naturalOrder(a: string, b: string): number {
  // Made on first use: a collator is slow to create, and many pages never sort.
  collator ??= new Intl.Collator('en', { numeric: true, sensitivity: 'base' });
  return collator.compare(a, b);
}
