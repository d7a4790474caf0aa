// Arms are measured from the base of the neck and legs from the hips.
// For arms +x points away from the body, so one gesture serves both sides.
import type { Hand } from './hands.ts';
import type { Point } from './svg.ts';

export interface Arm {
  elbow: Point;
  wrist: Point;
  hand: Hand;
  /** Degrees that the hand bends outwards from the line of the forearm. */
  twist?: number;
}

/** On the picture's left, then on its right. */
export type Arms = readonly [Arm, Arm];

export const arm = (elbow: Point, wrist: Point, hand: Hand = 'flat', twist = 0): Arm => ({ elbow, wrist, hand, twist });

export const both = (gesture: Arm): Arms => [gesture, gesture];

export const gestures = {
  down: arm([58, 62], [62, 102]),
  limp: arm([52, 66], [48, 104]),
  lap: arm([60, 66], [44, 98]),
  hip: arm([82, 56], [54, 86], 'fist'),
  fist: arm([76, 72], [84, 28], 'fist', -10),
  shield: arm([60, 76], [50, 36], 'open', 18),
  cheek: arm([56, 62], [60, 4], 'flat', 4),
  cheer: arm([88, 6], [106, -42], 'open', -6),
  clutch: arm([108, -10], [88, -66], 'flat', -8),
  prop: arm([66, 72], [62, 16], 'fist', -6),
  rest: arm([58, 74], [-2, 80]),
  heart: arm([62, 70], [18, 54], 'flat', 8),
  belly: arm([60, 72], [22, 90]),
  hug: arm([56, 70], [2, 76]),
  bite: arm([54, 70], [22, 16], 'fist', 4),
  fidget: arm([62, 72], [36, 60], 'point', -4),
  wave: arm([84, 34], [102, -12], 'open'),
  offer: arm([68, 58], [112, 54], 'flat', 4),
  point: arm([74, 52], [112, 78], 'point'),
  carry: arm([70, 62], [58, 92], 'flat', -50),
  rope: arm([70, 58], [82, 22], 'fist', -14),
} satisfies Record<string, Arm>;

export const crossedArms: Arms = [arm([62, 74], [-14, 68], 'fist'), arm([62, 66], [-16, 52], 'flat')];

export interface Leg {
  knee: Point;
  ankle: Point;
  /** Which way the toes point: -1 left, 1 right. */
  toes: -1 | 1;
  footAngle?: number;
}

export interface Stance {
  legs: readonly [Leg, Leg];
  /** From the hips down to the ground, or to the seat. */
  height: number;
}

export const stances = {
  floor: {
    legs: [
      { knee: [-92, 10], ankle: [30, 32], toes: 1, footAngle: -14 },
      { knee: [92, 10], ankle: [-22, 34], toes: -1, footAngle: 14 },
    ],
    height: 48,
  },
  // The knees point to one side, because a figure seated head-on looks as if it were standing.
  seated: {
    legs: [
      { knee: [-58, 8], ankle: [-74, 62], toes: -1, footAngle: 10 },
      { knee: [-16, 20], ankle: [-22, 74], toes: -1, footAngle: 4 },
    ],
    height: 16,
  },
  stand: {
    legs: [
      { knee: [-23, 48], ankle: [-24, 90], toes: -1 },
      { knee: [23, 48], ankle: [24, 90], toes: 1 },
    ],
    height: 108,
  },
  run: {
    legs: [
      { knee: [-30, 52], ankle: [-72, 58], toes: 1, footAngle: 80 },
      { knee: [52, 38], ankle: [50, 86], toes: 1 },
    ],
    height: 106,
  },
  kick: {
    legs: [
      { knee: [-18, 48], ankle: [-26, 90], toes: 1 },
      { knee: [56, 36], ankle: [98, 46], toes: 1, footAngle: -55 },
    ],
    height: 108,
  },
  wheeling: {
    legs: [
      { knee: [58, 8], ankle: [64, 68], toes: 1 },
      { knee: [84, 0], ankle: [90, 64], toes: 1 },
    ],
    height: 116,
  },
} satisfies Record<string, Stance>;
