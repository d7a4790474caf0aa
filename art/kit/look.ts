import type { HairStyle } from './hair.ts';

/** Everything that stays the same about a character from picture to picture. */
export interface Look {
  name: string;
  skin: string;
  hair: HairStyle;
  /** Also the colour of a headscarf. */
  hairColor: string;
  /** Hair ties and clips. */
  accent?: string;
  top: string;
  outfit: 'tee' | 'stripes' | 'dress' | 'cardigan' | 'dungarees' | 'collar';
  longSleeves?: boolean;
  bottom: string;
  shorts?: boolean;
  shoes: string;
  adult?: boolean;
  /** The colour of the frames. */
  glasses?: string;
  freckles?: boolean;
  wrinkles?: boolean;
  beard?: boolean;
  hearingAid?: boolean;
  wheelchair?: boolean;
}
