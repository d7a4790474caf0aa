import { color } from './palette.ts';
import { sprig } from './plants.ts';
import { circle, fade, line, type Picture, path, place, rect, STAGE, soft, times } from './svg.ts';

const GOLD = '#FFB81F';
const GREEN = '#4CA463';
const MUTED = '#9A8CA8';

export function square(name: string, title: string, size: number, shapes: string[]): Picture {
  return {
    file: `graphics/ui/${name}.svg`,
    title,
    width: size,
    height: size,
    shapes,
  };
}

const inset = (by: number, radius: number, fill: string): string =>
  rect(by, by, 300 - 2 * by, 300 - 2 * by, radius, fill);

/** Stacked translucent layers stand in for a blur, which tablets rasterise unevenly. */
const glow = (count: number, strength: number, layer: (step: number) => string): string[] =>
  times(count, (step) => fade(0.02 + (strength * step) / count, layer(step)));

const badge = (fill: string): string[] => [circle(50, 50, 49, color.white), circle(50, 50, 42, fill)];

const billow = (x: number, y: number, scale: number): string =>
  place(
    x,
    y,
    scale,
    path(
      'M-170 40A50 50 0 0 1-140-54A80 80 0 0 1 6-92A66 66 0 0 1 116-44A46 46 0 1 1 150 44Q0 66-170 40Z',
      color.white,
    ),
  );

const backdrop: Picture = {
  file: 'graphics/ui/backdrop.svg',
  title: 'Quiet hills',
  ...STAGE,
  shapes: [
    rect(0, 0, STAGE.width, STAGE.height, 0, color.cream),
    fade(0.5, billow(170, 70, 0.42), billow(1160, 84, -0.5)),
    // The hills taper away before the edges, so the stage melts into the cream page around it.
    fade(0.55, path('M0 742C120 640 300 640 520 700C760 660 1100 600 1337 742Q668 762 0 742Z', color.paper)),
    fade(0.35, path('M20 744C200 680 400 700 640 726C880 700 1120 670 1317 744Q668 758 20 744Z', color.mist)),
    fade(
      0.17,
      sprig(52, 738, 1.15, -2),
      sprig(72, 740, 0.8, 42),
      sprig(1285, 738, -1.15, -2),
      sprig(1265, 740, -0.8, 42),
    ),
  ],
};

const cloud: Picture = {
  file: 'graphics/ui/cloud.svg',
  title: 'Cloud',
  ...STAGE,
  shapes: [
    fade(
      0.94,
      rect(0, 0, STAGE.width, STAGE.height, 0, '#F4F8FB'),
      billow(150, 130, 1.5),
      billow(760, 60, -1.3),
      billow(1270, 220, 1.4),
      billow(640, 430, 2),
      billow(110, 680, -1.8),
      billow(1130, 700, 2),
    ),
  ],
};

export const ui: Picture[] = [
  backdrop,
  cloud,
  square('slot', 'Empty scene slot', 300, [
    inset(0, 24, color.paperShade),
    inset(4, 20, color.paper),
    `<rect x="20" y="20" width="260" height="260" rx="12" fill="none" stroke="${color.paperShade}" stroke-width="4" stroke-linecap="round" pathLength="480" stroke-dasharray="5 5"/>`,
  ]),
  square('answer-slot', 'Answer card', 300, [inset(0, 24, color.paperShade), rect(3, 3, 294, 290, 21, color.white)]),
  square(
    'glow',
    'Glow',
    300,
    glow(22, 0.24, (step) => inset(step * 1.5, 62 - step * 1.5, GOLD)),
  ),
  square('glow-round', 'Round glow', 300, [
    ...glow(20, 0.22, (step) => circle(150, 150, 150 - step * 2, GOLD)),
    // A pale heart keeps orange and yellow objects distinct from their glow.
    ...glow(20, 0.14, (step) => circle(150, 150, 116 - step * 2.5, color.cream)),
  ]),
  square('correct-box', 'Correct answer frame', 300, [
    `<rect x="9" y="9" width="282" height="282" rx="24" fill="none" stroke="${GREEN}" stroke-width="18"/>`,
  ]),
  square('tick', 'Tick', 100, [...badge(GREEN), line('M30 52L44 66L70 36', color.white, 11)]),
  square('cross', 'Cross', 100, [...badge(MUTED), line('M37 37L63 63M63 37L37 63', color.white, 10)]),
  square('arrow', 'Next page', 120, [
    circle(60, 60, 59, color.white),
    circle(60, 60, 52, color.tealShade),
    circle(60, 57.5, 49.5, color.teal),
    line('M36 59H82M63 38L84 59L63 80', color.white, 12),
  ]),
  square('muted', 'Sound is off', 64, [
    circle(32, 32, 31, color.white),
    circle(32, 32, 28, color.inkLight),
    soft('M15 27H21L30 20V44L21 37H15Z', color.white, 3),
    line('M38 26.5L49 37.5M49 26.5L38 37.5', color.white, 4),
  ]),
];
