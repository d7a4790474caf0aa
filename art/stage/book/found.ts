// The second half of the story: the cat spots the ball, the dragon fetches it, and all go home.
import { ballAt, birdAt, catAt, dragonAt, flyingToucanAt, toucanAt } from '../cast.ts';
import { birdhouse, cloud, flowerBed, heart, hill, lily, moon, reeds, shadow, sky, star, trail } from '../landscape.ts';
import { color } from '../palette.ts';
import { bush, tree, tuft } from '../plants.ts';
import { circle, ellipse, fade, line, path, rect, turn } from '../svg.ts';

const ripples = (x: number, y: number): string =>
  line(
    `M${x - 84} ${y}q84 30 168 0M${x - 120} ${y + 18}q40 16 80 18M${x + 120} ${y + 18}q-30 12-60 16`,
    color.skyPale,
    6,
  );

export const spotted: string[] = [
  sky(color.skyPale),
  cloud(700, 120, 1.1),
  cloud(1140, 180, 0.8),
  hill(400, 370, 350, color.mist),
  hill(470, 430, 430, color.grass),
  tree(150, 520, 1.15),
  bush(1180, 450, 0.9),
  path('M1337 470C1100 440 740 460 700 550C670 620 800 640 830 680C870 730 1140 740 1337 716Z', color.skyShade),
  ballAt(1010, 590, 0.9),
  path('M930 566Q1010 586 1090 566V600H930Z', color.skyShade),
  ripples(1010, 570),
  lily(1140, 670, 1),
  lily(820, 530, 0.7),
  reeds(1270, 740, 1.3),
  shadow(290, 664, 90),
  shadow(580, 676, 100),
  toucanAt(300, 660, 1.35, { jaw: 16, wings: 60, tail: 18 }),
  catAt(580, 672, 1.4, 'open', true),
  tuft(740, 716),
  flowerBed(100, 700),
];

export const fetched: string[] = [
  sky(color.skyPale),
  cloud(250, 130, 1.1),
  cloud(1190, 110, 0.9),
  hill(400, 420, 380, color.mist),
  tree(1210, 450, 0.55),
  hill(470, 470, 460, color.grass),
  rect(0, 520, 1337, 232, 0, color.skyShade),
  path('M0 480H1337V524C1000 540 760 510 600 540C520 560 620 620 580 670C550 710 480 720 470 752H0Z', color.grass),
  dragonAt(890, 690, -2.3, 'open', true),
  path('M700 640Q790 664 900 650T1230 630V752H700Z', color.skyShade),
  line('M730 644Q800 664 900 652T1200 630M790 690q70 14 130 4M1000 684q60-10 110-6', color.skyPale, 6),
  path('M676 596q14 22 0 24q-14-2 0-24ZM712 604q14 22 0 24q-14-2 0-24ZM650 560q14 22 0 24q-14-2 0-24Z', color.skyPale),
  star(596, 440, 1.8, color.sun),
  star(560, 390, 1.1, color.sun),
  lily(660, 710, 0.9),
  reeds(1270, 750, 1.2),
  shadow(400, 674, 90),
  catAt(400, 670, 1.25, 'happy', true),
  toucanAt(250, 440, 1.15, { eye: 'happy', jaw: 16, wings: 80, head: -8 }),
  flowerBed(150, 690),
];

export const returned: string[] = [
  sky('#FBD9B5'),
  circle(700, 440, 200, color.butter),
  circle(700, 440, 140, color.sun),
  cloud(260, 130, 1, color.cream),
  cloud(1130, 110, 0.8, color.cream),
  hill(470, 450, 480, color.mist),
  hill(570, 540, 580, color.grass),
  birdhouse(1140, 590, 1.1),
  bush(1260, 610, 1),
  shadow(340, 664, 140),
  dragonAt(360, 660, 1.45, 'happy'),
  shadow(600, 694, 80),
  catAt(600, 690, 1.1, 'happy'),
  trail('M500 210Q560 140 660 186'),
  flyingToucanAt(800, 250, 1.15, { eye: 'happy', jaw: 14 }),
  shadow(790, 690, 60),
  ballAt(790, 688, 0.95),
  shadow(970, 690, 70),
  turn(-6, [970, 686], birdAt(970, 686, -1.45, 'happy', 56)),
  heart(930, 440, 1.5),
  heart(990, 380, 1),
  flowerBed(110, 700),
  tuft(1140, 710),
];

const STARS = [
  [480, 90, 1.2],
  [620, 180, 0.8],
  [760, 80, 1],
  [860, 240, 1.3],
  [1200, 280, 0.9],
  [1250, 90, 1.1],
  [690, 310, 0.7],
  [1000, 350, 0.7],
] as const;

export const asleep: string[] = [
  sky(color.night),
  hill(500, 470, 500, '#4F6A8F'),
  hill(590, 560, 600, '#4C8188'),
  tree(170, 610, 1.25),
  birdhouse(1170, 610, 0.9),
  // Night dims the scenery only, so the sleepers stay easy to recognise.
  fade(0.35, sky(color.night)),
  ...STARS.map(([x, y, scale]) => star(x, y, scale)),
  moon(1030, 150, 1.2),
  ellipse(720, 676, 450, 44, '#466383'),
  dragonAt(440, 680, 1.4, 'closed'),
  catAt(630, 696, 1, 'closed'),
  ballAt(780, 694, 0.8),
  birdAt(780, 586, -0.95, 'closed'),
  toucanAt(1030, 680, -1.15, { eye: 'closed', head: 14, tail: 18 }),
];
