import { MAX_SLOTS } from '../../messages/command-schemas.ts';
import { stemOf } from '../../messages/names.ts';
import { messageOf, quote } from '../../util/errors.ts';
import { PICTURE_FILE } from '../files/content.ts';
import type { Place, Problems } from '../problems.ts';
import { misspeltEmotion } from '../questions/emotions.ts';
import { type Line, parseInstruction } from '../scripts/script.ts';
import { layoutOf, scenePicture } from '../stories/story-script.ts';
import type { QuestionColumns, StoryColumns } from './story-columns.ts';

export const FORMULA_ERROR = /^#(N\/A|[A-Z/\d]+[!?])$/;
const ANSWER_SECONDS = 10;

function listIn(text: string): string[] {
  return text
    .split(/[,;]/)
    .map((item) => item.trim().replace(/\.$/, ''))
    .filter(Boolean);
}

/** One row, and the script that grows from it. */
export class LevelWriter {
  readonly lines: Line[] = [];
  readonly texts: string[] = [];
  readonly scenes: string[] = [];
  readonly scenePlaces: Place[] = [];
  #answerSlots = 0;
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

  write(storyId: string, level: number): void {
    const { graphics, questions, story } = this.#columns;
    for (const column of [story, ...graphics, ...questions.flatMap(({ text, answers }) => [text, answers])]) {
      if (FORMULA_ERROR.test(this.cell(column)))
        this.#problems.error(this.#placeOf(column), `This cell shows the formula error ${this.cell(column)}`);
    }
    this.#answerSlots = layoutOf({ level }).answers;
    for (const column of graphics.filter((each) => this.cell(each) !== '')) {
      const letter = this.cell(column);
      this.scenes.push(PICTURE_FILE.test(letter) ? letter : scenePicture(storyId, letter, level));
      this.scenePlaces.push(this.#placeOf(column));
    }
    const pastTheRow = this.scenePlaces[MAX_SLOTS];
    if (pastTheRow) this.#problems.error(pastTheRow, `This level is past the limit of ${MAX_SLOTS} scenes.`);
    if (this.scenes.length === 0)
      this.#problems.error(this.#placeOf(graphics[0] ?? story), 'This level has no scene graphic.');
    const asked = questions.filter((question) => this.#isAsked(question));
    this.#tell(asked.filter(({ type }) => type === 'ToM'));
    for (const question of asked) if (question.type === 'emotion') this.#askAboutFeelings(question);
    for (const question of asked) if (question.type === 'order') this.#askAboutOrder(question);
  }

  #add(column: number, ...fields: (string | number)[]): void {
    const text = fields.join('\t');
    try {
      this.lines.push({ ...parseInstruction(text), place: this.#placeOf(column) });
      this.texts.push(text);
    } catch (error) {
      this.#problems.error(this.#placeOf(column), messageOf(error));
    }
  }

  #warn(column: number, message: string): void {
    this.#problems.warn(this.#placeOf(column), message);
  }

  #isAsked({ text, answers }: QuestionColumns): boolean {
    const [hasText, hasAnswers] = [this.cell(text) !== '', listIn(this.cell(answers)).length > 0];
    if (hasText && !hasAnswers) this.#warn(answers, 'The question has no answers, so it is not asked.');
    if (hasAnswers && !hasText) this.#warn(text, 'There are answers but no question, so it is not asked.');
    return hasText && hasAnswers;
  }

  #tell(midway: QuestionColumns[]): void {
    const { story } = this.#columns;
    const segments = this.cell(story).split('//');
    if (this.cell(story) === '') this.#problems.error(this.#placeOf(story), 'This level has no story text.');
    else if (segments.length !== this.scenes.length) {
      this.#warn(
        story,
        `The text has ${segments.length} parts between //, but there are ${this.scenes.length} scenes.`,
      );
    }
    for (const [index, segment] of segments.entries()) {
      if (index < this.scenes.length) this.#add(story, 'OPAL', 'HIGHLIGHT', `scene${index}`);
      for (const [part, text] of segment.split('*').entries()) {
        const question = part > 0 ? midway.shift() : undefined;
        if (question) this.#askAboutFeelings(question);
        else if (part > 0)
          this.#warn(story, 'A * marks the place of a midway question, but this level has none for it.');
        if (text.trim() !== '') this.#add(story, 'ROBOT', 'DO', text.trim());
      }
    }
    for (const { text } of midway) this.#warn(text, 'The story has no * to mark where this goes, so it is not asked.');
    this.#add(story, 'ROBOT', 'DO', 'The end.');
    this.#add(story, 'PAUSE', 2);
  }

  /** Whose faces answer a question: the first of the characters that it names. */
  #subjectOf(column: number): string {
    const question = this.cell(column);
    const characters = listIn(this.cell(this.#columns.characters)).sort((a, b) => b.length - a.length);
    const firstNamed = (ending: string): string | undefined => {
      if (characters.length === 0) return undefined;
      const names = characters.map((name) => name.replace(/[^\p{L}\p{N} ]/gu, '.')).join('|');
      const match = new RegExp(`(?<!\\p{L})(${names})${ending}`, ending ? 'iu' : 'u').exec(question)?.[1];
      return characters.find((name) => name.toLowerCase() === match?.toLowerCase()) ?? match;
    };
    const named = firstNamed('(?!\\p{L})');
    if (named) return named;
    const capitalised = question.match(/\p{Lu}\p{L}*/gu)?.[1];
    const guess = firstNamed('') || capitalised || listIn(this.cell(this.#columns.characters))[0] || 'Someone';
    this.#warn(column, `The question names nobody from Characters as a whole word, so it shows the faces of ${guess}.`);
    return guess;
  }

  #ask({ text, answers }: QuestionColumns, [right, ...wrong]: string[]): void {
    this.#add(
      answers,
      'OPAL',
      'SET_CORRECT',
      `{"correct":${JSON.stringify([right])}, "incorrect":${JSON.stringify(wrong)}}`,
    );
    this.#add(text, 'ROBOT', 'DO', this.cell(text));
    this.#add(text, 'WAIT', 'CORRECT_INCORRECT', ANSWER_SECONDS);
  }

  #answersIn(column: number): string[] {
    const answers = listIn(this.cell(column).toLowerCase());
    if (new Set(answers).size < answers.length) this.#warn(column, 'An answer is listed twice, and is shown once.');
    return [...new Set(answers)];
  }

  #askAboutFeelings(question: QuestionColumns): void {
    const { type, number, text, answers } = question;
    const emotions = this.#answersIn(answers);
    for (const emotion of emotions) {
      const meant = misspeltEmotion(emotion);
      if (meant) this.#warn(answers, `${quote(emotion)} looks misspelled. Did you mean ${meant}?`);
    }
    if (emotions.length === 1) this.#warn(answers, 'There is only one answer. Put commas between the answers.');
    if (emotions.length > this.#answerSlots)
      this.#warn(
        answers,
        `There are ${emotions.length} answers for this level's ${this.#answerSlots} slots. All are shown.`,
      );
    const subject = this.#subjectOf(text);
    const faces = emotions.map(
      (emotion) =>
        `${subject
          .toLowerCase()
          .replace(/['’./\\]/g, '')
          .replaceAll(' ', '_')}_${emotion}`,
    );
    this.#add(text, 'QUESTION', type, number);
    this.#add(answers, 'OPAL', 'LOAD_ANSWERS', faces.map((face) => `answers/${face}.png`).join(', '));
    this.#ask(question, faces);
    this.#add(answers, 'ROBOT', 'DO', `${subject} felt ${emotions[0]} <${emotions[0]}>.`);
    this.#add(answers, 'OPAL', 'CLEAR', 'ANSWERS');
    this.#add(answers, 'PAUSE', 1);
  }

  #askAboutOrder(question: QuestionColumns): void {
    const answers = this.#answersIn(question.answers);
    const scenes = answers.map((answer) => this.scenes[Number(/^(?:scene)? ?(\d+)$/.exec(answer)?.[1]) - 1]);
    for (const [index, scene] of scenes.entries()) {
      if (scene) continue;
      const message = `${quote(answers[index])} is not one of this level's scenes, scene1 to scene${this.scenes.length}.`;
      if (index === 0) this.#problems.error(this.#placeOf(question.answers), message);
      else this.#warn(question.answers, message);
    }
    if (!scenes[0]) return;
    this.#add(question.text, 'QUESTION', 'order', question.number);
    this.#ask(
      question,
      scenes.flatMap((scene) => (scene ? stemOf(scene) : [])),
    );
    this.#add(question.text, 'PAUSE', 1);
  }
}
