import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { bubbleBounds, drawBubble } from '../../../art-kit/scenes/bubble.ts';
import { type Bounds, boundsOf, drawItem } from '../../../art-kit/scenes/draw-item.ts';
import { drawScene, viewOf } from '../../../art-kit/scenes/draw-scene.ts';
import { type Item, type PersonItem, type Picture, type PropItem, STAGE } from '../../../art-kit/scenes/scene.ts';
import type { Point } from '../../../art-kit/svg.ts';
import { svgUrl } from '../../../platform/ui/content-picture.tsx';
import type { Person } from '../model/draft.ts';
import { arrowOf, useDrag } from '../widgets/use-drag.ts';
import { cutOut, labelOf } from './kit-choices.ts';

/** Each item is a picture of its own, so that a drag only slides it and draws nothing anew. */

const KEY_STEP = 10;
/** Room for arms, and for what they hold. */
const REACH = 220;
const SMALLEST_HANDLE = 56;

interface BoardProps {
  picture: Picture & { indexes: number[] };
  people: Person[];
  /** Like the other indexes here, it counts the drawing's items, shown or not. */
  selected: number | undefined;
  onSelect(index: number | undefined): void;
  onMove(index: number, item: Item, to: Point, byKey: boolean): void;
  onRemove(index: number): void;
}

const share = (length: number, whole: number): string => `${(length / whole) * 100}%`;

function styleOf({ left, right, top, bottom }: Bounds, around: Bounds): Record<string, string> {
  const [width, height] = [around.right - around.left, around.bottom - around.top];
  return {
    left: share(left - around.left, width),
    top: share(top - around.top, height),
    width: share(right - left, width),
    height: share(bottom - top, height),
  };
}

const grown = ({ left, right, top, bottom }: Bounds, across: number, down: number): Bounds => ({
  left: left - across,
  right: right + across,
  top: top - down,
  bottom: bottom + down,
});
const areaOf = ({ left, right, top, bottom }: Bounds): number => (right - left) * (bottom - top);
const WHOLE_STAGE: Bounds = { left: 0, top: 0, right: STAGE, bottom: STAGE };

function handleOf(item: Item): Bounds {
  const bounds = 'bubble' in item ? bubbleBounds(item) : boundsOf(item);
  const lacking = (length: number): number => Math.max(0, (SMALLEST_HANDLE - length) / 2);
  return grown(bounds, lacking(bounds.right - bounds.left), lacking(bounds.bottom - bounds.top));
}

/** What an item looks like wherever it stands, so that moving it draws nothing anew. */
function apartFromPlace({ at: [x, y] = [0, 0], ...rest }: PersonItem | PropItem): unknown {
  const arms = Object.entries('arms' in rest ? (rest.arms ?? {}) : {});
  return { ...rest, arms: arms.map(([side, arm]) => [side, typeof arm === 'object' ? [arm[0] - x, arm[1] - y] : arm]) };
}

export function nameOfItem(item: Item, people: Person[]): string {
  if ('person' in item) return people.find(({ key }) => key === item.person)?.name ?? labelOf(item.person);
  return 'prop' in item ? labelOf(item.prop) : `${labelOf(item.bubble)} bubble`;
}

function BoardItem({
  item,
  index,
  layer,
  board,
}: {
  item: Item;
  index: number;
  layer: number;
  board: BoardProps;
}): JSX.Element {
  const { picture, people, selected, onSelect, onMove, onRemove } = board;
  const image = useRef<HTMLImageElement>(null);
  const handle = handleOf(item);
  const frame = grown(handle, REACH * (item.size ?? 1), REACH * (item.size ?? 1));
  const url = useMemo(
    () => svgUrl(cutOut('bubble' in item ? drawBubble(item, picture.items) : drawItem(item), frame)),
    [JSON.stringify('bubble' in item ? picture.items : apartFromPlace(item))],
  );
  const [x, y] = item.at ?? [0, 0];
  const slide = (button: HTMLElement, by?: Point): void => {
    for (const element of [button, image.current])
      element?.style.setProperty('transform', by ? `translate3d(${by[0]}px, ${by[1]}px, 0)` : '');
  };
  const drag = useDrag({
    move: (by, button) => slide(button, by),
    end(by, button) {
      const scale = STAGE / (button.parentElement?.clientWidth ?? STAGE);
      slide(button);
      onSelect(index);
      if (by) onMove(index, item, [x + by[0] * scale, y + by[1] * scale], false);
    },
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    const [across, down] = arrowOf(event) ?? [0, 0];
    if (across || down) onMove(index, item, [x + across * KEY_STEP, y + down * KEY_STEP], true);
    else if (event.key === 'Delete' || event.key === 'Backspace') onRemove(index);
  };
  return (
    <>
      <img ref={image} src={url} alt="" style={styleOf(frame, WHOLE_STAGE)} draggable={false} />
      <button
        type="button"
        aria-label={nameOfItem(item, people)}
        aria-description="The arrow keys move it, and Delete removes it."
        aria-pressed={selected === index}
        style={{ ...styleOf(handle, WHOLE_STAGE), zIndex: layer }}
        onClick={() => onSelect(index)}
        onKeyDown={onKeyDown}
        {...drag}
      />
    </>
  );
}

export function DrawingBoard(board: BoardProps): JSX.Element {
  const { picture, onSelect } = board;
  const backdrop = useMemo(() => svgUrl(drawScene({ place: picture.place, camera: {}, items: [] })), [picture.place]);
  const { left, top, zoom } = viewOf(picture);
  // A small thing must be reachable in front of a large one, and behind it too.
  const bySize = [...picture.items].sort((a, b) => areaOf(handleOf(b)) - areaOf(handleOf(a)));
  return (
    <fieldset
      class="scene-square board"
      aria-label="The drawing"
      onPointerDown={({ target }) => target instanceof HTMLButtonElement || onSelect(undefined)}
    >
      <img class="backdrop" src={backdrop} alt="" draggable={false} />
      {picture.items.map((item, at) => (
        <BoardItem
          key={picture.indexes[at]}
          item={item}
          index={picture.indexes[at] ?? 0}
          layer={bySize.indexOf(item) + 1}
          board={board}
        />
      ))}
      {zoom > 1 && (
        <span
          class="camera"
          style={styleOf({ left, top, right: left + STAGE / zoom, bottom: top + STAGE / zoom }, WHOLE_STAGE)}
        />
      )}
    </fieldset>
  );
}
