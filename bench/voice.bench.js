import { tempFolder } from '../tests/support/files.js';
import { noteSound, tapOutput } from '../tests/support/hearing.js';
import { withBarePage } from './lib/bare.js';
import { droppedFrames, frameTimes } from './lib/frames.js';
import { withTablet } from './lib/rig.js';
import { median, ms } from './lib/stats.js';

const PRESSES = 21;

const content = tempFolder({
  'scripts/demo.txt': `ADD INCORRECT_RESPONSES incorrect-responses.txt
    SET MAX_INCORRECT_RESPONSES 99
    QUESTION emotion 1
    OPAL LOAD_ANSWERS answers/maya_sad.png, answers/maya_happy.png, answers/maya_mad.png
    OPAL SET_CORRECT {"correct": ["maya_sad"], "incorrect": ["maya_happy", "maya_mad"]}
    WAIT CORRECT_INCORRECT 9999`,
});

const voiceLoaded = (page) => page.waitForFunction(() => window.isVoiceReady, null, { timeout: 120_000 });

/** Runs in the page. */
function watchVoice() {
  window.Worker = class extends Worker {
    constructor(url, options) {
      super(url, options);
      if (options?.name !== 'voice') return;
      window.clipsMade = 0;
      this.addEventListener('message', ({ data }) => {
        window.isVoiceReady ||= data.kind === 'stored';
        if (data.clip) window.clipsMade += 1;
      });
    }
  };
}

/** Runs in the page. From the next press until sound reaches the output, plus the delay that the browser reports after that. */
function timeNextReply() {
  window.reply = new Promise((resolve) => {
    const listen = ({ timeStamp }) => {
      const timer = setInterval(() => {
        if (!window.isSounding()) return;
        clearInterval(timer);
        resolve(performance.now() - timeStamp + window.ear.context.outputLatency * 1000);
      }, 2);
    };
    addEventListener('pointerdown', listen, { once: true, capture: true });
  });
}

async function replyTimes(page, press, afterReply) {
  const taken = [];
  for (let count = 0; count < PRESSES; count += 1) {
    await page.evaluate(timeNextReply);
    await press();
    taken.push(await page.evaluate(() => window.reply));
    await afterReply();
  }
  return median(taken);
}

/** The least that any page does: a sound that is ready, started by the press. */
function barePage() {
  const context = new AudioContext({ latencyHint: 0.023 });
  const buffer = context.createBuffer(1, 4800, 48_000);
  buffer.getChannelData(0).fill(0.3);
  addEventListener('pointerdown', () => {
    const source = new AudioBufferSourceNode(context, { buffer });
    source.connect(context.destination);
    source.start();
  });
  addEventListener('pointerup', () => context.resume());
}

async function bareReplies(page) {
  for (const script of [tapOutput, noteSound]) await page.evaluate(script);
  const [press, rest] = [() => page.touchscreen.tap(600, 400), () => page.waitForTimeout(500)];
  await press().then(rest);
  return replyTimes(page, press, rest);
}

async function gameReplies(opal) {
  const { page } = opal;
  for (const script of [tapOutput, noteSound, watchVoice]) await page.addInitScript(script);
  await opal.open({ rosbridge: '', nodes: 'stories,manager,robot', voice: 'builtin' });
  const early = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .filter(({ name, startTime }) => /voice|clip-maker/.test(name) && startTime < window.readyAt),
  );
  await voiceLoaded(page);
  await opal.tap([600, 340]);
  await page.evaluate(() =>
    window.opal.subscribe('/sar/robot_state', (state) => Object.assign(window, { isTalking: state.is_playing_sound })),
  );
  // A child takes a moment to choose.
  await page.waitForTimeout(3000);
  const rest = () => page.waitForFunction(() => !window.isTalking).then(() => page.waitForTimeout(400));
  const reply = await replyTimes(page, () => opal.tap('maya_mad'), rest);
  await page.locator('.stage-caption p').waitFor({ state: 'hidden' });
  await opal.settle();
  return { reply, early: early.length };
}

async function idleFrames({ page }) {
  const drawn = () => page.evaluate(() => window.opal.stats().framesDrawn);
  const before = await drawn();
  await page.waitForTimeout(10_000);
  return (await drawn()) - before;
}

/** Drags a ball while the toucan talks, and the voice, if there is one, makes new sentences without a rest. */
async function dragWhileTalking(opal, voice) {
  const { page } = opal;
  await page.addInitScript(watchVoice);
  await opal.open({ nodes: 'robot', renderer: 'canvas', voice });
  opal.send('LOAD_OBJECT', { name: 'ball', position: [0, 100] });
  await opal.settle();
  if (voice === 'builtin') await voiceLoaded(page);
  await opal.tap([600, 340]);
  await page.evaluate(() => {
    let count = 0;
    const line = () => `Maya counted ${++count} shells on the beach, and put them all in her bucket.`;
    window.opal.publish('/sar/robot_command', { command: 2, properties: Array.from({ length: 5 }, line).join(' ') });
    setInterval(() => {
      const data = JSON.stringify({ language: 'en', lines: Array.from({ length: 5 }, line) });
      window.opal.publish('/page/coming_lines', { data });
    }, 500);
  });
  await page.waitForTimeout(1000);
  const { gaps } = await frameTimes(page, await page.evaluate(() => window.opal.locate('ball')));
  return { ...droppedFrames(gaps), made: await page.evaluate(() => window.clipsMade) };
}

export default async ({ browser }) => {
  const bare = await withBarePage(browser, barePage, {}, bareReplies);
  const play = async (opal) => {
    await opal.page.addInitScript(() =>
      addEventListener('DOMContentLoaded', () =>
        window.opal.ready.then(() => Object.assign(window, { readyAt: performance.now() })),
      ),
    );
    return { ...(await gameReplies(opal)), idle: await idleFrames(opal) };
  };
  const { reply, early, idle } = await withTablet(browser, play, { content });
  const silent = await withTablet(browser, (opal) => dragWhileTalking(opal, 'none'));
  const drag = await withTablet(browser, (opal) => dragWhileTalking(opal, 'builtin'));
  return [
    {
      measure: 'Press to an audible reply, answer stored first, median',
      figure: ms(reply),
      baseline: `${ms(bare)}, a bare page’s ready sound`,
      target: '150 ms',
      met: reply <= 150,
    },
    {
      measure: 'Frames dropped in a drag while speech is made',
      figure: `${drag.dropped} of ${drag.frames}, with ${drag.made} sentences made`,
      baseline: `${silent.dropped} of ${silent.frames}, captions only`,
      target: 'none',
      met: drag.dropped === 0,
    },
    { measure: 'Files of the voice fetched before ready', figure: `${early}`, target: 'none', met: early === 0 },
    {
      measure: 'Idle stage after speech, over 10 s',
      figure: `${idle} frames`,
      target: 'no frames',
      met: idle === 0,
    },
  ];
};
