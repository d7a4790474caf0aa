import { tempFolder } from '../tests/support/files.js';
import { withBarePage } from './lib/bare.js';
import { rendererLoad, withTablet } from './lib/rig.js';
import { median, ms, percent } from './lib/stats.js';

const ANSWERS = 100;

const content = tempFolder({
  'scripts/demo.txt': `ADD CORRECT_RESPONSES correct-responses.txt\nSET MAX_GAME_TIME 9999\nREPEAT ${ANSWERS + 1} ask.txt`,
  'scripts/ask.txt': `QUESTION emotion 1
    OPAL LOAD_ANSWERS answers/maya_sad.png, answers/maya_happy.png, answers/maya_mad.png
    OPAL SET_CORRECT {"correct": ["maya_sad"], "incorrect": ["maya_happy", "maya_mad"]}
    WAIT CORRECT_INCORRECT 9999
    OPAL CLEAR ANSWERS`,
});

/** The least that any such design does: a trip to a worker and back, and one IndexedDB transaction. */
function barePage() {
  const worker = new Worker(URL.createObjectURL(new Blob(['onmessage = () => postMessage(0)'])));
  const opening = indexedDB.open('bare');
  opening.onupgradeneeded = () => opening.result.createObjectStore('records', { autoIncrement: true });
  window.ready = new Promise((resolve) => opening.addEventListener('success', resolve));
  window.roundTrip = async (store) => {
    const start = performance.now();
    worker.postMessage(0);
    await new Promise((resolve) => worker.addEventListener('message', resolve, { once: true }));
    if (!store) return performance.now() - start;
    const transaction = opening.result.transaction('records', 'readwrite');
    transaction.objectStore('records').put({ answer: 'sad' });
    await new Promise((resolve) => transaction.addEventListener('complete', resolve));
    return performance.now() - start;
  };
}

async function bareTimes(page, store) {
  const taken = [];
  for (let trip = 0; trip < ANSWERS; trip += 1) {
    await page.waitForTimeout(20);
    taken.push(await page.evaluate((stores) => window.roundTrip(stores), store));
  }
  return median(taken);
}

async function answerTimes(opal) {
  await opal.page.evaluate(() => {
    let pressed;
    window.taken = [];
    window.opal.subscribe('/sar/opal_action', ({ action }) => {
      if (action === 'press') pressed = performance.now();
    });
    window.opal.subscribe('/sar/robot_command', () => window.taken.push(performance.now() - pressed));
  });
  for (let answer = 1; answer <= ANSWERS; answer += 1) {
    await opal.page.waitForFunction((number) => window.opal.game().questions === number, answer);
    await opal.settle();
    await opal.page.waitForTimeout(150);
    await opal.fingers.down('maya_sad');
    await opal.page.waitForTimeout(40);
    await opal.fingers.up();
  }
  return median(await opal.page.evaluate(() => window.taken));
}

function pauseTimes(page) {
  return page.evaluate(async () => {
    const taken = [];
    for (let count = 0; count < 100; count += 1) {
      await new Promise((resolve) => setTimeout(resolve, 20));
      const start = performance.now();
      await new Promise((resolve) => {
        const stop = window.opal.subscribe('/sar/game_state', () => resolve(stop()));
        window.opal.publish('/sar/game_command', { command: count % 2 === 0 ? 2 : 1 });
      });
      if (count % 2 === 0) taken.push(performance.now() - start);
    }
    return taken;
  });
}

export default async ({ browser }) => {
  const [trip, storedTrip, bareLoad] = await withBarePage(browser, barePage, {}, async (page) => [
    await bareTimes(page, false),
    await bareTimes(page, true),
    await rendererLoad(browser, 5000),
  ]);
  const play = async (opal) => {
    await opal.open({ rosbridge: '', nodes: 'stories,manager,robot', speed: 30 });
    return [await answerTimes(opal), median(await pauseTimes(opal.page))];
  };
  const [answer, pause] = await withTablet(browser, play, { content });
  const [waiting, withAudio] = await withTablet(browser, async (opal) => {
    await opal.open({ nodes: 'stories', participant: 'waiting' });
    await opal.page.waitForTimeout(3000);
    const untouched = await rendererLoad(browser, 20_000);
    // A touch starts the audio context, which then runs all day.
    await opal.tap([0, 0]);
    return [untouched, await rendererLoad(browser, 20_000)];
  });
  return [
    {
      measure: 'Press to RobotCommand, answer stored first, median',
      figure: ms(answer),
      baseline: `${ms(storedTrip)}, a worker trip and one write`,
      target: '3 ms',
      met: answer <= 3,
    },
    {
      measure: 'PAUSE to PAUSED during a wait, median',
      figure: ms(pause),
      baseline: `${ms(trip)}, a worker trip`,
      target: '10 ms',
      met: pause <= 10,
    },
    ...[
      ['Share of a core while waiting for START', waiting],
      ['The same after a touch has started the audio', withAudio],
    ].map(([measure, load]) => ({
      measure,
      figure: percent(load),
      baseline: `${percent(bareLoad)}, bare page`,
      target: '2%',
      met: load < 0.02,
    })),
  ];
};
