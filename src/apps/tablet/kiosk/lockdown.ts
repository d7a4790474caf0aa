/** Turns off what a child's fingers would otherwise set off: zoom, long-press menus, pull to refresh, swipe back. */
export function lockDown(stage: HTMLElement, isOnStage: () => boolean): void {
  const prevent = (event: Event): void => {
    if (isOnStage()) event.preventDefault();
  };
  for (const type of ['contextmenu', 'dragstart', 'selectstart', 'dblclick', 'gesturestart', 'wheel', 'touchmove']) {
    stage.addEventListener(type, prevent, { passive: false });
  }
  // iOS starts its swipe back from a touch at the edge, unless that touch is refused.
  const isAtEdge = ({ clientX }: Touch): boolean => clientX < 24 || clientX > innerWidth - 24;
  stage.addEventListener('touchstart', (event) => [...event.changedTouches].some(isAtEdge) && prevent(event), {
    passive: false,
  });

  // Where going back cannot be refused, it lands on a spare entry. Browsers skip entries made without a touch.
  let address = location.href;
  const guard = (): void => {
    if (!isOnStage()) return;
    address = location.href;
    if (history.state?.isGuard !== true) history.pushState({ isGuard: true }, '');
  };
  stage.addEventListener('pointerup', guard);
  window.addEventListener('popstate', () => {
    if (!isOnStage()) return;
    history.replaceState(null, '', address);
    guard();
  });
}
