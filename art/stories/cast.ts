// Answer pictures are filed by name, so a name has one look across all the stories.
import type { Look } from '../kit/look';
import { blue, coral, denim, ink, leaf, plum, rose, skins, sky, sun, teal, wood } from '../kit/palette';

const black = '#2F2533';
const darkBrown = '#4D3129';

export const cast = {
  maya: { name: 'Maya', skin: skins.deep, hair: 'puffs', hairColor: black, accent: coral, top: sun, outfit: 'dress', bottom: teal, shoes: coral },
  theo: { name: 'Theo', skin: skins.pale, hair: 'tousled', hairColor: '#D9763B', top: leaf, outfit: 'stripes', bottom: denim, shoes: sun, glasses: teal, freckles: true },
  kenji: { name: 'Kenji', skin: skins.golden, hair: 'fringe', hairColor: black, top: coral, outfit: 'tee', bottom: denim, shorts: true, shoes: teal, hearingAid: true },
  amira: { name: 'Amira', skin: skins.olive, hair: 'scarf', hairColor: plum, accent: rose, top: rose, outfit: 'tee', longSleeves: true, bottom: denim, shoes: plum },
  zoe: { name: 'Zoe', skin: skins.fair, hair: 'ponytail', hairColor: '#E5B24E', accent: coral, top: teal, outfit: 'stripes', bottom: plum, shoes: sun, wheelchair: true },
  omar: { name: 'Omar', skin: skins.tan, hair: 'curly', hairColor: darkBrown, top: blue, outfit: 'collar', bottom: ink, shoes: coral },
  priya: { name: 'Priya', skin: skins.brown, hair: 'braids', hairColor: black, accent: sun, top: coral, outfit: 'dress', bottom: denim, shoes: sun },
  dad: { name: 'Dad', adult: true, skin: skins.brown, hair: 'swoop', hairColor: black, top: leaf, outfit: 'collar', bottom: denim, shoes: wood, beard: true },
  leo: { name: 'Leo', skin: skins.olive, hair: 'swoop', hairColor: '#7A4A2E', top: sun, outfit: 'dungarees', bottom: blue, shoes: coral },
  grandma: { name: 'Grandma', adult: true, skin: skins.olive, hair: 'bun', hairColor: '#D3CFDA', accent: coral, top: teal, outfit: 'cardigan', longSleeves: true, bottom: plum, shoes: ink, glasses: plum, wrinkles: true },
  nina: { name: 'Nina', skin: skins.fair, hair: 'bob', hairColor: '#69402D', accent: sun, top: plum, outfit: 'dress', bottom: rose, shoes: teal },
  ben: { name: 'Ben', skin: skins.deep, hair: 'crop', hairColor: black, top: sky, outfit: 'dungarees', bottom: coral, shoes: denim },
  mom: { name: 'Mom', adult: true, skin: skins.fair, hair: 'long', hairColor: '#69402D', top: sun, outfit: 'cardigan', longSleeves: true, bottom: denim, shoes: coral },
} satisfies Record<string, Look>;

/** Shown when a user's own story has no picture for a face. */
export const standIn: Look = { name: 'Child', skin: skins.tan, hair: 'tousled', hairColor: darkBrown, top: teal, outfit: 'tee', bottom: denim, shoes: coral };
