import { slate, tint, white } from '../palette.ts';
import { at, between, each, edged, heading, line, type Point, path, turned } from '../svg.ts';
import { around, type Bounds, boundsOf, drawItem, headOnStage } from './draw-item.ts';
import type { BubbleItem, Item, PersonItem } from './scene.ts';

const [HALF_WIDTH, HALF_HEIGHT] = [112, 84];
const [INNER_WIDTH, INNER_HEIGHT] = [170, 124];
const GAP = 14;
const PUFFS = 10;
const EDGE = tint(slate, 0.25);

const oval = ([x, y]: Point, rx: number, ry: number): string =>
  `M${x - rx} ${y}a${rx} ${ry} 0 1 1 ${2 * rx} 0a${rx} ${ry} 0 1 1 ${-2 * rx} 0Z`;

/** The point of the bubble's edge in a direction from its centre. */
function edgeAt(degrees: number): Point {
  const [x, y] = turned([0, -1], degrees);
  const length = 1 / Math.hypot(x / HALF_WIDTH, y / HALF_HEIGHT);
  return [x * length, y * length];
}

function thought(tip?: Point): string {
  const corners = Array.from({ length: PUFFS + 1 }, (_, index): Point => {
    const [x, y] = turned([0, -1], (index * 360) / PUFFS + 10);
    return [x * (HALF_WIDTH - 4), y * (HALF_HEIGHT - 4)];
  });
  const cloud = each(corners, (corner, index) => (index === 0 ? `M${corner}` : `A40 40 0 0 1 ${corner}`));
  const start = tip && between([0, 0], edgeAt(heading([0, 0], tip)), 1.12);
  const trail = start && tip ? oval(between(start, tip, 0.35), 11, 10) + oval(between(start, tip, 0.9), 7, 6) : '';
  return edged(trail + cloud, white, EDGE, 3.5);
}

function speech(tip?: Point): string {
  const body = oval([0, 0], HALF_WIDTH, HALF_HEIGHT);
  const towards = tip ? heading([0, 0], tip) : 0;
  const tail = tip ? `M${edgeAt(towards - 11)}L${tip}L${edgeAt(towards + 11)}L0 0Z` : '';
  return line(body + tail, EDGE, 7) + path(body, white) + path(tail || 'M0 0', white);
}

/** Things with no place of their own stand in a row, and all are fitted to the bubble together. */
function contents(items: BubbleItem['items']): string {
  if (items.length === 0) return '';
  let x = 0;
  const placed = items.map((item) => {
    if (item.at) return item;
    const { left, right, top, bottom } = boundsOf(item);
    const position: Point = [x - left, -(top + bottom) / 2];
    x += right - left + GAP;
    return { ...item, at: position };
  });
  const { left, right, top, bottom } = around(placed.map(boundsOf));
  const scale = Math.min(INNER_WIDTH / (right - left), INNER_HEIGHT / (bottom - top), 1.5);
  return at(0, 0, at(-(left + right) / 2, -(top + bottom) / 2, each(placed, drawItem)), { scale });
}

/** The tail stops at the edge of its owner's head. */
function tipOnStage({ from, at: position = [0, 0] }: BubbleItem, others: Item[]): Point | undefined {
  if (typeof from !== 'string') return from;
  const owner = others.find((item): item is PersonItem => 'person' in item && item.person === from);
  if (!owner) return undefined;
  const { centre, radius } = headOnStage(owner);
  const [x, y] = turned([0, -radius], heading(centre, position));
  return [centre[0] + x, centre[1] + y];
}

export function bubbleBounds({ at: [x, y] = [0, 0], size = 1 }: BubbleItem): Bounds {
  const [across, down] = [(HALF_WIDTH + 10) * size, (HALF_HEIGHT + 10) * size];
  return { left: x - across, right: x + across, top: y - down, bottom: y + down };
}

/** A bubble's `at` is its centre. */
export function drawBubble(item: BubbleItem, others: Item[]): string {
  const { at: [x, y] = [0, 0], size = 1 } = item;
  const onStage = tipOnStage(item, others);
  const tip: Point | undefined = onStage && [(onStage[0] - x) / size, (onStage[1] - y) / size];
  return at(x, y, { thought, speech }[item.bubble](tip) + contents(item.items), { scale: size });
}
