import { Signal } from '../util/signal.ts';

/** What the adult must be told of a data folder. Each has a key, so that later news of one file replaces the earlier. */
export class FolderNotices {
  readonly added = new Signal<string>();
  readonly #texts = new Map<string, string>();

  get all(): string[] {
    return [...this.#texts.values()];
  }

  /** Undefined withdraws it. */
  set(key: string, text: string | undefined): void {
    if (text === this.#texts.get(key)) return;
    if (text === undefined) return void this.#texts.delete(key);
    this.#texts.set(key, text);
    this.added.emit(text);
  }

  clear(): void {
    this.#texts.clear();
  }
}
