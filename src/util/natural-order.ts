/** Sorts `page2` before `page10`, whatever the case. */
export const naturalOrder = new Intl.Collator('en', { numeric: true, sensitivity: 'base' }).compare;
