import { coral, cream, leaf, paper, rose, shade, sky, sun, teal, tint, white, wood } from '../palette.ts';
import { cloud, sunshine } from '../props/window.ts';
import { at, box, circle, each, ellipse, line, path } from '../svg.ts';

const tree =
  path('M-16 0Q-8-80-12-170H12Q8-80 18 0Z', tint(wood, 0.2)) +
  path(
    'M-60-130A46 46 0 0 1-76-214A56 56 0 0 1 20-264A50 50 0 0 1 82-200A42 42 0 0 1 50-128Q0-110-60-130Z',
    tint(leaf, 0.2),
  ) +
  line('M-50-196q12 12 24 0M10-226q12 12 24 0M14-164q12 12 24 0', leaf, 4);

const bush = at(0, -18, cloud(tint(teal, 0.35)), { scale: 1.3 });

const daisy = (color: string): string => line('M0 0V-16', leaf, 3) + circle(0, -21, 8, color) + circle(0, -21, 3, sun);

export const park =
  box(0, 0, 600, 600, 0, tint(sky, 0.3)) +
  at(58, 50, sunshine, { scale: 0.7 }) +
  at(190, 42, cloud(white), { scale: 0.8 }) +
  at(500, 40, cloud(white), { scale: 0.8 }) +
  path('M0 370Q130 310 290 372Q450 310 600 356V600H0Z', tint(leaf, 0.58)) +
  at(24, 440, tree) +
  line(
    `${each([110, 150, 190, 230, 270, 310, 350, 390, 430, 470, 510, 550, 590], (x) => `M${x} 386V440`)}M100 404H600`,
    cream,
    10,
  ) +
  at(560, 436, bush) +
  path('M0 440Q300 410 600 440V600H0Z', tint(leaf, 0.32)) +
  ellipse(350, 540, 290, 56, paper) +
  at(30, 530, daisy(white)) +
  at(56, 584, daisy(rose));

const brick = tint(coral, 0.55);

export const schoolyard =
  box(0, 0, 600, 600, 0, tint(sky, 0.3)) +
  at(60, 50, cloud(white), { scale: 0.8 }) +
  at(30, 480, tree) +
  box(220, 60, 400, 430, 0, brick) +
  line('M250 130h34M290 160h34M560 120h34M236 400h34M330 108h30', shade(brick, 0.08), 12) +
  path('M184 76Q190 60 250 0H600V76Z', coral) +
  line('M186 76H600', shade(coral), 10) +
  at(200, 476, bush) +
  path('M0 476H600V600H0Z', tint(leaf, 0.35)) +
  path('M370 476H590Q600 560 540 600H40Q100 520 370 476Z', paper) +
  at(28, 560, daisy(white));
