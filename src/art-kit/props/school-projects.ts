// The class play, and growing beans.
import { blue, coral, cream, denim, ink, leaf, shade, slate, sun, tint, white, wood } from '../palette.ts';
import { at, box, circle, each, ellipse, faint, line, path } from '../svg.ts';
import type { Props } from './prop.ts';

/** It points to the right, from 190 above the ground. */
const spotlight = (isOn: boolean): string =>
  line('M0-170V-50M0-50L-40 0M0-50L40 0M0-50V0', slate, 9) +
  line('M-70-190H-40', ink, 10) +
  path('M-46-216L40-232V-148L-46-164Q-62-190-46-216Z', denim) +
  line('M-32-208V-172M-20-210V-170', tint(denim, 0.35), 4) +
  ellipse(40, -190, 17, 44, ink) +
  ellipse(42, -190, 12, 37, isOn ? tint(sun, 0.3) : tint(slate, 0.6)) +
  circle(0, -184, 8, sun);

const beam = faint(0.5, path('M-190-226L170-520V0H-20L-190-154Z', tint(sun, 0.25)));

const curtain = (color: string): string =>
  path('M-90-600H90Q96-300 80-6Q58 8 38-4Q16 8-6-4Q-28 8-48-4Q-70 8-90-4Z', color) +
  line('M-48-590V-14M-6-590V-14M42-590Q46-300 38-14', shade(color, 0.16), 6);

const soil = shade(wood, 0.55);

const pot = (color: string): string =>
  ellipse(0, -62, 37, 12, soil) +
  path('M-36-50H36L28-6Q27 0 20 0H-20Q-27 0-28-6Z', color) +
  path('M-42-62Q0-48 42-62V-48Q0-34-42-48Z', tint(color, 0.3));

const beanLeaf = path('M0 0Q10-30 46-22Q38 10 0 0Z', leaf) + line('M4-2L32-16', shade(leaf), 2);

function stalk(bends: number): string {
  const levels = Array.from({ length: bends }, (_, i) => i);
  return (
    line(`M0-62${each(levels, (i) => `q${i % 2 ? -10 : 10}-22 0-44`)}`, shade(leaf, 0.1), 7) +
    each(levels, (i) => at(0, -106 - i * 44, beanLeaf, { flip: i % 2 === 1 })) +
    at(0, -62 - bends * 44, beanLeaf, { flip: bends % 2 === 1, scale: 0.85 })
  );
}

const GROWTH: Record<string, string> = { bare: '', sprout: stalk(1), tall: stalk(7) };

const bean =
  path('M-22-13C-22-24-12-23-5-20Q0-18 5-20C12-23 22-24 22-13C22-2 10 0 0 0S-22-2-22-13Z', shade(wood, 0.4)) +
  line('M-14-13q2 5 8 6', cream, 3);

/** Two weeks are crossed off. */
const calendar =
  box(-66, -128, 132, 128, 10, tint(slate, 0.4)) +
  box(-63, -125, 126, 122, 8, white) +
  box(-66, -128, 132, 30, 10, coral) +
  line('M-36-136V-120M36-136V-120', ink, 6) +
  each([-82, -52, -22], (y, row) =>
    each([-46, -23, 0, 23, 46], (x) =>
      row < 2 ? line(`M${x - 6} ${y - 6}l12 12m0-12l-12 12`, blue, 4) : circle(x, y, 5, tint(slate, 0.5)),
    ),
  );

export const SCHOOL_PROJECT_PROPS: Props = {
  stageLight: { size: [140, 236], states: ['off', 'on'], draw: ({ state }) => spotlight(state === 'on') },
  /** Its narrow end meets the lens of a `stageLight` that stands 232 to its left. */
  stageBeam: { size: [380, 520], draw: () => beam },
  stageCurtain: { size: [184, 600], color: coral, draw: ({ color }) => curtain(color) },
  beanPot: {
    size: [84, 76],
    color: coral,
    states: Object.keys(GROWTH),
    draw: ({ color, state }) => pot(color) + (GROWTH[state] ?? ''),
  },
  beanSeed: { size: [42, 26], draw: () => bean },
  classCalendar: { size: [132, 138], draw: () => calendar },
};
