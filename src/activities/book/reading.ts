import { AFTER_SPEECH_SECONDS, BEFORE_SPEECH_SECONDS, lookingSeconds } from '../../platform/content/book-pace.ts';
import type { PageToRead } from '../../platform/content/book-pages.ts';
import type { GameContext } from '../../platform/play/game-context.ts';
import type { OPTIONS } from './options.ts';

/** The page in view, and every page that has been looked at. Both are from 1. */
export interface Bookmark {
  page: number;
  seen: number[];
}

// With nothing read aloud the child sets the pace, but a session must not wait for ever on one page.
const UNTURNED_PAGE_SECONDS = 30;
const LAST_PAGE_SECONDS = 8;
const MOST_SECONDS_TO_OPEN = 25;

type Game = GameContext<typeof OPTIONS, PageToRead[]>;

/** Follows the child through a book, and turns a page that they leave. */
export class Reading {
  readonly #game: Game;
  readonly #isAloud: boolean;

  constructor(game: Game) {
    this.#game = game;
    this.#isAloud = game.options.aloud === 'yes' && game.material.some(({ lines }) => lines.length > 0);
  }

  get #bookmark(): Bookmark {
    return (this.#game.kept as Bookmark | undefined) ?? { page: 1, seen: [] };
  }

  async toTheEnd(): Promise<void> {
    const { options, material: pages } = this.#game;
    let page = await this.#open();
    for (;;) {
      const turnedTo = await this.#stayOn(page);
      const isGoingBack = turnedTo !== undefined && turnedTo === page - 1;
      const hasMore = pages[page - 1]?.hasMore;
      if (!hasMore && !isGoingBack && options.ends === 'last-page') return;
      page = turnedTo ?? (hasMore ? await this.#goTo(page + 1) : await this.#pageWithin(Number.POSITIVE_INFINITY));
    }
  }

  async #open(): Promise<number> {
    const game = this.#game;
    if (!this.#isAloud) game.hideToucan();
    game.send('STORY_SELECTION', game.options.name);
    game.send('STORY_SHOW_BUTTONS');
    const page = await this.#pageWithin(MOST_SECONDS_TO_OPEN);
    const left = Math.min(this.#bookmark.page, game.material.length);
    return left === page ? page : this.#goTo(left);
  }

  #goTo(page: number): Promise<number> {
    this.#game.send('STORY_GO_TO_PAGE', page);
    return this.#pageWithin(MOST_SECONDS_TO_OPEN);
  }

  async #pageWithin(seconds: number): Promise<number> {
    const page = await this.#nextTurn(seconds);
    if (page === undefined) throw new Error('the book is not open on the stage');
    return page;
  }

  /** Gives the page that the child turns to, or undefined when it is time to move on. */
  async #stayOn(page: number): Promise<number | undefined> {
    const game = this.#game;
    const { lines = [], ending, hasMore } = game.material[page - 1] ?? {};
    game.keep({ ...this.#bookmark, page } satisfies Bookmark);
    game.report(`Page ${page} of ${game.material.length}`);
    const leafedTo = await this.#nextTurn(BEFORE_SPEECH_SECONDS);
    if (leafedTo) return leafedTo;
    game.keep({ page, seen: [...new Set([...this.#bookmark.seen, page])] } satisfies Bookmark);
    if (!this.#isAloud) {
      const seconds = hasMore ? UNTURNED_PAGE_SECONDS : LAST_PAGE_SECONDS;
      return this.#nextTurn(game.options.ends === 'never' ? Number.POSITIVE_INFINITY : seconds);
    }
    await game.readPage(lines);
    const turnedTo = await this.#nextTurn(AFTER_SPEECH_SECONDS + lookingSeconds(lines));
    if (!turnedTo && ending) await game.readPage([ending]);
    return turnedTo;
  }

  async #nextTurn(seconds: number): Promise<number | undefined> {
    const game = this.#game;
    const deadline = game.seconds + seconds;
    for (;;) {
      const happening = await game.watch(deadline - game.seconds);
      if (!happening || happening.kind === 'page') return happening?.page;
    }
  }
}
