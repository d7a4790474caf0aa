// A birthday party, loud or quiet.
import { blue, coral, cream, plum, rose, shade, sky, slate, sun, teal, tint, white } from '../palette.ts';
import { at, box, circle, each, edged, ellipse, faint, line, path, ring } from '../svg.ts';
import type { Props } from './prop.ts';

/** Tied at the origin. */
const balloon = (color: string): string =>
  line('M0 0Q8-24 0-54', slate, 2.5) +
  edged('M0-62L-6-53H6Z', color, color, 3) +
  path('M0-58C-48-76-44-140 0-140S48-76 0-58Z', color) +
  line('M-20-108Q-18-122-6-126', tint(color, 0.6), 5);

const pop =
  edged('M0-44L9-20L32-32L22-8L46 2L21 10L30 34L7 22L-4 44L-11 20L-34 26L-21 5L-40-12L-15-15Z', sun, sun, 3) +
  path('M0-20L5-8L18-6L9 4L12 17L0 10L-12 16L-9 3L-18-6L-5-8Z', white);

const soapBubble = (x: number, y: number, r: number): string =>
  faint(0.5, circle(x, y, r, sky)) +
  ring(x, y, r, tint(blue, 0.25), 3) +
  at(x, y, line('M-20-6Q-17-17-6-20', white, 5) + line('M20 8Q16 18 6 21', rose, 3), { scale: r / 30 });

const cake =
  ellipse(0, -6, 80, 12, tint(slate, 0.55)) +
  box(-62, -72, 124, 66, 14, rose) +
  line('M-58-28H58', shade(rose), 6) +
  path('M-64-56Q-64-78-44-78H44Q64-78 64-56q-16 22-32 0q-16 22-32 0q-16 22-32 0q-16 22-32 0Z', white) +
  each([teal, plum, coral, blue, teal], (color, i) =>
    at(i * 21 - 42, -74, line('M0 0V-24', color, 7) + path('M0-29C-12-33-4-44 0-50C4-44 12-33 0-29Z', sun)),
  );

const invitation = box(-34, -84, 68, 84, 8, plum) + box(-29, -79, 58, 74, 5, cream) + at(0, -18, cake, { scale: 0.34 });

export const PARTY_PROPS: Props = {
  partyBalloons: {
    size: [170, 160],
    draw: () =>
      at(0, 0, balloon(teal), { rotate: -30 }) +
      at(0, 0, balloon(sun), { rotate: 30 }) +
      at(0, 0, balloon(coral), { scale: 1.12 }),
  },
  poppingBalloon: { size: [130, 170], draw: () => at(-14, 0, balloon(coral)) + at(22, -122, pop) },
  soapBubbles: {
    size: [170, 190],
    draw: () =>
      soapBubble(-52, -20, 16) +
      soapBubble(10, -56, 28) +
      soapBubble(-44, -110, 22) +
      soapBubble(48, -150, 36) +
      soapBubble(-24, -172, 12),
  },
  bubbleWand: {
    size: [48, 100],
    draw: () => line('M0 0V-54', teal, 7) + faint(0.6, circle(0, -76, 20, sky)) + ring(0, -76, 20, teal, 6),
  },
  partyCake: { size: [160, 124], draw: () => cake },
  partyInvitation: { size: [68, 84], grip: [-14, 2], draw: () => invitation },
};
