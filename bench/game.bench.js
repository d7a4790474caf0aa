import { answerTimes, endlessQuestions } from './lib/answers.js';
import { withBarePage } from './lib/bare.js';
import { rendererLoad, withTablet } from './lib/rig.js';
import { median, ms, percent, ratioRow } from './lib/stats.js';

export const RUNS_SLOWED = true;

const ANSWERS = 100;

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
    // As long as before an answer, since a thread that has slept is slower to wake.
    await page.waitForTimeout(150);
    taken.push(await page.evaluate((stores) => window.roundTrip(stores), store));
  }
  return median(taken);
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

async function idleRows(browser) {
  const bareLoad = await withBarePage(browser, barePage, {}, () => rendererLoad(browser, 5000));
  const [waiting, withAudio] = await withTablet(browser, async (opal) => {
    await opal.open({ nodes: 'stories', participant: 'waiting' });
    await opal.page.waitForTimeout(3000);
    const untouched = await rendererLoad(browser, 20_000);
    // A touch starts the audio context, which then runs all day.
    await opal.tap([0, 0]);
    return [untouched, await rendererLoad(browser, 20_000)];
  });
  return [
    ['Share of a core while waiting for START', waiting],
    ['The same after a touch has started the audio', withAudio],
  ].map(([measure, load]) => ({
    measure,
    figure: percent(load),
    baseline: `${percent(bareLoad)}, bare page`,
    target: '2%',
    met: load < 0.02,
  }));
}

export default async ({ browser, isSlowed, slowDown }) => {
  const [trip, storedTrip] = await withBarePage(browser, barePage, {}, async (page) => {
    await slowDown(page);
    return [await bareTimes(page, false), await bareTimes(page, true)];
  });
  const play = async (opal) => {
    await opal.open({ rosbridge: '', nodes: 'stories,manager,robot', speed: 30 });
    await slowDown(opal.page);
    return [median(await answerTimes(opal, ANSWERS)), median(await pauseTimes(opal.page))];
  };
  const [answer, pause] = await withTablet(browser, play, { content: endlessQuestions() });
  return [
    ratioRow('Press to RobotCommand, answer stored first, median', answer, {
      baseline: storedTrip,
      of: 'a worker trip and one write',
      limit: 2,
    }),
    {
      measure: 'PAUSE to PAUSED during a wait, median',
      figure: ms(pause),
      baseline: `${ms(trip)}, a worker trip`,
      target: '10 ms',
      met: pause <= 10,
    },
    ...(isSlowed ? [] : await idleRows(browser)),
  ];
};
