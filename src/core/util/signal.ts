import type { Cancel, Clock } from './clock.ts';
import { waitAtMost } from './timeout.ts';

/** A typed event with any number of listeners. */
export class Signal<Value = void> {
  #listeners: ((value: Value) => void)[] = [];

  listen(listener: (value: Value) => void): Cancel {
    this.#listeners = [...this.#listeners, listener];
    return () => {
      this.#listeners = this.#listeners.filter((other) => other !== listener);
    };
  }

  /** Resolves with the next value that passes the test, or with undefined when the time runs out. */
  next(passes: (value: Value) => boolean, timeoutMs: number, clock?: Clock): Promise<Value | undefined> {
    let stopListening: Cancel;
    const heard = new Promise<Value>((resolve) => {
      stopListening = this.listen((value) => passes(value) && resolve(value));
    });
    return waitAtMost(heard, timeoutMs, clock).finally(() => stopListening());
  }

  emit(value: Value): void {
    for (const listener of this.#listeners) listener(value);
  }
}

export type AnySignal = { listen(listener: () => void): Cancel };

/** Calls back when any of the signals fires. */
export function listenToAll(signals: readonly (AnySignal | undefined)[], listener: () => void): Cancel {
  const cancels = signals.map((signal) => signal?.listen(listener));
  return () => {
    for (const cancel of cancels) cancel?.();
  };
}
