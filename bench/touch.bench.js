import { setTimeout as sleep } from 'node:timers/promises';
import { NODE_NAMES, SAR } from 'opal-tablet';
import { RosClient } from 'opal-tablet/testing';
import { withBarePage } from './lib/bare.js';
import { withTablet } from './lib/rig.js';
import { ms, percentile, times } from './lib/stats.js';

const PRESSES = 400;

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
    // Long enough for the page's after-effects to end, so that they fall on neither page's next press.
    await sleep(70 + Math.random() * 17);
    return taken;
  };
}

export default ({ browser }) =>
  withBarePage(browser, barePage, {}, (bare, server) =>
    withTablet(
      browser,
      async (opal) => {
        const ros = await RosClient.connect(`ws://localhost:${server.port}`);
        await opal.open({ nodes: NODE_NAMES.join() });
        await opal.page.waitForFunction(
          () => window.opal.locate('start_button_square') && !window.opal.game().isRobotBusy,
        );
        opal.send('LOAD_OBJECT', { name: 'ball', position: [480, 0] });
        await opal.settle();
        const pressers = [await presser(opal.page, opal.actions), await presser(bare, ros.inbox(SAR.action))];
        const taken = [[], []];
        for (let press = 0; press < PRESSES; press += 1) {
          for (const [index, run] of pressers.entries()) taken[index].push(await run());
        }
        ros.close();
        return [
          ['median', 0.5, 1.2],
          ['p99', 0.99, 2],
        ].map(([name, fraction, limit]) => {
          const [ours, theirs] = taken.map((values) => percentile(values, fraction));
          return {
            measure: `Touch to press on the wire, all nodes running, ${name}`,
            figure: `${ms(ours)} (${times(ours / theirs)})`,
            baseline: `${ms(theirs)}, bare page`,
            target: `${limit}×`,
            met: ours <= theirs * limit,
          };
        });
      },
      { profile: 'sar' },
    ),
  );
