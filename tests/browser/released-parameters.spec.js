import { startServer } from 'opal-tablet';
import { OpalDriver } from 'opal-tablet/testing';
import { expect, test } from '../support/fixtures.js';
import { chosenTablet } from '../support/releases/screens.js';
import { OFTEN, publish, statusOf, visit, watchDeclarations } from '../support/releases/tablet.js';

/** What the released URL parameters mean, where surface/topics.json cannot show it. Add to these, and never change them. */

const hasToucan = (page) => page.evaluate(() => Boolean(window.opal.locate('toucan')));
const rendererOf = (page) => page.evaluate(() => window.opal.stats().renderer);

test('participant, session, name, sidekick and renderer apply, and the usual nodes run', async ({ opal, page }) => {
  await visit(opal, { participant: 'p1', session: 4, name: 'Blue', sidekick: 'off', renderer: 'webgl' });
  const running = { state: 'running' };
  expect(await statusOf(page)).toMatchObject({
    ...{ participant: 'p1', session: 4, name: 'Blue', screen: 'stage', link: 'none' },
    nodes: { stories: running, manager: running, robot: running, sound: running },
  });
  await page.waitForFunction(() => window.opal.game().robotLines > 0);
  expect([await hasToucan(page), await rendererOf(page)]).toEqual([false, 'webgl']);

  await visit(opal, { participant: 'p1', nodes: '', sidekick: 'on', renderer: 'canvas' });
  const { session, nodes } = await statusOf(page);
  expect([session, nodes, await hasToucan(page), await rendererOf(page)]).toEqual([1, {}, true, 'canvas']);
});

test('rosbridge takes host:port, and ros, profile and log shape what crosses it', async ({
  opal,
  opalServer,
  page,
}) => {
  const [declared, published] = [watchDeclarations(page), []];
  page.on('websocket', (socket) => socket.on('framesent', ({ payload }) => published.push(JSON.parse(payload))));
  await opal.open({ rosbridge: `localhost:${opalServer.port}`, ros: 2, profile: 'opal', log: 'off' });
  opal.send('LOAD_OBJECT', 'not JSON');
  opal.send('LOAD_OBJECT', { name: 'cat' });
  await opal.tap('cat');
  const on = (name) => published.filter(({ op, topic }) => op === 'publish' && topic === name).map(({ msg }) => msg);
  await expect.poll(() => on('/opal_tablet_action')[0], OFTEN).toMatchObject({ object_name: 'cat' });
  expect([on('/opal_tablet'), Object.keys(declared).filter((name) => / \/(sar|rr)\//.test(name))]).toEqual([[], []]);
});

test('seed repeats the samples, speed hurries them, and an option bounds them', async ({ opal, page }) => {
  await page.addInitScript(() => {
    window.samples = [];
    Object.defineProperty(window, 'opal', {
      configurable: true,
      set(value) {
        Object.defineProperty(window, 'opal', { value });
        value.subscribe('/robot/force', ({ data }) => window.samples.push(data));
      },
    });
  });
  const samplesWith = async (seed) => {
    // At its own speed, this would take 300 s.
    await visit(opal, { nodes: 'force', seed, speed: 1000, 'force.rate': 0.01, 'force.max': 0.001 });
    await expect.poll(() => page.evaluate(() => window.samples.length), OFTEN).toBeGreaterThan(2);
    return page.evaluate(() => window.samples.slice(0, 3));
  };
  const first = await samplesWith('a');
  expect([await samplesWith('a'), Math.max(...first) <= 0.001]).toEqual([first, true]);
});

test('voice picks the voice, and the robot fills in both names', async ({ opal, page }) => {
  await page.addInitScript(() => {
    window.spoken = [];
    window.SpeechSynthesisUtterance = class {
      constructor(text) {
        this.text = text;
      }
    };
    const voices = ['First', 'Second'].map((name) => ({ name, lang: 'en-US', localService: true }));
    const speak = (utterance) => {
      if (utterance.text) window.spoken.push(`${utterance.voice.name}: ${utterance.text}`);
      for (const event of ['onstart', 'onend']) setTimeout(() => utterance[event]?.());
    };
    const speech = Object.assign(new EventTarget(), { getVoices: () => voices, cancel: () => undefined, speak });
    Object.defineProperty(window, 'speechSynthesis', { value: speech });
  });
  await visit(opal, { nodes: 'robot', voice: 'seco', 'robot.child_name': 'Sam', 'robot.guardian_name': 'Mum' });
  await opal.tap([0, 0]);
  await expect.poll(async () => (await statusOf(page)).sound, OFTEN).toBe('ready');
  await publish(page, '/sar/robot_command', { command: 2, properties: '[child-name] and [guardian-name]' });
  await expect.poll(() => page.evaluate(() => window.spoken), OFTEN).toEqual(['Second: Sam and Mum']);
});

test('token pairs a page, and console names the bridge on which a console finds the chosen tablet', async ({
  opal,
  page,
  context,
}) => {
  const other = await startServer({ port: 0, token: 'secret', origins: [opal.appUrl.slice(0, -1)] });
  const bridge = `ws://localhost:${other.port}/rosbridge?token=secret`;
  await visit(opal, { nodes: '', name: 'Amber', console: bridge });
  expect(await statusOf(page)).toMatchObject({ link: 'none' });
  const second = new OpalDriver(await context.newPage(), { ...opal, appUrl: other.url, profile: 'opal' });
  await second.open({ rosbridge: '/rosbridge', name: 'Blue', token: 'secret' });

  const laptop = await context.newPage();
  for (const tablet of ['Amber', 'Blue']) {
    await laptop.goto(`${opal.appUrl}console.html?${new URLSearchParams({ rosbridge: bridge, tablet })}`);
    await expect(chosenTablet(laptop)).toHaveText(tablet);
  }
  await other.close();
});

test('with console=off, a tablet offers a console nothing', async ({ opal, page }) => {
  const declared = watchDeclarations(page);
  await opal.open({ console: 'off' });
  // The console's part of the page loads late, so a picture's round trips give it time to show itself.
  opal.send('LOAD_OBJECT', { name: 'cat' });
  await opal.tap('cat');
  await opal.settle();
  expect(Object.keys(declared).filter((name) => name.includes('/console/'))).toEqual([]);
});
