import type { Cancel } from './clock.ts';

/** A typed event with any number of listeners. */
export class Signal<Value = void> {
  #listeners: ((value: Value) => void)[] = [];

  listen(listener: (value: Value) => void): Cancel {
    this.#listeners = [...this.#listeners, listener];
    return () => {
      this.#listeners = this.#listeners.filter((other) => other !== listener);
    };
  }

  emit(value: Value): void {
    for (const listener of this.#listeners) listener(value);
  }
}
