// Hair is drawn about the centre of the head. Every hairline stays above the highest brow.
import { mix, shade, tint } from '../palette.ts';
import { at, box, circle, each, ellipse, line, pair, path, ring } from '../svg.ts';

export interface Hair {
  /** Behind the body. */
  back?: string;
  /** Over the body but behind the face. */
  around?: string;
  front: string;
  /** What still shows on top of the hair from behind. */
  rear?: string;
  coversEars?: boolean;
  /** The back of the head is skin. */
  isBare?: boolean;
}

const sheen = (d: string, color: string): string => line(d, mix(color, '#FFE9D0', 0.2), 4);

/** A row of curls along an arc, in degrees clockwise from straight up. */
function curls(rx: number, ry: number, from: number, to: number, count: number, r: number, color: string): string {
  return Array.from({ length: count }, (_, i) => {
    const angle = ((from + ((to - from) * i) / (count - 1)) * Math.PI) / 180;
    return circle(rx * Math.sin(angle), -ry * Math.cos(angle), r, color);
  }).join('');
}

const crown = 'M-73 2C-86-56-48-86 0-86S86-56 73 2';
const parted = (color: string): string =>
  path(`${crown}Q68-20 58-34Q22-42 0-62Q-22-42-58-34Q-68-20-73 2Z`, color) + sheen('M-52-54Q-38-72-18-74', color);
const rounded = (color: string): string => path(`${crown}C66-36 44-53 0-53S-66-36-73 2Z`, color);

export const hairStyles = {
  puffs: (color, accent) => ({
    back: pair(at(63, -72, circle(0, 0, 26, color) + curls(21, 21, 0, 320, 9, 12, color))),
    front: rounded(color) + pair(line('M42-76Q58-70 66-54', accent, 7)) + sheen('M0-82V-57', color),
  }),
  tousled: (color) => ({
    front:
      path(
        'M-73 2Q-86-36-68-60L-76-70Q-58-80-42-80Q-30-98-6-98L-10-88Q16-100 40-88L32-82Q92-68 73 2Q66-16 62-38Q48-40 38-52Q26-42 6-44L12-54Q-10-40-34-44L-30-52Q-46-40-62-38Q-66-16-73 2Z',
        color,
      ) + sheen('M-44-66Q-28-78-8-76M20-74Q38-72 50-60', color),
  }),
  fringe: (color) => ({
    front:
      path(`${crown}L64-14L61-40Q48-44 34-45L30-56L24-46Q-4-48-26-46L-30-55L-36-45L-61-40L-64-14Z`, color) +
      path('M2-83Q4-100 20-100Q14-94 16-88Q24-94 32-90L20-80Z', color) +
      sheen('M-50-60Q-34-75-10-75', color),
  }),
  scarf: (color, accent) => ({
    coversEars: true,
    around:
      path('M-58 48Q-70 84-40 100Q-6 122 34 104Q68 88 58 48Z', shade(color, 0.14)) +
      path('M-85 0C-88-58-50-88 0-88S88-58 85 0C84 54 46 88 0 88S-84 54-85 0Z', color) +
      line('M-38 90Q0 110 40 88', color, 4),
    front:
      path('M-68-22C-60-80 60-80 68-22Q50-50 0-50T-68-22Z', accent) +
      path('M-75 14C-84-54-48-82 0-82S84-54 75 14C70-34 44-56 0-63C-44-56-70-34-75 14Z', color) +
      line('M-58-52Q-40-74-14-77', tint(color, 0.25), 4),
  }),
  ponytail: (color, accent) => ({
    back: path('M-44-72C-76-112-122-76-108-24Q-102 4-114 24Q-74 22-70-30Z', shade(color, 0.1)),
    front:
      path(`${crown}Q68-22 60-36Q42-44 32-60Q-6-38-58-36Q-68-20-73 2Z`, color) +
      line('M-50-50Q-8-54 20-72', shade(color, 0.14), 3.5) +
      line('M-54-75Q-66-68-72-56', accent, 8),
  }),
  curly: (color) => ({
    back: curls(68, 76, -80, 80, 9, 20, color),
    front:
      rounded(color) +
      curls(66, 61, -68, 68, 8, 14, color) +
      sheen('M-40-72q6-9 14-3M-4-82q8-6 14 2M32-72q9-3 12 6', color),
  }),
  braids: (color, accent) => ({
    around: pair(
      each([32, 52, 72], (y, i) => ellipse(70 - i * 2, y, 14 - i, 15, color)) +
        path('M66 84Q50 104 66 114Q80 102 66 84Z', color) +
        line('M59 87H73', accent, 7),
    ),
    front: parted(color),
  }),
  crop: (color) => ({
    front:
      path('M-73 0C-82-50-62-90 0-90S82-50 73 0L64-16L60-42Q56-52 40-52H-40Q-56-52-60-42L-64-16Z', color) +
      sheen('M-44-68l2-2M-24-76h3M-2-68h3M20-77l3 1M42-68l2 2', color),
  }),
  swoop: (color) => ({
    front:
      path(
        'M-73 2C-84-40-74-68-50-74C-30-102 30-98 62-86Q60-76 56-70Q84-50 73 2L64-16L60-42Q10-40-42-56Q-56-48-61-36L-64-16Z',
        color,
      ) + sheen('M-32-72Q0-86 36-78', color),
  }),
  bun: (color, accent) => ({
    back: circle(0, -88, 27, shade(color, 0.1)) + line('M-20-85Q0-93 20-85', accent, 7),
    front: parted(color) + line('M14-68Q34-52 60-48', shade(color, 0.12), 3),
  }),
  bob: (color, accent) => ({
    coversEars: true,
    back: path('M-84-10C-88-110 88-110 84-10Q100 62 58 64H-58Q-100 62-84-10Z', color),
    front:
      path('M-74 24C-92-56-48-86 0-86S92-56 74 24Q68-14 60-40Q0-54-60-40Q-68-14-74 24Z', color) +
      sheen('M-54-58Q-38-74-14-75', color) +
      at(54, -54, box(-14, -5, 28, 10, 5, accent), { rotate: 42 }),
  }),
  long: (color) => ({
    back: path('M-80-20C-80-106 80-106 80-20Q98 20 88 50Q104 100 56 110H-56Q-104 100-88 50Q-98 20-80-20Z', color),
    front: path(`${crown}Q66-24 56-36Q4-40-24-62Q-60-44-73 2Z`, color) + sheen('M-4-72Q24-56 54-54', color),
  }),
  waves: (color, accent) => ({
    back: path(
      'M-76-30C-84-112 70-122 82-36Q100-6 90 22Q106 52 84 72Q62 90 36 76H-36Q-62 90-84 72Q-106 52-90 22Q-98-4-76-30Z',
      color,
    ),
    front:
      path('M-73 4C-90-58-52-94 4-92S88-54 73 4Q68-40 34-64Q10-42-56-38Q-68-20-73 4Z', color) +
      line('M26-76Q-8-54-52-54', mix(color, '#D3CFDA', 0.45), 4) +
      pair(ring(76, 35, 10, accent, 4)),
  }),
  afro: (color, accent) => ({
    back: ellipse(0, -30, 88, 74, color) + at(0, -26, curls(80, 70, -110, 110, 12, 21, color)),
    front: rounded(color) + line('M-64-46Q0-96 64-46', accent, 8),
    rear: line('M-84-30Q0-100 84-30', accent, 8),
  }),
  pigtails: (color, accent) => ({
    back: pair(path('M62-48C104-66 122-16 104 34Q84 16 82-18Z', shade(color, 0.1))),
    front: parted(color) + pair(line('M72-52L80-36', accent, 8)),
  }),
  locs: (color) => ({
    back: pair(line('M40-70Q92-58 90 8M50-56Q82-30 80 36M20-80Q70-92 88-46', color, 17)),
    front:
      rounded(color) +
      pair(line('M4-82Q34-80 50-52M30-82Q64-70 68-32', color, 16) + sheen('M14-80Q32-74 42-58', color)),
  }),
  patka: (color) => ({
    back: circle(0, -96, 22, shade(color, 0.1)),
    front:
      path(`${crown}C66-34 36-50 0-54C-36-50-66-34-73 2Z`, color) +
      line('M-15-85Q0-80 15-85M-50-56Q-30-70 0-70', tint(color, 0.3), 4),
  }),
  balding: (color) => ({
    isBare: true,
    front: pair(path('M73 4Q88-30 62-54Q54-50 56-42Q68-24 66-6Z', color)),
  }),
  wisp: (color) => ({ isBare: true, front: line('M-4-68Q-16-92 6-90Q16-84 6-78M-18-67Q-26-76-22-82', color, 5) }),
} satisfies Record<string, (color: string, accent: string) => Hair>;

export type HairStyle = keyof typeof hairStyles;
