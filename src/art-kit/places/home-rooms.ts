import { blue, coral, cream, leaf, paper, plum, rose, sky, sun, teal, tint, wood } from '../palette.ts';
import { moonWindow, NIGHT_BLUE } from '../props/home-bedtime.ts';
import { cloud, windowWith } from '../props/weather.ts';
import { at, box, circle, each, faint, line, path } from '../svg.ts';
import { type Places, room } from './backdrops.ts';
import { bookcase, bunting, framedPicture, houseplant, lamp, shelf, sofa } from './furnishings.ts';

const bedroom = room(tint(sky, 0.5), blue) + at(110, 60, shelf, { scale: 0.8 });

const paleDoor = (color: string): string =>
  box(-92, -370, 184, 370, 12, cream) +
  box(-80, -358, 160, 358, 6, tint(color, 0.5)) +
  each([-330, -150], (y) => box(-54, y, 108, 120, 12, tint(color, 0.65))) +
  circle(-60, -180, 8, sun);

const cribMobile =
  line('M0 0V40M-60 56Q0 24 60 56M-60 56V86M0 40V110M60 56V84', tint(wood, 0.2), 3) +
  circle(-60, 98, 14, tint(sun, 0.25)) +
  at(0, 122, cloud(tint(blue, 0.5)), { scale: 0.45 }) +
  circle(60, 96, 13, rose);

const crib = line(
  `M-110 0V-170M110 0V-170M-110-150H110M-110-40H110${each([-74, -37, 0, 37, 74], (x) => `M${x}-150V-40`)}`,
  tint(wood, 0.45),
  10,
);

const pegRail =
  line('M-80 0H80', tint(wood, 0.3), 16) +
  each([-50, 0, 50], (x) => circle(x, 0, 6, wood)) +
  line('M-50 4L-60 96M-48 4L-38 78', tint(coral, 0.45), 15) +
  line('M32 44Q50-36 68 44', tint(plum, 0.4), 5) +
  path('M22 40H78L84 96H16Z', tint(plum, 0.5));

const counter =
  box(0, 316, 600, 130, 0, tint(teal, 0.6)) +
  each([14, 132, 250, 368, 486], (x) => box(x, 334, 100, 96, 10, tint(teal, 0.72)) + circle(x + 50, 350, 5, cream)) +
  line('M0 312H600', tint(wood, 0.4), 16);

const hangingPans =
  line('M-70 0H70', tint(wood, 0.3), 8) +
  line('M-40 0V50M10 0V40M52 0V64', tint(wood, 0.15), 7) +
  circle(-40, 76, 30, tint(coral, 0.45)) +
  circle(10, 58, 20, tint(blue, 0.5)) +
  circle(52, 70, 10, tint(wood, 0.15));

const toyChest =
  circle(-26, -92, 24, tint(coral, 0.45)) +
  at(26, -92, box(-20, -20, 40, 40, 6, tint(leaf, 0.4)), { rotate: 18 }) +
  box(-70, -84, 140, 84, 12, tint(blue, 0.55)) +
  line('M-16-56H16', cream, 10);

const ceilingLight =
  line('M0 0V40', tint(wood, 0.2), 4) +
  circle(0, 82, 13, tint(sun, 0.3)) +
  path('M-52 80Q-48 36 0 36T52 80Z', tint(teal, 0.4));

export const HOME_ROOMS: Places = {
  darkBedroom: () => bedroom + faint(0.85, box(0, 0, 600, 600, 0, NIGHT_BLUE)) + at(500, 96, moonWindow),
  lamplitBedroom: () => bedroom + at(500, 96, moonWindow, { scale: 0.8 }),
  upstairsHall: () => room(tint(plum, 0.72), rose) + at(70, 440, paleDoor(blue)) + at(530, 130, moonWindow),
  nursery: () =>
    room(tint(leaf, 0.78), sun) +
    at(120, 456, crib) +
    at(120, 0, cribMobile) +
    at(470, 120, windowWith('sun', rose), { scale: 0.6 }),
  frontHall: () =>
    room(paper, teal) +
    at(520, 440, paleDoor(coral)) +
    at(96, 130, pegRail) +
    at(20, 452, houseplant) +
    at(270, 50, framedPicture, { scale: 0.6 }),
  kitchen: () => room(tint(sun, 0.76)) + counter + at(130, 50, hangingPans) + at(510, 86, shelf, { scale: 0.8 }),
  birthdayLounge: () =>
    room(tint(sun, 0.7), plum) + bunting + at(400, 456, sofa(tint(rose, 0.35))) + at(36, 452, lamp, { scale: 0.85 }),
  toyCorner: () =>
    room(tint(blue, 0.78), sun) +
    at(80, 452, toyChest) +
    at(520, 452, bookcase) +
    at(110, 96, framedPicture, { scale: 0.8 }),
  carpetedLounge: () =>
    room(tint(teal, 0.8), coral) +
    at(300, 110, windowWith('sun', sun), { scale: 0.6 }) +
    at(560, 452, houseplant) +
    at(90, 100, shelf),
  diningRoom: () =>
    room(tint(coral, 0.8)) +
    at(360, -20, ceilingLight) +
    at(84, 120, framedPicture, { scale: 0.85 }) +
    at(550, 452, houseplant, { scale: 1.3 }),
  movieLounge: () =>
    room(tint(plum, 0.76), teal) +
    at(170, 456, sofa(tint(coral, 0.5))) +
    at(574, 452, lamp) +
    at(300, 84, moonWindow, { scale: 0.75 }),
};
