import { quote } from '../../../core/util/errors.ts';
import { PICTURE_FILE } from '../../../formats/files/content.ts';
import { linesIn, runsOn, separated, tidyItem } from '../../../formats/sheets/cell-list.ts';
import type { RowCells } from '../../../formats/sheets/row-cells.ts';
import { emotionMeant } from '../../../platform/content/questions/emotions.ts';
import { sceneIndexIn } from '../../../platform/content/questions/kinds/order.ts';
import type { QuestionDraft } from '../../../platform/content/questions/question-kind.ts';
import { faceName } from '../../../platform/content/questions/subject.ts';

/** The answers typed in one cell, where a comma or a line break may part two answers or lie inside one. */

type Setting = Pick<QuestionDraft, 'characters' | 'scenePictures' | 'wording' | 'hasPicture'>;

/** A feeling, a scene or a picture, which is no mere part of a phrase. */
function isWholeAnswer(text: string, { characters, scenePictures, wording, hasPicture }: Setting): boolean {
  if (emotionMeant(text) || wording.emotionOf(text) || wording.isWord('other feelings', text)) return true;
  if (scenePictures[sceneIndexIn(text)]) return true;
  return [text, ...characters.map((name) => faceName(name, text))].some((name) => hasPicture(`answers/${name}`));
}

function answersInLines(cell: string, setting: Setting, warn: (message: string) => void): string[] {
  const isWhole = (text: string): boolean => isWholeAnswer(text, setting);
  // In `sad, left⏎out` the break only wraps the text, as the first release took every break to do.
  const unwrapped = separated(cell);
  const lines = linesIn(cell);
  if (lines.length === 1 || (unwrapped.length > 1 && unwrapped.every(isWhole))) return unwrapped;
  return lines.flatMap((line, index) => {
    const items = separated(line);
    const isList = runsOn(line) || runsOn(lines[index + 1] ?? '') || runsOn(lines[index - 1] ?? '');
    if (items.length < 2 || isList || items.every((item) => PICTURE_FILE.test(item) || isWhole(item))) return items;
    warn(
      `The line ${quote(line)} is taken for one answer. Put quotation marks around it if it is, or else give each answer a line of its own.`,
    );
    return tidyItem(line);
  });
}

/** `Sam, sad.jpg` is one answer where there is a picture of that name. */
function withWholeFileNames(items: readonly string[], { hasPicture }: Setting): string[] {
  const answers: string[] = [];
  for (const item of items) {
    const isRestOfName = answers.length > 0 && PICTURE_FILE.test(item);
    const whole =
      isRestOfName &&
      [', ', ','].map((comma) => answers.at(-1) + comma + item).find((name) => hasPicture(`answers/${name}`));
    if (whole) answers.pop();
    answers.push(whole || item);
  }
  return answers;
}

export function answersIn(row: RowCells, column: number, setting: Setting): string[] {
  const cell = row.typed(column);
  const items = cell.includes('\n')
    ? answersInLines(cell, setting, (message) => row.warn(column, message))
    : row.list(column);
  return withWholeFileNames(items, setting);
}
