// The first half of the story: the bluebird loses its ball and the toucan goes looking.
import { ballAt, birdAt, catAt, flyingToucanAt, toucanAt } from '../cast.ts';
import { birdhouse, cloud, flowerBed, hill, reeds, shadow, sky, sun, trail } from '../landscape.ts';
import { color } from '../palette.ts';
import { bush, flower, sprig, tree, tuft } from '../plants.ts';
import { circle, ellipse, fade, line, path, place } from '../svg.ts';

/** A thought bubble holding the ball, with its dots trailing down to the left. */
const wishForBall = (x: number, y: number, scale: number): string =>
  place(
    x,
    y,
    scale,
    path(
      'M-84 44A46 46 0 0 1-88-44A56 56 0 0 1 0-80A56 56 0 0 1 88-44A46 46 0 0 1 84 44A54 54 0 0 1 0 78A54 54 0 0 1-84 44Z',
      color.white,
    ),
    circle(-116, 92, 16, color.white),
    circle(-148, 116, 10, color.white),
    ballAt(0, 58, 0.84),
  );

export const playing: string[] = [
  sky(color.skyPale),
  sun(1070, 130, 1),
  cloud(480, 110, 1),
  cloud(1230, 290, 0.7),
  hill(500, 450, 490, color.mist),
  tree(1190, 520, 0.45),
  hill(570, 550, 600, color.grass),
  bush(130, 590, 1.1),
  birdhouse(250, 600, 1.15),
  shadow(470, 664, 80),
  shadow(960, 664, 110),
  trail('M570 480Q590 370 636 316'),
  ballAt(700, 320, 0.95),
  birdAt(470, 660, 1.6, 'happy', 50),
  toucanAt(950, 660, -1.6, { head: -12, jaw: 10, wings: 50, tail: 18 }),
  flowerBed(220, 710),
  flowerBed(1180, 700),
  tuft(690, 690),
];

export const rollingAway: string[] = [
  sky(color.skyPale),
  cloud(860, 130, 1.2),
  cloud(1160, 240, 0.75),
  hill(520, 470, 450, color.mist),
  tree(1220, 490, 0.5),
  tree(1090, 460, 0.32),
  path('M0 390C200 340 440 340 600 400C820 484 980 680 1337 700V752H0Z', color.grass),
  path('M0 620C260 560 520 640 720 752H0Z', color.grassShade),
  birdhouse(190, 400, 0.8),
  toucanAt(370, 400, 1.15, { head: 14, jaw: 6, wings: 30, tail: 18 }),
  birdAt(590, 420, 1.1, 'open', 60),
  trail('M670 400Q750 340 780 490Q880 380 910 570Q950 500 1000 520', color.coral),
  shadow(1080, 690, 60),
  ballAt(1080, 640, 0.95),
  flowerBed(250, 690),
  flowerBed(520, 560),
  tuft(820, 680),
  tuft(120, 500),
];

export const comforting: string[] = [
  sky(color.paper),
  cloud(200, 130, 1.1, color.cream),
  hill(560, 520, 540, color.mist),
  hill(640, 610, 640, color.grass),
  sprig(70, 720, 2.6, 4),
  sprig(1270, 720, -2.3, 4),
  shadow(390, 690, 170),
  shadow(900, 696, 110),
  toucanAt(400, 680, 2.6, { eye: 'sad', head: 10, tail: 20 }),
  birdAt(900, 692, -2.1, 'sad', -22),
  wishForBall(1030, 230, 1.15),
  flower(1130, 720, 1.3, color.white),
  tuft(670, 716),
];

export const searching: string[] = [
  sky(color.sky),
  cloud(230, 130, 1.4),
  cloud(1130, 120, 1),
  cloud(900, 330, 0.7),
  hill(520, 490, 480, color.mist),
  birdhouse(190, 520, 0.3),
  tree(420, 530, 0.3),
  tree(510, 540, 0.22),
  hill(610, 570, 560, color.grass),
  ellipse(1270, 610, 150, 34, color.skyShade),
  reeds(1150, 620, 0.55),
  path('M200 752C330 660 560 680 680 640S900 590 1060 600C900 616 820 640 740 676S520 700 470 752Z', color.paper),
  tree(90, 730, 0.62),
  bush(1080, 720, 1),
  catAt(910, 700, -1.05),
  trail('M210 420C300 420 250 290 340 290S400 330 450 300'),
  fade(0.8, line('M500 130q-30-10-56 4M486 164q-30-8-60 8', color.white, 6)),
  flyingToucanAt(630, 370, 1.6, { head: -16 }),
  flowerBed(730, 722),
];
