// Small things lie on the origin, at twice the size that they have in the house.
import {
  blue,
  coral,
  cream,
  leaf,
  plum,
  rose,
  shade,
  sun,
  teal,
  tint,
  white,
  wood,
} from '../../src/art-kit/palette.ts';
import { at, box, circle, each, edged, ellipse, line, path, ring } from '../../src/art-kit/svg.ts';

const cocoa = '#6E4232';

export const THINGS = {
  banana:
    line('M30-52L34-64', shade(leaf, 0.3), 8) +
    edged('M-42-26Q8-14 28-54Q46-40 26-14Q0 10-34-12Z', sun, shade(sun, 0.22), 3) +
    line('M-30-18Q12-6 31-42', tint(sun, 0.5), 4) +
    circle(-41, -24, 4, cocoa),
  chocolate: at(
    0,
    -36,
    box(-22, -34, 44, 50, 5, cocoa) +
      each([-18, 2], (x) => each([-30, -15], (y) => box(x, y, 16, 12, 3, tint(cocoa, 0.18)))) +
      box(-24, -2, 48, 36, 4, coral) +
      path('M-26-6L-12 0L0-7L12 0L26-6V8H-26Z', cream) +
      ellipse(0, 20, 12, 7, sun),
    { rotate: 8 },
  ),
  diary:
    box(-24, -66, 54, 66, 6, white) +
    box(-29, -68, 54, 64, 6, plum) +
    box(-29, -68, 10, 68, 4, shade(plum, 0.25)) +
    path('M1-22Q-18-36-12-46Q-5-54 1-44Q7-54 14-46Q20-36 1-22Z', rose) +
    box(19, -42, 16, 15, 4, sun) +
    circle(27, -35, 2.6, cocoa),
  book: box(-24, -66, 54, 66, 6, white) + box(-29, -68, 54, 64, 6, teal) + line('M-12-48H12M-12-36H4', cream, 5),
  cup:
    ring(24, -24, 12, blue, 7) +
    box(-26, -46, 48, 46, 11, blue) +
    circle(-2, -23, 9, cream) +
    line('M-10-56q5-6 0-12M6-56q5-6 0-12', white, 4),
  ball: circle(0, -28, 28, coral) + line('M-23-40Q0-24 23-40M-23-16Q0-2 23-16', cream, 6),
  medicine:
    box(-20, -50, 40, 50, 8, tint(coral, 0.15)) +
    box(-17, -64, 34, 16, 4, white) +
    box(-20, -38, 40, 26, 0, white) +
    line('M0-32V-18M-7-25H7', leaf, 5),
  parcel:
    box(-30, -50, 60, 50, 6, tint(wood, 0.25)) + line('M0-48V-2M-28-25H28M0-50q-22-20-16 0M0-50q22-20 16 0', cream, 5),
};
