import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { topic } from 'opal-tablet';
import { rendererLoad, withTablet } from './lib/rig.js';
import { median, ms, percent } from './lib/stats.js';

const SPELL_MS = 60_000;
const START_UP_MS = 12_000;
const LOAD_SPELL_MS = 10_000;
const DRAIN_MS = 1500;
const BALLS = 10;

const SENSORS = [
  { node: 'microphone', topic: topic('/robot/mic_channel', 'std_msgs/Int32'), hertz: 1, oldestMs: 200 },
  { node: 'force', topic: topic('/robot/force', 'std_msgs/Float32'), hertz: 10, oldestMs: 100 },
  {
    node: 'light',
    topic: topic('/light_sensor_plugin/lightSensor', 'sensor_msgs/Illuminance'),
    hertz: 5,
    oldestMs: 200,
  },
  { node: 'base', topic: topic('/odom', 'nav_msgs/Odometry'), hertz: 10, oldestMs: 100 },
  { node: 'pose2d', topic: topic('/pose2d', 'geometry_msgs/Pose2D'), hertz: 10, oldestMs: 100 },
];

/** Runs in the worker. Most samples have no stamp, so each is timed as it leaves. None leaves until `isOpen`. */
function gateSamples() {
  const post = self.postMessage.bind(self);
  Object.assign(self, { isOpen: false, sent: {} });
  self.postMessage = (data, ...rest) => {
    if (data.bus?.kind === 'message') {
      if (!self.isOpen) return;
      self.sent[data.bus.topic.name] ??= [];
      self.sent[data.bus.topic.name].push(Date.now());
    }
    post(data, ...rest);
  };
}

function animate(opal) {
  const names = Array.from({ length: BALLS }, (_, index) => `ball-${index}`);
  for (const name of names) opal.send('LOAD_OBJECT', { name, graphic: 'ball', draggable: false });
  let moves = 0;
  return setInterval(() => {
    for (const name of names)
      opal.send('MOVE_OBJECT', { name, moveTo: [Math.sin(++moves) * 550, Math.cos(moves * 3) * 300, 0] });
  }, 1000);
}

async function timeSamples(opal) {
  const inboxes = SENSORS.map((sensor) => opal.ros.inbox(sensor.topic));
  await opal.open({ nodes: SENSORS.map(({ node }) => node).join() });
  const animation = animate(opal);
  const [worker] = opal.page.workers();
  const gate = async (isOpen, waitMs) => {
    await worker.evaluate((value) => Object.assign(self, { isOpen: value }) && undefined, isOpen);
    await sleep(waitMs);
  };
  await worker.evaluate(gateSamples);
  await sleep(DRAIN_MS);
  const arrivals = inboxes.map((inbox) => {
    const times = [];
    inbox.add = () => times.push(Date.now());
    return times;
  });
  await gate(true, SPELL_MS);
  await gate(false, DRAIN_MS);
  clearInterval(animation);
  const sent = await worker.evaluate(() => self.sent);
  return SENSORS.flatMap(({ node, topic: { name }, hertz, oldestMs }, index) => {
    const arrived = arrivals[index];
    const rate = ((arrived.length - 1) * 1000) / (arrived.at(-1) - arrived[0]);
    const ages = arrived.map((time, sample) => time - sent[name][sample]);
    const lost = sent[name].length - arrived.length;
    return [
      {
        measure: `${node} at a socket client, 60 s with the stage animating: rate; median and greatest age; lost`,
        figure: `${rate.toFixed(3)} Hz; ${ms(median(ages))} and ${ms(Math.max(...ages))}; ${lost} of ${sent[name].length}`,
        target: `${hertz} Hz ± 5%; under ${oldestMs} ms; under 0.1%`,
        met:
          Math.abs(rate / hertz - 1) <= 0.05 &&
          Math.max(...ages) < oldestMs &&
          Math.abs(lost) / sent[name].length < 0.001,
      },
    ];
  });
}

/** CPU seconds of each kind of renderer thread. Chromium gives only whole processes, so this needs Linux. */
async function threadSeconds(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const seconds = { worker: 0, page: 0 };
  for (const { id } of processInfo.filter(({ type }) => type === 'renderer')) {
    for (const thread of readdirSync(`/proc/${id}/task`)) {
      const read = (file) => readFileSync(`/proc/${id}/task/${thread}/${file}`, 'utf8');
      const kind = thread === String(id) ? 'page' : read('comm').startsWith('DedicatedWorker') && 'worker';
      if (kind) seconds[kind] += Number.parseInt(read('schedstat'), 10) / 1e9;
    }
  }
  return seconds;
}

/** The shares of a core that the node's worker and the page use. Off Linux, the whole renderer counts as the worker. */
const loadWith = (browser, nodes) =>
  withTablet(browser, async (opal) => {
    await opal.open({ nodes });
    await sleep(START_UP_MS);
    if (process.platform !== 'linux') return { worker: await rendererLoad(browser, LOAD_SPELL_MS), page: 0 };
    const before = await threadSeconds(browser);
    await sleep(LOAD_SPELL_MS);
    const after = await threadSeconds(browser);
    const share = (kind) => (after[kind] - before[kind]) / (LOAD_SPELL_MS / 1000);
    return { worker: share('worker'), page: share('page') };
  });

export default async function measure({ browser }) {
  const rows = await withTablet(browser, timeSamples);
  const idle = await loadWith(browser, '');
  for (const node of ['microphone', 'force', 'light', 'base']) {
    const { worker, page } = await loadWith(browser, node);
    rows.push({
      measure: `${node}: share of a core in its worker; in the page, which sends its samples on`,
      figure: `${percent(worker - idle.worker)}; ${percent(page)}`,
      baseline: `${percent(idle.page)} in a page with no nodes`,
      target: 'the worker under 1%',
      met: worker - idle.worker < 0.01,
    });
  }
  return rows;
}
