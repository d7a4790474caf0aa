import { useEffect, useLayoutEffect, useReducer, useState } from 'preact/hooks';
import { type AnySignal, listenToAll } from '../../core/util/signal.ts';

function useRerender(): () => void {
  const [, update] = useReducer((count: number, _: undefined) => count + 1, 0);
  return () => update(undefined);
}

/** Renders again whenever one of the signals fires. */
export function useSignals(...signals: (AnySignal | undefined)[]): void {
  const rerender = useRerender();
  useEffect(() => {
    // One may have fired between the render and this effect.
    rerender();
    return listenToAll(signals, rerender);
  }, signals);
}

/** Renders again each second while it is mounted, for texts such as "3 s ago". */
export function useNow(): number {
  const rerender = useRerender();
  useEffect(() => {
    const timer = setInterval(rerender, 1000);
    return () => clearInterval(timer);
  }, []);
  return Date.now();
}

export function useWindowEvent<Name extends keyof WindowEventMap>(
  name: Name,
  hear: (event: WindowEventMap[Name]) => void,
): void {
  useLayoutEffect(() => {
    window.addEventListener(name, hear);
    return () => window.removeEventListener(name, hear);
  });
}

/** The part of the address from its `#`. */
export function useHash(): string {
  const [hash, setHash] = useState(location.hash);
  useWindowEvent('hashchange', () => setHash(location.hash));
  return hash;
}
