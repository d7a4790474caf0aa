// Parks, gardens, a beach, and a yard in snow and thaw.
import {
  blue,
  coral,
  cream,
  leaf,
  paper,
  plum,
  rose,
  shade,
  sky,
  slate,
  sun,
  teal,
  tint,
  white,
  wood,
} from '../palette.ts';
import { cloud, sunshine } from '../props/weather.ts';
import { at, box, circle, each, edged, ellipse, line, path } from '../svg.ts';
import { bush, daisy, meadow, type Places, tree } from './backdrops.ts';

const tuft = (x: number, y: number): string => at(x, y, line('M-8 0L-12-12M0 0V-16M8 0L12-12', leaf, 3));

const boardFence = (color: string): string =>
  line('M0 362H600M0 412H600', shade(color, 0.08), 10) +
  each(
    Array.from({ length: 15 }, (_, i) => i * 42 + 6),
    (x) => edged(`M${x - 14} 446V338L${x} 324L${x + 14} 338V446Z`, color, color, 4),
  );

const cottage = (roof: string): string =>
  box(-70, -110, 140, 116, 6, tint(coral, 0.55)) +
  edged('M-84-108L0-172L84-108Z', roof, roof, 10) +
  box(-48, -82, 38, 38, 6, cream) +
  box(12, -74, 36, 80, 6, tint(teal, 0.35));

const pine =
  line('M0 0V-30', tint(wood, 0.2), 12) +
  edged('M-48-30L-22-78H-36L0-142L36-78H22L48-30Z', tint(teal, 0.4), tint(teal, 0.4), 8);

const sailboat = path('M-26 0H26L16 12H-16Z', tint(coral, 0.3)) + path('M2-4V-48L26-4ZM-3-4V-36L-20-4Z', white);

const slide =
  line('M-50 0V-120M-22 0V-120M-50-30h28M-50-60h28M-50-90h28', tint(wood, 0.3), 6) +
  edged('M-60-122L-36-150L-12-122Z', tint(coral, 0.4), tint(coral, 0.4), 6) +
  line('M-20-92C20-92 24-8 74-8', tint(sun, 0.3), 13);

export const PLAY_OUTDOORS: Places = {
  kiteHill: () =>
    meadow(at(70, 384, tree, { scale: 0.3 }) + at(120, 388, tree, { scale: 0.22 })) +
    tuft(40, 500) +
    tuft(300, 470) +
    tuft(560, 580) +
    at(24, 580, daisy(white)),
  beach: () =>
    box(0, 0, 600, 600, 0, tint(sky, 0.3)) +
    at(530, 70, sunshine, { scale: 0.8 }) +
    at(110, 90, cloud(white)) +
    box(0, 290, 600, 160, 0, tint(blue, 0.5)) +
    at(320, 288, sailboat) +
    line('M40 326q14 10 28 0q14 10 28 0M250 350q14 10 28 0q14 10 28 0M500 322q14 10 28 0q14 10 28 0', white, 4) +
    edged('M-10 430Q80 440 170 414T380 400T610 380V610H-10Z', tint(sun, 0.62), white, 12) +
    each([40, 150, 330, 470, 570], (x, i) => circle(x, i % 2 ? 470 : 584, 3, tint(wood, 0.4))),
  bikePath: () =>
    meadow(at(560, 436, tree, { scale: 0.9 }) + at(400, 432, bush) + at(40, 440, pine)) +
    path('M0 500Q300 470 600 490V590Q300 580 0 600Z', tint(slate, 0.68)) +
    tuft(60, 476) +
    at(500, 474, daisy(rose)),
  hidingGarden: () =>
    meadow(at(540, 400, tree) + boardFence(tint(wood, 0.55))) +
    tuft(30, 580) +
    tuft(300, 480) +
    at(574, 586, daisy(white)),
  frontWalk: () =>
    meadow(at(300, 430, cottage(tint(teal, 0.35))) + at(20, 440, bush) + at(580, 440, bush)) +
    box(0, 520, 600, 80, 0, tint(slate, 0.72)) +
    line('M70 522L50 600M300 522V600M530 522L550 600', tint(slate, 0.5), 3),
  pebbleCorner: () =>
    meadow(at(520, 432, slide) + at(20, 440, tree, { scale: 0.9 })) +
    ellipse(290, 556, 330, 72, paper) +
    each([30, 120, 500, 570], (x, i) => ellipse(x, i % 2 ? 520 : 570, 7, 4, tint(slate, 0.55))),
  snowyYard: () =>
    box(0, 0, 600, 600, 0, tint(blue, 0.62)) +
    path('M0 370Q130 320 290 372Q450 320 600 356V600H0Z', tint(sky, 0.6)) +
    at(80, 400, cottage(white)) +
    at(550, 410, pine) +
    path('M0 440Q300 410 600 440V600H0Z', tint(sky, 0.82)) +
    each([30, 96, 160, 226, 300, 366, 430, 500, 570], (x, i) => circle(x, 30 + ((i * 67) % 170), 6, white)),
  thawedYard: () => meadow(at(80, 420, cottage(tint(plum, 0.35))) + at(550, 430, pine) + at(340, 84, sunshine)),
  tulipGarden: () =>
    meadow(at(500, 380, cottage(tint(blue, 0.35)), { scale: 1.1 }) + boardFence(cream)) +
    tuft(30, 500) +
    tuft(310, 590),
  duckPondPark: () =>
    meadow(at(570, 436, tree) + at(30, 436, bush)) +
    ellipse(300, 452, 130, 18, tint(blue, 0.5)) +
    at(310, 450, ellipse(0, -6, 15, 9, white) + circle(11, -19, 7, white) + path('M17-22L26-18L17-15Z', sun)) +
    tuft(24, 584) +
    at(578, 590, daisy(rose)),
};
