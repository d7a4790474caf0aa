import type { Emotion } from '../../platform/content/questions/emotions.ts';
import type { ScaleName } from './scales.ts';

/** What PROBE and ASK lines play, as data. */

export interface ProbeFace {
  /** Whose face it is. */
  model: string;
  emotion: Emotion;
  /** What the stage and the tables call it. It ends in its emotion. */
  name: string;
  picture: string;
}

export const ITEM_KINDS = ['choice', 'scale', 'order', 'assent'] as const;
export type ItemKind = (typeof ITEM_KINDS)[number];

/** One row of a questionnaire. Rows in different languages may share an id. */
export interface Item {
  id: string;
  wording: string;
  kind: ItemKind;
  /** A bundled scale, or pictures and words as they were typed. */
  options: ScaleName | readonly string[];
  /** What is said for each option, where the lab gives that. */
  labels: readonly string[];
  language?: string;
}

/** By the name that the script's line gives. */
export interface Measures {
  photos: Map<string, ProbeFace[]>;
  questionnaires: Map<string, Item[]>;
}
