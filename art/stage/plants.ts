import { color } from './palette.ts';
import { circle, ellipse, line, path, place, times, turn } from './svg.ts';

/** A two-tone leaf whose stalk is at (x, y). At angle 0 it points right. */
export const leaf = (x: number, y: number, scale: number, angle: number): string =>
  place(
    x,
    y,
    scale,
    turn(
      angle,
      [0, 0],
      path('M0 0C8-15 28-15 42 0C28 15 8 15 0 0Z', color.leaf),
      path('M0 0H42C28 15 8 15 0 0Z', color.leafShade),
    ),
  );

export const sprig = (x: number, y: number, scale: number, angle: number): string =>
  place(
    x,
    y,
    scale,
    turn(
      angle,
      [0, 0],
      line('M0 0V-96', color.leafShade, 2.5),
      ...times(3, (i) => leaf(0, -22 - i * 28, 1 - i * 0.1, -36)),
      ...times(3, (i) => leaf(0, -30 - i * 27, i * 0.1 - 1, -36)),
      leaf(0, -94, 0.85, -90),
    ),
  );

export const flower = (x: number, y: number, scale: number, petal: string): string =>
  place(
    x,
    y,
    scale,
    line('M0 0Q3-20 0-42', color.leafShade, 3.5),
    leaf(1, -6, 0.5, -40),
    ...times(5, (i) => turn(i * 72, [0, -44], ellipse(0, -54, 7, 9, petal))),
    circle(0, -44, 6, color.sun),
  );

export const tuft = (x: number, y: number): string =>
  place(x, y, 1, line('M-8 0Q-9-8-15-13M0 0V-20M8 0Q9-8 15-13', color.grassShade, 5));

export const bush = (x: number, y: number, scale: number): string =>
  place(
    x,
    y,
    scale,
    path('M-92 0A36 36 0 0 1-66-58A52 52 0 0 1 30-80A38 38 0 0 1 80-48A27 27 0 0 1 92 0Z', color.leaf),
    path('M-30 0A28 28 0 0 1 12-32A32 32 0 0 1 66-30Q96-28 92 0Z', color.leafShade),
    circle(-58, -30, 5, color.rose),
    circle(-24, -72, 5, color.rose),
    circle(40, -60, 5, color.rose),
  );

/** A round tree, 400 units tall, standing on (x, y). */
export const tree = (x: number, y: number, scale: number): string =>
  place(
    x,
    y,
    scale,
    path('M-40 0Q-18-24-20-200H20Q18-24 40 0Q0 8-40 0Z', color.wood),
    path('M-20-200H20Q18-24 40 0L16 3Q6-60 6-130L-20-150Z', color.woodShade),
    path(
      'M-104-186A58 58 0 0 1-130-292A62 62 0 0 1-62-364A74 74 0 0 1 62-364A62 62 0 0 1 130-292A58 58 0 0 1 104-186A70 70 0 0 1 10-168A84 84 0 0 1-104-186Z',
      color.leaf,
    ),
    path(
      'M130-292A58 58 0 0 1 104-186A70 70 0 0 1 10-168A84 84 0 0 1-104-186A90 90 0 0 0-2-206A62 62 0 0 0 84-230A54 54 0 0 0 130-292Z',
      color.leafShade,
    ),
    line('M-96-280q12 14 26 2M-30-330q12 14 26 0M40-290q14 12 26-2M-34-256q12 14 26 0', color.grassShade, 6),
  );
