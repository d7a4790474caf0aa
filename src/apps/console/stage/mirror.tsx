import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Screen, Source } from './screen.ts';

/** Puts the screen in the page, showing a source. Its children lie over it. */
export function Mirror(props: { screen: Screen; source: Source; children?: ComponentChildren }): JSX.Element {
  const { screen, source, children } = props;
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    holder.current?.append(screen.element);
    return screen.follow(source);
  }, [screen, source]);
  return (
    <section class="mirror" aria-label="The child's screen">
      <div class="mirror-stage" ref={holder} />
      {children}
    </section>
  );
}
