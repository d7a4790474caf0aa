import { toucanAt } from './cast.ts';
import { cloud, moon, star } from './landscape.ts';
import { color } from './palette.ts';
import { leaf, sprig } from './plants.ts';
import { clip, line, type Picture, path, rect } from './svg.ts';

const vignette = rect(10, 10, 780, 480, 170, color.night);
const STARS = [
  [150, 130, 1.2],
  [240, 70, 0.8],
  [100, 240, 0.7],
  [440, 60, 0.9],
  [710, 220, 1],
  [620, 280, 0.7],
  [210, 210, 0.6],
] as const;

export const goodbye: Picture = {
  file: 'graphics/ui/goodbye.svg',
  title: 'The toucan asleep under the moon',
  width: 800,
  height: 500,
  shapes: [
    vignette,
    clip(
      'vignette',
      vignette,
      cloud(140, 295, 0.8, '#6763A2'),
      path('M0 420C200 380 300 440 440 420S660 340 800 380V500H0Z', '#4F6A8F'),
      path('M0 450Q400 420 800 460V500H0Z', '#4C8188'),
      // Carries the perch on to the edge, so that it does not float.
      line('M0 404Q120 408 240 380', color.wood, 19),
      line('M0 409Q120 413 248 384', color.woodShade, 6),
      leaf(130, 404, 1.1, 50),
      sprig(690, 490, -1.2, 8),
    ),
    ...STARS.map(([x, y, scale]) => star(x, y, scale)),
    moon(610, 130, 0.95),
    toucanAt(360, 380, 1.45, { eye: 'closed', head: 14, perched: true }),
  ],
};
