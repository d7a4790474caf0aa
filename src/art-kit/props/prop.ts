import type { Point } from '../svg.ts';

/** A thing that stands on the origin, centred on x = 0. A child is 370 tall, with a head 144 wide. */
export interface Prop {
  /** Its width and height, by which it is carried, and fitted into a bubble. */
  size: readonly [width: number, height: number];
  /** `color` is a `#RRGGBB`, and `state` is one of `states`. */
  draw(appearance: { color: string; state: string }): string;
  /** Its usual colour. Only a prop that has one can be given another. */
  color?: string;
  /** The first is the usual one. */
  states?: readonly string[];
  /** Where a fist closes on it. Without it, a little above the middle of its base. */
  grip?: Point;
}

export type Props = Record<string, Prop>;
