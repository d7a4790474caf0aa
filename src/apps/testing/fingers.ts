import type { CDPSession, Page } from '@playwright/test';
import type {} from '../../platform/runtime/opal-page.ts';

/** An object's name, `scene-slot0`, `next_page`, `previous_page`, `toucan`, or a position in stage units. */
export type Where = string | readonly [x: number, y: number];

interface Pixel {
  x: number;
  y: number;
}

const MOVE_STEPS = 6;

/** Real touch events, from up to ten fingers at once. */
export class Fingers {
  readonly #page: Page;
  readonly #down = new Map<number, Pixel>();
  #session: Promise<CDPSession> | undefined;

  constructor(page: Page) {
    this.#page = page;
  }

  async down(where: Where, finger = 0): Promise<void> {
    this.#down.set(finger, await this.#locate(where));
    await this.#dispatch('touchStart', [...this.#down]);
  }

  async move(where: Where, finger = 0, steps = MOVE_STEPS): Promise<void> {
    const [from, to] = [this.#position(finger), await this.#locate(where)];
    for (let step = 1; step <= steps; step += 1) {
      const along = step / steps;
      this.#down.set(finger, { x: from.x + (to.x - from.x) * along, y: from.y + (to.y - from.y) * along });
      await this.#dispatch('touchMove', [...this.#down]);
    }
  }

  async up(finger = 0): Promise<void> {
    const position = this.#position(finger);
    this.#down.delete(finger);
    await this.#dispatch('touchEnd', [[finger, position]]);
  }

  /** As when the system takes the touches for itself. */
  async cancel(): Promise<void> {
    this.#down.clear();
    await this.#dispatch('touchCancel', []);
  }

  #position(finger: number): Pixel {
    const position = this.#down.get(finger);
    if (!position) throw new Error(`Finger ${finger} is not down.`);
    return position;
  }

  async #locate(where: Where): Promise<Pixel> {
    const pixel = await this.#page.evaluate((target) => window.opal.locate(target), where);
    if (pixel) return pixel;
    const names = await this.#page.evaluate(() => window.opal.scene().map(({ name }) => name));
    throw new Error(
      `Nothing named ${JSON.stringify(where)} can be touched. The stage has: ${names.join(', ') || 'nothing'}.`,
    );
  }

  async #dispatch(
    type: 'touchStart' | 'touchMove' | 'touchEnd' | 'touchCancel',
    points: [number, Pixel][],
  ): Promise<void> {
    this.#session ??= this.#page.context().newCDPSession(this.#page);
    const touchPoints = points.map(([id, pixel]) => ({ id, ...pixel }));
    await (await this.#session).send('Input.dispatchTouchEvent', { type, touchPoints });
  }
}
