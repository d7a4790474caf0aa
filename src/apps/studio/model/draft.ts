import type { Point } from '../../../art-kit/svg.ts';
import { STUDIO_PICTURES } from '../../../formats/files/studio-folder.ts';
import type { NameChoices } from './name-uses.ts';

/**
 * A story while it is edited: the cells of its spreadsheet, grouped as the screen shows them, and its scenes file.
 * It means nothing by itself. What is played is whatever the game's own reader makes of the files that it gives.
 */
export interface Draft {
  title: string;
  /** The Language and Only for cells. */
  language: string;
  onlyFor: string[];
  people: Person[];
  /** By letter. Levels share them. */
  drawings: Record<string, Drawing>;
  /** In rising order. */
  levels: Level[];
  /** Made here, by path: the id of a sound, or null for one that was deleted. */
  recordings: Record<string, string | null>;
  /** The spreadsheet's rows that are not levels. */
  comments: string[];
  /** Where a word is spelt like a name, whether it is that name. */
  nameChoices?: NameChoices;
}

export interface Person {
  name: string;
  /** What drawings call them. */
  key: string;
  /** This story's own, with faces that no other story shares. */
  isOwn: boolean;
  /** As a scenes file has it. One of the kit's people needs none. */
  look?: Record<string, unknown>;
}

/** A scene and an item as a scenes file has them, with any fields that the studio does not edit. */
export interface Drawing {
  place?: string;
  items: DrawnItem[];
  [field: string]: unknown;
}

export interface DrawnItem {
  person?: string;
  prop?: string;
  at?: Point;
  plain?: Record<string, unknown>;
  [field: string]: unknown;
}

export interface Level {
  level: number;
  characters: string[];
  scenes: Scene[];
  questions: Question[];
  /** The cells of the columns that the game does not read, by heading. */
  notes: Record<string, string>;
}

/** A drawing that `followsLevel` has no background at the lower levels. */
export type ScenePicture = { letter: string; followsLevel: boolean } | { name: string };

export interface Scene {
  picture?: ScenePicture;
  text: string;
}

export type AnswerKind = 'feelings' | 'yes or no' | 'cards' | 'scenes';

export interface Answer {
  text: string;
  isRight: boolean;
}

export interface Question {
  /** Of its column, such as `Question 2`. It gives the number in the records, and when it is asked. */
  heading: string;
  kind: AnswerKind;
  text: string;
  answers: Answer[];
  /** The index of the scene that glows while it is asked. */
  about?: number;
  /** For a midway question: the scene whose words it follows, and the words that follow it. */
  midway?: { scene: number; textAfter: string };
  feedback: string;
  seconds: string;
  type: string;
}

/** Pictures that the studio made are named by what is in them, so one name always means one picture. */
const MADE_PICTURE = /^(photo-[\da-f]+\.jpg|kit-[\w-]+\.png)$/;

export const isMadePicture = (name: string): boolean => MADE_PICTURE.test(name);
export const madePicturePath = (name: string): string => STUDIO_PICTURES + name;

export function madePicturesIn({ levels }: Draft): string[] {
  const names = levels.flatMap(({ scenes, questions }) => [
    ...scenes.flatMap(({ picture }) => (picture && 'name' in picture ? picture.name : [])),
    ...questions.flatMap(({ answers }) => answers.map(({ text }) => text)),
  ]);
  return [...new Set(names.filter(isMadePicture))];
}

/** The ids of the pictures and sounds that go with it. */
export function mediaIn(draft: Draft): string[] {
  return [...madePicturesIn(draft), ...Object.values(draft.recordings).filter((id) => id !== null)];
}

export function newDraft(language: string): Draft {
  const level = { level: 1, characters: [], scenes: [{ text: '' }], questions: [], notes: {} };
  return { title: '', language, onlyFor: [], people: [], drawings: {}, levels: [level], recordings: {}, comments: [] };
}

/** The scene beside which a question is shown, if it has one. */
export const sceneOf = ({ midway, about }: Question): number | undefined => midway?.scene ?? about;

export const replacedAt = <Item>(items: readonly Item[], index: number, change: (item: Item) => Item): Item[] =>
  items.map((item, at) => (at === index ? change(item) : item));

export const removedAt = <Item>(items: readonly Item[], index: number): Item[] => items.filter((_, at) => at !== index);
