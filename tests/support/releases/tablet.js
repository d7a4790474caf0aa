import { expect } from '@playwright/test';
import { OpalDriver, RosClient } from 'opal-tablet/testing';
import { bridgeOf } from './command.js';

/** A tablet's page, through `window.opal` and its topics alone. */

/** A quick game with no manager, which would skip a question when the machine stalls. See `manageGame`. */
export const GAME = { rosbridge: '', nodes: 'stories,robot', speed: 20 };

export const OFTEN = { intervals: [20, 50, 100] };

export async function driverFor(page, url, token) {
  const bridgeUrl = bridgeOf(url);
  const ros = await RosClient.connect(token ? `${bridgeUrl}?token=${token}` : bridgeUrl);
  return new OpalDriver(page, { appUrl: url, bridgeUrl, ros, profile: 'opal' });
}

export async function visit({ page, appUrl }, query = '') {
  await page.goto(`${appUrl}?${new URLSearchParams(query)}`);
  await page.evaluate(() => window.opal.ready);
}

/** Starts a game that is ready, and waits again after every timeout. */
export function manageGame(page) {
  return page.evaluate(() => {
    const [START, WAIT_FOR_RESPONSE, USER_TIMEOUT, READY] = [0, 4, 3, 5];
    const send = (command) => window.opal.publish('/sar/game_command', { game: 0, command });
    window.opal.subscribe('/sar/game_state', ({ state }) => {
      if (state === READY) send(START);
      if (state === USER_TIMEOUT) send(WAIT_FOR_RESPONSE);
    });
    if (window.opal.game().state === 'READY') send(START);
    if (window.opal.game().state === 'PAUSED') send(WAIT_FOR_RESPONSE);
  });
}

export function publish(page, topic, message, type) {
  return page.evaluate((args) => window.opal.publish(...args), [topic, message, type]);
}

/** Gives a function that lists what has come on a topic since this call. */
export async function listen(page, topic) {
  const heard = await page.evaluateHandle((name) => {
    const all = [];
    window.opal.subscribe(name, (message) => all.push(message));
    return all;
  }, topic);
  return () => heard.jsonValue();
}

export const sceneOf = (page) => page.evaluate(() => window.opal.scene());

/** What a console is told of this tablet, which must be the only one on its bridge. */
export async function statusOf(page) {
  const heard = await listen(page, '/opal/console/status');
  const call = { data: JSON.stringify({ version: 1, kind: 'call', watching: '', wantsSnapshot: false }) };
  const latest = async () =>
    (await heard()).map(({ data }) => JSON.parse(data)).findLast(({ kind }) => kind === 'status')?.status;
  const ask = () => publish(page, '/opal/console/control', call, 'std_msgs/String').then(latest);
  await expect.poll(ask, OFTEN).toBeDefined();
  return latest();
}

/** Gives an object that gains `{ 'subscribe /topic': type }` for each topic that the page declares to a bridge. */
export function watchDeclarations(page) {
  const declared = {};
  page.on('websocket', (socket) =>
    socket.on('framesent', ({ payload }) => {
      const { op, topic, type } = JSON.parse(payload);
      if (op === 'advertise' || op === 'subscribe') declared[`${op} ${topic}`] = type;
    }),
  );
  return declared;
}

/** Such as `story-kite 1 emotion 2: sad, attempt 1 incorrect`, in the order given. */
export function answersIn(records, participant) {
  return records
    .filter((record) => record.kind === 'answer' && record.participant === participant)
    .sort((a, b) => a.time - b.time)
    .map(
      ({ story, level, questionType, questionNumber, target, attempt, outcome }) =>
        `${story} ${level} ${questionType} ${questionNumber}: ${target}, attempt ${attempt} ${outcome}`,
    );
}
