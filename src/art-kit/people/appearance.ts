import type { HairStyle } from './hair.ts';

export const OUTFITS = [
  'tee',
  'stripes',
  'dress',
  'cardigan',
  'dungarees',
  'collar',
  'hoodie',
  'apron',
  'coat',
  'pajamas',
  'swimsuit',
] as const;

/** Lengths of the body. `legs` and `head` are against a child's, and `scale` sizes the whole figure. */
export const BUILDS = {
  baby: { torso: 92, halfWidth: 44, upperArm: 42, forearm: 39, legs: 0.62, head: 1.06, scale: 0.58 },
  toddler: { torso: 96, halfWidth: 43, upperArm: 44, forearm: 41, legs: 0.74, head: 1.03, scale: 0.78 },
  child: { torso: 108, halfWidth: 43, upperArm: 48, forearm: 44, legs: 1, head: 1, scale: 1 },
  adult: { torso: 146, halfWidth: 50, upperArm: 61, forearm: 55, legs: 1.65, head: 0.93, scale: 1 },
};

export type Build = (typeof BUILDS)['child'];

/** Everything that stays the same about a character from picture to picture. Colours are `#RRGGBB`. */
export interface Appearance {
  age?: keyof typeof BUILDS;
  skin: string;
  hair: HairStyle;
  /** Also the colour of a headscarf or patka. */
  hairColor: string;
  /** Hair ties, clips and aprons. */
  accent?: string;
  top: string;
  outfit: (typeof OUTFITS)[number];
  longSleeves?: boolean;
  bottom: string;
  shorts?: boolean;
  shoes: string;
  /** The colour of the frames. */
  glasses?: string;
  freckles?: boolean;
  wrinkles?: boolean;
  beard?: boolean;
  moustache?: boolean;
  hearingAid?: boolean;
  wheelchair?: boolean;
}

export const buildOf = ({ age = 'child' }: Appearance): Build => BUILDS[age];
