// Hands point up from a wrist at the origin, with the thumb towards -x.
import { mix } from '../palette.ts';
import { edged, line } from '../svg.ts';

interface HandShape {
  palm: string;
  fingers: string;
  creases: string;
}

const shapes = {
  open: {
    palm: 'M-6 0L-9-19H10L7 0Z',
    fingers: 'M-7-18L-12-35M-1-18L-2-39M5-18L8-37M9-15L17-29M-6-6L-21-16',
    creases: '',
  },
  flat: {
    palm: 'M-6 0L-8-19H9L7 0Z',
    fingers: 'M-7-18V-33M-1-18V-37M5-18V-35M10-15V-29M-6-5L-17-17',
    creases: 'M-4-26V-35M2-26V-37M8-24V-32',
  },
  fist: {
    palm: 'M-6 0L-11-12L-10-21H11L12-11L7 0Z',
    fingers: 'M-9-22v-2M-2-23v-3M5-23v-2M11-20v-2M-9-6L-14-14',
    creases: 'M-5-27v7M2-28v8M8-26v7M-12-15L-1-13',
  },
  thumb: {
    palm: 'M-6 0L-10-12L-9-21H11L12-11L7 0Z',
    fingers: 'M-7-22v-2M-1-23v-3M5-23v-2M11-20v-2M-8-10L-26-14',
    creases: 'M-4-27v9M2-28v10M8-26v8',
  },
  point: {
    palm: 'M-6 0L-10-12L-9-19H11L12-11L7 0Z',
    fingers: 'M-7-18V-38M0-21v-2M6-21v-1M11-18v-1M-9-6L-13-13',
    creases: 'M-3-24v7M3-25v8M9-23v6',
  },
} satisfies Record<string, HandShape>;

export type Hand = keyof typeof shapes;

/** A rim of darker skin keeps a hand visible in front of a face. */
export const rim = (skin: string): string => mix(skin, '#3A1418', 0.3);

export function handRim(hand: Hand, skin: string): string {
  const { palm, fingers } = shapes[hand];
  return line(palm + fingers, rim(skin), 11);
}

export function handFill(hand: Hand, skin: string): string {
  const { palm, fingers, creases } = shapes[hand];
  return edged(palm, skin, skin, 8) + line(fingers, skin, 8) + (creases ? line(creases, rim(skin), 1.6) : '');
}
