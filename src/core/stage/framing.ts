import type { Box, Point } from './geometry.ts';

/** Where slots, the toucan and the captions are shown. The wire and the reducer know only their usual places. */
export interface Framing {
  /** One for each slot. */
  readonly scenes: readonly Lens[];
  readonly answers: readonly Lens[];
  /** Null where they have their usual places. */
  readonly toucan: Box | null;
  readonly caption: Box | null;
  /** The scene slot that is shown large, and the card that it has left in the row. */
  readonly told: { readonly slot: number; readonly card: Box | null } | null;
  /** From 0 to 1: how much of the toucan's garden shows. */
  readonly garden: number;
}

/** Takes a point on the wire to where it is shown. */
export interface Lens {
  readonly scale: number;
  readonly x: number;
  readonly y: number;
}

export const NO_LENS: Lens = { scale: 1, x: 0, y: 0 };
export const NO_FRAMING: Framing = { scenes: [], answers: [], toucan: null, caption: null, told: null, garden: 0 };

export function lensBetween(wire: Box, shown: Box): Lens {
  const scale = shown.width / wire.width;
  return { scale, x: shown.x - wire.x * scale, y: shown.y - wire.y * scale };
}

export function toShown({ scale, x, y }: Lens, point: Point): Point {
  return [point[0] * scale + x, point[1] * scale + y];
}

export function boxThrough(lens: Lens, box: Box): Box {
  const [x, y] = toShown(lens, [box.x, box.y]);
  return { x, y, width: box.width * lens.scale, height: box.height * lens.scale };
}

export function toWire(lens: Lens, point: Point): Point {
  if (lens === NO_LENS) return point;
  const along = (shown: number, offset: number): number => Math.round(((shown - offset) / lens.scale) * 100) / 100;
  return [along(point[0], lens.x), along(point[1], lens.y)];
}

function mixed<Numbers extends object>(from: Numbers, to: Numbers, share: number): Numbers {
  const start = from as Record<string, number>;
  const entries = Object.entries(to).map(([key, end]) => [key, end + ((start[key] ?? end) - end) * (1 - share)]);
  return Object.fromEntries(entries);
}

/** Part of the way from one to another. Answers are in their places at once, so that none moves under a finger. */
export function framingBetween(from: Framing, to: Framing, share: number): Framing {
  const isSameRow = from.scenes.length === to.scenes.length;
  return {
    ...to,
    scenes: isSameRow ? to.scenes.map((lens, index) => mixed(from.scenes[index] ?? lens, lens, share)) : to.scenes,
    toucan: from.toucan && to.toucan ? mixed(from.toucan, to.toucan, share) : to.toucan,
    garden: from.garden + (to.garden - from.garden) * share,
  };
}
