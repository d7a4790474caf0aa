/** Calls back during each event in which a browser lets sound start. A touch counts only when it lifts, and Esc never. */
export function onConsent(callback: () => void): void {
  const heard = (event: Event): unknown => (event as KeyboardEvent).key === 'Escape' || callback();
  for (const type of ['pointerup', 'touchend', 'click', 'keydown'])
    window.addEventListener(type, heard, { capture: true, passive: true });
}
