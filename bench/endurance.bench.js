import { makeGamesPatient } from '../tests/support/patient-game.js';
import { heapBytes, launchBrowser, rendererBytes, stopKeepingResponses, withTablet } from './lib/rig.js';
import { megabytes, times } from './lib/stats.js';
import { studyOf } from './lib/studies.js';

// A bundled session may last twelve minutes.
const SESSIONS_AN_HOUR = 5;
const HOURS = 8;
const CHILDREN = 5;
const HURRY = 30;

/**
 * Runs in the page. The `speed` setting would silence the voice, so the page keeps speed 1 and only its nodes hurry.
 * Each sentence is made and decoded as usual, and is then played fast.
 */
function hurry(speed) {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message, ...rest) {
    const plan = message?.plan && { ...message.plan, settings: { ...message.plan.settings, speed } };
    postMessage.call(this, plan ? { ...message, plan } : message, ...rest);
  };
  window.secondsSpoken = 0;
  addEventListener('DOMContentLoaded', () => {
    const { play } = window.Howl.prototype;
    window.Howl.prototype.play = function (...given) {
      window.secondsSpoken += this.duration();
      return play.apply(this.rate(speed), given);
    };
  });
}

async function startFromConsole(laptop, participant) {
  await laptop.getByRole('button', { name: 'New session' }).click();
  const dialog = laptop.getByRole('dialog');
  await dialog.getByLabel('Participant').fill(participant);
  await dialog.getByRole('button', { name: 'Start session' }).click();
}

async function playAllDay(opal, browser, laptop) {
  const { page } = opal;
  await makeGamesPatient(page.context());
  await page.addInitScript(hurry, HURRY);
  await page.goto(opal.appUrl);
  await opal.ready();
  await stopKeepingResponses(page);
  await laptop.goto(`${opal.appUrl}console.html`);
  const hours = [];
  for (let played = 1; played <= HOURS * SESSIONS_AN_HOUR; played += 1) {
    await startFromConsole(laptop, `p${(played % CHILDREN) + 1}`);
    await page.waitForFunction(() => window.opal.game().state === 'IN_PROGRESS');
    await opal.tap([600, 340]);
    await opal.playChild({ timeoutMs: 300_000 });
    if (played % SESSIONS_AN_HOUR !== 0) continue;
    hours.push({ resident: await rendererBytes(browser, page), heap: await heapBytes(page) });
    console.error(`  Hour ${hours.length}: ${Object.values(hours.at(-1)).map(megabytes).join(', heap ')}`);
  }
  return { hours, minutesSpoken: Math.round((await page.evaluate(() => window.secondsSpoken)) / 60) };
}

export default async ({ browser }) => {
  // The console has a browser of its own, so that the tablet's renderer is the only one measured.
  const other = await launchBrowser();
  const laptop = await other.newPage();
  const options = { data: await studyOf(CHILDREN), settings: { voice: 'builtin' } };
  const { hours, minutesSpoken } = await withTablet(browser, (opal) => playAllDay(opal, browser, laptop), options);
  await other.close();
  return [
    ['resident', `Page and workers after ${HOURS} hours, with ${minutesSpoken} minutes of speech`],
    ['heap', 'The page’s heap then'],
  ].map(([kind, measure]) => {
    const [first, last] = [hours[0][kind], hours.at(-1)[kind]];
    return {
      measure,
      figure: `${megabytes(last)} (${times(last / first)})`,
      baseline: `${megabytes(first)} after the first hour`,
      target: 'within 10%',
      met: last <= first * 1.1,
    };
  });
};
