import type { Sheet } from './sheet.ts';

/** The headings by which a questionnaire is known, and told from a story beside it. */

const HEADINGS = {
  Id: /^(item ?)?id$|^item$/,
  Wording: /^(wording|question)$/,
  Kind: /^(kind|type)$/,
  Options: /^options?$/,
  Labels: /^labels?$/,
  Language: /^language$/,
};
export type Heading = keyof typeof HEADINGS;
const ALL = Object.keys(HEADINGS) as Heading[];
export const NEEDED_HEADINGS: Heading[] = ['Id', 'Wording', 'Kind'];
const ROWS_SEARCHED = 200;

export function columnsHeaded(heading: Heading, cells: readonly string[]): number[] {
  const tidy = (cell: string): string =>
    cell
      .toLowerCase()
      .replace(/[\s_:*]+/g, ' ')
      .trim();
  const found = cells.flatMap((cell, column) => (HEADINGS[heading].test(tidy(cell)) ? column : []));
  // Beside a column headed Wording, one headed Question is the lab's own note.
  const exact = found.filter((column) => tidy(cells[column] ?? '') === heading.toLowerCase());
  return exact.length > 0 ? exact : found;
}

export const countHeadings = (cells: readonly string[]): number =>
  ALL.filter((heading) => columnsHeaded(heading, cells).length > 0).length;

/** The row most like a questionnaire's header, if any has two of its headings. */
export function questionnaireHeader({ rows }: Sheet): Sheet['rows'][number] | undefined {
  const [best] = rows
    .slice(0, ROWS_SEARCHED)
    .map((row) => ({ row, count: countHeadings(row.cells) }))
    .sort((a, b) => b.count - a.count);
  return best && best.count >= 2 ? best.row : undefined;
}

export function isQuestionnaire(sheet: Sheet): boolean {
  const cells = questionnaireHeader(sheet)?.cells ?? [];
  return NEEDED_HEADINGS.every((heading) => columnsHeaded(heading, cells).length > 0);
}
