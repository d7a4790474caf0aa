import { readText } from '../content/files/read-text.ts';
import { readCsv } from '../content/sheets/csv.ts';
import { type CellDoubt, cellName, FORMULA_ERROR, isWorkbook, type Sheet } from '../content/sheets/sheet.ts';
import { toCsv } from '../journal/export/column.ts';
import { counted } from '../util/counted.ts';
import { quote } from '../util/errors.ts';
import { closestMatch } from '../util/spelling.ts';
import { MAX_CHILDREN, MAX_COLUMNS, sameWord } from './check-cells.ts';
import { cellOf, childrenInOrder, type Roster, type RosterEdit } from './roster.ts';
import { columnKey, ownColumns, ROSTER_COLUMNS } from './roster-columns.ts';
import { type EditRules, type Entrant, editsFor, planEdit, RosterRefused } from './roster-edits.ts';
import { SUPPORT_NAMES } from './supports.ts';

/** The roster as a spreadsheet, in and out. */

export const MAX_ROSTER_BYTES = 5e6;
export const ROSTER_TOO_LARGE = 'It is past the limit of 5 MB.';

type Warn = (text: string) => void;

const PARTICIPANT_HEADING = /^(participants?|participant_?(id|code|number)|subject(_id)?|child_id|id)$/;
const SYNONYMS = new Map([
  ['child_name', 'name'],
  ['spoken_name', 'name'],
  ['guardian_name', 'guardian'],
  ['strata', 'stratum'],
  ['start_level', 'level'],
  ['starting_level', 'level'],
]);
const ABOVE_HEADER_LINES = 30;
/** A comment, or the fence around pasted text. */
const NOTE = /^(# |```)/;
const RULE = /^[\s\-–—=_]*$/;
const TOTAL = /^((grand )?totals?|sum|count|mean|average):?$/i;

/** Excel keeps leading zeros behind `="007"` or `'007`, and our own exports guard formulas with `'`. */
function unguarded(cell: string): string {
  return cell
    .trim()
    .replace(/^="(.*)"$/s, '$1')
    .replace(/^'(?=[\d=+\-@＝＋－＠])/, '');
}

function participantColumn(cells: readonly string[]): number {
  const keys = cells.map(columnKey);
  return keys.includes('participant')
    ? keys.indexOf('participant')
    : keys.findIndex((key) => PARTICIPANT_HEADING.test(key));
}

/** A title may be the word "Participants" too, so of the rows that could be the header, it is the one with most cells. */
function headerScore(cells: readonly string[]): number {
  return participantColumn(cells) < 0 ? 0 : cells.filter((cell) => cell.trim() !== '').length;
}

function headerOf(rows: Sheet['rows']): Sheet['rows'][number] | undefined {
  const candidates = rows.slice(0, ABOVE_HEADER_LINES).filter(({ cells }) => headerScore(cells) > 0);
  return candidates.sort((a, b) => headerScore(b.cells) - headerScore(a.cells))[0];
}

async function readTable(file: string, bytes: Uint8Array): Promise<Sheet> {
  const read = await readText(bytes, 'csv');
  if (read.text.trim() === '') throw new Error('It is empty.');
  return readCsv(file, '', read, headerScore);
}

/** A child who is enrolled under a garbled id or name stays so, so only notes and slight doubts pass with a warning. */
function weighDoubts({ doubts }: Sheet, columns: readonly string[], warn: Warn): void {
  const describe = ({ row, column, message }: CellDoubt): string => `Cell ${cellName(column, row)}: ${message}`;
  const used = ['participant', ...ROSTER_COLUMNS];
  const grave = doubts.filter(
    ({ column, isSlight, isWholeFile }) => !isSlight && (isWholeFile || used.includes(columns[column] ?? '')),
  );
  if (grave.length > 0) throw new RosterRefused(grave.map(describe));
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

function columnsOf(header: Sheet['rows'][number]): string[] {
  const idColumn = participantColumn(header.cells);
  const columns = header.cells
    .map(columnKey)
    .map((key, index) => (index === idColumn ? 'participant' : (SYNONYMS.get(key) ?? key)));
  const causes = columns.flatMap((column, index) => {
    if (column !== '' && columns.indexOf(column) < index) return `Two columns are headed ${column}.`;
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
    return meant && !columns.includes(meant)
      ? `Is the heading ${quote(header.cells[index])} meant to be ${meant}?`
      : [];
  });
  if (columns.filter(Boolean).length > MAX_COLUMNS) causes.push(`It is past the limit of ${MAX_COLUMNS} columns.`);
  if (causes.length > 0) throw new RosterRefused(causes.map((cause) => `Row ${header.number}: ${cause}`));
  return columns;
}

/** The rows that are children. Any other would be enrolled, and take a place in a block. */
function bodyOf(rows: Sheet['rows'], header: Sheet['rows'][number]): Sheet['rows'] {
  const body = rows.filter(
    ({ number, cells }) =>
      number > header.number &&
      !NOTE.test(cells[0]?.trim() ?? '') &&
      !RULE.test(cells.join('')) &&
      String(cells) !== String(header.cells),
  );
  const idColumn = participantColumn(header.cells);
  return body.slice(0, body.findLastIndex(({ cells }) => !TOTAL.test(cells[idColumn]?.trim() ?? '')) + 1);
}

/** The children in a .csv, .xlsx or .ods file. Throws, naming the cause, where it is no roster. */
export async function readRosterFile(file: string, bytes: Uint8Array, warn: Warn = () => {}): Promise<Entrant[]> {
  if (bytes.length > MAX_ROSTER_BYTES) throw new Error(ROSTER_TOO_LARGE);
  const sheets = isWorkbook(bytes)
    ? await (await import('../content/sheets/workbook/index.ts')).readWorkbook(file, bytes)
    : [await readTable(file, bytes)];
  const sheet = findRoster(sheets, warn);
  const header = headerOf(sheet?.rows ?? []);
  if (!sheet || !header) throw new Error('No column is headed participant.');
  const columns = columnsOf(header);
  weighDoubts(sheet, columns, warn);
  const body = bodyOf(sheet.rows, header);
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
  const found = entrants.map((entrant) => cellOf(entrant, column).trim()).filter((tag) => !/^[-–—]?$/.test(tag));
  const tags = found.filter((tag, index) => found.findIndex((other) => sameWord(other, tag)) === index);
  const plain = tags.map((tag) => tag.normalize('NFKC').replace(/[.;:]+$/, ''));
  for (const [index, tag] of plain.entries()) {
    const first = plain.findIndex((other) => sameWord(other, tag));
    if (first < index)
      throw new Error(`The ${column}s ${quote(tags[first])} and ${quote(tags[index])} look alike. Spell them one way.`);
  }
  return tags;
}

/** A study that lists no conditions or no phases yet takes them from its first roster. */
export function importEdits(roster: Roster, entrants: readonly Entrant[], rules: EditRules): RosterEdit[] {
  const tagsIn = (column: string, listed: string[]): string[] =>
    listed.length > 0 ? listed : tagsUsed(column, entrants);
  const { conditions, phases } = roster.plan;
  const edit = planEdit(roster, { conditions: tagsIn('condition', conditions), phases: tagsIn('phase', phases) });
  const plan = { ...roster.plan, ...edit.plan };
  const hasNewTags = plan.conditions.length > conditions.length || plan.phases.length > phases.length;
  return [...(hasNewTags ? [edit] : []), ...editsFor({ ...roster, plan }, entrants, rules)];
}

export function describeImport(edits: readonly RosterEdit[], rows: number): string {
  const count = (kind: RosterEdit['kind']): number => edits.filter((edit) => edit.kind === kind).length;
  const drawn = edits.filter((edit) => 'draw' in edit).length;
  const plan = edits.findLast((edit) => edit.kind === 'plan')?.plan;
  const sentences = [
    `Added ${counted(count('enrol'), 'child', 'children')} and updated ${count('edit')}, of ${counted(rows, 'row')}.`,
    plan?.conditions?.length && `The conditions are ${plan.conditions.join(', ')}.`,
    plan?.phases?.length && `The phases are ${plan.phases.join(', ')}.`,
    drawn > 0 && `${drawn} got a condition by the blocks.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

/** With names, for the operator to edit and read in again. */
export function rosterAsCsv(roster: Roster): string {
  const children = childrenInOrder(roster);
  const columns = [...ROSTER_COLUMNS, ...ownColumns(children)];
  const rows = children.map((child) => [child.participant, ...columns.map((column) => cellOf(child, column))]);
  return toCsv([['participant', ...columns], ...rows]);
}
