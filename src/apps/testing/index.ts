import { test as base } from '@playwright/test';
import type { FamilyName } from '../../core/messages/topics.ts';
import { type OpalServer, type ServerOptions, startServer } from '../server/server.ts';
import type { ChildOptions } from './child.ts';
import { OpalDriver } from './driver.ts';
import { RosClient } from './ros-client.ts';

export { expect } from '@playwright/test';
export { findBrowser, launchOptions } from './browser.ts';
export type { ChildOptions, ChildReport, Question } from './child.ts';
export { OpalDriver } from './driver.ts';
export type { Where } from './fingers.ts';
export { Inbox } from './inbox.ts';
export { RosClient } from './ros-client.ts';

export interface OpalFixtures {
  /** Options for the server, such as `content`, or `rosbridge` to reach a real robot. */
  opalServerOptions: ServerOptions;
  /** The topic family on which `opal` sends and listens. */
  opalProfile: FamilyName;
  /** Defaults for every `playChild`, such as `replyWithinMs`. */
  opalChildOptions: ChildOptions;
  /** `opal serve` on a free loopback port, new for each test. */
  opalServer: OpalServer;
  opal: OpalDriver;
}

export const test = base.extend<OpalFixtures>({
  hasTouch: true,
  opalServerOptions: [{}, { option: true }],
  opalProfile: ['opal', { option: true }],
  opalChildOptions: [{}, { option: true }],
  async opalServer({ opalServerOptions }, use) {
    // A test browser has no voice, so each test would load the built-in one.
    const server = await startServer({ port: 0, settings: { voice: 'device' }, ...opalServerOptions });
    await use(server);
    await server.close();
  },
  async opal({ page, opalServer, opalProfile: profile, opalChildOptions: childOptions }, use) {
    const bridgeUrl = `${opalServer.url.replace('http', 'ws')}rosbridge`;
    const ros = await RosClient.connect(bridgeUrl);
    await use(new OpalDriver(page, { appUrl: opalServer.url, bridgeUrl, ros, profile, childOptions }));
    ros.close();
  },
});
