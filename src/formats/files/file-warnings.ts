import { counted } from '../../core/util/counted.ts';
import { naturalOrder } from '../../core/util/natural-order.ts';
import type { Problems } from '../problems.ts';

const MOST_NAMED = 8;

/** Warnings about whole files. Very many of one kind become one, so that they do not bury the rest. */
export class FileWarnings {
  readonly #kinds = new Map<string, { paths: string[]; mostAlone: number }>();

  /** Up to `mostAlone` files with this message get a warning each. */
  add(path: string, message: string, mostAlone = MOST_NAMED): void {
    const kind = this.#kinds.get(message) ?? { paths: [], mostAlone };
    kind.paths.push(path);
    this.#kinds.set(message, kind);
  }

  report(problems: Problems): void {
    for (const [message, { paths, mostAlone }] of this.#kinds) {
      const [first = '', ...rest] = paths.sort(naturalOrder);
      if (paths.length <= mostAlone) {
        for (const file of paths) problems.warn({ file }, message);
        continue;
      }
      const unnamed = rest.length > MOST_NAMED ? ` and ${counted(rest.length - MOST_NAMED, 'other')}` : '';
      const named = rest.slice(0, MOST_NAMED).join(', ') + unnamed;
      problems.warn({ file: first }, `${message} The same goes for ${counted(rest.length, 'more file')}: ${named}.`);
    }
  }
}
