import { color } from './palette.ts';
import { circle, clip, ellipse, fade, line, type Picture, path, place, soft } from './svg.ts';

const picture = (file: string, title: string, shapes: string[]): Picture => ({
  file: `graphics/${file}.svg`,
  title,
  width: 300,
  height: 300,
  shapes,
});

const bothSides = (...shapes: string[]): string[] => [...shapes, place(300, 0, -1, ...shapes)];
const stroke = (d: string, width = 11): string => line(d, color.ink, width);
const eye = [ellipse(106, 132, 13, 17, color.ink), circle(110, 125, 4.5, color.white)];
const GRIN = 'M88 172Q150 184 212 172Q206 242 150 242Q94 242 88 172Z';

/** All of one colour, so that no point is chosen for being the brightest. */
const FACES: [title: string, features: string[]][] = [
  [
    'Very bad',
    [
      ...bothSides(stroke('M84 132Q104 150 126 128', 12), stroke('M76 108Q104 104 124 86', 9)),
      soft('M100 228Q106 178 150 178Q194 178 200 228Q150 212 100 228Z', color.ink, 10),
    ],
  ],
  ['Bad', [...bothSides(...eye, stroke('M84 101Q104 100 122 92', 8)), stroke('M108 212Q150 180 192 212')]],
  ['Okay', [...bothSides(...eye, stroke('M88 96H122', 8)), stroke('M110 200H190')]],
  ['Good', [...bothSides(...eye, stroke('M86 97Q104 86 122 94', 8)), stroke('M102 186Q150 230 198 186')]],
  [
    'Very good',
    [
      ...bothSides(stroke('M86 138Q106 108 126 138', 12), stroke('M82 92Q102 76 122 86', 8)),
      soft(GRIN, color.ink, 8),
      clip(
        'grin',
        path(GRIN, color.ink),
        ellipse(150, 242, 40, 26, color.coral),
        ellipse(150, 172, 60, 21, color.white),
      ),
    ],
  ],
];

const faces = FACES.map(([title, features], index) =>
  picture(`scales/face-${index + 1}`, title, [
    circle(150, 152, 130, color.sunShade),
    circle(150, 147, 125, color.sun),
    fade(0.35, ...bothSides(ellipse(66, 168, 19, 13, color.coral))),
    ...features,
  ]),
);

const RADIUS = 63;
const [FARTHEST, NEAREST] = [152, 42];

/** Nobody in particular, as the wording says who the two are. */
const friend = (x: number, fill: string): string =>
  place(
    x,
    150,
    1.1,
    soft('M-17 36Q-17 6 0 6Q17 6 17 36Z', fill, 6),
    circle(0, -16, 21, fill),
    circle(-7, -19, 2.8, color.white),
    circle(7, -19, 2.8, color.white),
    line('M-7 -9Q0 -3 7 -9', color.white, 2.8),
  );

function circles(name: string, steps: number): Picture[] {
  return Array.from({ length: steps }, (_, step) => {
    const apart = FARTHEST - ((FARTHEST - NEAREST) * step) / (steps - 1);
    const [left, right] = [150 - apart / 2, 150 + apart / 2];
    const ring = (x: number, hue: string): string =>
      line(
        `M${x - RADIUS} 150a${RADIUS} ${RADIUS} 0 1 0 ${RADIUS * 2} 0a${RADIUS} ${RADIUS} 0 1 0 ${-RADIUS * 2} 0`,
        hue,
        6,
      );
    return picture(`scales/${name}-${step + 1}`, `Two circles, step ${step + 1} of ${steps}`, [
      circle(left, 150, RADIUS, '#FBD9CF'),
      circle(right, 150, RADIUS, color.skyPale),
      clip('shared', circle(left, 150, RADIUS, color.ink), circle(right, 150, RADIUS, color.butter)),
      ring(left, color.coral),
      ring(right, color.teal),
      friend(left, color.coralShade),
      friend(right, color.tealShade),
    ]);
  });
}

/** Quiet, and unlike any answer, so that it is not taken for one. */
const pass = picture('buttons/pass_button', 'Skip this one', [
  circle(150, 152, 122, color.skyShade),
  circle(150, 147, 117, color.sky),
  line('M88 148H204M160 98L210 148L160 198', color.night, 28),
]);

export const scales: Picture[] = [...faces, ...circles('circles', 7), ...circles('five-circles', 5), pass];
