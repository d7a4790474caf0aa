import { birdAt, toucanAt } from './cast.ts';
import { cloud, flowerBed, lily, reeds, sun } from './landscape.ts';
import { color } from './palette.ts';
import { bush, flower, leaf, tree, tuft } from './plants.ts';
import { circle, ellipse, fade, line, type Picture, path, rect, STAGE } from './svg.ts';

/** The picture book's landscapes. Each is 4:3, and a wider screen loses up to the top 250 units. */

const size = { width: STAGE.width, height: 1003 };

const wash = (id: string, top: string, foot: string): string =>
  [
    `<linearGradient id="${id}" x2="0" y2="1"><stop stop-color="${color.cream}"/><stop offset="0.2" stop-color="${top}"/><stop offset="0.8" stop-color="${foot}"/></linearGradient>`,
    rect(0, 0, size.width, size.height, 0, `url(#${id})`),
  ].join('\n');

const FAR_HILLS = 'M0 800C200 730 380 740 600 790S1060 700 1337 770V1003H0Z';
const NEAR_HILLS = 'M0 880C260 830 520 870 760 890S1140 850 1337 868V1003H0Z';

/** Pale and bare, as the scenes and faces lie over it. */
const meadow: Picture = {
  file: 'graphics/ui/meadow.svg',
  title: 'A meadow under a pale sky',
  ...size,
  shapes: [
    wash('sky', '#E3F2F3', '#FBF7E8'),
    path(FAR_HILLS, '#E6F0D6'),
    path(NEAR_HILLS, color.mist),
    fade(0.6, tuft(90, 960), tuft(250, 985), tuft(1090, 975), tuft(1270, 940)),
  ],
};

const crown = (fill: string, drop: number): string[] =>
  (
    [
      [10, 150, 130],
      [170, 170, 105],
      [300, 130, 80],
      [50, 270, 75],
      [180, 60, 58],
    ] as const
  ).map(([x, y, radius]) => circle(x, y + drop, radius, fill));

const garden: Picture = {
  file: 'graphics/ui/garden.svg',
  title: 'The toucan’s tree, in a sunny garden',
  ...size,
  shapes: [
    sun(1130, 350, 1),
    cloud(900, 270, 0.8),
    cloud(1210, 480, 0.7),
    fade(0.7, tree(1050, 780, 0.36), tree(1140, 764, 0.27)),
    path(NEAR_HILLS, color.grass),
    path('M0 200H74Q62 620 84 860Q96 930 150 962Q60 975 0 968Z', color.wood),
    path('M50 200H74Q62 620 84 860Q96 930 150 962L96 968Q44 860 50 200Z', color.woodShade),
    line('M20 470q6 40 0 80M30 730q-6 40 2 84', color.woodShade, 5),
    ...crown(color.leafShade, 22),
    ...crown(color.leaf, 0),
    line('M40 250q12 14 26 2M150 210q12 14 26 0M280 150q14 12 26-2M90 120q12 14 26 0', color.grassShade, 6),
    leaf(250, 262, 1, 60),
    leaf(120, 322, 0.9, 40),
    bush(1250, 900, 1.15),
    birdAt(1240, 804, -0.62),
    flowerBed(230, 975),
    flowerBed(1090, 975),
    flower(430, 990, 0.8, color.rose),
    flower(880, 992, 0.8, color.white),
    tuft(560, 980),
    tuft(740, 990),
  ],
};

/** A break: nothing to do, and nothing that moves. */
const rest: Picture = {
  file: 'graphics/ui/rest.svg',
  title: 'The toucan resting by a still pond',
  ...size,
  shapes: [
    wash('dusk', '#CFE3F1', '#F7E6E4'),
    fade(0.8, cloud(300, 350, 1.2), cloud(1040, 420, 1)),
    path('M0 720C200 650 380 660 600 710S1060 620 1337 690V1003H0Z', '#C9DCD8'),
    path('M0 790C260 750 520 780 760 790S1140 760 1337 780V1003H0Z', '#B9D6B8'),
    ellipse(520, 890, 430, 82, color.sky),
    line('M330 880h90M560 920h120M640 866h70', color.skyPale, 6),
    lily(250, 905, 1),
    lily(790, 895, 0.85),
    reeds(100, 880, 1.1),
    reeds(930, 860, -0.8),
    line('M0 690Q240 700 480 662', color.wood, 24),
    leaf(200, 692, 1.4, -50),
    leaf(300, 688, 1.2, 48),
    toucanAt(620, 664, 1.75, { eye: 'closed', head: 14, perched: true }),
  ],
};

/** It is stretched to any length, so it has no detail along it. */
const branch: Picture = {
  file: 'graphics/ui/branch.svg',
  title: 'Branch',
  width: 200,
  height: 22,
  shapes: [path('M0 0L200 4.5V17.5L0 22Z', color.wood), path('M0 15L200 12V16L0 21Z', color.woodShade)],
};

export const landscapes = [meadow, garden, rest, branch];
