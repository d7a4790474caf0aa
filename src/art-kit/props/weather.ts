import { coral, leaf, mix, shade, sky, slate, sun, tint, white, wood } from '../palette.ts';
import { at, box, circle, each, edged, line, pair, path } from '../svg.ts';

export type Weather = 'sun' | 'rain' | 'storm';

export const cloud = (color: string): string =>
  path('M-44 18A18 18 0 0 1-42-17A26 26 0 0 1 6-26A21 21 0 0 1 38-12A15 15 0 0 1 42 18Z', color);

export const sunshine =
  each([0, 45, 90, 135], (rotate) => at(0, 0, line('M0-40V-50M0 40V50', sun, 6), { rotate })) + circle(0, 0, 29, sun);

function view(weather: Weather): string {
  const hill = (color: string): string => path('M-84 70Q-30 44 20 68Q56 54 84 62V94H-84Z', color);
  if (weather === 'sun') return box(-86, -96, 172, 192, 8, sky) + hill(leaf) + at(0, -26, sunshine);
  const drops = each(
    [-60, -30, 0, 30, 60],
    (x, i) => `M${x + 6} ${i % 2 ? 2 : -14}l-6 18M${x} ${i % 2 ? 46 : 28}l-6 18`,
  );
  return (
    box(-86, -96, 172, 192, 8, slate) +
    hill(mix(leaf, slate, 0.5)) +
    line(drops, tint(sky, 0.4), 5) +
    (weather === 'storm' ? edged('M4-36L-22 16H-2L-12 62L28 0H8L24-36Z', sun, sun, 4) : '') +
    at(-28, -54, cloud('#66718C')) +
    at(26, -46, cloud('#566079'))
  );
}

/** Centred on the origin. It has no bars, so that nothing hides the weather. */
export const windowWith = (weather: Weather, curtain: string = coral): string =>
  box(-96, -106, 192, 212, 16, white) +
  view(weather) +
  line('M-102 104H102', tint(wood, 0.3), 13) +
  pair(
    path('M70-112H114V70Q100 78 88 70Q98 30 96 10Q74-30 70-112Z', tint(curtain, 0.25)) +
      line('M96-100Q96-40 105 6', shade(tint(curtain, 0.25), 0.1), 3),
  ) +
  line('M-120-112H120', wood, 8);
