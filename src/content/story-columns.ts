import type { QuestionType } from './script.ts';
import type { Sheet } from './sheet.ts';

export interface QuestionColumns {
  type: QuestionType;
  number: number;
  text: number;
  answers: number;
}

/** Where a story sheet keeps each thing, by column index. */
export interface StoryColumns {
  headerRow: number;
  level: number;
  story: number;
  characters: number;
  /** In the order of the scenes. */
  graphics: number[];
  /** In the order of their numbers. */
  questions: QuestionColumns[];
}

const ANSWERS_SUFFIX = / ?\(?correct ?[,;/]? ?incorrect\)?$/;

function tidy(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[\s_]+/g, ' ')
    .trim();
}

function questionType(heading: string): QuestionType {
  if (heading.includes('midway')) return 'ToM';
  return /\border\b/.test(heading) ? 'order' : 'emotion';
}

function numberIn(heading: string): number {
  return Number(/\d+/.exec(heading)?.[0] ?? 1);
}

/** Finds the header, which may lie below a title. Undefined when the sheet is not a story. */
export function findColumns(
  sheet: Sheet,
  warn: (column: number, row: number, message: string) => void,
): StoryColumns | undefined {
  const header = sheet.rows.find(({ cells }) => ['level', 'story'].every((name) => cells.map(tidy).includes(name)));
  if (!header) return undefined;
  const headings = header.cells.map(tidy);
  const graphics: { column: number; number: number }[] = [];
  const questions: QuestionColumns[] = [];
  for (const [column, heading] of headings.entries()) {
    if (heading === '') continue;
    if (headings.indexOf(heading) !== column) {
      warn(column, header.number, 'An earlier column has the same heading, so this one is not read.');
    } else if (/^scene ?\d+ ?graphics?$/.test(heading)) {
      graphics.push({ column, number: numberIn(heading) });
    } else if (ANSWERS_SUFFIX.test(heading)) {
      const partner = heading.replace(ANSWERS_SUFFIX, '');
      const text = partner === '' ? -1 : headings.indexOf(partner);
      if (text < 0) warn(column, header.number, 'No question column goes with these answers, so they are not read.');
      else questions.push({ type: questionType(partner), number: numberIn(partner), text, answers: column });
    }
  }
  for (const [column, heading] of headings.entries()) {
    if (/question ?\d*$/.test(heading) && !questions.some(({ text }) => headings[text] === heading)) {
      warn(
        column,
        header.number,
        `No column is headed "${header.cells[column]?.trim()} correct,incorrect", so this question is not asked.`,
      );
    }
  }
  return {
    headerRow: header.number,
    level: headings.indexOf('level'),
    story: headings.indexOf('story'),
    characters: headings.findIndex((heading) => /^characters?$/.test(heading)),
    graphics: graphics.sort((a, b) => a.number - b.number).map(({ column }) => column),
    questions: questions.sort((a, b) => a.number - b.number),
  };
}
