import type { Place } from '../../../formats/problems.ts';
import type { StoryLanguage } from '../../../platform/content/languages/story-language.ts';
import type { QuestionOption } from '../../../platform/content/questions/question-kind.ts';
import type { QuestionLabel } from '../../../platform/content/questions/question-kinds.ts';

/** A story at one level, as plain data. Readers give it, and `writeScript` turns it into what the game plays. */
export interface Story extends StoryLanguage {
  /** In lower case, such as `story-cf1`. */
  name: string;
  level: number;
  /** Its file, and its sheet if it has one. */
  source: Place;
  /** The participants who may hear it. Without it, everyone may. */
  onlyFor?: readonly string[];
  scenes: Scene[];
  /** Said after the last scene. */
  ending: Passage;
  /** Asked after the ending. */
  questions: Question[];
}

export interface Scene {
  /** Under `scenes/`. */
  picture: string;
  place: Place;
  /** What is said and asked while it glows. A scene with none is only shown. */
  telling?: { place: Place; parts: (Passage | Question)[] };
}

export interface Passage {
  text: string;
  /** Where its author wrote it, for a problem to point at. */
  place: Place;
}

export interface Question extends Passage {
  type: QuestionLabel;
  number: number;
  /** Where none is right, the child's choice is recorded and not marked. */
  options: QuestionOption[];
  optionsPlace: Place;
  /** Said once it is answered. Empty for nothing. */
  feedback: string;
  answerSeconds: number;
  /** The index of the scene that it is about, which glows while it is asked. */
  scene?: number;
}
