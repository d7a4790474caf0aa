import { color } from './palette.ts';
import { circle, line, type Picture, rect, soft } from './svg.ts';

const size = { width: 300, height: 300 };

/** Square against round, so that a colour-blind child can tell the two apart. No words, so that they suit any language. */
export const buttons: Picture[] = [
  {
    file: 'graphics/buttons/start_button_square.svg',
    title: 'Start',
    ...size,
    shapes: [
      rect(0, 0, 300, 300, 48, '#3B8450'),
      rect(0, 0, 300, 286, 48, '#4CA463'),
      soft('M112 82L214 143L112 204Z', color.white, 28),
    ],
  },
  {
    file: 'graphics/buttons/no_button.svg',
    title: 'No',
    ...size,
    shapes: [
      circle(150, 150, 150, color.coralShade),
      circle(150, 143, 143, color.coral),
      line('M100 93L200 193M200 93L100 193', color.white, 32),
    ],
  },
];
