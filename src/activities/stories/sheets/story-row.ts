import { MAX_SLOTS } from '../../../core/messages/command-schemas.ts';
import { namesIn } from '../../../formats/sheets/cell-list.ts';
import type { RowCells } from '../../../formats/sheets/row-cells.ts';
import { FORMULA_ERROR } from '../../../formats/sheets/sheet.ts';
import type { Wording } from '../../../platform/content/languages/wording.ts';
import { QUESTION_KINDS, QUESTION_TYPES } from '../../../platform/content/questions/question-kinds.ts';
import type { Passage, Question, Scene, Story } from '../model/story.ts';
import { layoutOf, scenePicture } from '../model/story-script.ts';
import { readQuestion } from './row-question.ts';
import { pictureOfSceneCell } from './scene-picture.ts';
import type { QuestionColumns, StoryColumns } from './story-columns.ts';

/** One row of a story sheet, which is the story at one level. */

export interface RowSetting {
  /** What its pictures' names begin with. */
  storyId: string;
  level: number;
  wording: Wording;
  hasPicture(name: string): boolean;
}

export const SCENE_BREAK = /\/\/|／／/g;
export const MIDWAY_MARK = /[*＊]/g;

export const isMidway = ({ headed }: Pick<QuestionColumns, 'headed'>): boolean =>
  headed !== undefined && QUESTION_KINDS[headed].askedAt === 'midway';
export const turnOf = ({ headed }: Pick<QuestionColumns, 'headed'>): number =>
  headed ? QUESTION_TYPES.indexOf(headed) : 0;

function reportFormulaErrors(row: RowCells, { graphics, questions, story }: StoryColumns): void {
  for (const column of [
    story,
    ...graphics,
    ...questions.flatMap(({ text, answers, feedback }) => [text, answers, feedback]),
  ]) {
    if (FORMULA_ERROR.test(row.text(column)))
      row.error(column, `This cell shows the formula error ${row.text(column)}`);
  }
}

function readScenes(
  row: RowCells,
  { graphics, story }: StoryColumns,
  { storyId, level, hasPicture }: RowSetting,
): Scene[] {
  const filled = graphics.filter((column) => row.text(column) !== '');
  const pastTheRow = filled[MAX_SLOTS];
  if (pastTheRow !== undefined) row.error(pastTheRow, `This level is past the limit of ${MAX_SLOTS} scenes.`);
  if (filled.length === 0) row.error(graphics[0] ?? story, 'This level has no scene graphic.');
  return filled.map((column) => {
    const cell = row.text(column);
    const picture = pictureOfSceneCell(cell, scenePicture(storyId, cell, level), hasPicture);
    return { picture, place: row.placeOf(column) };
  });
}

function isAsked(row: RowCells, { text, answers }: QuestionColumns): boolean {
  const [hasText, hasAnswers] = [row.text(text) !== '', row.list(answers).length > 0];
  if (hasText && !hasAnswers) row.warn(answers, 'The question has no answers, so it is not asked.');
  if (hasAnswers && !hasText) row.warn(text, 'There are answers but no question, so it is not asked.');
  return hasText && hasAnswers;
}

/** `//` parts the text into scenes, and `*` marks the place of a midway question. Chinese keyboards type both wide. */
function addTelling(
  row: RowCells,
  story: number,
  scenes: Scene[],
  midway: QuestionColumns[],
  read: (columns: QuestionColumns) => Question[],
): void {
  const place = row.placeOf(story);
  const segments = row.text(story).split(SCENE_BREAK);
  if (row.text(story) === '') row.error(story, 'This level has no story text.');
  else if (segments.length !== scenes.length)
    row.warn(story, `The text has ${segments.length} parts between //, but there are ${scenes.length} scenes.`);
  for (const [index, segment] of segments.entries()) {
    const parts: (Passage | Question)[] = [];
    for (const [piece, text] of segment.split(MIDWAY_MARK).entries()) {
      const question = piece > 0 ? midway.shift() : undefined;
      if (question) parts.push(...read(question));
      else if (piece > 0) row.warn(story, 'A * marks the place of a midway question, but this level has none for it.');
      if (text.trim() !== '') parts.push({ text: text.trim(), place });
    }
    if (segment.trim() === '' && index < scenes.length && row.text(story) !== '')
      row.warn(story, `Scene ${index + 1} has no words, so it is shown and never told.`);
    // Text to spare is told over the last scene.
    const scene = scenes[index] ?? scenes.at(-1);
    if (scene) scene.telling = { place, parts: [...(scene.telling?.parts ?? []), ...parts] };
  }
  for (const { text } of midway) row.warn(text, 'The story has no * to mark where this goes, so it is not asked.');
}

export function readRow(
  row: RowCells,
  columns: StoryColumns,
  setting: RowSetting,
): Pick<Story, 'scenes' | 'ending' | 'questions'> {
  const { storyId, level, wording, hasPicture } = setting;
  reportFormulaErrors(row, columns);
  const scenes = readScenes(row, columns, setting);
  const asked = columns.questions.filter((each) => isAsked(row, each));
  const ofStory = {
    storyId,
    characters: namesIn(row.typed(columns.characters)),
    scenePictures: scenes.map(({ picture }) => picture),
    answerSlots: layoutOf({ level }).answers,
    wording,
    hasPicture,
  };
  const read = (each: QuestionColumns): Question[] => [readQuestion(row, each, ofStory) ?? []].flat();
  addTelling(row, columns.story, scenes, asked.filter(isMidway), read);
  const afterwards = asked.filter((each) => !isMidway(each)).sort((a, b) => turnOf(a) - turnOf(b));
  const ending = { text: wording.line('the end'), place: row.placeOf(columns.story) };
  return { scenes, ending, questions: afterwards.flatMap(read) };
}
