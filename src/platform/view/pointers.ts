import type { Point } from '../../core/stage/geometry.ts';

export interface PointerReport {
  phase: 'down' | 'move' | 'up' | 'cancel';
  pointer: number;
  point: Point;
  /** `touch`, `mouse` or `pen`, as a pointer goes down. */
  input?: string;
}

/** Reports every finger, pen and left button straight from its DOM event, without waiting for a frame. */
export function reportPointers(
  element: HTMLElement,
  toStage: (clientX: number, clientY: number) => Point,
  report: (pointer: PointerReport) => void,
): void {
  const down = new Map<number, Point>();
  const end = (pointer: number, phase: 'up' | 'cancel', point = down.get(pointer)): void => {
    if (point && down.delete(pointer)) report({ phase, pointer, point });
  };
  element.addEventListener('pointerdown', ({ button, pointerId: pointer, pointerType, clientX, clientY }) => {
    if (button !== 0) return;
    const point = toStage(clientX, clientY);
    down.set(pointer, point);
    report({ phase: 'down', pointer, point, input: pointerType });
  });
  // On the window, so that a drag goes on when it leaves the element.
  window.addEventListener('pointermove', ({ pointerId: pointer, clientX, clientY }) => {
    if (!down.has(pointer)) return;
    const point = toStage(clientX, clientY);
    down.set(pointer, point);
    report({ phase: 'move', pointer, point });
  });
  window.addEventListener('pointerup', ({ pointerId, clientX, clientY }) =>
    end(pointerId, 'up', toStage(clientX, clientY)),
  );
  window.addEventListener('pointercancel', ({ pointerId }) => end(pointerId, 'cancel'));
  document.addEventListener('visibilitychange', () => {
    for (const pointer of [...down.keys()]) end(pointer, 'cancel');
  });
}
