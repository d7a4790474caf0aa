import { setTimeout as sleep } from 'node:timers/promises';
import { topic } from 'opal-tablet';
import { Inbox, RosClient } from 'opal-tablet/testing';
import { heapBytes, withTablet } from './lib/rig.js';
import { median, megabytes, ms, percentile } from './lib/stats.js';

const PER_SECOND = 1000;
const WARM_UP_MS = 10_000;
const PRESSES = 80;
const BETWEEN_PRESSES_MS = 200;
const FRAME_MS = 1000 / 60;

const ROBOTSOUND = topic('/robotsound', 'sound_play/SoundRequest');

/** Good and bad requests to every node that takes any, no two alike. */
const REQUESTS = [
  (count) => [ROBOTSOUND, { sound: 1 + (count % 5), command: 1 }],
  (count) => [ROBOTSOUND, { sound: -2, command: 1, arg: `/missing/${count}.wav` }],
  (count) => [ROBOTSOUND, { sound: -3, command: 1, arg: `Line ${count}` }],
  (count) => [ROBOTSOUND, count % 13 === 0 ? { sound: -1, command: 0 } : { sound: 99, command: 1 }],
  (count) => [topic('/yak', 'sound_yak/yak_cmd'), { cmd: 'say', param: `Yak ${count}` }],
  (count) => [
    topic('/tts/goal', 'pal_interaction_msgs/TtsActionGoal'),
    { goal: { rawtext: { text: `Goal ${count}` } } },
  ],
  (count) => [topic('/cyborg_audio/text_to_speech', 'std_msgs/String'), { data: `Cyborg ${count}` }],
];

function flood(ros) {
  const began = performance.now();
  let count = 0;
  return setInterval(() => {
    for (; count < ((performance.now() - began) / 1000) * PER_SECOND; count += 1)
      ros.publish(...REQUESTS[count % REQUESTS.length](count));
  }, 5);
}

/** Runs in the page. The flood and the hub share this script's process, so a press is timed there, up to its socket. */
function timePresses() {
  window.pressTimes = [];
  let touchedAt;
  window.addEventListener(
    'pointerdown',
    ({ timeStamp }) => {
      touchedAt = timeStamp;
    },
    { capture: true },
  );
  const { send } = WebSocket.prototype;
  WebSocket.prototype.send = function (data) {
    if (data.includes('"action":"press"')) window.pressTimes.push(performance.now() - touchedAt);
    send.call(this, data);
  };
}

async function pressTimes(opal) {
  const { x, y } = await opal.page.evaluate(() => window.opal.locate('ball'));
  for (let press = 0; press < PRESSES; press += 1) {
    await opal.page.touchscreen.tap(x, y);
    await opal.actions.next({ action: 'press' });
    await sleep(BETWEEN_PRESSES_MS);
  }
  return opal.page.evaluate(() => window.pressTimes.splice(0));
}

/** Playwright has no session for a worker, so it is reached through the browser's. */
async function workerHeapBytes(browser) {
  const session = await browser.newBrowserCDPSession();
  const { targetInfos } = await session.send('Target.getTargets');
  const { targetId } = targetInfos.find(({ type }) => type === 'worker');
  const { sessionId } = await session.send('Target.attachToTarget', { targetId });
  const replies = new Inbox('the worker');
  session.on('Target.receivedMessageFromTarget', ({ message }) => replies.add(JSON.parse(message)));
  const ask = async (method) => {
    await session.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id: 1, method }) });
    return (await replies.next({ id: 1 })).result;
  };
  await ask('HeapProfiler.collectGarbage');
  const { usedSize } = await ask('Runtime.getHeapUsage');
  await session.detach();
  return usedSize;
}

export default function measure({ browser }) {
  return withTablet(browser, async (opal) => {
    await opal.page.addInitScript(timePresses);
    await opal.open({ nodes: 'sound,yak,tts,cyborg' });
    opal.send('LOAD_OBJECT', { name: 'ball' });
    await opal.settle();
    const quiet = await pressTimes(opal);
    const robot = await RosClient.connect(opal.bridgeUrl);
    // The least of three, as requests keep coming between a collection and its reading.
    const heapNow = async () => (await heapBytes(opal.page)) + (await workerHeapBytes(browser));
    const heap = async () => Math.min(await heapNow(), await heapNow(), await heapNow());
    const flooding = flood(robot);
    const began = performance.now();
    await sleep(WARM_UP_MS);
    const early = await heap();
    const busy = await pressTimes(opal);
    await sleep(60_000 - (performance.now() - began));
    const late = await heap();
    clearInterval(flooding);
    robot.close();
    const describe = (times) => `${ms(median(times))}; ${ms(percentile(times, 0.95))}`;
    return [
      {
        measure: 'Touch to press on the socket, in a flood of 1,000 sound requests a second: median; 95th percentile',
        figure: describe(busy),
        baseline: `${describe(quiet)} with no flood`,
        target: 'the median within a frame of the baseline',
        met: median(busy) - median(quiet) < FRAME_MS,
      },
      {
        measure: 'Heap of the page and the worker, after 60 s of that flood',
        figure: megabytes(late),
        baseline: `${megabytes(early)} after 10 s`,
        target: 'under 1 MB more',
        met: late - early < 1e6,
      },
      {
        measure: 'Log lines from that flood',
        figure: `${opal.logs.all.length}`,
        target: 'under 100',
        met: opal.logs.all.length < 100,
      },
    ];
  });
}
