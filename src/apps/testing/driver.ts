import type { Page } from '@playwright/test';
import type { CommandName } from '../../core/messages/constants.ts';
import { opalCommand } from '../../core/messages/parse-command.ts';
import { type FamilyName, type TopicFamily, topicFamily } from '../../core/messages/topics.ts';
import type { OpalAction, OpalScene, OpalStorybook } from '../../core/messages/types.ts';
import type { KeyframeObject } from '../../core/stage/keyframe.ts';
import { type ChildOptions, type ChildReport, playChild } from './child.ts';
import { Fingers, type Where } from './fingers.ts';
import type { Inbox } from './inbox.ts';
import type { RosClient } from './ros-client.ts';

export interface DriverOptions {
  /** Where the app is served. */
  appUrl: string;
  /** The bridge that the tablet dials, and that a controller under test should dial. */
  bridgeUrl: string;
  ros: RosClient;
  profile: FamilyName;
  /** Defaults for every `playChild`. */
  childOptions?: ChildOptions;
}

/** One tablet, driven as a robot and a child would drive it: over a real socket, and by real touches. */
export class OpalDriver {
  readonly page: Page;
  readonly appUrl: string;
  readonly bridgeUrl: string;
  readonly ros: RosClient;
  readonly topics: TopicFamily;
  readonly fingers: Fingers;
  readonly childOptions: ChildOptions;
  readonly actions: Inbox<OpalAction>;
  readonly keyframes: Inbox<OpalScene>;
  readonly storybook: Inbox<OpalStorybook>;
  readonly audioDone: Inbox<{ data: boolean }>;
  readonly logs: Inbox<{ data: string }>;
  #keyframesAsked = 0;

  constructor(page: Page, { appUrl, bridgeUrl, ros, profile, childOptions = {} }: DriverOptions) {
    this.page = page;
    this.appUrl = appUrl;
    this.bridgeUrl = bridgeUrl;
    this.ros = ros;
    this.topics = topicFamily(profile);
    this.fingers = new Fingers(page);
    this.childOptions = childOptions;
    this.actions = ros.inbox(this.topics.action);
    this.keyframes = ros.inbox(this.topics.scene);
    this.storybook = ros.inbox(this.topics.storybook);
    this.audioDone = ros.inbox(this.topics.audio);
    this.logs = ros.inbox(this.topics.log);
  }

  /** Opens the stage, joined to the bridge, with any other URL parameters. `rosbridge: ''` opens it on its own. */
  async open(parameters: Record<string, string | number> = {}): Promise<void> {
    const all = Object.entries({ rosbridge: this.bridgeUrl, ...parameters }).map(([key, value]) => [
      key,
      String(value),
    ]);
    await this.ros.flush();
    await this.page.goto(`${this.appUrl}?${new URLSearchParams(all)}`);
    await this.ready();
  }

  /** Waits until the page has started and its link, if it has one, is up. */
  async ready(): Promise<void> {
    await this.page.waitForLoadState();
    await this.page.evaluate(() => window.opal.ready);
    await this.page.waitForFunction(() => window.opal.stats().link === 'none' || window.opal.stats().isListening);
  }

  /** Properties that are not text are sent as JSON. */
  send(command: CommandName, properties?: unknown): void {
    if (command === 'REQUEST_KEYFRAME') this.#keyframesAsked += 1;
    this.ros.publish(this.topics.command, opalCommand(command, properties));
  }

  /** Asks for a keyframe over the socket, so every command sent before has taken effect by then. */
  async scene(): Promise<KeyframeObject[]> {
    const index = Math.max(this.#keyframesAsked, this.keyframes.all.length);
    this.#keyframesAsked = index;
    this.send('REQUEST_KEYFRAME');
    const { objects } = await this.keyframes.next((frame) => this.keyframes.all.indexOf(frame) >= index);
    return objects.map((object) => JSON.parse(object));
  }

  /** Waits until every command sent has taken effect, every picture is drawn, and nothing moves. */
  async settle(): Promise<void> {
    if ((await this.page.evaluate(() => window.opal.stats().link)) === 'connected') await this.scene();
    await this.page.waitForFunction(() => window.opal.stats().isSettled);
  }

  async tap(where: Where): Promise<void> {
    await this.#reach(where);
    await this.fingers.up();
  }

  async drag(from: Where, to: Where): Promise<void> {
    await this.#reach(from);
    await this.fingers.move(to);
    await this.fingers.up();
  }

  /** Plays as a child would until the game reports END. */
  playChild(options?: ChildOptions): Promise<ChildReport> {
    return playChild(this.page, this.fingers, { ...this.childOptions, ...options });
  }

  /** Waits a while for a named thing to be there, as a controller may still be loading it. */
  async #reach(where: Where): Promise<void> {
    const isThere = (target: Where): unknown => window.opal.locate(target) && !window.opal.stats().isLoading;
    // If it never comes, `down` says what is there instead.
    await this.page.waitForFunction(isThere, where, { timeout: 10_000 }).catch(() => undefined);
    await this.fingers.down(where);
  }
}
