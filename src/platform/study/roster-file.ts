import { counted } from '../../core/util/counted.ts';
import { quote } from '../../core/util/errors.ts';
import { closestMatch } from '../../core/util/spelling.ts';
import { findGarbled, readText } from '../../formats/files/read-text.ts';
import { readCsv } from '../../formats/sheets/csv.ts';
import { type CellDoubt, cellName, FORMULA_ERROR, isWorkbook, type Sheet } from '../../formats/sheets/sheet.ts';
import { toCsv } from '../tables/export/column.ts';
import { withAllocationColumn } from './allocation-column.ts';
import { MAX_CHILDREN, sameWord, withoutPointZero } from './check-cells.ts';
import { describeSharing } from './column-sharing.ts';
import { withoutEmptyWords } from './empty-words.ts';
import { nameIn } from './name-as-id.ts';
import { KEEP_IDS_AS_TEXT, looksRewritten } from './rewritten-ids.ts';
import { cellOf, childrenInOrder, type Roster, type RosterEdit } from './roster.ts';
import { columnKey, ownColumns, ROSTER_COLUMNS } from './roster-columns.ts';
import { type EditRules, type Entrant, editsFor, RosterRefused, setupEdit } from './roster-edits.ts';
import { MAX_COLUMNS } from './roster-limits.ts';
import { headerOf, headerScore, participantColumn, type RosterTable, tableIn } from './roster-rows.ts';
import { SUPPORT_NAMES } from './supports.ts';

/** The roster as a spreadsheet, in and out. */

export const MAX_ROSTER_BYTES = 5e6;
export const ROSTER_TOO_LARGE = 'It is past the limit of 5 MB.';

type Warn = (text: string) => void;

const SYNONYMS = new Map([
  ['child_name', 'name'],
  ['spoken_name', 'name'],
  ['guardian_name', 'guardian'],
  ['strata', 'stratum'],
  ['start_level', 'level'],
  ['starting_level', 'level'],
]);

/** Excel keeps leading zeros behind `="007"` or `'007`, and our own exports guard formulas with `'`. */
function unguarded(cell: string): string {
  return cell
    .trim()
    .replace(/^="(.*)"$/s, '$1')
    .replace(/^'(?=[\d=+\-@＝＋－＠])/, '');
}

async function readTable(file: string, bytes: Uint8Array): Promise<Sheet> {
  const read = await readText(bytes, 'csv');
  if (read.text.trim() === '') throw new Error('It is empty.');
  return readCsv(file, '', read, headerScore);
}

/** A garbled id or name would stay with the child, so it is refused. A note or a guessed encoding gets a warning. */
function weighDoubts({ doubts }: Sheet, body: Sheet['rows'], columns: readonly string[], warn: Warn): void {
  const describe = ({ row, column, message }: CellDoubt): string => `Cell ${cellName(column, row)}: ${message}`;
  const isUsed = (column: number): boolean => ['participant', ...ROSTER_COLUMNS].includes(columns[column] ?? '');
  // `readText` points out only the file's first garbled word, which may be in a note.
  const garbled = body.flatMap(({ number, cells }) =>
    cells.flatMap((cell, column) => {
      const doubt = findGarbled(cell);
      return doubt ? { row: number, column, message: doubt.message } : [];
    }),
  );
  const grave = [...doubts.filter(({ isWholeFile }) => !isWholeFile), ...garbled].filter(({ column }) =>
    isUsed(column),
  );
  if (grave.length > 0) throw new RosterRefused([...new Set(grave.map(describe))]);
  for (const doubt of doubts) warn(describe(doubt));
}

function findRoster(sheets: readonly Sheet[], warn: Warn): Sheet | undefined {
  const all = sheets.filter(({ rows }) => headerOf(rows));
  const rosters = all.filter(({ isHidden }) => !isHidden);
  if (rosters.length > 1)
    throw new Error(
      `Its sheets ${rosters.map(({ name }) => quote(name)).join(' and ')} each have a participant column. Keep the roster on one.`,
    );
  for (const { name } of all.filter(({ isHidden }) => isHidden)) {
    if (rosters.length === 0) throw new Error(`Its roster is on the hidden sheet ${quote(name)}. Show that sheet.`);
    warn(`The sheet ${quote(name)} is hidden, so it was skipped.`);
  }
  return rosters[0];
}

function columnsOf({ header, body }: RosterTable): string[] {
  const idColumn = participantColumn(header.cells);
  const columns = header.cells
    .map(columnKey)
    .map((key, index) => (index === idColumn ? 'participant' : (SYNONYMS.get(key) ?? key)));
  const causes = columns.flatMap((column, index) => {
    const [heading, first] = [header.cells[index], columns.indexOf(column)];
    if (column === '' && heading && body.some(({ cells }) => cells[index]?.trim()))
      return `The heading ${quote(heading)} needs a letter or a digit. Write it as a word.`;
    if (column !== '' && first < index)
      return `Two columns are headed ${column}: ${quote(header.cells[first])} and ${quote(heading)}.`;
    const meant =
      column.length > 6 &&
      closestMatch(column, [
        'condition',
        'guardian',
        'stratum',
        'language',
        'hold_level',
        ...SUPPORT_NAMES.filter((name) => name.includes('_')),
      ]);
    return meant && !columns.includes(meant) ? `Is the heading ${quote(heading)} meant to be ${meant}?` : [];
  });
  if (columns.filter(Boolean).length > MAX_COLUMNS) causes.push(`It is past the limit of ${MAX_COLUMNS} columns.`);
  if (causes.length > 0) throw new RosterRefused(causes.map((cause) => `Row ${header.number}: ${cause}`));
  return columns;
}

/** The children in a .csv, .xlsx or .ods file. Throws, naming the cause, where it is no roster. */
export async function readRosterFile(file: string, bytes: Uint8Array, warn: Warn = () => {}): Promise<Entrant[]> {
  if (bytes.length > MAX_ROSTER_BYTES) throw new Error(ROSTER_TOO_LARGE);
  const sheets = isWorkbook(bytes)
    ? await (await import('../../formats/sheets/workbook/index.ts')).readWorkbook(file, bytes)
    : [await readTable(file, bytes)];
  const sheet = findRoster(sheets, warn);
  const found = headerOf(sheet?.rows ?? []);
  if (!sheet || !found) throw new Error('No column is headed participant.');
  const { header, body } = tableIn(sheet.rows, found, warn);
  const columns = columnsOf({ header, body });
  weighDoubts(sheet, body, columns, warn);
  const hidden = body.filter(({ isHidden }) => isHidden);
  if (hidden[0]) warn(`${counted(hidden.length, 'hidden row')}, from row ${hidden[0].number}, counted like any other.`);
  if (body.length > MAX_CHILDREN) throw new Error(`It is past the limit of ${MAX_CHILDREN} children.`);
  const stray = body.filter(({ cells }) => cells.some((cell, index) => cell.trim() !== '' && !columns[index]));
  if (stray.length > 0)
    throw new RosterRefused(stray.map(({ number }) => `Row ${number}: It has a cell under no heading.`));
  return body.map(({ number, cells }) => {
    const named = columns.map((column, index) => [column, unguarded(cells[index] ?? '')]).filter(([column]) => column);
    const { participant = '', ...others } = Object.fromEntries(named);
    if (FORMULA_ERROR.test(participant))
      throw new Error(`Row ${number}: The participant shows the formula error ${participant}`);
    return { participant, cells: others, place: `Row ${number}` };
  });
}

/** The conditions or phases that a file names. A slip such as `warm.` beside `warm` must not become one more. */
function tagsUsed(column: string, entrants: readonly Entrant[]): string[] {
  const found = entrants.map((entrant) => withoutPointZero(cellOf(entrant, column).trim())).filter(Boolean);
  const tags = found.filter((tag, index) => found.findIndex((other) => sameWord(other, tag)) === index);
  const plain = tags.map((tag) => tag.normalize('NFKC').replace(/[.;:?]+$/, ''));
  for (const [index, tag] of plain.entries()) {
    const first = plain.findIndex((other) => sameWord(other, tag));
    if (first < index)
      throw new Error(`The ${column}s ${quote(tags[first])} and ${quote(tags[index])} look alike. Spell them one way.`);
  }
  return tags;
}

/** A new id cannot be changed once it has records, so the adult hears now of any that looks like a mistake. */
function warnOfNewIds({ children }: Roster, entrants: readonly Entrant[], warn: Warn): void {
  const fresh = entrants.filter(({ participant }) => !children.has(participant));
  const rewritten = fresh.find(({ participant }) => looksRewritten(participant));
  if (rewritten)
    warn(
      `${rewritten.place}: The id ${quote(rewritten.participant)} looks as if a spreadsheet had rewritten it. If so, delete that child. ${KEEP_IDS_AS_TEXT}`,
    );
  const named = fresh.filter((entrant) => nameIn(entrant.participant, cellOf(entrant, 'name')));
  if (named[0])
    warn(
      `${named[0].place}: The id holds the child’s name${named.length > 1 ? `, as in ${counted(named.length - 1, 'more row')}` : ''}. An id goes into every record and export.`,
    );
}

/** A study that lists no conditions or no phases yet takes them from its first roster. `warn` hears how it was read. */
export function importEdits(
  roster: Roster,
  rows: readonly Entrant[],
  rules: EditRules,
  warn: Warn = () => {},
): RosterEdit[] {
  const entrants = withoutEmptyWords(rows, roster, warn);
  const tagsIn = (column: string, listed: string[]): string[] =>
    listed.length > 0 ? listed : tagsUsed(column, entrants);
  const { conditions, phases } = roster.setup;
  const edit = setupEdit(roster, { conditions: tagsIn('condition', conditions), phases: tagsIn('phase', phases) });
  const setup = { ...roster.setup, ...edit.plan };
  const hasNewTags = setup.conditions.length > conditions.length || setup.phases.length > phases.length;
  const planned = { ...roster, setup };
  const edits = editsFor(planned, withAllocationColumn(entrants, planned, warn), rules);
  warnOfNewIds(roster, entrants, warn);
  if (roster.plans.length > 0 && edits.some((each) => 'cells' in each && each.cells.phase))
    warn('The study has a plan, so the phase column moves nobody. To move a child, edit them in the console.');
  return [...(hasNewTags ? [edit] : []), ...edits];
}

/** `after` is the roster with the edits made. */
export function describeImport(edits: readonly RosterEdit[], rows: number, after: Roster): string {
  const count = (kind: RosterEdit['kind']): number => edits.filter((edit) => edit.kind === kind).length;
  const drawn = edits.filter((edit) => 'draw' in edit).length;
  const setup = edits.findLast((edit) => edit.kind === 'plan')?.plan;
  const sentences = [
    `Added ${counted(count('enrol'), 'child', 'children')} and updated ${count('edit')}, of ${counted(rows, 'row')}.`,
    setup?.conditions?.length && `The conditions are ${setup.conditions.join(', ')}.`,
    setup?.phases?.length && `The phases are ${setup.phases.join(', ')}.`,
    drawn > 0 && `${drawn} got a condition by the blocks.`,
    describeSharing(after),
  ];
  return sentences.filter(Boolean).join(' ');
}

/** The roster with its names, for the operator to edit and import again. */
export function rosterAsCsv(roster: Roster): string {
  const children = childrenInOrder(roster);
  const columns = [...ROSTER_COLUMNS, ...ownColumns(children)];
  const rows = children.map((child) => [child.participant, ...columns.map((column) => cellOf(child, column))]);
  return toCsv([['participant', ...columns], ...rows]);
}
