import { cloud, flowerBed, hill, shadow, sky, sun } from './landscape.ts';
import { color } from './palette.ts';
import { bush, tree, tuft } from './plants.ts';
import { circle, ellipse, line, type Picture, path, place, soft, times } from './svg.ts';

const fence = [
  line('M0 408H1280M0 432H1280', color.cream, 7),
  ...times(33, (i) => line(`M${i * 40} 394V470`, color.cream, 14)),
];

const slide = [
  ellipse(130, 0, 200, 26, color.paper),
  line('M0 0V-240M84 0V-240', color.wood, 13),
  ...times(4, (i) => line(`M0 ${-30 - i * 33}H84`, color.woodShade, 8)),
  line('M250-6V-26', color.woodShade, 10),
  line('M84-160C170-160 170-24 290-20', color.sunShade, 22),
  line('M84-172C176-172 176-36 292-32', color.sun, 14),
  line('M-6-162H90', color.teal, 16),
  soft('M-20-240L42-296L104-240Z', color.coral, 14),
  soft('M42-296L104-240H58Z', color.coralShade, 14),
];

const swing = (x: number, seat: string): string =>
  [line(`M${x} -220V-56M${x + 56} -220V-56`, color.woodShade, 4), line(`M${x - 6} -52h68`, seat, 14)].join('\n');

const swings = [
  ellipse(140, 0, 200, 24, color.paper),
  line('M0-220L30-8M280-220L250-8', color.tealShade, 12),
  swing(58, color.coral),
  swing(166, color.plum),
  line('M-34 4L0-220H280L314 4', color.teal, 14),
  circle(0, -220, 13, color.sun),
  circle(280, -220, 13, color.sun),
];

export const playground: Picture = {
  file: 'graphics/playground.svg',
  title: 'Playground',
  width: 1280,
  height: 800,
  shapes: [
    sky(color.skyPale),
    sun(130, 130, 0.9),
    cloud(470, 130, 1),
    cloud(840, 110, 0.75),
    hill(370, 330, 370, color.mist),
    ...fence,
    path('M0 456Q640 424 1280 456V800H0Z', color.grass),
    bush(40, 476, 0.8),
    shadow(1130, 504, 110),
    tree(1130, 500, 1),
    bush(1240, 520, 0.75),
    place(160, 504, 0.95, ...slide),
    place(620, 496, 0.98, ...swings),
    flowerBed(70, 736),
    flowerBed(1180, 730),
    tuft(330, 650),
    tuft(620, 740),
    tuft(930, 630),
  ],
};
