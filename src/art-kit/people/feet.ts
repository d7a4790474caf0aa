// Feet point right from an ankle at the origin, and their soles are 18 below it.
import { cream, shade, tint } from '../palette.ts';
import { band, edged, line, path } from '../svg.ts';
import { rim } from './hands.ts';

const SHOE = 'M-14-3Q0-8 12-3Q32 2 32 13Q32 17 28 17H-12Q-19 15-14-3Z';
const FOOT = 'M-10.5-6Q-11 2-13 8Q-15 17-6 17H25Q33 17 32 11Q31 6 22 4Q11 1 10.5-6';

/** The outline keeps the sole with its shoe, on any floor. */
export const shoe = (color: string): string =>
  path(SHOE, color) +
  path('M-15 12H32Q32 17 28 17H-12Z', cream) +
  line('M9 1l-3 4M16 4l-3 4', cream, 2) +
  line(SHOE, shade(color, 0.3), 1.5);

export const bareFoot = (skin: string): string =>
  edged(FOOT, skin, rim(skin), 1.5) + line('M26 9q2 3 1 7M21 10q2 3 1 6M16 12q1 2 1 4', rim(skin), 1.3);

export const sock = (color: string): string =>
  path(`${FOOT}V-13H-10.5Z`, color) +
  path('M-13 7Q-3 7-2 17H-6Q-15 17-13 7ZM24 4.5Q31 6 32 11Q33 17 25 17H22Q20 10 24 4.5Z', tint(color, 0.5)) +
  line(FOOT, shade(color, 0.25), 1.5) +
  edged('M-12-14H12V-6H-12Z', tint(color, 0.5), shade(color, 0.25), 1.5);

export const seamedSock = (color: string): string =>
  sock(color) + band('M21 3l-4 4l5 3l-5 3l4 4', shade(color, 0.7), 2.6);
