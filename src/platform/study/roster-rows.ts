import { counted } from '../../core/util/counted.ts';
import { quote } from '../../core/util/errors.ts';
import type { Sheet } from '../../formats/sheets/sheet.ts';
import { columnKey } from './roster-columns.ts';
import { RosterRefused } from './roster-edits.ts';

/** Tells a roster's children from what programs write around them: titles, more heading rows, row numbers and totals. */

type Row = Sheet['rows'][number];

export interface RosterTable {
  /** Its cells line up with those of the body. A column of row numbers has been blanked in both. */
  header: Row;
  body: Row[];
}

/** The likeliest first: a survey's own `ID` or `record_id` may only count its responses. */
const ID_HEADINGS = [
  /^participant$/,
  /^(participants|participant_?(id|code|number)|subject(_id)?|child_id)$/,
  /^(id|study_id)$/,
  /^record_id$/,
];
const ABOVE_HEADER_LINES = 30;
const MOST_EXTRA_HEADINGS = 3;
/** A comment, or the fence around pasted text. */
const NOTE = /^(# |```)/;
const RULE = /^[\s\-–—=_]*$/;
/** How a row under the children begins: a total, a note, or the end mark of Gorilla's exports. */
const FOOTER =
  /^(((grand |sub-?)?totals?|mean|average|summe|gesamt|totaal|totale|итого|合计|合計)([:= ].*)?|(sum|count|notes?)(:.*)?|(source|key):.*|n ?= ?\d+|\*+ ?\p{L}+ .*|end of file)$/isu;
const WORDY = /\p{L}{2} \p{L}{2}|[?？:]$/u;
const CODE = /^\S*\d\S*$/;
/** The heading that follows the response counter in Microsoft Forms and LimeSurvey. */
const SURVEY_TIME = /^(start_time|startzeit|heure_de_début|hora_de_inicio|begintijd|submitdate)$/;
const CODE_HEADING = /(^|_)(participant|subject|pseudonym|(study|child|child_s)_(id|code|number))(_|$)|^code$/;
/** R leaves the heading empty, and calls it X or ...1 when it reads the file back. pandas calls it Unnamed: 0. */
const ROW_NUMBER_HEADING = /^(|#|X(\.\d+)?|\.{3}\d+|Unnamed: ?0(\.\d+)?|index|level_0|row(\.?names?|_?number)?)$/i;
const QUALTRICS_IDS = /^\{\W*ImportId/;
const SURVEYMONKEY_LABEL = /^((Open-Ended )?Response|Other \(please specify\))$/;
const LABEL_WORD =
  /^(<(chr|dbl|int|lgl|fct|date)>|text|string|(study )?(id|code)|(first |child.?s? )?name|vorname|prénom|nombre|código)$/i;

export function participantColumn(cells: readonly string[]): number {
  const keys = cells.map(columnKey);
  return ID_HEADINGS.map((heading) => keys.findIndex((key) => heading.test(key))).find((index) => index >= 0) ?? -1;
}

/** A title may be the word "Participants" too, so of the rows that could be the header, it is the one with most cells. */
export function headerScore(cells: readonly string[]): number {
  return participantColumn(cells) < 0 ? 0 : cells.filter((cell) => cell.trim() !== '').length;
}

export function headerOf(rows: readonly Row[]): Row | undefined {
  const candidates = rows.slice(0, ABOVE_HEADER_LINES).filter(({ cells }) => headerScore(cells) > 0);
  return candidates.sort((a, b) => headerScore(b.cells) - headerScore(a.cells))[0];
}

const cellAt = (row: Row | undefined, column: number): string => row?.cells[column]?.trim() ?? '';
const hasDigit = (text: string): boolean => /\d/.test(text);
const squashed = (text: string): string => columnKey(text).replaceAll('_', '');

/** SurveyMonkey heads a question's columns in two rows, each with gaps. */
function withGapsFilled(header: Row, other: Row | undefined): Row {
  const length = Math.max(header.cells.length, other?.cells.length ?? 0);
  return { ...header, cells: Array.from({ length }, (_, column) => cellAt(header, column) || cellAt(other, column)) };
}

/** Microsoft Forms begins with columns of its own, whose Name is that of the adult who answered. */
function withRespondent(header: Row): Row {
  if (!/^(id|participant),start_time,completion_time,email,name\b/.test(String(header.cells.map(columnKey))))
    return header;
  return { ...header, cells: header.cells.with(4, 'Respondent name') };
}

/** Whether a row just under the header labels the columns again, as survey tools' exports do. */
function isHeadingRow(row: Row, header: Row, later: readonly Row[]): boolean {
  const idColumn = participantColumn(header.cells);
  const id = cellAt(row, idColumn);
  const cells = Array.from(row.cells, (_, column) => cellAt(row, column));
  const echoes = cells.filter((cell, column) => cell !== '' && squashed(cell) === squashed(cellAt(header, column)));
  if (participantColumn([id]) === 0 || SURVEYMONKEY_LABEL.test(id)) return true;
  if (hasDigit(id) && !id.includes(' ')) return false;
  if (cells.some((cell) => SURVEYMONKEY_LABEL.test(cell)) || (id === '' && isSurveyMonkey(header))) return true;
  const standsOut = later.length > 0 && later.every((each) => CODE.test(cellAt(each, idColumn)));
  const labels = echoes.length + cells.filter((cell) => LABEL_WORD.test(cell)).length;
  return labels >= (standsOut && id !== '' ? 1 : 2) || echoes.some((cell) => /date|time/i.test(cell));
}

const isSurveyMonkey = (row: Row | undefined): boolean => /^respondent ?id$/i.test(cellAt(row, 0));

/** How many of the first rows are headings too. Qualtrics's last is its ImportIds. */
function countHeadingRows(body: readonly Row[], header: Row): number {
  const top = body.slice(0, MOST_EXTRA_HEADINGS);
  const qualtrics = top.findIndex(({ cells }) => cells.some((cell) => QUALTRICS_IDS.test(cell)));
  if (qualtrics >= 0) return qualtrics + 1;
  const firstChild = top.findIndex((row, index) => !isHeadingRow(row, header, body.slice(index + 1)));
  return firstChild < 0 ? top.length : firstChild;
}

/** A first row whose id is a phrase or a question, above ids that are codes, is too doubtful to enrol or to skip. */
function refuseWordyFirstRow([first, ...later]: readonly Row[], idColumn: number): void {
  const id = cellAt(first, idColumn);
  if (WORDY.test(id) && later.length > 0 && later.every((row) => CODE.test(cellAt(row, idColumn))))
    throw new RosterRefused([
      `Row ${first?.number}: It looks like a second row of headings, as its participant is ${quote(id)}. Delete the row, or move it down if it is a child.`,
    ]);
}

/** A phrase that is alone in its row, among children who have codes and other cells, is as doubtful. */
function refuseNotes(body: readonly Row[], idColumn: number): void {
  const isAlone = ({ cells }: Row): boolean => cells.filter((cell) => cell.trim() !== '').length === 1;
  const notes = body.filter((row) => isAlone(row) && WORDY.test(cellAt(row, idColumn)));
  const others = body.filter((row) => !notes.includes(row));
  if (notes.length > 0 && !others.every(isAlone) && others.every((row) => CODE.test(cellAt(row, idColumn))))
    throw new RosterRefused(
      notes.map(
        (row) =>
          `Row ${row.number}: It looks like a note, as it holds only ${quote(cellAt(row, idColumn))}. Delete the row, or give it a name if it is a child.`,
      ),
    );
}

function countsRows(body: readonly Row[], column: number): boolean {
  const cells = body.map((row) => cellAt(row, column));
  return cells.every((cell) => /^\d+(\.\d+)?$/.test(cell)) && new Set(cells).size === cells.length;
}

/** An `ID` of plain numbers may only count a survey's responses, while the children's ids are in another column. */
function weighCounter({ header, body }: RosterTable, warn: (text: string) => void): void {
  const idColumn = participantColumn(header.cells);
  const keys = header.cells.map(columnKey);
  if (!/^(record_)?id$/.test(keys[idColumn] ?? '') || body.length === 0 || !countsRows(body, idColumn)) return;
  const rival = keys.findIndex((key, column) => {
    const cells = body.map((row) => cellAt(row, column)).filter(Boolean);
    const areCodes = new Set(cells).size === body.length && cells.every((cell) => /^\p{L}+[-_]?\d+$/u.test(cell));
    return areCodes || (cells.length > 0 && CODE_HEADING.test(key));
  });
  const [id, other] = [idColumn, rival].map((column) => quote(cellAt(header, column)));
  const isSurvey = SURVEY_TIME.test(keys[idColumn + 1] ?? '');
  if (isSurvey && rival >= 0)
    throw new Error(
      `Is the child’s id in the column ${id} or ${other}? In a survey’s export, ${id} only counts the responses. Head the right one participant.`,
    );
  if (isSurvey || rival >= 0)
    warn(
      `The column ${id} was used as the participant. If it only counts the rows, delete these children, and head ${rival < 0 ? 'the right column' : other} participant.`,
    );
}

/** R's write.table gives its row numbers no heading cell, so each heading stands one column too far left. */
function lacksFirstHeading({ header, body }: RosterTable): boolean {
  const idColumn = participantColumn(header.cells);
  const ids = body.map((row) => cellAt(row, idColumn + 1));
  const longer = body.filter(({ cells }) => cells.length > header.cells.length).length;
  if (body.length === 0 || cellAt(header, 0) === '' || !countsRows(body, 0) || !ids.every(hasDigit)) return false;
  if (longer === body.length) return true;
  // Empty cells at a row's end are not read, so the rows need not be longer.
  const areCodes = ids.every((id) => /^\p{L}+[-_]?\d+$/u.test(id)) && new Set(ids).size === ids.length;
  return areCodes && (longer > 0 || columnKey(cellAt(header, idColumn + 1)) === 'name');
}

function withoutRowNumbers(table: RosterTable): RosterTable {
  const { body } = table;
  const header = lacksFirstHeading(table) ? { ...table.header, cells: ['', ...table.header.cells] } : table.header;
  const idColumn = participantColumn(header.cells);
  const isRowNames = (column: number): boolean =>
    ROW_NUMBER_HEADING.test(cellAt(header, column)) &&
    (countsRows(body, column) || body.every((row) => [cellAt(row, idColumn), ''].includes(cellAt(row, column))));
  let count = 0;
  while (count < idColumn && isRowNames(count)) count += 1;
  const blanked = (row: Row): Row => ({
    ...row,
    cells: Array.from(row.cells, (cell = '', column) => (column < count ? '' : cell)),
  });
  return { header: blanked(header), body: body.map(blanked) };
}

/** The header, and the rows that are children. Any other would be enrolled, and take a place in a block. */
export function tableIn(rows: readonly Row[], found: Row, warn: (text: string) => void): RosterTable {
  const below = rows.filter(
    ({ number, cells }) =>
      number > found.number &&
      !NOTE.test(cells[0]?.trim() ?? '') &&
      !RULE.test(cells.join('')) &&
      String(cells) !== String(found.cells),
  );
  const idColumn = participantColumn(found.cells);
  const isFooter = (row: Row): boolean => FOOTER.test(cellAt(row, idColumn) || cellAt(row, 0));
  const body = below.slice(0, below.findLastIndex((row) => !isFooter(row)) + 1);
  const footers = below.slice(body.length);
  const headings = body.splice(0, countHeadingRows(body, found));
  const tellOfSkipped = (skipped: readonly Row[], kind: string): unknown =>
    skipped.length > 0 &&
    warn(`Skipped ${counted(skipped.length, kind)}: ${skipped.map(({ number }) => `row ${number}`).join(' and ')}.`);
  tellOfSkipped(headings, 'more heading row');
  tellOfSkipped(footers, 'closing row');
  refuseWordyFirstRow(body, idColumn);
  refuseNotes(body, idColumn);
  const above = rows[rows.indexOf(found) - 1];
  const otherHalf = isSurveyMonkey(above) ? above : headings[0];
  const table = withoutRowNumbers({ header: withRespondent(withGapsFilled(found, otherHalf)), body });
  weighCounter(table, warn);
  return table;
}
