import type { ItemRow } from '../../platform/content/measures.ts';
import type { ScaleName } from './scales.ts';

export interface Item extends ItemRow {
  wording: string;
  /** A bundled scale, or pictures and words as they were typed. */
  options: ScaleName | readonly string[];
  /** What is said for each option, where the lab gives that. */
  labels: readonly string[];
}
