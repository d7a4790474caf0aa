import { plainDigits } from '../../../core/util/digits.ts';
import { quote } from '../../../core/util/errors.ts';
import { remembering } from '../../../core/util/remember.ts';
import { closestMatch } from '../../../core/util/spelling.ts';
import type { Place } from '../../../formats/problems.ts';
import { cellName, type Sheet } from '../../../formats/sheets/sheet.ts';
import type { QuestionType } from '../../../platform/content/questions/question-kinds.ts';
import { QUESTION_KINDS, QUESTION_TYPES } from '../../../platform/content/questions/question-kinds.ts';

/** What may follow a question's heading, in a column that says more about it. */
export const DETAILS = {
  right: 'right answers',
  feedback: 'feedback',
  seconds: 'seconds',
  scene: 'scene',
  type: 'type',
};
export type Detail = keyof typeof DETAILS;

/** A column that the sheet lacks is -1. */
export interface QuestionColumns extends Record<Detail, number> {
  /** The kind that its heading names, if it names one. */
  headed: QuestionType | undefined;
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
  language: number;
  onlyFor: number;
  /** In the order of the scenes. */
  graphics: number[];
  /** In the order of their numbers. */
  questions: QuestionColumns[];
}

const NEEDED = ['Level', 'Story'];
const GRAPHIC = /^scene ?\d+ ?graphics?$/;
const ANSWERS_SUFFIX = / ?\(?correct ?[,;/、،]? ?incorrect\)?$/;

const tidy = remembering((heading) =>
  plainDigits(heading.normalize('NFKC'))
    .toLowerCase()
    .replace(/[\s_]+/g, ' ')
    .trim(),
);

export function kindHeaded(heading: string): QuestionType | undefined {
  return QUESTION_TYPES.find((type) => QUESTION_KINDS[type].heading?.test(tidy(heading)));
}

function detailColumns(question: string, headings: string[]): Record<Detail, number> {
  const find = (detail: Detail): number => headings.indexOf(`${question} ${DETAILS[detail]}`);
  return {
    right: find('right'),
    feedback: find('feedback'),
    seconds: find('seconds'),
    scene: find('scene'),
    type: find('type'),
  };
}

/** Why a column that is not read seems meant to be. */
function slipIn(heading: string): string | undefined {
  // With a slip here, a story about one child would be told to all.
  if (heading !== 'only for' && closestMatch(heading, ['only for'])) return 'Did you mean Only for?';
  if (closestMatch(heading, ['language'])) return 'Did you mean Language?';
  const [, question, ending = ''] = /^(.*question ?\d*) (\D+)$/.exec(heading) ?? [];
  const meant = closestMatch(ending, Object.values(DETAILS));
  if (!question || /note|comment|correct.*incorrect/.test(ending)) return undefined;
  if (!meant) return `After a question's heading, Opal reads ${Object.values(DETAILS).join(', ')}.`;
  return meant === ending ? `No question is headed "${question}".` : `Did you mean "${question} ${meant}"?`;
}

export function numberIn(heading: string): number {
  return Number(/\d+/.exec(tidy(heading))?.[0] ?? 1);
}

function headerOf({ rows }: Sheet): Sheet['rows'][number] | undefined {
  return rows.find(({ cells }) => NEEDED.every((name) => cells.map(tidy).includes(tidy(name))));
}

/** A table of results has a level and a story too, but no scenes or answers. */
function isStoryHeading(cell: string): boolean {
  return GRAPHIC.test(tidy(cell)) || ANSWERS_SUFFIX.test(tidy(cell));
}

export function isStorySheet(sheet: Sheet): boolean {
  return headerOf(sheet)?.cells.some(isStoryHeading) ?? false;
}

/** What is wrong with the header of a sheet that is not a story but was meant to be. */
export function missingHeading(sheet: Sheet): { place: Place; message: string } | undefined {
  const header = sheet.rows.find(({ cells }) => cells.some((cell) => GRAPHIC.test(tidy(cell))));
  const missing = NEEDED.find((name) => !header?.cells.map(tidy).includes(tidy(name)));
  if (!header || !missing) return undefined;
  const slip = closestMatch(missing, header.cells);
  return {
    place: {
      file: sheet.file,
      sheet: sheet.name,
      cell: cellName(slip ? header.cells.indexOf(slip) : 0, header.number),
    },
    message: `No column is headed ${missing}.${slip ? ` Is ${quote(slip)} meant to be?` : ''}`,
  };
}

/** Finds the header, which may lie below a title. Undefined when the sheet is not a story. */
export function findColumns(
  sheet: Sheet,
  warn: (column: number, row: number, message: string) => void,
): StoryColumns | undefined {
  const header = headerOf(sheet);
  if (!header) return undefined;
  const headings = header.cells.map(tidy);
  const inFull = headings.map((heading) => heading.replace(/ right( answer)?$/, ' right answers'));
  const graphics: { column: number; number: number }[] = [];
  const questions: QuestionColumns[] = [];
  for (const [column, heading] of headings.entries()) {
    if (heading === '') continue;
    if (headings.indexOf(heading) !== column) {
      warn(column, header.number, 'An earlier column has the same heading, so this one is not read.');
    } else if (GRAPHIC.test(heading)) {
      graphics.push({ column, number: numberIn(heading) });
    } else if (ANSWERS_SUFFIX.test(heading)) {
      const partner = heading.replace(ANSWERS_SUFFIX, '');
      const text = partner === '' ? -1 : headings.indexOf(partner);
      if (text < 0) warn(column, header.number, 'No question column goes with these answers, so they are not read.');
      else
        questions.push({
          headed: kindHeaded(partner),
          number: numberIn(partner),
          text,
          answers: column,
          ...detailColumns(partner, inFull),
        });
    } else if (closestMatch(heading.replace(/\d+/, '1'), ['scene 1 graphic'])) {
      warn(column, header.number, `This column is not read. Did you mean Scene ${numberIn(heading)} graphic?`);
    }
  }
  const language = headings.indexOf('language');
  const read = [language, ...questions.flatMap(({ headed: _, number: __, ...columns }) => Object.values(columns))];
  for (const [column, heading] of headings.entries()) {
    const slip = read.includes(column) || headings.indexOf(heading) !== column ? undefined : slipIn(heading);
    if (slip) warn(column, header.number, `This column is not read. ${slip}`);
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
    language,
    onlyFor: headings.indexOf('only for'),
    graphics: graphics.sort((a, b) => a.number - b.number).map(({ column }) => column),
    questions: questions.sort((a, b) => a.number - b.number),
  };
}
