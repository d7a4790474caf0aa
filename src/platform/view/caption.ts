import { STAGE_WIDTH } from '../../core/stage/geometry.ts';
import { lookOf } from '../../core/stage/look.ts';
import { screenBox } from '../../core/stage/screen-layout.ts';
import { framingAt } from '../../core/stage/shown.ts';
import { captionBox } from '../../core/stage/sidekick-layout.ts';
import type { Stage } from '../../core/stage/state.ts';
import { directionOf, languageOfScript } from '../../formats/writing.ts';
import { WordLight } from './word-light.ts';

const LARGEST_TYPE = 38;
const SMALLEST_TYPE = 14;

/** The words being spoken. They are page text rather than pixels, so that they wrap and screen readers find them. */
export class Caption {
  readonly #area = document.createElement('div');
  readonly #words = document.createElement('p');
  readonly #light: WordLight;
  #shown = '';

  constructor(parent: HTMLElement, now: () => number) {
    this.#area.className = 'stage-caption';
    this.#words.setAttribute('role', 'status');
    this.#words.hidden = true;
    this.#area.append(this.#words);
    this.#light = new WordLight(this.#area, this.#words, now);
    parent.append(this.#area);
  }

  /** `unit` is CSS pixels a stage unit. */
  show(stage: Stage, unit: number): void {
    this.#layOut(stage, unit);
    this.#light.follow(this.#words.hidden ? undefined : stage.sidekick.words);
  }

  #layOut(stage: Stage, unit: number): void {
    const look = lookOf(stage);
    const isVeiled = look.isOnBreak || (look.isPaused && look.isBook);
    const box = stage.caption === '' || isVeiled ? undefined : (framingAt(stage).caption ?? captionBox(stage));
    const { height } = screenBox(look);
    const wanted = box ? JSON.stringify([stage.caption, box, unit, height]) : '';
    if (wanted === this.#shown) return;
    this.#shown = wanted;
    this.#light.reset();
    this.#words.textContent = stage.caption;
    this.#words.dir = directionOf(stage.caption);
    // It picks the right forms of Chinese characters, and the places to wrap Thai.
    this.#words.lang = languageOfScript(stage.caption) ?? '';
    this.#words.hidden = !box;
    if (!box) return;
    Object.assign(this.#area.style, {
      left: `${(STAGE_WIDTH / 2 + box.x - box.width / 2) * unit}px`,
      top: `${(height / 2 - box.y - box.height / 2) * unit}px`,
      width: `${box.width * unit}px`,
      height: `${box.height * unit}px`,
    });
    for (let size = Math.min(LARGEST_TYPE, box.height * 0.42 + 8); size >= SMALLEST_TYPE; size -= 2) {
      this.#words.style.fontSize = `${size * unit}px`;
      if (this.#words.offsetHeight <= box.height * unit) break;
    }
  }
}
