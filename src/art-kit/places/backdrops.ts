// What places are built from.
import { cream, leaf, paper, shade, sky, sun, teal, tint, white, wood } from '../palette.ts';
import { cloud } from '../props/weather.ts';
import { at, box, circle, each, ellipse, line, path } from '../svg.ts';

/** Each covers the whole 600 by 600 stage, and a camera never looks past its edge. */
export type Places = Record<string, () => string>;

/** A wall down to y = 440, and floorboards, with a rug if it is given a colour. */
export function room(wall: string, rug?: string): string {
  const floor = tint(wood, 0.48);
  return (
    box(0, 0, 600, 440, 0, wall) +
    line(
      each([30, 90, 150, 210, 270, 330, 390, 450, 510, 570], (x) => `M${x} 0V430`),
      tint(wall, 0.25),
      22,
    ) +
    box(0, 440, 600, 160, 0, floor) +
    line('M0 474H600M0 518H600M0 570H600M90 444v30M400 444v30M30 520v50M570 520v50', shade(floor, 0.07), 3) +
    box(0, 426, 600, 16, 0, cream) +
    (rug ? ellipse(300, 538, 280, 54, tint(rug, 0.4)) + ellipse(300, 538, 250, 42, tint(rug, 0.58)) : '')
  );
}

/** Sky, hills, and ground from about y = 430. `behind` stands between the hills and the ground. */
export const meadow = (behind = '', ground = tint(leaf, 0.32)): string =>
  box(0, 0, 600, 600, 0, tint(sky, 0.3)) +
  at(190, 62, cloud(white), { scale: 0.8 }) +
  at(500, 130, cloud(white), { scale: 0.9 }) +
  path('M0 370Q130 310 290 372Q450 310 600 356V600H0Z', tint(leaf, 0.58)) +
  behind +
  path('M0 440Q300 410 600 440V600H0Z', ground);

/** In place of the place, at levels 1 to 5. */
export const plainBackdrop = box(0, 0, 600, 600, 0, cream) + path('M0 455Q300 425 600 455V600H0Z', shade(paper, 0.04));

export const tree =
  path('M-16 0Q-8-80-12-170H12Q8-80 18 0Z', tint(wood, 0.2)) +
  path(
    'M-60-130A46 46 0 0 1-76-214A56 56 0 0 1 20-264A50 50 0 0 1 82-200A42 42 0 0 1 50-128Q0-110-60-130Z',
    tint(leaf, 0.2),
  ) +
  line('M-50-196q12 12 24 0M10-226q12 12 24 0M14-164q12 12 24 0', leaf, 4);

export const bush = at(0, -18, cloud(tint(teal, 0.35)), { scale: 1.3 });

export const daisy = (color: string): string =>
  line('M0 0V-16', leaf, 3) + circle(0, -21, 8, color) + circle(0, -21, 3, sun);
