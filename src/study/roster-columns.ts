import { type Child, cellOf, type Roster } from './roster.ts';
import { isSupport } from './supports.ts';

/** The roster's columns besides `participant`. Any other is a support, or the lab's own. */
export const ROSTER_COLUMNS = ['name', 'guardian', 'condition', 'stratum', 'level', 'hold_level', 'language', 'phase'];

/** Robot text has always called these two by other names. */
export const PLACEHOLDER_OF: Record<string, string> = { name: 'child-name', guardian: 'guardian-name' };

const IDENTIFYING =
  /name|nombre|apellido|initials|address|birth|e_?mail|phone|(^|_)(nom|prénom|nome|dob|tel|mobile|contact|guardian|parents?|mother|father|mum|mom|dad|carer|caregiver|siblings?|brother|sister|friend|teacher|therapist|pet|notes?|comments?)(_?\d+)?$/;

/** `Favourite toy` is the column `favourite_toy`, and so is `[favourite-toy]`. */
export function columnKey(heading: string): string {
  const words = heading
    .normalize('NFC')
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return words?.join('_') ?? '';
}

export function ownColumns(children: Iterable<Child>): string[] {
  const all = new Set([...children].flatMap(({ cells }) => Object.keys(cells)));
  return [...all].filter((column) => !ROSTER_COLUMNS.includes(column));
}

const wordsIn = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{M}]{2,}/gu) ?? [];

/** The columns that stay out of every record and export: by their heading, or as one of their cells holds a name. */
export function privateColumns({ children }: Roster): Set<string> {
  const holdsName = (child: Child, column: string): boolean => {
    const names = wordsIn(`${cellOf(child, 'name')} ${cellOf(child, 'guardian')}`);
    return wordsIn(cellOf(child, column)).some((word) => names.includes(word));
  };
  const all = [...children.values()];
  const own = ownColumns(all).filter(
    (column) => !isSupport(column) && (IDENTIFYING.test(column) || all.some((child) => holdsName(child, column))),
  );
  return new Set(['name', 'guardian', ...own]);
}
