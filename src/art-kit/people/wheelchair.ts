// A child's active chair, facing right, measured from the hips of its rider.
import { coral, cream, ink, shade, slate, sun } from '../palette.ts';
import { at, box, circle, each, line, ring } from '../svg.ts';

export const chairFrame =
  ring(22, 52, 56, shade(slate, 0.1), 8) +
  box(-60, -62, 30, 84, 12, ink) +
  line('M-56-52H-76', ink, 9) +
  line('M-46 22H62Q74 22 76 40L82 88H124M82 88H66V102', coral, 9) +
  box(-52, 8, 118, 16, 8, ink) +
  circle(66, 104, 12, ink) +
  circle(66, 104, 4, cream);

export const chairWheel = at(
  -24,
  54,
  circle(0, 0, 56, cream) +
    each([0, 30, 60, 90, 120, 150], (rotate) => at(0, 0, line('M-54 0H54', slate, 2), { rotate })) +
    ring(0, 0, 57, ink, 10) +
    ring(0, 0, 44, coral, 5) +
    circle(0, 0, 11, sun),
);
