import { MAX_SLOTS } from '../../messages/command-schemas.ts';
import { PICTURE_FILE } from '../files/content.ts';
import type { Place, Problems } from '../problems.ts';
import type { QuestionKind } from '../questions/question-kind.ts';
import { QUESTION_KINDS, QUESTION_TYPES } from '../questions/question-kinds.ts';
import { ENGLISH } from '../questions/wording.ts';
import type { Passage, Question, Scene, Story } from '../stories/story.ts';
import { layoutOf, scenePicture } from '../stories/story-script.ts';
import { FORMULA_ERROR } from './sheet.ts';
import type { QuestionColumns, StoryColumns } from './story-columns.ts';

const ANSWER_SECONDS = 10;

function listIn(text: string): string[] {
  return text
    .split(/[,;]/)
    .map((item) => item.trim().replace(/\.$/, ''))
    .filter(Boolean);
}

/** One row of a story sheet, which is the story at one level. */
export class StoryRow {
  readonly #cells: string[];
  readonly #columns: StoryColumns;
  readonly #placeOf: (column: number) => Place;
  readonly #problems: Problems;

  constructor(cells: string[], columns: StoryColumns, placeOf: (column: number) => Place, problems: Problems) {
    this.#cells = cells;
    this.#columns = columns;
    this.#placeOf = placeOf;
    this.#problems = problems;
  }

  /** Empty and `-` both mean none. */
  cell(column: number): string {
    const text = (this.#cells[column] ?? '').replace(/\s+/g, ' ').trim();
    return /^[-–—]$/.test(text) ? '' : text;
  }

  read(storyId: string, level: number): Pick<Story, 'scenes' | 'ending' | 'questions'> {
    this.#reportFormulaErrors();
    const scenes = this.#readScenes(storyId, level);
    const asked = this.#columns.questions.filter((columns) => this.#isAsked(columns));
    const askedAt = (when: QuestionKind['askedAt']): QuestionColumns[] =>
      asked.filter(({ type }) => QUESTION_KINDS[type].askedAt === when);
    const readQuestion = (columns: QuestionColumns): Question[] => this.#readQuestion(columns, scenes, level);
    this.#addTelling(scenes, askedAt('midway'), readQuestion);
    const afterwards = askedAt('end').sort((a, b) => QUESTION_TYPES.indexOf(a.type) - QUESTION_TYPES.indexOf(b.type));
    const ending = { text: ENGLISH.theEnd, place: this.#placeOf(this.#columns.story) };
    return { scenes, ending, questions: afterwards.flatMap(readQuestion) };
  }

  #warn(column: number, message: string): void {
    this.#problems.warn(this.#placeOf(column), message);
  }

  #error(column: number, message: string): void {
    this.#problems.error(this.#placeOf(column), message);
  }

  #reportFormulaErrors(): void {
    const { graphics, questions, story } = this.#columns;
    for (const column of [story, ...graphics, ...questions.flatMap(({ text, answers }) => [text, answers])]) {
      if (FORMULA_ERROR.test(this.cell(column)))
        this.#error(column, `This cell shows the formula error ${this.cell(column)}`);
    }
  }

  #readScenes(storyId: string, level: number): Scene[] {
    const { graphics, story } = this.#columns;
    const filled = graphics.filter((column) => this.cell(column) !== '');
    const pastTheRow = filled[MAX_SLOTS];
    if (pastTheRow !== undefined) this.#error(pastTheRow, `This level is past the limit of ${MAX_SLOTS} scenes.`);
    if (filled.length === 0) this.#error(graphics[0] ?? story, 'This level has no scene graphic.');
    return filled.map((column) => {
      const letter = this.cell(column);
      const picture = PICTURE_FILE.test(letter) ? letter : scenePicture(storyId, letter, level);
      return { picture, place: this.#placeOf(column) };
    });
  }

  #isAsked({ text, answers }: QuestionColumns): boolean {
    const [hasText, hasAnswers] = [this.cell(text) !== '', listIn(this.cell(answers)).length > 0];
    if (hasText && !hasAnswers) this.#warn(answers, 'The question has no answers, so it is not asked.');
    if (hasAnswers && !hasText) this.#warn(text, 'There are answers but no question, so it is not asked.');
    return hasText && hasAnswers;
  }

  /** `//` parts the text into scenes, and `*` marks the place of a midway question. */
  #addTelling(
    scenes: Scene[],
    midway: QuestionColumns[],
    readQuestion: (columns: QuestionColumns) => Question[],
  ): void {
    const { story } = this.#columns;
    const place = this.#placeOf(story);
    const segments = this.cell(story).split('//');
    if (this.cell(story) === '') this.#error(story, 'This level has no story text.');
    else if (segments.length !== scenes.length)
      this.#warn(story, `The text has ${segments.length} parts between //, but there are ${scenes.length} scenes.`);
    for (const [index, segment] of segments.entries()) {
      const parts: (Passage | Question)[] = [];
      for (const [piece, text] of segment.split('*').entries()) {
        const question = piece > 0 ? midway.shift() : undefined;
        if (question) parts.push(...readQuestion(question));
        else if (piece > 0)
          this.#warn(story, 'A * marks the place of a midway question, but this level has none for it.');
        if (text.trim() !== '') parts.push({ text: text.trim(), place });
      }
      // Text to spare is told over the last scene.
      const scene = scenes[index] ?? scenes.at(-1);
      if (scene) scene.telling = { place, parts: [...(scene.telling?.parts ?? []), ...parts] };
    }
    for (const { text } of midway) this.#warn(text, 'The story has no * to mark where this goes, so it is not asked.');
  }

  #readQuestion(columns: QuestionColumns, scenes: Scene[], level: number): Question[] {
    const { type, number } = columns;
    const text = this.cell(columns.text);
    const listed = listIn(this.cell(columns.answers).toLowerCase());
    const answers = [...new Set(listed)];
    if (answers.length < listed.length) this.#warn(columns.answers, 'An answer is listed twice, and is shown once.');
    const completed = QUESTION_KINDS[type].complete({
      text,
      answers,
      characters: listIn(this.cell(this.#columns.characters)),
      scenePictures: scenes.map(({ picture }) => picture),
      answerSlots: layoutOf({ level }).answers,
      wording: ENGLISH,
      warn: (field, message) => this.#warn(columns[field], message),
      error: (field, message) => this.#error(columns[field], message),
    });
    const places = { place: this.#placeOf(columns.text), optionsPlace: this.#placeOf(columns.answers) };
    return completed ? [{ type, number, text, ...completed, ...places, answerSeconds: ANSWER_SECONDS }] : [];
  }
}
