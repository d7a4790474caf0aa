import { coral, leaf, paper, shade, sky, sun, teal, tint, white } from '../palette.ts';
import { cloud } from '../props/weather.ts';
import { at, box, each, line, path } from '../svg.ts';
import { bush, daisy, meadow, type Places, room, tree } from './backdrops.ts';
import { bookcase, bunting, framedPicture, houseplant } from './furnishings.ts';
import { SCHOOL_ROOMS } from './school-rooms.ts';

const brick = tint(coral, 0.55);

const railings =
  line(
    each([20, 70, 120, 170, 220, 270, 320, 370, 420, 470, 520, 570], (x) => `M${x} 350V440`),
    white,
    12,
  ) + line('M0 376H600', white, 8);

export const SCHOOL_PLACES: Places = {
  ...SCHOOL_ROOMS,
  schoolField: () => meadow() + at(560, 570, daisy(white)) + at(30, 580, daisy(sun)),
  recessYard: () => meadow(railings, tint(sun, 0.55)),
  classroom: () =>
    room(tint(sun, 0.66), teal) +
    bunting +
    at(90, 450, bookcase) +
    at(74, 300, houseplant, { scale: 0.8 }) +
    at(84, 134, framedPicture, { scale: 0.7 }),
  schoolyard: () =>
    box(0, 0, 600, 600, 0, tint(sky, 0.3)) +
    at(60, 50, cloud(white), { scale: 0.8 }) +
    at(30, 480, tree) +
    box(220, 60, 400, 430, 0, brick) +
    line('M250 130h34M290 160h34M560 120h34M236 400h34M330 108h30', shade(brick, 0.08), 12) +
    path('M184 76Q190 60 250 0H600V76Z', coral) +
    line('M186 76H600', shade(coral), 10) +
    at(200, 476, bush) +
    path('M0 476H600V600H0Z', tint(leaf, 0.35)) +
    path('M370 476H590Q600 560 540 600H40Q100 520 370 476Z', paper) +
    at(28, 560, daisy(white)),
};
