import { coral, cream, paper, rose, slate, tint, white } from '../palette.ts';
import { sunshine } from '../props/weather.ts';
import { at, box, circle, each, edged, ellipse, line, path } from '../svg.ts';
import { bush, daisy, meadow, type Places, tree } from './backdrops.ts';
import { OUT_INDOOR_PLACES } from './out-indoors.ts';
import { TOWN_PLACES } from './out-town.ts';

const fence = line(
  `${each([110, 150, 190, 230, 270, 310, 350, 390, 430, 470, 510, 550, 590], (x) => `M${x} 386V440`)}M100 404H600`,
  cream,
  10,
);

const barn =
  path('M-100 0V-130L-64-196L0-226L64-196L100-130V0Z', tint(coral, 0.35)) +
  line('M-110-118L-68-200L0-232L68-200L110-118', tint(slate, 0.25), 14) +
  circle(0, -160, 18, cream) +
  edged('M-48 0V-104H48V0ZM-48-104L48 0M48-104L-48 0', tint(coral, 0.2), cream, 7);

const silo = box(-36, -200, 72, 200, 0, tint(slate, 0.55)) + path('M-40-198a40 40 0 0 1 80 0Z', tint(slate, 0.3));

export const OUT_PLACES: Places = {
  ...OUT_INDOOR_PLACES,
  ...TOWN_PLACES,
  farmyard: () =>
    meadow(at(560, 430, silo) + at(420, 430, barn) + at(20, 440, tree)) + ellipse(300, 560, 330, 60, paper),
  park: () =>
    meadow(at(58, 50, sunshine, { scale: 0.7 }) + at(24, 440, tree) + fence + at(560, 436, bush)) +
    ellipse(350, 540, 290, 56, paper) +
    at(30, 530, daisy(white)) +
    at(56, 584, daisy(rose)),
};
