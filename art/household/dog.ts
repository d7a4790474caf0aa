import { coral, cream, lash, rose, shade, sun, tint, white, wood } from '../../src/art-kit/palette.ts';
import { shadow } from '../../src/art-kit/people/person.ts';
import { at, circle, ellipse, line, pair, path } from '../../src/art-kit/svg.ts';
import { bowl, openBook, type State, snores } from './family.ts';

const coat = tint(wood, 0.12);
const patch = shade(wood, 0.35);

function head(isAsleep: boolean): string {
  const eye = isAsleep ? line('M12-6q8 9 17 0', lash, 4) : circle(20, -6, 7, lash) + circle(22, -9, 2.4, white);
  return (
    ellipse(0, 0, 50, 46, coat) +
    path('M-7-45H7L16 10H-16Z', cream) +
    (isAsleep ? '' : ellipse(0, 38, 9, 13, rose)) +
    ellipse(0, 19, 28, 20, cream) +
    pair(at(48, 0, ellipse(0, 0, 17, 38, patch), { rotate: -16 }) + eye + line('M0 20q3 12 14 6', lash, 3)) +
    ellipse(0, 12, 10, 7, lash)
  );
}

const leg = (x: number, top: number, color = coat): string =>
  line(`M${x} ${top}V-12`, color, 22) + ellipse(x - 3, -8, 15, 9, cream);
const collar = line('M-30 0Q0 18 30 0', coral, 11) + circle(0, 17, 8, sun);

const standing =
  line('M72-84Q108-96 106-136', patch, 16) +
  leg(-16, -60, shade(coat, 0.12)) +
  leg(44, -60, shade(coat, 0.12)) +
  line('M-30-76H50', coat, 70) +
  ellipse(34, -92, 26, 18, patch) +
  leg(-44, -60) +
  leg(70, -66);

const sitting =
  line('M46-16Q92-18 92-66', patch, 16) +
  pair(ellipse(36, -26, 26, 26, shade(coat, 0.1))) +
  ellipse(0, -62, 42, 56, coat) +
  ellipse(0, -70, 20, 32, cream) +
  pair(leg(21, -56)) +
  at(0, -104, collar) +
  at(0, -142, head(false), { rotate: -6 });

const POSES: Record<State, string> = {
  standing: standing + at(-46, -96, collar) + at(-48, -134, head(false)),
  sitting,
  reading: sitting + at(0, -58, openBook, { scale: 0.95 }),
  eating: standing + at(-80, -76, head(false), { rotate: -18 }) + at(-84, -34, bowl),
  sleeping:
    ellipse(22, -38, 76, 38, coat) +
    ellipse(40, -56, 30, 17, patch) +
    line('M90-22Q90-6 40-8', patch, 16) +
    at(-48, -44, head(true), { rotate: -10 }) +
    at(6, -126, snores),
};

export const dog = (state: State): string => shadow(4, -2, 84) + POSES[state];
