import { setTimeout as sleep } from 'node:timers/promises';
import { NODE_NAMES, SAR } from 'opal-tablet';
import { RosClient } from 'opal-tablet/testing';
import { withBarePage } from './lib/bare.js';
import { withTablet } from './lib/rig.js';
import { percentile, ratioRow } from './lib/stats.js';

export const RUNS_SLOWED = true;

const ROUNDS = 40;
const PRESSES_A_ROUND = 10;
// The game gives up on a start button that nobody presses.
const ROUNDS_A_SESSION = 10;

/** Long enough for a page's after-effects to end, so that they fall on neither page's next press. */
const rest = () => sleep(70 + Math.random() * 17);

function barePage() {
  const socket = new WebSocket(`ws://${location.host}/rosbridge`);
  window.ready = new Promise((resolve) => socket.addEventListener('open', resolve));
  window.addEventListener('pointerdown', ({ clientX, clientY }) => {
    const msg = { action: 'press', objectName: 'ball', position: [clientX, clientY, 0] };
    socket.send(JSON.stringify({ op: 'publish', topic: '/sar/opal_action', msg }));
  });
}

/** Times a touch from its injection to its press reaching a subscriber on the hub. */
async function presser(page, actions) {
  const session = await page.context().newCDPSession(page);
  return async () => {
    const start = performance.now();
    const heard = actions.next({ action: 'press' }).then(() => performance.now() - start);
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: 1100, y: 400 }] });
    const taken = await heard;
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await rest();
    return taken;
  };
}

async function openAtStartButton(opal) {
  await opal.open({ nodes: NODE_NAMES.join(), participant: `p${Date.now()}`, session: 2 });
  await opal.page.waitForFunction(() => window.opal.locate('start_button_square') && !window.opal.game().isRobotBusy);
  opal.send('LOAD_OBJECT', { name: 'ball', position: [480, 0] });
  await opal.settle();
  await rest();
}

export default ({ browser, slowDown }) =>
  withBarePage(browser, barePage, {}, (bare, server) =>
    withTablet(
      browser,
      async (opal) => {
        const ros = await RosClient.connect(`ws://localhost:${server.port}`);
        const pressers = [await presser(opal.page, opal.actions), await presser(bare, ros.inbox(SAR.action))];
        const taken = [[], []];
        for (let round = 0; round < ROUNDS; round += 1) {
          if (round % ROUNDS_A_SESSION === 0) await openAtStartButton(opal);
          for (const [index, page] of [opal.page, bare].entries()) {
            // One at a time, as slowing a page keeps most of a core busy.
            const restore = await slowDown(page);
            for (let press = 0; press < PRESSES_A_ROUND; press += 1) taken[index].push(await pressers[index]());
            await restore();
          }
        }
        ros.close();
        return [
          ['median', 0.5, 1.15],
          ['p99', 0.99, 2],
        ].map(([name, fraction, limit]) => {
          const [ours, theirs] = taken.map((values) => percentile(values, fraction));
          const measure = `Touch to press on the wire, all nodes running, ${name}`;
          return ratioRow(measure, ours, { baseline: theirs, of: 'bare page', limit });
        });
      },
      { profile: 'sar' },
    ),
  );
