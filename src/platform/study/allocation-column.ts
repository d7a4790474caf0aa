import { quote } from '../../core/util/errors.ts';
import { listedTag } from './check-cells.ts';
import { type Child, cellOf, type Roster, type RosterEdit, type StudySetup } from './roster.ts';
import { ownColumns } from './roster-columns.ts';
import type { Entrant } from './roster-edits.ts';
import { isSupport } from './supports.ts';
import { tagKey } from './tags.ts';

/** A lab's own allocation may stand under any heading. Were it missed, its children would be drawn afresh. */

type Row = Pick<Child, 'cells'>;

const SURE_HEADING =
  /(^|_)(arm|cond)(_|$)|allocat|randomi[sz]|assigned|assignment|(treatment|intervention|experimental)_group|bedingung|condici[oó]n|condizione|condição|conditie/;
const LIKELY_HEADING = /group|groep|grup|treatment|intervention|групп|组|組|群/;
/** Conditions such as 1 and 2, or A and B, could as well be a count of siblings or a class. */
const CODE = /^(\d+|\p{Cased}|yes|no|none|true|false)$/iu;
const HOW_TO_ANSWER = 'If it is, head it condition. If it is not, add an empty column headed condition.';

const labColumns = (rows: readonly Row[]): string[] => ownColumns(rows).filter((column) => !isSupport(column));
const conditionIn = (row: Row, column: string, setup: StudySetup): string | undefined =>
  listedTag(setup, setup.conditions, cellOf(row, column));

/** The lab's columns that name a condition for a row that has none, and that never contradict a row that has one. */
function candidatesIn(rows: readonly Row[], setup: StudySetup) {
  return labColumns(rows).flatMap((column) => {
    const filled = rows.filter((row) => cellOf(row, column) !== '');
    const naming = filled.filter((row) => conditionIn(row, column, setup));
    const [given, lacking] = [true, false].map((has) =>
      naming.filter((row) => (cellOf(row, 'condition') !== '') === has),
    ) as [Row[], Row[]];
    const agrees = given.every((row) => conditionIn(row, column, setup) === conditionIn(row, 'condition', setup));
    if (lacking.length === 0 || !agrees || naming.length * 2 < filled.length) return [];
    const isCoded = naming.every((row) => CODE.test(conditionIn(row, column, setup) ?? ''));
    return {
      column,
      isSure: !isCoded || SURE_HEADING.test(column) || LIKELY_HEADING.test(column),
      stranger: filled.find((row) => !naming.includes(row)),
    };
  });
}

/** Whether most of a column's cells are the conditions cut short or coded, such as `W`, `neut.` or `1 = warm`. */
function hintsAtConditions(rows: readonly Row[], column: string, { conditions }: StudySetup): boolean {
  const wordsOf = (text: string): string[] => tagKey(text).match(/[\p{L}\p{N}]+/gu) ?? [];
  const standsFor = (cell: string[], name: string[]): boolean =>
    name.join('').startsWith(cell.join('')) ||
    name.map(([initial]) => initial).join('') === cell.join('') ||
    name.every((word) => cell.includes(word));
  const cells = rows.map((row) => wordsOf(cellOf(row, column))).filter(({ length }) => length > 0);
  const hinting = cells.filter((cell) => conditions.some((name) => standsFor(cell, wordsOf(name))));
  return hinting.length * 2 > cells.length;
}

/** The rows of a file, with the lab's allocation moved into `condition`. Throws a question where that is in doubt. */
export function withAllocationColumn(
  entrants: readonly Entrant[],
  { setup, children }: Roster,
  tell: (text: string) => void,
): readonly Entrant[] {
  const hasConditionColumn = entrants.some(({ cells }) => 'condition' in cells);
  const candidates = candidatesIn(entrants, setup);
  const sure = candidates.filter(({ isSure, stranger }) => isSure && !stranger).map(({ column }) => column);
  const [column] = sure;
  if (column) {
    const differs = (other: string): boolean =>
      entrants.some((row) => conditionIn(row, other, setup) !== conditionIn(row, column, setup));
    if (sure.some(differs))
      throw new Error(
        `The columns ${sure.join(' and ')} each hold conditions of this study. Head the one that is the allocation condition.`,
      );
    tell(`The column ${column} holds the study’s conditions, so it was used as the allocation.`);
    return entrants.map(({ cells: { [column]: moved = '', ...cells }, ...entrant }) => ({
      ...entrant,
      cells: { ...cells, condition: cells.condition || moved },
    }));
  }
  const isAnyoneUnallocated = entrants.some(({ participant }) => !cellOf(children.get(participant), 'condition'));
  if (hasConditionColumn || !isAnyoneUnallocated) return entrants;
  const doubtful = candidates.find(({ isSure, stranger }) => isSure || !stranger);
  if (doubtful) {
    const stranger = doubtful.stranger as Entrant | undefined;
    const but = stranger
      ? `, but for ${quote(cellOf(stranger, doubtful.column))} in ${stranger.place?.toLowerCase()}`
      : '';
    throw new Error(
      `Is the column ${doubtful.column} the allocation? Its cells are conditions${but}. ${HOW_TO_ANSWER}`,
    );
  }
  for (const other of labColumns(entrants).filter((each) => entrants.some((row) => cellOf(row, each) !== ''))) {
    const [isLikely, hints] = [LIKELY_HEADING.test(other), hintsAtConditions(entrants, other, setup)];
    if (setup.conditions.length > 0 && (SURE_HEADING.test(other) || (isLikely && hints)))
      throw new Error(
        `Is the column ${other} the allocation? Its cells are not the study’s conditions, ${setup.conditions.join(', ')}. ${HOW_TO_ANSWER}`,
      );
    if (!SURE_HEADING.test(other) && !isLikely && !hints) continue;
    tell(
      setup.conditions.length > 0
        ? `The column ${other} does not hold the study’s conditions, so it was not used as the allocation.`
        : `Is the column ${other} the allocation? This study has no conditions yet, so nobody was allocated. List its groups as the study’s conditions, and it will be used.`,
    );
  }
  return entrants;
}

/** When conditions are listed after the roster came, the edits that take the lab's allocation from its stored column. */
export function storedAllocationEdits({ setup, children }: Roster): RosterEdit[] {
  const rows = [...children.values()];
  const [found, ...others] = candidatesIn(rows, setup).filter(({ isSure, stranger }) => isSure && !stranger);
  if (!found || others.length > 0) return [];
  return rows.flatMap((child): RosterEdit[] => {
    const condition = cellOf(child, 'condition') === '' && conditionIn(child, found.column, setup);
    return condition ? [{ kind: 'edit', participant: child.participant, cells: { condition }, wasCondition: '' }] : [];
  });
}
