// Presents, and a marble run.
import { blue, coral, cream, ink, leaf, plum, rose, shade, sky, slate, sun, teal, tint, white } from '../palette.ts';
import { at, box, circle, each, edged, ellipse, line, pair, path, ring } from '../svg.ts';
import type { Props } from './prop.ts';

function giftBox(state: string): string {
  const body =
    box(-80, -112, 160, 112, 10, coral) +
    each([-58, -34, 34, 58], (x, i) => circle(x, i % 2 ? -72 : -32, 7, cream)) +
    box(-13, -112, 26, 112, 0, sun);
  if (state === 'open')
    return edged('M-70-108L-56-138L-26-118L4-142L30-118L58-136L70-108Z', white, tint(slate, 0.5), 3) + body;
  return (
    body +
    box(-88, -132, 176, 32, 9, tint(coral, 0.2)) +
    box(-13, -132, 26, 32, 0, sun) +
    pair(line('M0-136C20-186 76-156 40-139Z', sun, 11)) +
    circle(0, -138, 11, shade(sun, 0.14))
  );
}

const knit = shade(leaf, 0.12);

const knittedSweater =
  pair(line('M40-108Q68-90 74-34', knit, 30) + line('M62-22L87-24', cream, 9)) +
  edged('M-42-120H42L46-8H-46Z', leaf, leaf, 10) +
  path('M-22-126Q0-96 22-126Z', shade(leaf, 0.35)) +
  line('M-23-123Q0-96 23-123M-46-6H46', cream, 9) +
  line('M-42-70l14-14 14 14 14-14 14 14 14-14 14 14', cream, 6) +
  each([-28, 0, 28], (x) => circle(x, -44, 6, coral));

const rollerSkate = (color: string): string =>
  edged('M-34-98H2Q2-62 28-56Q48-50 46-28H-36Z', color, color, 6) +
  line('M-34-98H2', cream, 8) +
  line('M-8-82H4M-4-70H8M6-60l8-4', white, 4) +
  line('M-36-26H46', slate, 7) +
  each([-20, 28], (x) => circle(x, -13, 13, sun) + circle(x, -13, 4, ink));

const rollerSkates = at(-30, -8, rollerSkate(shade(plum, 0.15))) + at(28, 0, rollerSkate(tint(plum, 0.15)));

const coin = circle(0, -17, 17, shade(sun, 0.2)) + circle(0, -17, 14, sun) + ring(0, -17, 8, tint(sun, 0.5), 3);

const skateFund =
  edged('M-36-122Q-54-108-54-88V-18Q-54-2-36-2H36Q54-2 54-18V-88Q54-108 36-122Z', tint(sky, 0.45), tint(blue, 0.3), 4) +
  line('M-36-124H36', tint(blue, 0.3), 11) +
  box(-36, -100, 72, 70, 12, white) +
  at(-3, -35, rollerSkate(plum), { scale: 0.58 });

const marble = (color: string): string => circle(0, 0, 16, color) + line('M-8-3Q-6-9 1-9', white, 4);

/** One storey of a leg, 70 tall. */
const tube = (color: string): string =>
  box(-14, -70, 28, 70, 5, color) + box(-18, -70, 36, 14, 5, shade(color, 0.14)) + line('M-6-48V-10', tint(color), 4);

const chute = (color: string): string => line('M-66 0H66', shade(color, 0.14), 18) + line('M-66-5H66', color, 9);

const funnel = edged('M-36-30H36L10 0H-10Z', plum, plum, 6) + ellipse(0, -31, 38, 8, tint(plum));

const LEGS = [coral, blue, sun, teal, rose];

const storeys = (count: number): string =>
  each(
    LEGS.slice(0, count),
    (color, i) => at(-66, -70 * i, tube(color)) + at(66, -70 * i, tube(LEGS[4 - i] ?? color)),
  ) +
  each([leaf, sun, coral, blue].slice(0, count), (color, i) =>
    at(0, -38 - 70 * i, chute(color), { rotate: i % 2 ? 14 : -14 }),
  );

const marbleRuns: Record<string, string> = {
  whole:
    storeys(4) +
    at(-66, -280, funnel) +
    at(-10, -271, marble(coral)) +
    at(14, -204, marble(plum)) +
    at(-20, -55, marble(blue)),
  half: storeys(2) + at(6, -133, marble(plum)),
  falling:
    at(0, 0, storeys(1)) +
    at(14, -92, storeys(2), { rotate: 24 }) +
    at(96, -290, funnel, { rotate: 50 }) +
    at(0, -270, tube(teal), { rotate: 40 }) +
    at(150, -200, marble(coral)) +
    at(126, -30, marble(plum)),
  fallen:
    at(-20, -50, chute(leaf), { rotate: 14 }) +
    at(-110, -18, tube(coral), { rotate: 84 }) +
    at(106, -34, tube(blue), { rotate: -70 }) +
    at(-50, -52, tube(sun), { rotate: -50 }) +
    at(40, -12, chute(sun), { rotate: -4 }) +
    at(30, -60, funnel, { rotate: 30 }) +
    at(-38, -8, marble(plum)) +
    at(128, -14, marble(coral)),
};

export const TOY_PROPS: Props = {
  birthdayBox: { size: [176, 170], states: ['wrapped', 'open'], draw: ({ state }) => giftBox(state) },
  knittedSweater: { size: [180, 128], grip: [-48, -116], draw: () => knittedSweater },
  rollerSkates: { size: [144, 112], draw: () => rollerSkates },
  savedCoin: { size: [34, 34], grip: [16, -30], draw: () => coin },
  skateFund: { size: [112, 130], draw: () => skateFund },
  marbleRun: { size: [190, 320], states: Object.keys(marbleRuns), draw: ({ state }) => marbleRuns[state] ?? '' },
  marbleTube: { size: [36, 70], color: teal, grip: [0, -12], draw: ({ color }) => tube(color) },
};
