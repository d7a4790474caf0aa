import { color } from './palette.ts';
import { flower, tuft } from './plants.ts';
import { circle, ellipse, fade, line, path, place, rect, STAGE, soft, times, turn } from './svg.ts';

export const sky = (fill: string): string => rect(0, 0, STAGE.width, STAGE.height, 0, fill);

/** Rolling ground that passes through the given heights at the left, middle and right. */
export const hill = (left: number, middle: number, right: number, fill: string): string =>
  path(`M0 ${left}C260 ${left - 50} 440 ${middle} 668 ${middle}S1100 ${right - 50} 1337 ${right}V800H0Z`, fill);

export const cloud = (x: number, y: number, scale: number, fill: string = color.white): string =>
  place(x, y, scale, path('M-70 24A24 24 0 0 1-62-23A40 40 0 0 1 12-36A32 32 0 0 1 60-16A21 21 0 1 1 68 24Z', fill));

export const sun = (x: number, y: number, scale: number): string =>
  place(
    x,
    y,
    scale,
    ...times(12, (i) => turn(i * 30, [0, 0], line('M0-68V-82', color.sun, 8))),
    circle(0, 0, 54, color.sun),
    line('M-27-6q8 9 16 0M11-6q8 9 16 0M-11 16q11 11 22 0', color.woodShade, 3.5),
    ellipse(-32, 12, 8, 5.5, color.orange),
    ellipse(32, 12, 8, 5.5, color.orange),
  );

export const moon = (x: number, y: number, scale: number): string =>
  place(
    x,
    y,
    scale,
    fade(0.08, circle(0, 0, 84, color.cream)),
    soft('M6-52A52 52 0 1 0 48 22A46 46 0 0 1 6-52Z', color.butter, 5),
  );

export const star = (x: number, y: number, scale: number, fill: string = color.butter): string =>
  place(x, y, scale, soft('M0-10Q2-2 10 0Q2 2 0 10Q-2 2-10 0Q-2-2 0-10Z', fill, 2));

export const heart = (x: number, y: number, scale: number): string =>
  place(x, y, scale, path('M0 18C-34-4-16-30 0-12C16-30 34-4 0 18Z', color.coral));

export const shadow = (x: number, y: number, radius: number): string =>
  fade(0.1, ellipse(x, y, radius, radius * 0.13, color.ink));

/** A dotted line that shows where something has travelled. */
export const trail = (d: string, stroke: string = color.white): string =>
  `<path d="${d}" fill="none" stroke="${stroke}" stroke-width="9" stroke-linecap="round" stroke-dasharray="1 24"/>`;

export const flowerBed = (x: number, y: number): string =>
  [flower(x, y, 1.1, color.white), flower(x + 48, y + 16, 0.85, color.coral), tuft(x - 42, y + 10)].join('\n');

export const reeds = (x: number, y: number, scale: number): string =>
  place(
    x,
    y,
    scale,
    line('M0 0Q-2-70-12-136M16 0Q20-60 30-110', color.leafShade, 5),
    line('M-7-98L-11-126M24-76L28-100', color.woodShade, 14),
    path('M-4 2Q-44-30-48-92Q-14-54 6 2ZM12 2Q36-52 68-68Q46-26 24 2Z', color.leaf),
  );

export const lily = (x: number, y: number, scale: number): string =>
  place(
    x,
    y,
    scale,
    path('M0 0L44 8A50 17 0 1 1 50-2Z', color.leaf),
    path('M-12 0Q-38-4-36-24Q-26-24-21-18Q-20-32-12-38Q-4-32-3-18Q2-24 12-24Q14-4-12 0Z', color.rose),
  );

export const birdhouse = (x: number, y: number, scale: number): string =>
  place(
    x,
    y,
    scale,
    line('M0 0V-160', color.wood, 16),
    soft('M-44-156L-52-240L0-286L52-240L44-156Z', color.butter, 12),
    line('M-70-230L0-294L70-230', color.coral, 20),
    line('M-58-150H58', color.woodShade, 11),
    circle(0, -216, 23, color.woodShade),
  );
