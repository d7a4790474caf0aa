import type { Child } from './roster.ts';

/** The roster's columns besides `participant`. Any other is a support, or the lab's own. */
export const ROSTER_COLUMNS = ['name', 'guardian', 'condition', 'stratum', 'level', 'hold_level', 'language', 'phase'];

/** The placeholders by which robot text names these two columns. */
export const PLACEHOLDER_OF: Record<string, string> = { name: 'child-name', guardian: 'guardian-name' };

/** `Favourite toy` is the column `favourite_toy`, and so is `[favourite-toy]`. */
export function columnKey(heading: string): string {
  const words = heading
    .normalize('NFC')
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return words?.join('_') ?? '';
}

export function ownColumns(children: Iterable<Pick<Child, 'cells'>>): string[] {
  const all = new Set([...children].flatMap(({ cells }) => Object.keys(cells)));
  return [...all].filter((column) => !ROSTER_COLUMNS.includes(column));
}
