import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useReducer } from 'preact/hooks';
import type { Signal } from '../../bus/signal.ts';
import type { App } from '../app.ts';
import type { Kiosk } from '../kiosk/kiosk.ts';
import { savedSettings } from '../saved.ts';

export interface ScreenProps {
  app: App;
  kiosk: Kiosk;
}

/** The robot's address, also while something that needs no robot is running. */
export function knownAddress({ parameters, study }: App): string {
  return parameters.rosbridge || savedSettings.read()?.rosbridge || study.settings.rosbridge || '';
}

/** Renders again whenever the signal fires. */
export function useSignal(signal: Signal<never> | Signal): void {
  const [, update] = useReducer((count: number, _: undefined) => count + 1, 0);
  useEffect(() => {
    update(undefined);
    return signal.listen(() => update(undefined));
  }, [signal]);
}

/** Renders again each second while it is mounted, for texts such as "3 s ago". */
export function useNow(): number {
  const [, update] = useReducer((count: number, _: undefined) => count + 1, 0);
  useEffect(() => {
    const timer = setInterval(() => update(undefined), 1000);
    return () => clearInterval(timer);
  }, []);
  return Date.now();
}

export function ago(time: number, now: number): string {
  const seconds = Math.max(0, Math.round((now - time) / 1000));
  if (seconds < 2) return 'just now';
  return seconds < 120 ? `${seconds} s ago` : `${Math.round(seconds / 60)} min ago`;
}

export function Card({
  title,
  children,
  wide,
}: {
  title: string;
  children: ComponentChildren;
  wide?: boolean;
}): JSX.Element {
  return (
    <section class={wide ? 'card wide' : 'card'} aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}
