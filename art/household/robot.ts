// The robot is three pictures about one origin, so that its torso and arm can glide on their own.
import { coral, ink, rose, shade, sky, slate, sun, teal, tint, white } from '../../src/art-kit/palette.ts';
import { box, circle, edged, ellipse, faint, line, pair } from '../../src/art-kit/svg.ts';

const shell = (x: number, y: number, w: number, h: number, r: number): string =>
  box(x - 2, y - 2, w + 4, h + 4, r + 2, shade(teal, 0.1)) + box(x, y, w, h, r, white);

export const ROBOT = {
  base:
    faint(0.14, ellipse(0, -1, 38, 5, ink)) +
    box(-8, -92, 16, 72, 4, slate) +
    line('M-5-38H5M-5-48H5M-5-58H5M-5-68H5', tint(slate, 0.5), 2) +
    edged('M-29-11Q-28-30 0-30T29-11Z', teal, teal, 6) +
    pair(circle(18, -9, 9, ink) + circle(18, -9, 3.6, tint(slate, 0.5))),
  torso:
    line('M0-128V-138', slate, 3) +
    circle(0, -141, 5, sun) +
    box(-6, -92, 12, 12, 0, slate) +
    shell(-24, -82, 48, 42, 15) +
    edged('M0-54Q-11-61-8-67Q-4-71 0-65Q4-71 8-67Q11-61 0-54Z', coral, coral, 2) +
    pair(box(27, -115, 8, 15, 4, coral)) +
    shell(-28, -127, 56, 38, 16) +
    box(-22, -121, 44, 27, 12, ink) +
    pair(ellipse(10, -110, 3.6, 4.8, sky) + circle(16, -102, 2.4, rose)) +
    line('M-5-102q5 5 10 0', sky, 2.4),
  arm:
    line('M-10-62H32', slate, 8) + circle(32, -62, 6.5, teal) + line('M34-66Q40-74 47-70M34-58Q40-50 47-54', teal, 4.5),
};
