import type { Wording } from '../languages/wording.ts';

/** One thing that a child can choose. */
export interface QuestionOption {
  /** What the stage and the records call it. */
  name: string;
  /** The picture to load into the answer row. An option that is a scene is on the stage already. */
  picture?: string;
  isRight: boolean;
}

export interface TypedAnswer {
  text: string;
  isRight: boolean;
}

/** A question as its author typed it, with what is known of its story. */
export interface QuestionDraft {
  text: string;
  answers: TypedAnswer[];
  /** What the story's own pictures begin with. */
  storyId?: string;
  characters: readonly string[];
  scenePictures: string[];
  answerSlots: number;
  /** Its author gave it a type, so none need be guessed. */
  hasType: boolean;
  wording: Wording;
  hasPicture(name: string): boolean;
  warn(field: 'text' | 'answers', message: string): void;
  error(field: 'text' | 'answers', message: string): void;
}

/** All that sets one kind of question apart. Readers, the game and the tables ask here, and name no kind themselves. */
export interface QuestionKind {
  /** Matches the heading of its column in a spreadsheet. Null for a kind that is told by its answers alone. */
  heading: RegExp | null;
  /** A `midway` question is asked at a `*` in the text. The others follow the story, kind by kind. */
  askedAt: 'midway' | 'end';
  choosesAmong: 'faces' | 'scenes' | 'cards';
  /** Whether its accuracy takes a child up a level. */
  movesLevel: boolean;
  /** Whether a question is of this kind. `isNamed` is true when its heading or its type says so. */
  suits(draft: QuestionDraft, isNamed: boolean): boolean;
  /** What the records keep of an option: `sad` for `lisa_sad`. */
  meaningOf(optionName: string): string;
  /** Its options, and what is said once it is answered. Undefined when it cannot be asked. */
  complete(draft: QuestionDraft): { options: QuestionOption[]; feedback: string } | undefined;
}
