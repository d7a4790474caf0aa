// A dark bedroom, and what is in it.
import { cream, denim, ink, mix, plum, shade, sun, teal, tint, white, wood } from '../palette.ts';
import { at, box, circle, each, edged, ellipse, faint, line, pair, path } from '../svg.ts';
import type { Props } from './prop.ts';

export const NIGHT_BLUE = '#7C85B8';

/** Centred on the origin. */
const crescent = (color: string): string => path('M10-35A36 36 0 1 0 35 10A28 28 0 0 1 10-35Z', color);

/** Centred on the origin. */
export const moonWindow =
  box(-66, -72, 132, 144, 14, tint(NIGHT_BLUE, 0.5)) +
  box(-56, -62, 112, 124, 8, shade(denim, 0.2)) +
  at(-10, -14, crescent(tint(sun)), { scale: 0.75 }) +
  circle(32, -38, 3.5, cream) +
  circle(34, 26, 3, cream) +
  circle(-32, 40, 3, cream) +
  line('M-72 70H72', tint(NIGHT_BLUE, 0.6), 10);

const coatOutline = (color: string): string =>
  pair(circle(36, -356, 19, color) + line('M42-262Q80-232 82-166', color, 36)) +
  circle(0, -318, 49, color) +
  edged('M-44-274H44L62-116H-62Z', color, color, 14);

const coatStand = (color: string): string => line('M0-300V-24M-46-4L0-34L46-4', color, 12);

/** Its hood has ears, so that in the dark it has a bear's outline. */
function hoodedCoat(state: string): string {
  const dark = mix(denim, ink, 0.6);
  if (state === 'dark') return coatStand(mix(NIGHT_BLUE, dark, 0.35)) + coatOutline(dark);
  const seam = shade(sun, 0.25);
  return (
    coatStand(wood) +
    coatOutline(sun) +
    ellipse(0, -314, 33, 31, shade(sun, 0.4)) +
    line('M0-288V-320', wood, 10) +
    circle(0, -323, 9, wood) +
    line('M0-278V-112', seam, 4) +
    pair(
      circle(38, -359, 9, tint(sun, 0.55)) +
        line('M50-238L60-160M68-160H96', seam, 4) +
        box(18, -170, 32, 32, 8, shade(sun, 0.14)),
    ) +
    each([-254, -224, -194], (y) => line(`M-9 ${y}H9`, teal, 7))
  );
}

const fur = shade(wood, 0.25);

const standingBear =
  pair(circle(36, -204, 17, fur) + circle(36, -204, 8, tint(wood)) + line('M40-122Q70-104 72-68', fur, 30)) +
  ellipse(0, -74, 60, 66, fur) +
  ellipse(0, -66, 34, 40, wood) +
  pair(line('M30-40V-16H42', fur, 32)) +
  ellipse(0, -168, 50, 44, fur) +
  ellipse(0, -152, 23, 18, tint(wood, 0.5)) +
  ellipse(0, -159, 9, 6, ink) +
  line('M-8-146q8 6 16 0', ink, 3) +
  pair(circle(20, -180, 5, ink));

const moonLight =
  each([96, 70], (radius) => faint(0.35, circle(0, -54, radius, tint(sun, 0.4)))) +
  box(-28, -20, 56, 20, 9, plum) +
  at(0, -54, crescent(sun)) +
  line('M-26-52q5 5 10 0M-14-36q7 5 13 0', shade(sun, 0.5), 3);

const bedsideLamp =
  faint(0.5, circle(0, -92, 74, tint(sun, 0.5))) +
  line('M0-30V-80', wood, 7) +
  path('M-16 0Q-34-30-10-48H10Q34-30 16 0Z', teal) +
  edged('M-22-122H22L38-72H-38Z', sun, sun, 8) +
  line('M-12-114L-22-80', white, 4);

export const BEDTIME_PROPS: Props = {
  /** It covers the stage, so that a plain picture can be dark. */
  darkRoom: {
    size: [600, 600],
    draw: () =>
      box(-300, -600, 600, 600, 0, NIGHT_BLUE) + path('M-300-145Q0-175 300-145V0H-300Z', shade(NIGHT_BLUE, 0.12)),
  },
  bearCoat: { size: [200, 376], states: ['lit', 'dark'], draw: ({ state }) => hoodedCoat(state) },
  standingBear: { size: [174, 222], draw: () => standingBear },
  nightLight: { size: [76, 92], draw: () => moonLight },
  bedsideLamp: { size: [84, 126], draw: () => bedsideLamp },
  /** It covers the legs of someone who sits up in the `bed`, and lies on its mattress. */
  bedQuilt: {
    size: [400, 90],
    draw: () =>
      path('M-196 16Q-204-52-160-56Q-90-44-30-62Q40-84 90-54Q190-70 196 16Z', tint(teal, 0.15)) +
      line('M-184-44Q-100-30-34-54', tint(teal, 0.7), 20) +
      each([-140, -80, -20, 40, 100, 150], (x, i) => circle(x, i % 2 ? -30 + x / -9 : -4, 8, tint(teal, 0.7))),
  },
};
