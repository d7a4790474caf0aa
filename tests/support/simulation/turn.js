import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { GAME_COMMAND, GAME_STATE } from 'opal-tablet/messages';
import { catchUp } from '../../../src/apps/testing/child-sight.ts';
import { button, feedOf } from '../console.js';
import { reload } from '../study.js';
import { cueOf, storyOf, TRY_AGAIN } from './content.js';

const THINKING_MS = 200;
const count = (list, wanted) => list.filter((item) => item === wanted).length;

/**
 * One question: what the child and the adult can do about it, each of which is logged as it is done.
 * A time is logged as `[earliest, latest]`, measured on either side of the event, so a slow machine only widens it.
 */
export class Turn {
  constructor(session, question, random) {
    const { tablet } = session;
    Object.assign(this, { session, tablet, random, page: tablet.page, laptop: tablet.laptop });
    this.now = tablet.calendar.now;
    this.log = { ...question, tries: [], timeouts: 0, awayMs: 0 };
  }

  /** Waits for the question, which cannot have come before the last thing that was done. */
  async hear() {
    const wording = await this.tablet.untilSaid(cueOf(this.log));
    const asked = [this.session.lastDeedAt, this.now()];
    const { options, scenePicture } = await this.tablet.look();
    Object.assign(this.log, { wording, asked, options, story: storyOf(scenePicture) });
    this.session.questions.push(this.log);
    this.turnBegan = asked;
    await sleep(THINKING_MS);
  }

  /** Does something, and gives the bounds of when it took effect. */
  async #timed(deed) {
    const began = this.now();
    await deed();
    this.session.lastDeedAt = began;
    return [began, this.now()];
  }

  async #answer(picture, input, give) {
    const { lines } = await this.tablet.heard();
    const isRight = picture === this.log.right;
    const at = await this.#timed(async () => {
      await give();
      await this.page.waitForFunction((before) => window.heard.lines.length > before, lines.length, { polling: 25 });
    });
    this.log.tries.push({ picture, isRight, input, at, turnBegan: this.turnBegan, awayMs: this.log.awayMs });
    if (isRight || this.log.tries.length === 2) this.log.outcome = isRight ? 'right' : 'wrong';
    else {
      await this.tablet.untilSaid(TRY_AGAIN, lines.length);
      this.turnBegan = [at[0], this.now()];
    }
  }

  #touch(picture) {
    this.session.touches += 1;
    return this.#answer(picture, 'touch', () => this.tablet.driver.tap(picture));
  }

  #enter(picture) {
    const entry = button(this.laptop, `Enter the answer ${picture.split('_')[1]}`);
    return this.#answer(picture, 'adult', () => entry.click());
  }

  #someWrongPicture() {
    return this.log.wrong[Math.floor(this.random() * this.log.wrong.length)];
  }

  right = () => this.#touch(this.log.right);
  wrong = () => this.#touch(this.#someWrongPicture());
  pointRight = () => this.#enter(this.log.right);
  pointWrong = () => this.#enter(this.#someWrongPicture());

  /** The manager waits once more after the first timeout, and skips after the second. */
  async dawdle() {
    const isLast = this.log.timeouts === 1;
    const reply = isLast ? GAME_COMMAND.SKIP_RESPONSE : GAME_COMMAND.WAIT_FOR_RESPONSE;
    const { states, commands } = await this.tablet.heard();
    const at = await this.#timed(async () => {
      const runOut = async () => {
        await this.tablet.runOutWaits();
        return count((await this.tablet.heard()).states, GAME_STATE.USER_TIMEOUT);
      };
      // The game takes a long wait in pieces.
      await expect.poll(runOut, { intervals: [0], timeout: 60_000 }).toBe(count(states, GAME_STATE.USER_TIMEOUT) + 1);
      await expect
        .poll(async () => count((await this.tablet.heard()).commands, reply))
        .toBe(count(commands, reply) + 1);
      await catchUp(this.page);
    });
    this.log.timeouts += 1;
    this.log.awayMs += at[1] - at[0];
    if (isLast) Object.assign(this.log, { outcome: 'timed_out', skippedAt: at });
  }

  async reload() {
    const [left, back] = await this.#timed(async () => {
      await reload(this.tablet.driver);
      await this.tablet.untilSaid('');
    });
    expect((await this.tablet.look()).options, 'the answers after a reload').toEqual(this.log.options);
    this.session.loads += 1;
    this.log.awayMs += back - left;
    this.log.isResumed = true;
  }

  async skip() {
    const hasMovedOn = (right) => !window.opal.scene().some(({ name }) => name === right);
    this.log.skippedAt = await this.#timed(async () => {
      await button(this.laptop, 'Skip').click();
      await this.page.waitForFunction(hasMovedOn, this.log.right);
    });
    this.log.outcome = 'skipped';
  }

  async repeat() {
    const { lines } = await this.tablet.heard();
    await button(this.laptop, 'Say it again').click();
    await this.tablet.untilSaid(cueOf(this.log), lines.length);
    this.log.isRepeated = true;
  }

  async prompt() {
    await button(this.laptop, 'prompted').click();
    await expect(feedOf(this.laptop)).toContainText('prompted');
    this.session.markers += 1;
    this.log.isPrompted = true;
  }

  async note() {
    const { name, guardian } = this.session.child;
    await this.laptop.getByLabel('A note on this session').fill(`${name.toLowerCase()}’s tired, says ${guardian}`);
    await button(this.laptop, 'Note').click();
    await expect(feedOf(this.laptop)).toContainText('tired, says');
    this.session.notes += 1;
  }

  async stop() {
    await this.#timed(() => button(this.laptop, 'Stop now').click());
    await expect(this.laptop.getByText('The session has ended: stopped by the adult')).toBeVisible();
    this.log.outcome = 'stopped';
    this.session.ending = 'stopped';
  }
}
