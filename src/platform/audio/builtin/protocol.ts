import type { WordTime } from '../../../core/stage/spoken-words.ts';

/** What the page and the voice's worker say to each other. The worker loads the voice unasked. */

/** One sentence, made. */
export interface Clip {
  wav: Uint8Array;
  words: WordTime[];
}

export interface Order {
  text: string;
  rate: number;
}

export type Report =
  /** More of the voice has arrived. */
  | { kind: 'loading' }
  | { kind: 'ready' }
  | { kind: 'stored'; isStored: boolean }
  | { kind: 'failed' }
  /** The answer to an order. It has no clip if the text cannot be said. */
  | { kind: 'made'; clip?: Clip };
