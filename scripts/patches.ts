import type { Plugin } from 'vite';

/** A plugin's patches to a library, by name. The build fails if any never matched, as when the library has changed. */
export class Patches {
  readonly #library: string;
  readonly #unmatched: Set<string>;

  constructor(library: string, names: readonly string[]) {
    this.#library = library;
    this.#unmatched = new Set(names);
  }

  matched(name: string): void {
    this.#unmatched.delete(name);
  }

  replace(name: string, code: string, pattern: string | RegExp, replacement: string): string {
    const patched = code.replaceAll(pattern, replacement);
    if (patched !== code) this.matched(name);
    return patched;
  }

  readonly buildEnd: Plugin['buildEnd'] = (error) => {
    if (error || this.#unmatched.size === 0) return;
    throw new Error(`These patches no longer match ${this.#library}: ${[...this.#unmatched].join(', ')}.`);
  };
}
