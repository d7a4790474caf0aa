// Background objects are paler than the people, so that faces stay the first thing a child sees.
import { blue, coral, cream, leaf, plum, rose, shade, sun, teal, tint, wood } from '../palette.ts';
import { at, box, circle, each, edged, ellipse, line, path } from '../svg.ts';

export const bunting =
  line('M-10 24Q300 96 610 24', tint(wood, 0.3), 3) +
  each([coral, sun, teal, rose, plum, leaf, coral, sun, teal], (color, i) => {
    const t = (i + 0.5) / 9;
    const soft = tint(color, 0.25);
    return at(620 * t - 10, 26 + 144 * t * (1 - t), edged('M-18 0H18L0 34Z', soft, soft, 4), { rotate: 13 - 26 * t });
  });

const books = each([coral, sun, teal, plum], (color, i) =>
  box(i * 17, -46 + (i % 2) * 8, 15, 46 - (i % 2) * 8, 3, tint(color, 0.25)),
);

export const houseplant =
  each([-42, -14, 16, 44], (rotate, i) =>
    at(0, -32, path('M0 0Q-22-40 0-74Q22-40 0 0Z', tint(i % 2 ? leaf : teal, 0.25)), { rotate }),
  ) + path('M-24-36H24Q24 0 12 0H-12Q-24 0-24-36Z', tint(coral, 0.35));

export const shelf =
  at(-68, -4, books) + at(42, -4, houseplant, { scale: 0.65 }) + line('M-78 0H78', tint(wood, 0.2), 10);

export const bookcase =
  box(-80, -150, 160, 150, 12, tint(wood, 0.35)) +
  each([-138, -70], (y) => box(-68, y, 136, 58, 6, tint(wood, 0.1))) +
  at(-60, -80, books) +
  circle(38, -98, 18, tint(blue, 0.3)) +
  at(-4, -12, books) +
  box(-60, -44, 44, 32, 7, tint(leaf, 0.3));

export const framedPicture =
  box(-50, -42, 100, 84, 9, tint(wood, 0.25)) +
  box(-42, -34, 84, 68, 4, cream) +
  circle(20, -14, 9, sun) +
  path('M-42 34V16Q-18-18 6 16Q24 0 42 16V34Z', tint(leaf, 0.2));

export const sofa = (color: string): string =>
  line('M-120-20V0M120-20V0', wood, 12) +
  box(-134, -170, 268, 130, 40, color) +
  box(-130, -80, 260, 64, 16, shade(color, 0.08)) +
  box(-158, -112, 46, 96, 22, tint(color, 0.15)) +
  box(112, -112, 46, 96, 22, tint(color, 0.15)) +
  at(-72, -108, box(-30, -28, 60, 56, 16, tint(sun, 0.4)), { rotate: -10 });

export const lamp =
  line('M0 0V-250', tint(wood, 0.15), 7) +
  ellipse(0, 0, 30, 8, wood) +
  edged('M-24-306H24L40-250H-40Z', tint(sun, 0.3), tint(sun, 0.3), 10);
