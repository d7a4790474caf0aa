import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { tempFolder } from '../../support/files.js';

const OFTEN = { intervals: [20, 50, 100] };

/** Runs in the page. Gives the middle of a control that can be used, and lets the next click reach nothing else. */
function aimAt(name) {
  // Any one piece of its text will do, as a button may also show a hint or a shortcut's key.
  const says = (node) => node.nodeValue?.trim() === name || [...node.childNodes].some(says);
  const isNamed = (element) => [element, ...(element.labels ?? [])].some(says);
  const control = [...document.querySelectorAll('button, a, input')].find(
    (element) => element.checkVisibility() && !element.matches(':disabled, [aria-disabled=true]') && isNamed(element),
  );
  if (!control) return undefined;
  control.scrollIntoView({ block: 'center', behavior: 'instant' });
  const { left, top, width, height } = control.getBoundingClientRect();
  const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)];
  if (!control.contains(document.elementFromPoint(x, y))) return undefined;
  const aim = { isHit: false, guard: new AbortController() };
  const check = (event) => {
    aim.isHit ||= control.contains(event.target);
    if (aim.isHit) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener('click', check, { capture: true, signal: aim.guard.signal });
  window.probe.aim = aim;
  return { x, y };
}

/** Runs in the page. Says whether the control got the click. */
function endAim() {
  window.probe.aim.guard.abort();
  return window.probe.aim.isHit;
}

/**
 * One tab of any engine. It has as much of Playwright's `Page` as the fixture's driver and child use.
 *
 * An engine's adapter gives `goto(url)`, `run(expression)`, `screenshot()`, `type(text)`, `pickFile(selector, path)`,
 * the adult's `click(pixel)`, and the child's `down(pixel)`, `move(pixel)` and `up()`. It saves downloads in `home`.
 */
export class Tab {
  #home;
  #loads = new Set();

  constructor(adapter, home) {
    this.adapter = adapter;
    this.#home = home;
  }

  /** Results cross as JSON, so that every driver gives the same. */
  async evaluate(action, argument) {
    const call = `(${action})(${JSON.stringify(argument) ?? ''})`;
    return JSON.parse(await this.adapter.run(`(async () => JSON.stringify({ value: await ${call} }))()`)).value;
  }

  async waitForFunction(test, argument) {
    let value;
    const ask = async () => {
      value = await this.evaluate(test, argument);
      return value;
    };
    await expect.poll(ask, { ...OFTEN, message: `Waiting for ${test.name || test} ${argument ?? ''}` }).toBeTruthy();
    return value;
  }

  async waitForLoadState() {
    await this.waitForFunction(() => document.readyState === 'complete');
  }

  /** The game's worker, which can only be made to take a turn. */
  workers() {
    return [{ evaluate: () => this.evaluate(() => window.probe.hearGame()) }];
  }

  async goto(url) {
    await this.adapter.goto(url);
    await this.#noteLoad();
  }

  back() {
    return this.#travel(-1);
  }

  forward() {
    return this.#travel(1);
  }

  reload() {
    return this.#travel(0);
  }

  screenshot() {
    return this.adapter.screenshot();
  }

  text() {
    // biome-ignore lint/performance/useDomNodeTextContent: only what is shown counts
    return this.evaluate(() => document.body.innerText.replace(/\s+/g, ' '));
  }

  /** A card that loads late can move the control from under the pointer. A click that reaches it is never repeated. */
  async click(name) {
    do await this.adapter.click(await this.waitForFunction(aimAt, name));
    while (!(await this.evaluate(endAim)));
  }

  async fill(label, text) {
    await this.click(label);
    await this.evaluate(() => document.activeElement.select());
    await this.adapter.type(text);
  }

  async pickFile(inputName, fileName, data) {
    const selector = `input[name="${inputName}"]`;
    await this.waitForFunction((wanted) => document.querySelector(wanted) !== null, selector);
    await this.adapter.pickFile(selector, join(tempFolder({ [fileName]: data }), fileName));
  }

  /** The text of a file that the browser has saved, or nothing so far. */
  downloaded(pattern) {
    const name = readdirSync(this.#home).find((each) => pattern.test(each));
    return name ? readFileSync(join(this.#home, name), 'utf8') : '';
  }

  async #noteLoad() {
    this.#loads.add(await this.evaluate(() => window.probe.load));
  }

  /** Waits for a page that is new, as one from the back/forward cache loads itself again. */
  async #travel(steps) {
    await this.#noteLoad();
    await this.evaluate((count) => void setTimeout(() => history.go(count)), steps);
    const isNew = (known) => !known.includes(window.probe.load) && document.readyState === 'complete';
    // Between two pages there is none to ask.
    await expect.poll(() => this.evaluate(isNew, [...this.#loads]).catch(String), OFTEN).toBe(true);
  }
}
