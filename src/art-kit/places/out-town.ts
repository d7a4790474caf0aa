// Streets, the bus and the museum.
import { blue, coral, cream, paper, plum, rose, shade, sky, slate, sun, teal, tint, white, wood } from '../palette.ts';
import { cloud } from '../props/weather.ts';
import { at, box, circle, each, edged, ellipse, line, path } from '../svg.ts';
import { bush, meadow, type Places, tree } from './backdrops.ts';
import { bunting } from './furnishings.ts';

const townHouse = (color: string, height: number): string =>
  box(-66, -height, 132, height, 4, tint(color, 0.58)) +
  edged(`M-70 ${-height}L0 ${-height - 48}L70 ${-height}Z`, tint(color, 0.35), tint(color, 0.35), 8) +
  each([-44, 12], (x) => box(x, 24 - height, 32, 42, 6, cream)) +
  box(-18, -64, 36, 64, 8, tint(color, 0.35));

const terrace = (y: number): string =>
  box(0, 0, 600, 600, 0, tint(sky, 0.3)) +
  at(250, 70, cloud(white)) +
  each([coral, sun, teal, plum, rose], (color, i) => at(30 + i * 138, y, townHouse(color, i % 2 ? 200 : 160)));

const museum =
  box(-220, -230, 440, 230, 0, shade(paper, 0.07)) +
  edged('M-240-236L0-340L240-236Z', paper, cream, 14) +
  circle(0, -280, 22, tint(sun, 0.2)) +
  at(0, -280, line('M-40 0H40', tint(coral, 0.3), 6), { rotate: -18 }) +
  path('M-46 0V-120a46 46 0 0 1 92 0V0Z', tint(blue, 0.4)) +
  each([-190, -106, 106, 190], (x) => box(x - 17, -226, 34, 226, 4, cream) + box(x - 24, -230, 48, 14, 4, white)) +
  box(-240, -10, 480, 20, 5, cream) +
  box(-264, 10, 528, 20, 5, paper);

const fossil =
  box(-66, -54, 132, 108, 10, tint(wood, 0.35)) +
  box(-56, -44, 112, 88, 5, cream) +
  line('M0 2a6 6 0 0 1 12 0a14 14 0 0 1-28 0a22 22 0 0 1 44 0a31 31 0 0 1-31 31', tint(wood, 0.3), 7);

export const TOWN_PLACES: Places = {
  busStopStreet: () =>
    terrace(400) +
    box(0, 400, 600, 120, 0, tint(slate, 0.4)) +
    line('M20 450h70M160 450h70M300 450h70M440 450h70M580 450h30', cream, 7) +
    box(0, 510, 600, 90, 0, paper) +
    line('M0 512H600', shade(paper, 0.12), 9),
  busInside: () =>
    box(0, 0, 600, 600, 0, tint(blue, 0.75)) +
    box(0, 0, 600, 60, 0, cream) +
    box(0, 370, 600, 110, 0, tint(blue, 0.5)) +
    box(0, 480, 600, 120, 0, tint(slate, 0.45)) +
    line('M0 64H600', tint(sun, 0.2), 9) +
    each([70, 190, 310, 430, 550], (x) => line(`M${x} 68v20l-13 24h26l-13-24`, tint(slate, 0.3), 5)),
  museumFront: () => meadow(at(10, 430, tree), tint(paper, 0.2)) + at(360, 420, museum),
  museumHall: () =>
    box(0, 0, 600, 440, 0, tint(plum, 0.76)) +
    box(0, 440, 600, 160, 0, paper) +
    line('M0 500H600M150 442L90 600M450 442L510 600M300 442V600', shade(paper, 0.06), 3) +
    box(0, 428, 600, 14, 0, cream) +
    each([10, 590], (x) => box(x - 24, 0, 48, 440, 0, cream) + box(x - 32, 416, 64, 28, 5, white)) +
    at(136, 110, fossil),
  iceCreamSquare: () =>
    terrace(420) +
    bunting +
    at(60, 424, bush) +
    at(540, 424, bush) +
    box(0, 420, 600, 180, 0, paper) +
    each(
      [
        [60, 480],
        [220, 462],
        [400, 486],
        [550, 468],
        [130, 560],
        [330, 548],
        [520, 570],
      ] as const,
      ([x, y]) => ellipse(x, y, 28, 8, shade(paper, 0.05)),
    ),
};
