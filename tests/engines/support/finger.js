const MOVE_STEPS = 6;

/** Stands in for the fixture's `Fingers`, which speak Chromium's own protocol. */
export class Finger {
  #tab;
  #at;

  constructor(tab) {
    this.#tab = tab;
  }

  async down(where) {
    this.#at = await this.#locate(where);
    await this.#tab.adapter.down(this.#at);
  }

  async move(where, _finger, steps = MOVE_STEPS) {
    const [from, to] = [this.#at, await this.#locate(where)];
    for (let step = 1; step <= steps; step += 1) {
      const along = (axis) => Math.round(from[axis] + ((to[axis] - from[axis]) * step) / steps);
      this.#at = { x: along('x'), y: along('y') };
      await this.#tab.adapter.move(this.#at);
    }
  }

  up() {
    return this.#tab.adapter.up();
  }

  async #locate(where) {
    const pixel = await this.#tab.evaluate((target) => window.opal.locate(target), where);
    if (!pixel) throw new Error(`Nothing named ${JSON.stringify(where)} can be touched.`);
    return { x: Math.round(pixel.x), y: Math.round(pixel.y) };
  }
}
