/** Which parts of a canvas differ between two frames. */

/** In whole pixels from the top left. `right` and `bottom` lie just outside it. */
export interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A texture as one frame shows it, in pixels. `x` and `y` are its centre. */
export interface Placement {
  key: string;
  x: number;
  y: number;
  width: number;
  height: number;
  rotation: number;
  alpha: number;
  flipX: boolean;
  flipY: boolean;
  /** The part that is not clear, as shares of its sides. */
  ink: Area;
}

// Each area costs a pass over the sprites.
const MOST_AREAS = 3;
// Smoothing reaches a little past a sprite's edge.
const FRINGE = 2;

export const overlaps = (a: Area, b: Area): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

const sizeOf = ({ left, top, right, bottom }: Area): number => (right - left) * (bottom - top);

const around = (a: Area, b: Area): Area => ({
  left: Math.min(a.left, b.left),
  top: Math.min(a.top, b.top),
  right: Math.max(a.right, b.right),
  bottom: Math.max(a.bottom, b.bottom),
});

export function areaOf({ x, y, width, height, rotation, flipX, flipY, ink }: Placement): Area {
  const across = ((ink.left + ink.right - 1) / 2) * (flipX ? -width : width);
  const down = ((ink.top + ink.bottom - 1) / 2) * (flipY ? -height : height);
  const [halfWidth, halfHeight] = [((ink.right - ink.left) * width) / 2, ((ink.bottom - ink.top) * height) / 2];
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  const [centreX, centreY] = [x + across * cos - down * sin, y + across * sin + down * cos];
  const reachX = Math.abs(halfWidth * cos) + Math.abs(halfHeight * sin) + FRINGE;
  const reachY = Math.abs(halfWidth * sin) + Math.abs(halfHeight * cos) + FRINGE;
  return {
    left: Math.floor(centreX - reachX),
    top: Math.floor(centreY - reachY),
    right: Math.ceil(centreX + reachX),
    bottom: Math.ceil(centreY + reachY),
  };
}

function isSame(a: Placement | undefined, b: Placement | undefined): boolean {
  return (
    a !== undefined &&
    a.key === b?.key &&
    a.x === b.x &&
    a.y === b.y &&
    a.width === b.width &&
    a.height === b.height &&
    a.rotation === b.rotation &&
    a.alpha === b.alpha &&
    a.flipX === b.flipX &&
    a.flipY === b.flipY
  );
}

/** Joins it to an area that it overlaps or, when there are too many, to the one that grows least. */
function add(areas: Area[], area: Area): void {
  const growth = (other: Area): number => sizeOf(around(other, area)) - sizeOf(other);
  const joined =
    areas.find((other) => overlaps(other, area)) ??
    (areas.length < MOST_AREAS
      ? undefined
      : areas.reduce((best, other) => (growth(other) < growth(best) ? other : best)));
  if (!joined) areas.push(area);
  else {
    areas.splice(areas.indexOf(joined), 1);
    add(areas, around(joined, area));
  }
}

/** A few areas, none overlapping, outside which both frames have the same placements in the same order. */
export function changedAreas(before: readonly Placement[], after: readonly Placement[], canvas: Area): Area[] {
  const areas: Area[] = [];
  const note = (placement: Placement | undefined): void => {
    const area = placement && areaOf(placement);
    if (area && overlaps(area, canvas)) add(areas, area);
  };
  // Those in front are paired from the end, so that a glow which comes or goes does not count them as changed.
  let inFront = 0;
  while (isSame(before.at(-1 - inFront), after.at(-1 - inFront))) inFront += 1;
  const [old, fresh] = [before.slice(0, before.length - inFront), after.slice(0, after.length - inFront)];
  for (let index = 0; index < Math.max(old.length, fresh.length); index += 1) {
    if (isSame(old[index], fresh[index])) continue;
    note(old[index]);
    note(fresh[index]);
  }
  return areas.map(({ left, top, right, bottom }) => ({
    left: Math.max(left, canvas.left),
    top: Math.max(top, canvas.top),
    right: Math.min(right, canvas.right),
    bottom: Math.min(bottom, canvas.bottom),
  }));
}
