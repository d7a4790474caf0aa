import { BOOK_PAGE, SAR } from '../../core/messages/topics.ts';
import type { OpalAction } from '../../core/messages/types.ts';
import type { Cancel } from '../../core/util/clock.ts';
import type { Play } from './play.ts';

/** Something that the child did with no question asked. `name` is an object's, and `page` is from 1. */
export type Happening =
  | { kind: 'tap'; name: string }
  | { kind: 'drop'; name: string; position: [number, number] }
  | { kind: 'page'; page: number };

const MOST_WAITING = 100;

/** Holds what the child does outside questions, from an activity's first `watch` until the activity ends. */
export class OpenPlay {
  readonly #play: Play;
  readonly #stops: Cancel[];
  #waiting: Happening[] = [];
  #isWatching = false;

  constructor(play: Play) {
    const { bus } = play.options.context;
    this.#play = play;
    this.#stops = [
      bus.subscribe(SAR.action, (action) => this.#hearAction(action)),
      bus.subscribe(BOOK_PAGE, ({ data }) => this.#hearPage(Number(data))),
    ];
  }

  /** A page has been turned, and the activity has not been told yet. */
  get isPageTurned(): boolean {
    return this.#waiting.some(({ kind }) => kind === 'page');
  }

  /** Undefined when the time runs out, or when END is sent. */
  async next(ms: number): Promise<Happening | undefined> {
    const play = this.#play;
    const deadline = play.pace.now() + ms;
    const isDue = (): true | undefined =>
      this.#waiting.length > 0 || play.state.isEnding || play.repeatWanted !== undefined || undefined;
    this.#isWatching = true;
    // A scan for switches runs only while it is the child's turn.
    play.options.toldOfTurn({ isWaiting: true, hasHelpLeft: false, isOpen: true });
    while ((await play.pace.until(isDue, deadline - play.pace.now())) && play.repeatWanted) await play.rest(0);
    return this.#waiting.shift();
  }

  /** Ends the child's open turn, as a question follows. A turn of the page is still kept. */
  stopWatching(): void {
    if (this.#isWatching) this.#play.options.toldOfTurn({ isWaiting: false, hasHelpLeft: false });
    this.#isWatching = false;
    this.#waiting = this.#waiting.filter(({ kind }) => kind === 'page');
  }

  stop(): void {
    for (const stop of this.#stops) stop();
  }

  #hearAction({ action, objectName: name, position: [x = 0, y = 0] }: OpalAction): void {
    if (!this.#isWatching || this.#play.pace.isPaused || this.#waiting.length >= MOST_WAITING) return;
    if (action === 'tap') this.#add({ kind: 'tap', name });
    else if (action === 'pancomplete') this.#add({ kind: 'drop', name, position: [x, y] });
  }

  /** The stage turns a page even in a pause, so the latest page is always kept. */
  #hearPage(page: number): void {
    this.#waiting = this.#waiting.filter(({ kind }) => kind !== 'page');
    if (this.#play.isReadingPage) this.#play.voice.interrupt();
    this.#add({ kind: 'page', page });
  }

  #add(happening: Happening): void {
    this.#waiting.push(happening);
    this.#play.pace.wake();
  }
}
