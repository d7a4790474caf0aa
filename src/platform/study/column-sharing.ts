import { quote } from '../../core/util/errors.ts';
import { suggestion } from '../../core/util/spelling.ts';
import { listedTag } from './check-cells.ts';
import { plainWords } from './name-as-id.ts';
import { couldBeNames, exactSignIn, isPersonalHeading, looseSignIn } from './personal-signs.ts';
import { type Child, cellOf, type Roster, type RosterEdit } from './roster.ts';
import { columnKey, ownColumns } from './roster-columns.ts';
import { isSupport } from './supports.ts';

/** Which of the lab's own columns go into records and exports. Doubt keeps a column out, until the adult ticks it. */

export interface ColumnSharing {
  column: string;
  isShared: boolean;
  /** Why it would stay out if nobody chose, such as "a cell looks like a date". */
  doubt?: string;
  /** Its cells may be people's names, to be hidden in notes too. */
  mayNamePeople?: boolean;
  /** A name from the roster is in it, so no tick can let it out. */
  isLocked?: boolean;
}

/** What a child calls a guardian is often nobody's name. */
const KIN_WORD =
  /^(your|my|the|and|mrs?|ms|miss|dr|m[uo]m(my)?|mam+a|dad(dy)?|papa|mother|father|gran(ny|dma|dpa|dad)?|nana?|aunt(ie|y)?|uncle|grown|up|teacher|de|la|van|von)$/;
const LONGEST_UNSPACED_NAME = 4;

const wordsOfNames = (child: Child): string[] => plainWords(`${cellOf(child, 'name')} ${cellOf(child, 'guardian')}`);

/** A cell's words. In a script with no spaces or capitals, every short run of letters could be one. */
function wordsOfCell(cell: string): string[] {
  const runs = (cell.match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]+/gu) ?? []).flatMap((run) =>
    [...run].flatMap((_, start) =>
      Array.from({ length: LONGEST_UNSPACED_NAME - 1 }, (_, more) => run.slice(start, start + more + 2)),
    ),
  );
  return [...plainWords(cell), ...runs];
}

/** `surely` for a child's own name or a name with its capital; `perhaps` for a word such as `rose` or `dad`. */
function nameFinder(children: readonly Child[]): (column: string) => 'surely' | 'perhaps' | undefined {
  const ownWords = new Map(children.map((child) => [child, wordsOfNames(child)]));
  const names = new Set([
    ...[...ownWords.values()].flat().filter((word) => !KIN_WORD.test(word)),
    ...children.flatMap((child) => plainWords(cellOf(child, 'name')).slice(0, 1)),
  ]);
  return (column) => {
    let found: 'perhaps' | undefined;
    for (const [child, own] of ownWords) {
      const cell = cellOf(child, column);
      const words = /\p{L}/u.test(cell) ? wordsOfCell(cell) : [];
      if (!words.some((word) => names.has(word) || own.includes(word))) continue;
      const capitalised = wordsOfCell(cell.replace(/(?<![\p{L}\p{M}])\p{Ll}[\p{L}\p{M}]*/gu, ''));
      if (words.some((word) => names.has(word) && (own.includes(word) || capitalised.includes(word)))) return 'surely';
      found = 'perhaps';
    }
    return found;
  };
}

function judgeColumns({ setup, children, sharing }: Roster): ColumnSharing[] {
  const all = [...children.values()];
  const findName = nameFinder(all);
  const judge = (column: string): Omit<ColumnSharing, 'column' | 'isShared'> => {
    const name = findName(column);
    if (name === 'surely') return { doubt: 'a name from the roster is in it', isLocked: true, mayNamePeople: true };
    const cells = all.map((child) => cellOf(child, column)).filter(Boolean);
    const distinct = [...new Set(cells)];
    const mayNamePeople = isPersonalHeading(column);
    // A stratum is a group by its nature, so only a plain sign counts against it.
    const sign = exactSignIn(distinct) ?? (column === 'stratum' ? undefined : looseSignIn(distinct));
    if (sign) return { doubt: `a cell looks like ${sign}`, mayNamePeople };
    if (mayNamePeople) return { doubt: 'its heading suggests something personal', mayNamePeople };
    if (column === 'stratum' || distinct.every((cell) => listedTag(setup, setup.conditions, cell))) return {};
    return name || couldBeNames(column, cells) ? { doubt: 'its cells could be names', mayNamePeople: true } : {};
  };
  return [...ownColumns(all).filter((column) => !isSupport(column)), 'stratum'].flatMap((column) => {
    const verdict = judge(column);
    if (column === 'stratum' && !verdict.doubt) return [];
    return { column, ...verdict, isShared: !verdict.isLocked && (sharing?.get(column) ?? !verdict.doubt) };
  });
}

const judged = new WeakMap<Roster, ColumnSharing[]>();

/** Each of the lab's own columns, and the stratum if it is in doubt. */
export function columnSharing(roster: Roster): ColumnSharing[] {
  const columns = judged.get(roster) ?? judgeColumns(roster);
  judged.set(roster, columns);
  return columns;
}

/** The columns that stay out of every record and export. */
export function privateColumns(roster: Roster): Set<string> {
  const own = columnSharing(roster).filter(({ isShared }) => !isShared);
  return new Set(['name', 'guardian', ...own.map(({ column }) => column)]);
}

/** Names the lab's columns that go out and those that stay. Empty for a roster that has none. */
export function describeSharing(roster: Roster): string {
  const columns = columnSharing(roster);
  if (columns.length === 0) return '';
  const list = (isShared: boolean): string =>
    columns
      .filter((each) => each.isShared === isShared)
      .map(({ column }) => column)
      .join(', ') || 'none';
  return `Your columns that go into exports: ${list(true)}. Kept out of exports: ${list(false)}.`;
}

/** The edit that ticks or unticks a column. Throws for one that is not the lab's, or that holds a name. */
export function shareEdit(roster: Roster, heading: string, isShared: boolean): RosterEdit {
  const columns = columnSharing(roster);
  const found = columns.find(({ column }) => column === columnKey(heading));
  if (!found) {
    const help = suggestion(
      columnKey(heading),
      columns.map(({ column }) => column),
    );
    throw new Error(`${quote(heading)} is not one of your own columns in the roster.${help}`);
  }
  if (isShared && found.isLocked) throw new Error(`${found.column} cannot go into exports: ${found.doubt}.`);
  return { kind: 'share', column: found.column, isShared };
}
