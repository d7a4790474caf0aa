import { answersIn } from '../../../activities/stories/sheets/answer-list.ts';
import { rightAnswersIn } from '../../../activities/stories/sheets/row-question.ts';
import type { QuestionColumns, StoryColumns } from '../../../activities/stories/sheets/story-columns.ts';
import { isMidway } from '../../../activities/stories/sheets/story-row.ts';
import type { RowCells } from '../../../formats/sheets/row-cells.ts';
import { yesOrNo } from '../../../platform/content/questions/cards.ts';
import { emotionMeant } from '../../../platform/content/questions/emotions.ts';
import { sceneIndexIn } from '../../../platform/content/questions/kinds/order.ts';
import type { QuestionDraft } from '../../../platform/content/questions/question-kind.ts';
import type { AnswerKind, Question } from './draft.ts';

type Setting = Pick<QuestionDraft, 'characters' | 'scenePictures' | 'wording' | 'hasPicture'>;

/** It decides only which pictures the studio offers for another answer. */
function kindOf(answers: string[], { headed }: QuestionColumns, { wording }: Setting): AnswerKind {
  if (headed === 'order' || answers.every((text) => /^scene ?\p{Nd}+$/iu.test(text))) return 'scenes';
  if (answers.every((text) => yesOrNo(text, wording))) return 'yes or no';
  const feelings = answers.filter((text) => wording.emotionOf(text) ?? emotionMeant(text));
  return feelings.length * 2 > answers.length ? 'feelings' : 'cards';
}

function readQuestion(row: RowCells, columns: QuestionColumns, heading: string, setting: Setting): Question {
  const answers = answersIn(row, columns.answers, setting);
  const { isRight } = rightAnswersIn(row, columns.right, answers, setting);
  const about = sceneIndexIn(row.text(columns.scene));
  return {
    heading,
    kind: answers.length === 0 ? 'cards' : kindOf(answers, columns, setting),
    text: row.text(columns.text),
    answers: answers.map((text) => ({ text, isRight: isRight(text) })),
    ...(setting.scenePictures[about] && { about }),
    feedback: row.text(columns.feedback),
    seconds: row.text(columns.seconds),
    type: row.text(columns.type),
  };
}

/** `pieces` is each scene's text, parted at every `*`. What follows a midway question goes with that question. */
export function readQuestions(
  row: RowCells,
  columns: StoryColumns,
  headings: string[],
  pieces: string[][],
  setting: Setting,
): { questions: Question[]; sceneTexts: string[] } {
  const filled = columns.questions.filter(({ text, answers }) => row.text(text) + row.text(answers) !== '');
  const read = (each: QuestionColumns): Question => readQuestion(row, each, headings[each.text] ?? '', setting);
  const waiting = filled.filter(isMidway).map(read);
  const placed: Question[] = [];
  const sceneTexts = pieces.map(([first = '', ...rest], scene) => {
    let text = first;
    for (const textAfter of rest) {
      const [question, last] = [waiting.shift(), placed.at(-1)?.midway];
      if (question) placed.push({ ...question, midway: { scene, textAfter } });
      else if (last?.scene === scene) last.textAfter = `${last.textAfter} ${textAfter}`.trim();
      else text = `${text} ${textAfter}`.trim();
    }
    return text;
  });
  // One with no `*` is kept, and is not asked until it is given a place.
  return { questions: [...placed, ...waiting, ...filled.filter((each) => !isMidway(each)).map(read)], sceneTexts };
}
