import { MAX_SLOTS } from '../messages/command-schemas.ts';
import { messageOf, quote } from '../messages/errors.ts';
import { stemOf } from '../messages/names.ts';
import { PICTURE_FILE } from './content.ts';
import { misspeltEmotion } from './emotions.ts';
import type { Place, Problems } from './problems.ts';
import { type Line, MAX_LEVEL, parseInstruction } from './script.ts';
import { cellName, type Sheet } from './sheet.ts';
import { layoutOf, type Story, scenePicture } from './story.ts';
import { findColumns, type QuestionColumns, type StoryColumns } from './story-columns.ts';

/** Turns a story sheet into one script a level. */

export interface SheetStory extends Story {
  /** The script as `opal import` writes it. */
  text: string;
}

const FORMULA_ERROR = /^#(N\/A|[A-Z/\d]+[!?])$/;
const ANSWER_SECONDS = 10;

function isComment(text: string): boolean {
  return text.startsWith('#') && !FORMULA_ERROR.test(text);
}

function listIn(text: string): string[] {
  return text
    .split(/[,;]/)
    .map((item) => item.trim().replace(/\.$/, ''))
    .filter(Boolean);
}

/** One row, and the script that grows from it. */
class LevelWriter {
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

/** A sheet's story at each of its levels. Undefined when the sheet has no `Level` and `Story` headings. */
export function storiesFromSheet(sheet: Sheet, problems: Problems, name = sheet.name): SheetStory[] | undefined {
  const placeOf = (column: number, row: number): Place => ({
    file: sheet.file,
    sheet: sheet.name,
    cell: cellName(column, row),
  });
  const columns = findColumns(sheet, (column, row, message) => problems.warn(placeOf(column, row), message));
  if (!columns) return undefined;
  const source = { file: sheet.file, sheet: sheet.name };
  const title = name.trim().replace(/[^\p{L}\p{N}_-]+/gu, '-');
  const stories: SheetStory[] = [];
  for (const { number, cells } of sheet.rows.filter((row) => row.number > columns.headerRow)) {
    const writer = new LevelWriter(cells, columns, (column) => placeOf(column, number), problems);
    const [levelText, storyText] = [writer.cell(columns.level), writer.cell(columns.story)];
    const level = Number(/^(?:level ?)?(\d+)(?:[.,]0*)?$/i.exec(levelText)?.[1]);
    const place = placeOf(columns.level, number);
    // Notes below the table, comments, and the heading repeated, are not levels.
    const isNote = storyText === '' || [writer.cell(0), levelText].some(isComment);
    if ((Number.isNaN(level) && isNote) || levelText.toLowerCase() === 'level') continue;
    if (!(level >= 1 && level <= MAX_LEVEL))
      problems.error(place, `The level must be from 1 to ${MAX_LEVEL}, not ${quote(levelText)}.`);
    else if (stories.some((story) => story.level === level))
      problems.error(place, `An earlier row is level ${level} too.`);
    else if (storyText === '' && columns.graphics.every((column) => writer.cell(column) === '')) continue;
    else {
      writer.write(title.replace(/^story[-_]/i, ''), level);
      const { scenes, scenePlaces, lines, texts } = writer;
      stories.push({
        name: title.toLowerCase(),
        level,
        source,
        scenes,
        scenePlaces,
        lines,
        text: `${texts.join('\n')}\n`,
      });
    }
  }
  return stories;
}
