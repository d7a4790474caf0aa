// Things that stories of every kind use.
import { blue, coral, cream, ink, plum, shade, slate, sun, teal, tint, white, wood } from '../palette.ts';
import { at, box, circle, edged, ellipse, line, pair, path, ring } from '../svg.ts';
import type { Props } from './prop.ts';
import { cloud, sunshine, type Weather, windowWith } from './weather.ts';

export const table = (halfWidth: number, height: number, color = wood): string =>
  pair(line(`M${halfWidth * 0.62} ${-height}L${halfWidth * 0.76} -4`, shade(color), 13)) +
  ellipse(0, 9 - height, halfWidth, halfWidth * 0.25, shade(color, 0.12)) +
  ellipse(0, -height, halfWidth, halfWidth * 0.25, tint(color, 0.2));

export const COMMON_PROPS: Props = {
  /** Its top is 130 above the ground. */
  table: { size: [224, 158], color: wood, draw: ({ color }) => table(112, 130, color) },
  /** Its top is 150 above the ground. */
  sideTable: { size: [152, 170], color: wood, draw: ({ color }) => table(76, 150, color) },
  /** Its top is 84 above the ground. */
  lowTable: { size: [160, 104], color: wood, draw: ({ color }) => table(80, 84, color) },
  /** The seat is 80 above the ground. */
  chair: {
    size: [130, 210],
    color: teal,
    draw: ({ color }) =>
      line('M-52-196V-4M44-70L50-4', shade(color), 12) +
      line('M30-196V-80', shade(color), 10) +
      box(-62, -208, 104, 62, 20, color) +
      box(-64, -84, 130, 20, 10, tint(color, 0.15)),
  },
  /** The seat is 100 above the ground. */
  bench: {
    size: [424, 226],
    color: wood,
    draw: ({ color }) =>
      pair(line('M170 0V-220', shade(color, 0.35), 14)) +
      box(-200, -226, 400, 34, 14, color) +
      box(-200, -180, 400, 34, 14, color) +
      box(-212, -108, 424, 30, 14, tint(color, 0.15)) +
      line('M-200-80H200', shade(color), 6),
  },
  /** The mattress is 110 above the ground, and the head is on the left. */
  bed: {
    size: [470, 250],
    color: wood,
    draw: ({ color }) =>
      box(-222, -116, 444, 56, 20, cream) +
      box(-226, -72, 452, 40, 10, color) +
      box(-240, -250, 28, 250, 14, shade(color, 0.1)) +
      box(208, -160, 28, 160, 14, shade(color, 0.1)),
  },
  door: {
    size: [200, 400],
    color: teal,
    states: ['shut', 'open'],
    draw: ({ color, state }) =>
      box(-100, -400, 200, 400, 12, cream) +
      (state === 'open'
        ? box(-86, -386, 172, 386, 4, tint(sun, 0.6)) +
          edged('M86-386L26-366V14L86 0Z', color, color, 4) +
          circle(40, -180, 7, sun)
        : box(-86, -386, 172, 386, 6, color) +
          box(-58, -354, 116, 140, 12, tint(color, 0.2)) +
          box(-58, -160, 116, 126, 12, tint(color, 0.2)) +
          circle(-64, -188, 9, sun)),
  },
  window: {
    size: [240, 228],
    color: coral,
    states: ['sun', 'rain', 'storm'],
    draw: ({ color, state }) => at(0, -110, windowWith(state as Weather, color)),
  },
  ball: {
    size: [72, 72],
    color: coral,
    draw: ({ color }) =>
      at(
        0,
        -36,
        circle(0, 0, 36, shade(color)) +
          circle(-2, -2, 33, color) +
          line('M-30-13Q0-8 15-29M-18 26Q4 2 31 6', cream, 7),
      ),
  },
  book: {
    size: [112, 80],
    color: plum,
    states: ['open', 'shut'],
    draw: ({ color, state }) =>
      state === 'open'
        ? at(
            0,
            -60,
            pair(
              path('M0 0L56-12V48L0 60Z', color) +
                path('M0 0L50-20V-10L0 2Z', white) +
                line('M16 18L42 12', tint(color, 0.5), 4),
            ) + line('M0 2V58', shade(color), 3),
          )
        : box(-30, -78, 64, 78, 6, cream) +
          box(-34, -80, 64, 76, 6, color) +
          line('M-26-77V-7', shade(color), 4) +
          circle(2, -48, 13, sun),
  },
  cup: {
    size: [44, 48],
    color: blue,
    grip: [-24, -22],
    draw: ({ color }) =>
      ring(-22, -26, 11, shade(color), 6) +
      path('M-21-46H21L18-6Q17 0 10 0H-10Q-17 0-18-6Z', color) +
      ellipse(0, -46, 21, 5, tint(color, 0.55)),
  },
  box: {
    size: [130, 100],
    color: tint(wood, 0.2),
    states: ['shut', 'open'],
    draw: ({ color, state }) =>
      box(-62, -88, 124, 88, 8, color) +
      box(38, -88, 24, 88, 8, shade(color, 0.1)) +
      (state === 'open'
        ? pair(edged('M60-88L86-112L34-108L14-88Z', tint(color, 0.25), tint(color, 0.25), 4)) +
          line('M-58-87H58', shade(color, 0.3), 6)
        : box(-68, -102, 136, 26, 8, tint(color, 0.25))),
  },
  teddy: {
    size: [84, 110],
    color: wood,
    grip: [-32, -46],
    draw: ({ color }) =>
      pair(
        circle(22, -100, 11, color) + circle(22, -100, 5, tint(color)) + line('M18-52L34-38', shade(color, 0.08), 17),
      ) +
      ellipse(0, -32, 26, 29, color) +
      ellipse(0, -29, 15, 18, tint(color)) +
      pair(ellipse(24, -10, 14, 11, shade(color, 0.08))) +
      ellipse(0, -79, 29, 25, color) +
      ellipse(0, -71, 12, 9, tint(color, 0.6)) +
      pair(circle(11, -84, 3, ink)) +
      circle(0, -74, 3.5, ink) +
      line('M-12-55H12', coral, 6),
  },
  clock: {
    size: [76, 76],
    color: coral,
    draw: ({ color }) => circle(0, -38, 34, white) + ring(0, -38, 34, color, 7) + line('M0-60V-38L15-30', slate, 5),
  },
  cloud: { size: [116, 62], color: white, draw: ({ color }) => at(0, -18, cloud(color)) },
  sun: { size: [106, 106], draw: () => at(0, -53, sunshine) },
};
