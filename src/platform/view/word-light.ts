import type { Sidekick } from '../../core/stage/state.ts';

/** The light stays through a pause between words, so that it never blinks. */
const LINGERS_MS = 200;

/** A patch of colour that follows the word being said. It lies over the text, which it leaves as it is. */
export class WordLight {
  /** The second is for a word that wraps. */
  readonly #patches = [document.createElement('mark'), document.createElement('mark')];
  readonly #area: HTMLElement;
  readonly #text: HTMLElement;
  readonly #now: () => number;
  #words: Sidekick['words'];
  #lit: unknown;
  #isFrameAsked = false;

  constructor(area: HTMLElement, text: HTMLElement, now: () => number) {
    this.#area = area;
    this.#text = text;
    this.#now = now;
    for (const patch of this.#patches) patch.ariaHidden = 'true';
    area.append(...this.#patches);
  }

  /** It runs on frames of its own, so that the stage is not painted for it. */
  follow(words: Sidekick['words']): void {
    this.#words = words;
    const { start = 0, times = [] } = words ?? {};
    const elapsed = this.#now() - start;
    const isOver = !words || elapsed >= (times.at(-1)?.[3] ?? 0) + LINGERS_MS;
    const word = isOver ? undefined : times.findLast(([, , startMs]) => startMs <= elapsed);
    if (word !== this.#lit) this.#light(word?.[0], word?.[1]);
    this.#lit = word;
    if (isOver || this.#isFrameAsked) return;
    this.#isFrameAsked = true;
    requestAnimationFrame(() => {
      this.#isFrameAsked = false;
      this.follow(this.#words);
    });
  }

  /** The text has changed or moved. */
  reset(): void {
    this.#lit = undefined;
    this.#light();
    for (const patch of this.#patches) patch.removeAttribute('style');
  }

  #light(from = 0, to = 0): void {
    const range = new Range();
    const node = this.#text.firstChild;
    if (node instanceof Text && from >= 0 && from < to && to <= node.length) {
      range.setStart(node, from);
      range.setEnd(node, to);
    }
    const boxes = range.collapsed ? [] : [...range.getClientRects()].filter(({ width }) => width > 0);
    for (const [index, patch] of this.#patches.entries()) {
      const box = boxes[index];
      if (box) this.#place(patch, box);
      patch.dataset.word = box ? String(range) : '';
    }
  }

  #place(patch: HTMLElement, box: DOMRect): void {
    const area = this.#area.getBoundingClientRect();
    const margin = box.height * 0.1;
    const top = `${Math.round(box.top - area.top + margin / 2)}px`;
    // It slides along a line, but not across the caption to the next.
    patch.classList.toggle('slides', patch.style.top === top);
    Object.assign(patch.style, {
      top,
      left: `${box.left - area.left - margin}px`,
      width: `${box.width + margin * 2}px`,
      height: `${box.height - margin}px`,
      borderRadius: `${margin * 2.5}px`,
    });
  }
}
