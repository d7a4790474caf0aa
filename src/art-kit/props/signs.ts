// Picture-book signs for what a drawing cannot show: movement, noise, a wish or a refusal.
import { blue, coral, denim, leaf, plum, slate, sun, tint } from '../palette.ts';
import { circle, ellipse, line, path } from '../svg.ts';
import type { Props } from './prop.ts';

export const SIGN_PROPS: Props = {
  speed: { size: [60, 56], color: slate, draw: ({ color }) => line('M-14-52H28M-28-28H22M-8-4H28', color, 5) },
  burst: { size: [96, 52], color: sun, draw: ({ color }) => line('M0-18V-48M-24-8L-42-32M24-8L42-32', color, 7) },
  noise: {
    size: [64, 96],
    color: coral,
    draw: ({ color }) => line('M-26-64Q-16-48-26-32M-6-78Q12-48-6-18M14-92Q40-48 14-4', color, 6),
  },
  breath: {
    size: [90, 36],
    color: tint(blue, 0.3),
    draw: ({ color }) => line('M-44-26q26-12 46 0t40-4M-40-4q22-6 40 4', color, 5),
  },
  music: {
    size: [64, 70],
    color: plum,
    draw: ({ color }) =>
      line('M-12-10V-56L26-66V-20', color, 6) + ellipse(-21, -9, 12, 9, color) + ellipse(17, -19, 12, 9, color),
  },
  snore: {
    size: [66, 62],
    color: denim,
    draw: ({ color }) => line('M-30-24h20l-20 22h20M4-58h26l-26 28h26', color, 6),
  },
  heart: { size: [72, 64], color: coral, draw: ({ color }) => path('M0 0C-62-38-26-84 0-50C26-84 62-38 0 0Z', color) },
  question: {
    size: [48, 80],
    color: plum,
    draw: ({ color }) => line('M-17-58C-16-82 22-80 18-56Q16-46 0-38V-28', color, 10) + circle(0, -7, 6.5, color),
  },
  yes: { size: [72, 60], color: leaf, draw: ({ color }) => line('M-29-28L-9-7L29-53', color, 13) },
  no: { size: [64, 64], color: coral, draw: ({ color }) => line('M-25-57L25-7M25-57L-25-7', color, 12) },
};
