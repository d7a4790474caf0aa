// At the swimming pool. The edge and the water are as wide as the stage, and stand at [300, 600].
import { blue, coral, mix, shade, sky, slate, sun, tint, white } from '../palette.ts';
import { box, circle, dots, each, edged, faint, line, path } from '../svg.ts';
import type { Props } from './prop.ts';

const water = mix(sky, blue, 0.4);
const tile = tint(slate, 0.7);

const ripples = (y: number, xs: number[]): string =>
  line(
    each(xs, (x) => `M${x} ${y}q12 9 24 0q12 9 24 0`),
    tint(sky, 0.4),
    4,
  );

const edge =
  box(-300, -190, 600, 56, 0, tile) +
  line(
    each([-240, -160, -80, 0, 80, 160, 240], (x) => `M${x}-188L${x * 1.08}-138`),
    white,
    3,
  ) +
  box(-300, -134, 600, 134, 0, water) +
  line('M-300-134H300', white, 10) +
  ripples(-108, [-250, -60, 220]);

const waves = `M-300-70${'q25 14 50 0'.repeat(12)}`;
const surface = path(`${waves}V0H-300Z`, water) + line(waves, tint(sky, 0.2), 4);

const steps = each(
  [0, 1, 2],
  (i) =>
    box(-150, -140 + i * 44, 190 + i * 56, 52, 10, shade(tile, 0.1)) +
    box(-150, -140 + i * 44, 190 + i * 56, 20, 10, white),
);

const splash =
  path('M-70 0Q-50-20-62-62Q-36-50-26-30Q-22-76 0-96Q22-76 26-30Q36-50 62-62Q50-20 70 0Z', water) +
  dots(7, water, [
    [-46, -88],
    [46, -90],
    [-80, -44],
    [80, -44],
  ]) +
  ripples(-16, [-24]);

const toyBoat =
  line('M0-26V-104', shade(sun, 0.3), 5) +
  edged('M6-100L46-40H6Z', white, white, 4) +
  edged('M-7-86L-36-40H-7Z', sun, sun, 4) +
  path('M-54-30H54Q46 0 26 0H-26Q-46 0-54-30Z', coral) +
  each([-20, 0, 20], (x) => circle(x, -16, 4, white));

export const POOL_PROPS: Props = {
  /** The deck is from 190 to 140 above its base. */
  poolEdge: { size: [600, 190], draw: () => edge },
  /** It goes in front of a swimmer. Legs show through `clear` water. */
  poolWater: {
    size: [600, 70],
    states: ['deep', 'clear'],
    draw: ({ state }) => faint(state === 'clear' ? 0.55 : 1, surface) + ripples(-36, [-190, 20, 170]),
  },
  /** The top step is 140 above its base. */
  poolSteps: { size: [300, 140], draw: () => steps },
  poolSplash: { size: [174, 98], draw: () => splash },
  poolBoat: { size: [108, 106], draw: () => toyBoat },
};
