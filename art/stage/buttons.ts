import { color } from './palette.ts';
import { circle, line, type Picture, rect, soft } from './svg.ts';

const START = [
  'M76 207C68 198 50 200 50 211C50 224 77 218 77 233C77 246 56 246 48 237',
  'M93 202H123M108 202V243',
  'M132 243L149 202L166 243M138 231H160',
  'M185 243V202H197C215 202 215 225 197 225H185M199 225L211 243',
  'M226 202H256M241 202V243',
].join('');
const NO = 'M102 243V202L134 243V202M177 201C149 201 149 244 177 244C205 244 205 201 177 201';

const size = { width: 300, height: 300 };

/** Square against round, so that a colour-blind child can tell the two apart. */
export const buttons: Picture[] = [
  {
    file: 'graphics/buttons/start_button_square.svg',
    title: 'Start',
    ...size,
    shapes: [
      rect(0, 0, 300, 300, 48, '#3B8450'),
      rect(0, 0, 300, 286, 48, '#4CA463'),
      soft('M116 54L202 106L116 158Z', color.white, 24),
      line(START, color.white, 10),
    ],
  },
  {
    file: 'graphics/buttons/no_button.svg',
    title: 'No',
    ...size,
    shapes: [
      circle(150, 150, 150, color.coralShade),
      circle(150, 143, 143, color.coral),
      line('M108 70L192 154M192 70L108 154', color.white, 28),
      line(NO, color.white, 11),
    ],
  },
];
