import * as v from 'valibot';
import { fits, parseAs, type Shape } from '../../core/util/shapes.ts';

type StoreKind = 'localStorage' | 'sessionStorage';

/** Undefined where the browser forbids storage, as some private modes do. */
export function localStore(kind: StoreKind = 'localStorage'): Storage | undefined {
  try {
    return window[kind];
  } catch {
    return undefined;
  }
}

const ENVELOPE = v.object({ version: v.number(), value: v.unknown() });

/** Brings a value that an earlier release stored to today's shape. It may throw if the value is damaged. */
export type Restore = (stored: never) => unknown;

/** One small, versioned value in localStorage. What is missing, damaged or of another version reads as undefined. */
export class Stored<Value> {
  readonly key: string;
  readonly #version: number;
  readonly #shape: Shape<Value>;
  readonly #restore: Restore;
  #kind: StoreKind = 'localStorage';

  constructor(name: string, version: number, shape: Shape<Value>, restore: Restore = (stored) => stored) {
    this.key = `opal.${name}`;
    this.#version = version;
    this.#shape = shape;
    this.#restore = restore;
  }

  /** The same value as this tab alone has it, until the tab is closed. */
  inThisTab(): Stored<Value> {
    const own = new Stored(this.key.replace('opal.', ''), this.#version, this.#shape, this.#restore);
    own.#kind = 'sessionStorage';
    return own;
  }

  read(): Value | undefined {
    try {
      const stored = parseAs(ENVELOPE, localStore(this.#kind)?.getItem(this.key) ?? 'null');
      if (stored?.version !== this.#version) return undefined;
      const value = this.#restore(stored.value as never);
      return fits(this.#shape, value) ? value : undefined;
    } catch {
      return undefined;
    }
  }

  /** Calls back when another tab writes it. */
  onChangeElsewhere(listener: () => void): () => void {
    const heard = ({ key }: StorageEvent): unknown => key === this.key && listener();
    window.addEventListener('storage', heard);
    return () => window.removeEventListener('storage', heard);
  }

  /** Stores the value, or removes it if it is undefined. Says whether that worked. */
  write(value: Value | undefined): boolean {
    try {
      if (value === undefined) localStore(this.#kind)?.removeItem(this.key);
      else localStore(this.#kind)?.setItem(this.key, JSON.stringify({ version: this.#version, value }));
      return localStore(this.#kind) !== undefined;
    } catch {
      // Storage is full, which the journal warns the adult of by itself.
      return false;
    }
  }
}
