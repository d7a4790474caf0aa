import { expect } from '@playwright/test';
import { GAME_TOPICS } from 'opal-tablet';
import { OpalDriver } from 'opal-tablet/testing';
import { catchUp } from '../../../src/apps/testing/child-sight.ts';
import { watchCaptions } from '../captions.js';
import { readiness } from '../study.js';
import { hasFetchedEndOf } from './stored.js';

/** Runs in the page. A line or a timeout is over too soon to be seen by looking. */
function listen(topics) {
  window.heard = { lines: [], states: [], commands: [] };
  addEventListener('load', () => {
    window.opal?.subscribe(topics.robotCommand.name, ({ properties }) => window.heard.lines.push(properties));
    window.opal?.subscribe(topics.state.name, ({ state }) => window.heard.states.push(state));
    window.opal?.subscribe(topics.command.name, ({ command }) => window.heard.commands.push(command));
  });
}

/** A tablet behind its own Wi-Fi, so that its address stays the same whichever server is there, or none. */
export class Tablet {
  isOnline = true;

  constructor(name, { page, laptop, network, calendar, ros }) {
    Object.assign(this, { name, page, laptop, network, calendar, ros, namespace: name.toLowerCase() });
    this.driver = new OpalDriver(page, { appUrl: `http://localhost:${network.port}/`, ros, profile: 'sar' });
  }

  async switchOn() {
    await this.page.addInitScript(listen, GAME_TOPICS);
    this.captions = await watchCaptions(this.page);
  }

  async open(parameters = {}) {
    const query = new URLSearchParams({ name: this.name, namespace: this.namespace, ...parameters });
    await this.page.goto('about:blank');
    await this.page.goto(`${this.driver.appUrl}?${query}`);
    await this.driver.ready();
  }

  /** Scans a study's QR code. */
  async join(lab) {
    await this.page.goto('about:blank');
    this.network.leadTo(lab.server.port);
    Object.assign(this, { lab, isOnline: true });
    await this.open({ token: lab.server.tabletToken });
    const [{ name }] = lab.children.values();
    await expect(this.page.getByRole('region', { name: 'Children' })).toContainText(name);
    this.build = /Version (\S+)\. /.exec(await this.page.getByText(/^Version /).textContent())[1];
  }

  /** Opens the app once in reach of the server, as the manual asks before a tablet is taken away. */
  async goOffline() {
    await this.open();
    for (const participant of this.lab.children.keys()) await expect(this.childButton(participant)).toBeVisible();
    for (const session of this.lab.sessions.filter(({ tablet }) => tablet !== this)) {
      await expect.poll(() => hasFetchedEndOf(this.page, session)).toBe(true);
    }
    await expect(readiness(this.page)).toContainText('The app starts with no network', { timeout: 60_000 });
    await expect(this.page.getByText(/, saved for offline use/)).toBeVisible();
    this.network.down();
    this.isOnline = false;
  }

  async comeOnline() {
    this.network.up();
    this.isOnline = true;
    await this.backUp();
  }

  /** Leaves the app open until the server has all that was played here. */
  async backUp() {
    await this.open();
    for (const session of this.lab.sessions.filter(({ tablet }) => tablet === this)) {
      await expect.poll(() => this.lab.holds(session), { timeout: 60_000 }).toBe(true);
    }
    await expect(readiness(this.page)).not.toContainText('Only this tablet has');
  }

  /** The child's button, once it offers the session that is due by the lab's own account. */
  childButton(participant, number = this.lab.sessionsOf(participant).length + 1) {
    const name = new RegExp(`^${this.lab.children.get(participant).name} ${participant} Session ${number} `);
    return this.page.getByRole('region', { name: 'Children' }).getByRole('button', { name });
  }

  async openConsole(view = 'live') {
    await this.laptop.goto('about:blank');
    await this.laptop.goto(`${this.lab.server.url}console.html?token=${this.lab.token}&tablet=${this.name}#${view}`);
  }

  heard() {
    return this.page.evaluate(() => window.heard);
  }

  /** Waits until the robot has finished a line that starts so, and the game knows it. Gives that line. */
  async untilSaid(start, linesBefore = 0) {
    const isSaid = ([words, count]) => {
      const { lines } = window.heard;
      const isQuiet = !window.opal.game().isRobotBusy && !window.opal.stats().isLoading;
      return lines.length > count && lines.at(-1).startsWith(words) && isQuiet;
    };
    await this.page.waitForFunction(isSaid, [start, linesBefore], { polling: 25 });
    await catchUp(this.page);
    return (await this.heard()).lines.at(-1);
  }

  /** Every worker here is wrapped, so the game's is the one that knows how. */
  async runOutWaits() {
    await Promise.all(this.page.workers().map((worker) => worker.evaluate(() => self.runOutWaits?.())));
    await catchUp(this.page);
  }

  /** The answers from left to right, and the scene above them. */
  async look() {
    const scene = await this.page.evaluate(() => window.opal.scene());
    const answers = scene.filter(({ isAnswerSlot }) => isAnswerSlot).sort((a, b) => a.position[0] - b.position[0]);
    return {
      options: answers.map(({ name, position: [x, y] }) => ({ name, x, y })),
      scenePicture: scene.find(({ isAnswerSlot }) => !isAnswerSlot).name,
    };
  }
}
