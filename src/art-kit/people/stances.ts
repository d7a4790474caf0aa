// Legs are a child's, measured from the hips, for a figure that faces right. The back leg comes first.
import type { Point } from '../svg.ts';

export interface Leg {
  knee: Point;
  ankle: Point;
  /** Degrees that the toes point down. */
  foot?: number;
  toesBack?: boolean;
  /** The other leg is in front of this foot. */
  footHidden?: boolean;
}

export interface Stance {
  legs: readonly Leg[];
  /** From the hips down to the ground, or to the seat. */
  height: number;
  lean?: number;
  /** Half the width of its shadow. One that is off the ground has none. */
  shadow?: number;
  /** How much of an adult's longer legs shows. Folded legs point at the reader. */
  stretch?: number;
}

export const STANCES = {
  stand: {
    legs: [
      { knee: [-22, 46], ankle: [-23, 90] },
      { knee: [22, 46], ankle: [23, 90] },
    ],
    height: 108,
    shadow: 68,
  },
  walk: {
    legs: [
      { knee: [-24, 46], ankle: [-48, 82], foot: 22 },
      { knee: [36, 43], ankle: [42, 87], foot: -8 },
    ],
    height: 105,
    lean: 2,
    shadow: 80,
  },
  run: {
    legs: [
      { knee: [-28, 46], ankle: [-72, 52], foot: 80 },
      { knee: [56, 32], ankle: [52, 78] },
    ],
    height: 102,
    lean: 9,
    shadow: 80,
  },
  jump: {
    legs: [
      { knee: [-30, 44], ankle: [-66, 68], foot: 56 },
      { knee: [54, 34], ankle: [32, 72], foot: 34 },
    ],
    height: 140,
    shadow: 50,
  },
  kick: {
    legs: [
      { knee: [-18, 46], ankle: [-24, 90] },
      { knee: [56, 32], ankle: [98, 46], foot: -55 },
    ],
    height: 108,
    lean: -7,
    shadow: 76,
  },
  // The knees point to one side, because a figure seated head-on looks as if it were standing.
  sit: {
    legs: [
      { knee: [20, 18], ankle: [24, 68], foot: 6 },
      { knee: [60, 10], ankle: [70, 60], foot: 8 },
    ],
    height: 16,
    stretch: 0.6,
  },
  floor: {
    legs: [
      { knee: [-76, 8], ankle: [30, 33], foot: -14 },
      { knee: [76, 8], ankle: [-30, 33], foot: -14, toesBack: true },
    ],
    height: 48,
    shadow: 100,
    stretch: 0.25,
  },
  kneel: {
    legs: [
      { knee: [2, 45], ankle: [-47, 45], foot: 140 },
      { knee: [38, 43], ankle: [-4, 44], footHidden: true },
    ],
    height: 62,
    shadow: 84,
    stretch: 0.7,
  },
  crouch: {
    legs: [
      { knee: [-52, 4], ankle: [-30, 42], toesBack: true },
      { knee: [66, 2], ankle: [42, 42] },
    ],
    height: 60,
    lean: 9,
    shadow: 80,
    stretch: 0.6,
  },
  wheelchair: {
    legs: [
      { knee: [58, 8], ankle: [64, 68] },
      { knee: [84, 0], ankle: [90, 64] },
    ],
    height: 116,
    shadow: 100,
    stretch: 0,
  },
  /** Propped on a pillow, under a quilt. */
  lie: { legs: [], height: 40, lean: -58, stretch: 0 },
  /** Without legs, for a bubble or a window. */
  bust: { legs: [], height: 8, stretch: 0 },
} satisfies Record<string, Stance>;

export type StanceName = keyof typeof STANCES;
