import { type Appearance, BUILDS, OUTFITS } from '../people/appearance.ts';
import { CAST, STAND_IN } from '../people/cast.ts';
import { hairStyles } from '../people/hair.ts';
import { color, fields, flag, keyOf, oneOf, type Reader } from './fields.ts';

const CLOTHES = {
  top: color,
  outfit: oneOf('an outfit', OUTFITS),
  longSleeves: flag,
  bottom: color,
  shorts: flag,
  shoes: color,
};

export const readClothes = fields(CLOTHES);

const appearanceFields = fields({
  like: keyOf('one of the bundled cast', CAST),
  age: keyOf('an age', BUILDS),
  skin: color,
  hair: keyOf('a hair style', hairStyles),
  hairColor: color,
  accent: color,
  ...CLOTHES,
  glasses: (value, where) => (value === false ? undefined : color(value, where)),
  freckles: flag,
  wrinkles: flag,
  beard: flag,
  moustache: flag,
  hearingAid: flag,
  wheelchair: flag,
});

export const readAppearance: Reader<Appearance> = (value, where) => {
  const { like, ...own } = appearanceFields(value, where);
  return { ...(like ? CAST[like] : STAND_IN), ...own };
};
