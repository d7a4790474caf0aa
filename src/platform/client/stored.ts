import { isRecord } from '../../core/messages/fields.ts';

/** Undefined where the browser forbids storage, as some private modes do. */
export function localStore(): Storage | undefined {
  try {
    return window.localStorage;
  } catch {
    return undefined;
  }
}

/** One small, versioned value in localStorage. What is missing, damaged or of another version reads as undefined. */
export class Stored<Value> {
  readonly key: string;
  readonly #version: number;

  constructor(name: string, version: number) {
    this.key = `opal.${name}`;
    this.#version = version;
  }

  read(): Value | undefined {
    try {
      const stored: unknown = JSON.parse(localStore()?.getItem(this.key) ?? 'null');
      return isRecord(stored) && stored.version === this.#version ? (stored.value as Value) : undefined;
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

  /** Undefined removes it. Says whether it was stored. */
  write(value: Value | undefined): boolean {
    try {
      if (value === undefined) localStore()?.removeItem(this.key);
      else localStore()?.setItem(this.key, JSON.stringify({ version: this.#version, value }));
      return localStore() !== undefined;
    } catch {
      // Storage is full, which the journal warns the adult of by itself.
      return false;
    }
  }
}
