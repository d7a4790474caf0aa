import { setTimeout as sleep } from 'node:timers/promises';
import { topic } from 'opal-tablet';
import { rendererLoad, withTablet } from './lib/rig.js';
import { median, ms, percent } from './lib/stats.js';

const SPELL_MS = 60_000;
const LOAD_SPELL_MS = 20_000;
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

/** All that the node costs the tablet: its worker, the page's bus and the link. */
const loadWith = (browser, nodes) =>
  withTablet(browser, async (opal) => {
    await opal.open({ nodes });
    // Past the work of starting up.
    await sleep(8000);
    return rendererLoad(browser, LOAD_SPELL_MS);
  });

export default async function measure({ browser }) {
  const rows = await withTablet(browser, timeSamples);
  const idle = await loadWith(browser, '');
  for (const node of ['microphone', 'force', 'light', 'base']) {
    const load = await loadWith(browser, node);
    rows.push({
      measure: `${node}: share of a core, above a page with no nodes`,
      figure: percent(load - idle),
      baseline: `${percent(idle)} with no nodes`,
      target: 'under 1%',
      met: load - idle < 0.01,
    });
  }
  return rows;
}
