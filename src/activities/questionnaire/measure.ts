import type { ScaleName } from './scales.ts';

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
