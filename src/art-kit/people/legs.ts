import { shade } from '../palette.ts';
import { at, between, edged, line, type Point, path, taper } from '../svg.ts';
import type { Appearance } from './appearance.ts';
import { rim } from './hands.ts';
import type { Leg } from './stances.ts';

/** `length` is against a child's leg, and `foot` is a drawing from `feet.ts`. */
export function drawLeg(appearance: Appearance, leg: Leg, side: -1 | 1, length: number, foot: string): string {
  const extra = appearance.age === 'adult' ? 3 : 0;
  const hip: Point = [side * (21 + extra), -4];
  const grown = ([x, y]: Point): Point => [hip[0] + (x - side * 21) * length, y * length];
  const [knee, ankle] = [grown(leg.knee), grown(leg.ankle)];
  const cloth = side === 1 ? appearance.bottom : shade(appearance.bottom, 0.08);
  const seam = shade(appearance.bottom, 0.24);
  const bones = (d: string, fill: string, edge: string): string => line(d, edge, 3) + path(d, fill);
  const limb = appearance.shorts
    ? bones(taper(hip, knee, 16, 13.5) + taper(knee, ankle, 13.5, 10.5), appearance.skin, rim(appearance.skin)) +
      edged(taper(hip, between(hip, knee, 0.72), 21 + extra, 19 + extra, 0.2), cloth, seam, 1.5)
    : bones(taper(hip, knee, 20 + extra, 16.5 + extra) + taper(knee, ankle, 16.5 + extra, 13.5, 0.2), cloth, seam);
  const flip = leg.toesBack === true;
  const placed = at(...ankle, foot, { flip, rotate: (leg.foot ?? 0) * (flip ? -1 : 1) });
  return limb + (leg.footHidden ? '' : placed);
}
