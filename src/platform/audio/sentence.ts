import type { SidekickCue } from '../../core/stage/sidekick.ts';
import { type WordTime, wordsWhenUnfilled } from '../../core/stage/spoken-words.ts';
import { fillPlaceholders, type Names } from '../study/names.ts';

/** A sound that is ready starts within this, and then one cue serves for its caption and its times. */
const SOUND_EXPECTED_MS = 100;
/** The browser says when a word starts, but not when it ends. */
const LONGEST_WORD_MS = 3000;

interface Showing {
  byToucan?: boolean;
  isOnPage?: boolean;
  isQuiet?: boolean;
  /** The child has captions off. */
  hidesCaption?: boolean;
}

/** One sentence as it is said, and the cues that show it. Its `text` has the names, and its cues never do. */
export class Sentence {
  readonly text: string;
  readonly #caption: string;
  readonly #showing: Showing;
  readonly #cue: (cue: SidekickCue) => void;
  readonly #timer = setTimeout(() => this.showUntimed(), SOUND_EXPECTED_MS);
  #isShown = false;
  #isWordOpen = false;
  #isUnheard = false;

  constructor(caption: string, names: Names, showing: Showing, cue: (cue: SidekickCue) => void) {
    this.text = fillPlaceholders(caption, names);
    this.#caption = caption;
    this.#showing = showing;
    this.#cue = cue;
  }

  /** `words` are places in `text`. */
  show(words: readonly WordTime[] = [], mouth = ''): void {
    const { byToucan, isOnPage, isQuiet, hidesCaption } = this.#showing;
    const isHidden = isOnPage || (hidesCaption && !this.#isUnheard);
    this.#isShown = true;
    if (isQuiet) return;
    this.#cue({
      caption: isHidden ? '' : this.#caption,
      ...(!isHidden && words.length > 0 && { words: wordsWhenUnfilled(words, this.#caption, this.text) }),
      ...(byToucan && { talking: true }),
      ...(byToucan && mouth !== '' && { mouth }),
    });
  }

  showUntimed(): void {
    if (!this.#isShown) this.show();
  }

  /** What no voice says is captioned even with captions off, or the child would get nothing. */
  showUnheard(): void {
    this.#isUnheard = true;
    if (!this.#isShown || this.#showing.hidesCaption) this.show();
  }

  /** For a voice that tells of each word only as it gets there. */
  reach(from: number, to: number): void {
    if (this.#showing.isOnPage || this.#showing.hidesCaption) return;
    this.#isWordOpen = true;
    this.show([[from, to, 0, LONGEST_WORD_MS]]);
  }

  end(wasStopped: boolean): void {
    clearTimeout(this.#timer);
    if (!wasStopped && (this.#isWordOpen || !this.#isShown)) this.show();
  }
}
