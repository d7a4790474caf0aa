const HOLD_MS = 2000;
const CORNER_PX = 110;

/** Calls back when both top corners alone are held for two seconds, a mouse is held in either, or Escape is pressed. */
export function onAdultGesture(stage: HTMLElement, callback: () => void): void {
  const corners = new Map<number, 'left' | 'right' | 'elsewhere'>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function track({ type, pointerId, pointerType, clientX, clientY }: PointerEvent): void {
    const side = clientX < CORNER_PX ? 'left' : clientX > innerWidth - CORNER_PX ? 'right' : 'elsewhere';
    if (type === 'pointerup' || type === 'pointercancel') corners.delete(pointerId);
    else if (type === 'pointerdown' || corners.has(pointerId))
      corners.set(pointerId, clientY < CORNER_PX ? side : 'elsewhere');
    const held = [...corners.values()].sort().join();
    if (held === 'left,right' || (pointerType === 'mouse' && (held === 'left' || held === 'right'))) {
      timer ??= setTimeout(callback, HOLD_MS);
    } else {
      clearTimeout(timer);
      timer = undefined;
    }
  }

  stage.addEventListener('pointerdown', track);
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) window.addEventListener(type, track);
  window.addEventListener('keydown', ({ key }) => key === 'Escape' && callback());
}
