import { coral, ink, shade, sky, sun, teal, tint } from '../palette.ts';
import { at, box, circle, edged, line, pair, path } from '../svg.ts';
import { APPOINTMENT_PROPS } from './out-appointments.ts';
import { FARM_PROPS } from './out-farm.ts';
import { MUSEUM_PROPS } from './out-museum.ts';
import { POOL_PROPS } from './out-pool.ts';
import { SHOPPING_PROPS } from './out-shopping.ts';
import { STREET_PROPS } from './out-street.ts';
import type { Props } from './prop.ts';

const swingFrame =
  pair(line('M116-462L104-36', shade(teal), 13) + line('M116-462L146 0', teal, 15)) +
  line('M-130-462H130', coral, 20) +
  pair(circle(116, -462, 5, sun));

/** Ropes and a seat whose top is at the origin; the ropes pass through a rider's fists. */
const swingSeat = (drop: number): string =>
  pair(line(`M80 4L84 ${-drop}`, tint(ink, 0.35), 5)) +
  box(-90, -4, 180, 18, 9, sun) +
  line('M-82 12H82', shade(sun), 4);

/** `spent` runs from 0, just turned over, to 1. */
function sandTimer(spent: number): string {
  const left = 1 - spent;
  return (
    edged('M-26-98Q-28-66-5-52Q-28-38-26-6H26Q28-38 5-52Q28-66 26-98Z', tint(sky, 0.65), shade(sky, 0.15), 3) +
    (left
      ? path(
          `M${-10 - 13 * left} ${-62 - 24 * left}H${10 + 13 * left}Q14-62 0-53Q-14-62 ${-10 - 13 * left} ${-62 - 24 * left}Z`,
          coral,
        ) + line('M0-54V-10', coral, 2.5)
      : '') +
    (spent ? path(`M-24-8Q0 ${-12 - 58 * spent} 24-8Z`, coral) : '') +
    line('M-30-100H30M-30-5H30', teal, 11)
  );
}

const SPENT: Record<string, number> = { full: 0, half: 0.5, done: 1 };

export const OUT_PROPS: Props = {
  ...APPOINTMENT_PROPS,
  ...SHOPPING_PROPS,
  ...STREET_PROPS,
  ...MUSEUM_PROPS,
  ...POOL_PROPS,
  ...FARM_PROPS,
  /** The seat is 118 above the ground. A rider has the stance `sit` and the arms `rope`. */
  swing: { size: [306, 472], draw: () => swingFrame + at(0, -118, swingSeat(336)) },
  sandTimer: { size: [72, 106], states: Object.keys(SPENT), draw: ({ state }) => sandTimer(SPENT[state] ?? 0) },
};
