/**
 * A game at speed 30 gives a child a third of a second to answer, which a busy machine can miss. Here the game hurries
 * through its own lines and pauses, but its clock stands still while it waits for the child or the robot.
 */

/** As fast as a patient game should go. Faster, the worker's own short timers would pass for waits. */
export const FAST = 30;

/** Runs in the game's worker. Time passes only as timers fire, and a wait takes as long as it does at speed 1. */
function steadyTime(speed) {
  const SHORTEST_WAIT_MS = 9000;
  const [setTimer, clearTimer] = [setTimeout, clearTimeout];
  const waits = new Map();
  let now = performance.now();
  performance.now = () => now;
  self.clearTimeout = (timer) => {
    waits.delete(timer);
    clearTimer(timer);
  };
  self.setTimeout = (callback, ms = 0) => {
    const [isWait, due] = [ms * speed >= SHORTEST_WAIT_MS, now + Math.ceil(ms)];
    const fire = () => {
      self.clearTimeout(timer);
      if (isWait || waits.size === 0) now = Math.max(now, due);
      callback();
    };
    const timer = setTimer(fire, isWait ? ms * speed : ms);
    if (isWait) waits.set(timer, fire);
    return timer;
  };
  self.runOutWaits = () => {
    for (const fire of [...waits.values()]) fire();
  };
}

/** Runs in the page. */
function wrapGameWorker(steadyTimeSource) {
  window.Worker = class extends Worker {
    constructor(url, options) {
      const source = `
        import ${JSON.stringify(new URL(url, location.href))};
        addEventListener('message', ({ data: { plan } }) => {
          if (plan?.settings.speed > 1) (${steadyTimeSource})(plan.settings.speed);
        });`;
      const isGame = options?.name === 'stories';
      super(isGame ? URL.createObjectURL(new Blob([source], { type: 'text/javascript' })) : url, options);
    }
  };
}

export const makeGamesPatient = (context) => context.addInitScript(wrapGameWorker, String(steadyTime));

/** Lets the time run out on what a patient game is waiting for, if anything. */
export function runOutWaits(page) {
  return page
    .workers()
    .findLast((worker) => worker.url().startsWith('blob:'))
    .evaluate(() => self.runOutWaits());
}
