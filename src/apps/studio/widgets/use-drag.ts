import { useRef } from 'preact/hooks';
import type { Point } from '../../../art-kit/svg.ts';

interface DragHandlers {
  /** `by` is from where the drag began, in pixels. */
  move(by: Point, element: HTMLElement): void;
  /** A drag that was cancelled, or was only a tap, ends with no `by`. */
  end(by: Point | undefined, element: HTMLElement): void;
}

// A finger wobbles as it taps.
const LEAST_PIXELS = 4;
const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** The way that an arrow key points, for whatever can be dragged. */
export function arrowOf(event: KeyboardEvent): Point | undefined {
  if (ARROWS[event.key]) event.preventDefault();
  return ARROWS[event.key];
}

type Listeners = Record<
  'onPointerDown' | 'onPointerMove' | 'onPointerUp' | 'onPointerCancel',
  (event: PointerEvent) => void
>;

/** Follows one finger, pen or mouse. It renders nothing meanwhile, so a drag costs only what `move` does. */
export function useDrag({ move, end }: DragHandlers): Listeners {
  const drag = useRef<{ pointer: number; from: Point; by?: Point } | undefined>(undefined);
  const finish = ({ pointerId, currentTarget, type }: PointerEvent): void => {
    if (drag.current?.pointer !== pointerId) return;
    const { by } = drag.current;
    drag.current = undefined;
    end(type === 'pointerup' ? by : undefined, currentTarget as HTMLElement);
  };
  return {
    onPointerDown({ button, isPrimary, pointerId, clientX, clientY, currentTarget }) {
      if (button !== 0 || !isPrimary) return;
      drag.current = { pointer: pointerId, from: [clientX, clientY] };
      (currentTarget as HTMLElement).setPointerCapture(pointerId);
    },
    onPointerMove({ pointerId, clientX, clientY, currentTarget }) {
      if (drag.current?.pointer !== pointerId) return;
      const by: Point = [clientX - drag.current.from[0], clientY - drag.current.from[1]];
      if (!drag.current.by && Math.hypot(...by) < LEAST_PIXELS) return;
      drag.current.by = by;
      move(by, currentTarget as HTMLElement);
    },
    onPointerUp: finish,
    onPointerCancel: finish,
  };
}
