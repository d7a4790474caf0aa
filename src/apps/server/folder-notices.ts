import { Signal } from '../../core/util/signal.ts';

/** The key of the notice that says why the last write failed. */
export const FAILED_WRITE = 'write';

/** What the adult must be told of a data folder. Each has a key, so that later news of one file replaces the earlier. */
export class FolderNotices {
  readonly added = new Signal<string>();
  readonly #texts = new Map<string, string>();

  get all(): string[] {
    return [...this.#texts.values()];
  }

  /** All notices but the failed write's, which a command reports as its own error. */
  get aboutFiles(): string[] {
    return [...this.#texts].filter(([key]) => key !== FAILED_WRITE).map(([, text]) => text);
  }

  /** With no text, the notice is withdrawn. */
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
