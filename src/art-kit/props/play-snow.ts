// A snowman, from whole to melted.
import { blue, COLORS, cream, ink, leaf, plum, shade, sky, sun, teal, tint, white, wood } from '../palette.ts';
import { at, box, circle, each, edged, ellipse, line, pair, path } from '../svg.ts';
import type { Props } from './prop.ts';
import { sunshine } from './weather.ts';

const snowEdge = tint(blue, 0.5);
const snowball = (x: number, y: number, r: number): string =>
  circle(x, y, r + 2.5, snowEdge) +
  circle(x, y, r, tint(sky, 0.55)) +
  circle(x - r * 0.08, y - r * 0.08, r * 0.88, white);

const carrot =
  edged('M0-7L42 2L0 8Z', COLORS.orange, COLORS.orange, 4) + line('M10-3v5M20 0v4', shade(COLORS.orange), 2);
const topHat = box(-30, -52, 60, 52, 8, ink) + box(-30, -18, 60, 12, 0, plum) + line('M-44-2H44', ink, 10);
const twig = line('M0 0L52-34M34-22L36-44M34-22L58-16', shade(wood), 6);

const snowman =
  pair(at(50, -180, twig)) +
  snowball(0, -74, 76) +
  snowball(0, -172, 58) +
  snowball(0, -256, 46) +
  line('M-36-220Q0-202 36-220M22-212L30-172', leaf, 15) +
  each([-176, -150, -96], (y) => circle(0, y, 6, ink)) +
  pair(circle(16, -268, 5.5, ink) + circle(20, -238, 3, ink) + circle(8, -231, 3, ink)) +
  at(0, -253, carrot) +
  at(-4, -292, topHat, { rotate: -8 });

const puddle =
  path('M-120-20Q-124-48-60-50Q0-64 64-48Q130-44 120-16Q100 6 20 0Q-100 8-120-20Z', tint(blue, 0.45)) +
  line('M-96-26h26M62-12h28', white, 4) +
  edged('M-4-36Q-2-78 32-76Q62-80 70-36Q32-26-4-36Z', white, snowEdge, 3) +
  at(-50, -38, topHat, { rotate: -20 }) +
  line('M-70-10Q-40-22-16-10', leaf, 13) +
  at(6, -16, carrot) +
  at(74, -22, twig, { scale: 0.8, rotate: 14 }) +
  circle(-88, -16, 5, ink) +
  circle(60, -24, 5, ink);

const thawWindow =
  box(-112, -232, 224, 232, 16, tint(wood, 0.3)) +
  box(-100, -220, 200, 208, 8, sky) +
  path('M-100-92Q0-112 100-92V-12H-100Z', tint(leaf, 0.25)) +
  at(36, -164, sunshine, { scale: 0.9 }) +
  at(0, -28, puddle, { scale: 0.76 }) +
  line('M-120-4H120', wood, 12);

const snowflake = each([0, 60, 120], (rotate) =>
  at(0, 0, line('M0-22V22M-6-20L0-13L6-20M-6 20L0 13L6 20', blue, 3.5), { rotate }),
);

const freezer =
  box(-80, -350, 160, 350, 18, tint(teal, 0.45)) +
  box(-68, -336, 136, 126, 10, tint(blue, 0.35)) +
  path('M-60-336l10 24l10-24l10 16l10-16h40l10 18l10-18l10 26l10-26Z', white) +
  line('M-78-196H78', tint(teal, 0.1), 4) +
  line('M-58-172V-110', cream, 9) +
  edged('M80-346L128-360V-190L80-202Z', tint(teal, 0.6), tint(teal, 0.25), 4) +
  at(104, -276, snowflake, { scale: 0.8 }) +
  snowball(0, -254, 30) +
  path('M-42-236H42Q38-212 20-212H-20Q-38-212-42-236Z', sun);

export const SNOW_PROPS: Props = {
  snowman: { size: [220, 350], draw: () => snowman },
  meltedSnowman: { size: [244, 96], draw: () => puddle },
  thawWindow: { size: [252, 232], draw: () => thawWindow },
  /** A refrigerator whose freezer is open, with a snowball in a bowl. */
  snowballFreezer: { size: [256, 360], draw: () => freezer },
  snowPatch: { size: [600, 110], draw: () => ellipse(0, -52, 300, 56, snowEdge) + ellipse(0, -55, 297, 53, white) },
};
