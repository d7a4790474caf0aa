// Soccer beside a flower bed, and a puppy.
import {
  COLORS,
  coral,
  cream,
  ink,
  leaf,
  mix,
  plum,
  rose,
  shade,
  slate,
  sun,
  teal,
  tint,
  white,
  wood,
} from '../palette.ts';
import { at, circle, each, edged, ellipse, faint, line, pair, path, ring } from '../svg.ts';
import type { Props } from './prop.ts';

const soccerBall =
  circle(0, 0, 35, white) +
  each([0, 72, 144, 216, 288], (rotate) =>
    at(0, 0, line('M0-12V-25', ink, 2) + path('M0-24L-12-33Q0-37 12-33Z', ink) + path('M0 0L0-14L13.3-4.3Z', ink), {
      rotate,
    }),
  ) +
  ring(0, 0, 35, ink, 2.5);

const soccerGoal =
  faint(0.5, path('M-100 0V-140H100V0L80-24H-80Z', white)) +
  line(
    each([-75, -50, -25, 0, 25, 50, 75], (x) => `M${x}-138V-22`) +
      each([-114, -90, -66, -44, -22], (y) => `M-98 ${y}H98`),
    slate,
    2,
  ) +
  line('M-100 0V-140H100V0', slate, 13) +
  line('M-100 0V-140H100V0', white, 8);

const tulipHead = (color: string): string =>
  edged('M-17-34L-8-24L0-37L8-24L17-34Q24 0 0 0T-17-34Z', color, color, 5) +
  line('M-6-20Q-8-10-4-5', tint(color, 0.45), 3);
const tulipLeaves = pair(path('M0-4Q26-16 24-52Q2-36 0-4Z', shade(leaf, 0.14)));
const stem = shade(leaf, 0.26);

const uprightTulip = (color: string): string => line('M0 0V-92', stem, 6) + tulipLeaves + at(0, -88, tulipHead(color));
const bentTulip = (color: string): string =>
  line('M0 0L6-34L44-8', stem, 6) +
  path('M0-2Q-16-22-40-6Q-20 4 0-2Z', shade(leaf, 0.14)) +
  at(42, -9, tulipHead(color), { rotate: 112 });
const stakedTulip = (color: string): string =>
  line('M14 2V-146', shade(wood, 0.3), 7) + uprightTulip(color) + line('M-5-70H19M-5-62H19', cream, 4);

function tulipBed(state: string): string {
  const tulip = state === 'flat' ? bentTulip : state === 'staked' ? stakedTulip : uprightTulip;
  return (
    path('M-116 0Q-110-30-60-30H60Q110-30 116 0Q0 12-116 0Z', mix(wood, ink, 0.42)) +
    each([coral, sun, plum, COLORS.red], (color, i) =>
      at(i * 50 - 75, -16 - (i % 2) * 6, tulip(color), { flip: state === 'flat' && i < 2 }),
    )
  );
}

const fur = mix(sun, wood, 0.55);
const darkFur = shade(wood, 0.3);

/** Centred on the origin. */
const puppyHead =
  ellipse(0, 0, 44, 40, fur) +
  pair(path('M24-36Q58-42 62 4Q60 26 46 20Q34 0 24-36Z', darkFur)) +
  ellipse(5, 16, 24, 19, cream) +
  path('M-3 24H13V34A8 8 0 0 1-3 34Z', rose) +
  line('M5 12V19M-9 20Q-2 28 5 19Q12 28 19 20', ink, 2.5) +
  ellipse(5, 8, 8, 6, ink) +
  each([-13, 21], (x) => circle(x, -9, 6, ink) + circle(x - 2, -11, 2, white));

const collar = line('M-24 0Q0 14 24 0', teal, 9) + circle(2, 15, 6, sun);

const sittingPuppy =
  line('M-44-18Q-78-24-76-58', darkFur, 13) +
  path('M-54-6Q-60-60-14-98H30Q44-50 34-6Z', fur) +
  ellipse(14, -56, 15, 26, cream) +
  ellipse(-32, -24, 26, 23, shade(fur, 0.08)) +
  line('M0-50V-10M30-50V-10', shade(fur, 0.05), 18) +
  each([-28, 3, 33], (x) => ellipse(x, -7, 14, 8, cream)) +
  at(8, -90, collar) +
  at(8, -126, puppyHead);

const leapingPuppy =
  line('M-58-72Q-88-84-82-116', darkFur, 13) +
  line('M-34-52L-44-24L-58-12M30-90L76-84', shade(fur, 0.14), 18) +
  line('M-40-62L20-92', fur, 58) +
  line('M-50-54L-66-34L-86-28M20-76L50-58L70-60', fur, 19) +
  circle(-88, -28, 11, cream) +
  circle(-59, -11, 11, cream) +
  circle(73, -60, 11, cream) +
  circle(80, -84, 11, cream) +
  ellipse(-26, -80, 17, 12, darkFur) +
  at(30, -104, collar, { rotate: 12 }) +
  at(38, -138, puppyHead, { rotate: -8 });

export const GARDEN_PROPS: Props = {
  soccerBall: { size: [72, 72], draw: () => at(0, -36, soccerBall) },
  soccerGoal: { size: [214, 148], draw: () => soccerGoal },
  tulipBed: { size: [232, 172], states: ['growing', 'flat', 'staked'], draw: ({ state }) => tulipBed(state) },
  /** When it sits, its collar is at (-14, -88). */
  puppy: {
    size: [180, 180],
    states: ['sitting', 'leaping'],
    draw: ({ state }) => (state === 'leaping' ? leapingPuppy : sittingPuppy),
  },
  /** It runs from a hand at (-50, -80) to a collar at (50, 0). */
  puppyLeash: {
    size: [124, 100],
    grip: [-50, -80],
    draw: () => ring(-54, -86, 12, COLORS.red, 6) + line('M-50-80Q-30 6 50 0', COLORS.red, 7) + circle(50, 0, 6, slate),
  },
};
