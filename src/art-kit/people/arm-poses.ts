// A pose gives only a place for the wrist, so no pose can stretch an arm.
// Places are a child's, from the base of the neck, with +x away from the body: one pose serves both arms.
import type { Point } from '../svg.ts';
import type { Hand } from './hands.ts';

export interface ArmPose {
  wrist: Point;
  hand: Hand;
  /** Where the fingers point, in degrees outwards from straight up. Without it they follow the forearm. */
  aim?: number;
  /** The hand touches the head, so it moves with the head, and is not further out for longer arms. */
  onHead?: boolean;
  /** Moves the elbow, for an arm that is seen partly end-on. */
  nudge?: Point;
  /** The arm is behind the body or the head. */
  behind?: boolean;
  /** A held thing rests on the palm. */
  palmUp?: boolean;
}

export const ARM_POSES = {
  down: { wrist: [62, 109], hand: 'flat' },
  limp: { wrist: [50, 113], hand: 'flat' },
  lap: { wrist: [42, 106], hand: 'flat' },
  hip: { wrist: [54, 84], hand: 'fist' },
  behind: { wrist: [24, 94], hand: 'fist', aim: -70, nudge: [3, 0], behind: true },
  wave: { wrist: [104, -2], hand: 'open', aim: 16 },
  raise: { wrist: [98, -44], hand: 'flat', aim: 14 },
  cheer: { wrist: [106, -30], hand: 'open', aim: 26 },
  punchAir: { wrist: [104, -34], hand: 'fist', aim: 20 },
  point: { wrist: [124, 34], hand: 'point', aim: 86 },
  pointUp: { wrist: [110, -10], hand: 'point', aim: 42 },
  pointDown: { wrist: [100, 84], hand: 'point' },
  reach: { wrist: [122, 48], hand: 'open', aim: 88 },
  reachDown: { wrist: [88, 94], hand: 'open' },
  offer: { wrist: [106, 62], hand: 'flat', aim: 88, palmUp: true },
  hold: { wrist: [88, 58], hand: 'fist', aim: 58 },
  show: { wrist: [100, 14], hand: 'fist', aim: 24 },
  carry: { wrist: [58, 92], hand: 'flat', aim: -110 },
  stop: { wrist: [98, 36], hand: 'open', aim: 6 },
  thumbsUp: { wrist: [92, 56], hand: 'thumb', aim: 84 },
  shrug: { wrist: [92, 54], hand: 'open', aim: 66, palmUp: true },
  rope: { wrist: [79, 30], hand: 'fist', aim: 4 },
  swing: { wrist: [78, 88], hand: 'fist' },
  fist: { wrist: [78, 36], hand: 'fist', aim: 8 },
  fistDown: { wrist: [76, 100], hand: 'fist' },
  eager: { wrist: [17, 34], hand: 'fist', aim: -6 },
  shield: { wrist: [70, 28], hand: 'open', aim: 14 },
  heart: { wrist: [14, 58], hand: 'flat', aim: -62 },
  tummy: { wrist: [20, 90], hand: 'flat', aim: -92 },
  hugSelf: { wrist: [-16, 60], hand: 'flat', aim: -58 },
  cross: { wrist: [-10, 72], hand: 'fist', aim: -84 },
  fidget: { wrist: [35, 76], hand: 'point', aim: -68 },
  clasp: { wrist: [27, 84], hand: 'fist', aim: -84 },
  chin: { wrist: [20, 28], hand: 'fist', aim: -16, onHead: true },
  mouth: { wrist: [23, 20], hand: 'fist', aim: -24, onHead: true },
  biteNails: { wrist: [22, 2], hand: 'fist', aim: -26, nudge: [34, 14], onHead: true },
  shush: { wrist: [8, 18], hand: 'point', aim: -4, onHead: true },
  cheek: { wrist: [58, 8], hand: 'flat', aim: 12, onHead: true },
  leanOn: { wrist: [58, 8], hand: 'fist', aim: -6, onHead: true },
  rubEye: { wrist: [60, -28], hand: 'fist', aim: -28, nudge: [-12, 20], onHead: true },
  coverEar: { wrist: [82, -30], hand: 'flat', aim: -10, nudge: [-10, 22], onHead: true },
  head: { wrist: [86, -56], hand: 'open', aim: -24, onHead: true },
  neck: { wrist: [78, 0], hand: 'flat', aim: -42, onHead: true, behind: true },
} satisfies Record<string, ArmPose>;

export type ArmPoseName = keyof typeof ARM_POSES;
