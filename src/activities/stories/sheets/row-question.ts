import { plainDigits } from '../../../core/util/digits.ts';
import { messageOf, quote } from '../../../core/util/errors.ts';
import { remembering } from '../../../core/util/remember.ts';
import { suggestion } from '../../../core/util/spelling.ts';
import { tidyItem } from '../../../formats/sheets/cell-list.ts';
import type { RowCells } from '../../../formats/sheets/row-cells.ts';
import { completeQuestion } from '../../../platform/content/questions/complete-question.ts';
import { notAScene, sceneIndexIn } from '../../../platform/content/questions/kinds/order.ts';
import type { QuestionDraft, TypedAnswer } from '../../../platform/content/questions/question-kind.ts';
import type { QuestionLabel } from '../../../platform/content/questions/question-kinds.ts';
import { questionLabel } from '../../../platform/content/questions/question-label.ts';
import type { Question } from '../model/story.ts';
import { answersIn } from './answer-list.ts';
import type { QuestionColumns } from './story-columns.ts';

/** One question of a row, from its cells. */

export type QuestionSetting = Omit<QuestionDraft, 'text' | 'answers' | 'hasType' | 'warn' | 'error'>;

const USUAL_SECONDS = 10;
const MOST_SECONDS = 3600;
const NONE = /^\(?none\)?$/i;

const keyOf = remembering((answer) => plainDigits(answer).toLowerCase());
const isSame = (a: string, b: string): boolean => keyOf(a) === keyOf(b);

/** `unknown` is one that the cell names, and that is none of the answers. */
export function rightAnswersIn(
  row: RowCells,
  column: number,
  answers: string[],
  setting: Parameters<typeof answersIn>[2],
): { isRight(answer: string): boolean; unknown?: string } {
  // One answer with a comma needs no quotation marks here.
  const whole = answers.find((answer) => isSame(answer, tidyItem(row.text(column))));
  const named = whole ? [whole] : answersIn(row, column, setting);
  const right = named.length > 0 ? named : answers.slice(0, 1);
  const unknown = right.find((text) => !answers.some((answer) => isSame(answer, text)));
  const isNone = right.length === 1 && NONE.test(unknown ?? '');
  return { isRight: (answer) => right.some((each) => isSame(each, answer)), unknown: isNone ? undefined : unknown };
}

function readAnswers(row: RowCells, columns: QuestionColumns, setting: QuestionSetting): TypedAnswer[] | undefined {
  const listed = answersIn(row, columns.answers, setting);
  const answers = listed.filter((text, index) => listed.findIndex((other) => isSame(text, other)) === index);
  if (answers.length < listed.length) row.warn(columns.answers, 'An answer is listed twice, and is shown once.');
  const { isRight, unknown } = rightAnswersIn(row, columns.right, answers, setting);
  if (unknown === undefined) return answers.map((text) => ({ text, isRight: isRight(text) }));
  const help = suggestion(unknown, answers) || ' List the right ones as they are written there, or write none.';
  row.error(columns.right, `${quote(unknown)} is not one of this question's answers.${help}`);
  return undefined;
}

function readSeconds(row: RowCells, column: number): number {
  const text = row.text(column);
  if (text === '') return USUAL_SECONDS;
  const seconds = Number(
    /^(\d+(?:[.,٫]\d+)?) ?(?:s|secs?|seconds?|秒)?$/i.exec(plainDigits(text))?.[1]?.replace(/[,٫]/, '.'),
  );
  if (seconds >= 1 && seconds <= MOST_SECONDS) return seconds;
  row.error(column, `The time to answer must be from 1 to ${MOST_SECONDS} seconds, not ${quote(text)}.`);
  return USUAL_SECONDS;
}

function readScene(row: RowCells, column: number, { scenePictures }: QuestionSetting): number | undefined {
  const text = row.text(column);
  const index = sceneIndexIn(text);
  if (scenePictures[index]) return index;
  if (text !== '') row.error(column, notAScene(text, scenePictures.length));
  return undefined;
}

function readType(row: RowCells, column: number): QuestionLabel | undefined {
  try {
    return row.text(column) === '' ? undefined : questionLabel(row.text(column));
  } catch (error) {
    row.error(column, messageOf(error));
    return undefined;
  }
}

export function readQuestion(row: RowCells, columns: QuestionColumns, setting: QuestionSetting): Question | undefined {
  const text = row.text(columns.text);
  const answers = readAnswers(row, columns, setting);
  const answerSeconds = readSeconds(row, columns.seconds);
  const scene = readScene(row, columns.scene, setting);
  const given = readType(row, columns.type);
  if (!answers) return undefined;
  const { storyId, characters, scenePictures, answerSlots, wording, hasPicture } = setting;
  const completed = completeQuestion(
    {
      text,
      answers,
      storyId,
      characters,
      scenePictures,
      answerSlots,
      hasType: given !== undefined,
      wording,
      hasPicture,
      warn: (field, message) => row.warn(columns[field], message),
      error: (field, message) => row.error(columns[field], message),
    },
    { given, headed: columns.headed },
  );
  if (!completed) return undefined;
  const ownFeedback = row.text(columns.feedback);
  const feedback = NONE.test(ownFeedback) ? '' : ownFeedback || completed.feedback;
  const { type, options } = completed;
  const [place, optionsPlace] = [row.placeOf(columns.text), row.placeOf(columns.answers)];
  return { type, number: columns.number, text, place, options, optionsPlace, feedback, answerSeconds, scene };
}
