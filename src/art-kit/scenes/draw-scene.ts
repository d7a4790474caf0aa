import { plainBackdrop } from '../places/backdrops.ts';
import { PLACES } from '../places/index.ts';
import { at, box, each, type Point, svgFile } from '../svg.ts';
import { bubbleBounds, drawBubble } from './bubble.ts';
import { around, boundsOf, drawItem } from './draw-item.ts';
import { type Item, type Picture, SHOTS, STAGE } from './scene.ts';

const HEADROOM = 18;

/** Centres the people and their bubbles. If they do not fit, it keeps their heads and cuts their legs. */
function usualCentre(items: Item[], span: number): Point {
  const subjects = items.flatMap((item) =>
    'prop' in item ? [] : 'person' in item ? boundsOf(item) : bubbleBounds(item),
  );
  if (subjects.length === 0) return [STAGE / 2, STAGE];
  const { left, right, top, bottom } = around(subjects);
  return [(left + right) / 2, Math.min((top + bottom) / 2, top - HEADROOM + span / 2)];
}

/** The square of the stage that the camera sees. */
export function viewOf({ camera, items }: Picture): { left: number; top: number; zoom: number } {
  const zoom = camera.zoom ?? SHOTS[camera.shot ?? 'wide'];
  const span = STAGE / zoom;
  const [x, y] = camera.centre ?? usualCentre(items, span);
  // The camera stays on the stage, so a place needs nothing beyond its edges.
  const start = (centre: number): number => Math.min(Math.max(centre - span / 2, 0), STAGE - span);
  return { left: start(x), top: start(y), zoom };
}

/** An SVG file, 600 px square. */
export function drawScene(picture: Picture): string {
  const { place, items } = picture;
  const { left, top, zoom } = viewOf(picture);
  const backdrop = PLACES[place ?? '']?.() ?? plainBackdrop;
  const stage = backdrop + each(items, (item) => ('bubble' in item ? drawBubble(item, items) : drawItem(item)));
  return svgFile(STAGE, box(0, 0, STAGE, STAGE, 44, '#000'), at(0, 0, at(-left, -top, stage), { scale: zoom }));
}
