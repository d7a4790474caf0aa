/** Children who play a whole session without an ordinary tap or drag. */

/** Counts the turns that the game has ended, and keeps whether it is waiting. */
export function watchTurns(page) {
  return page.addInitScript(() => {
    window.watched = { isWaiting: false, turns: 0 };
    addEventListener('DOMContentLoaded', () =>
      window.opal.subscribe('/page/child_turn', ({ data }) => {
        const { isWaiting } = JSON.parse(data);
        window.watched = { isWaiting, turns: window.watched.turns + Number(!isWaiting) };
      }),
    );
  });
}

/** Runs in the page: the name to choose now, and a key that changes once a choice has been taken. */
function wanted(lastKey) {
  const { opal, watched } = window;
  const { picked, isSettled } = opal.stats();
  const key = `${watched.turns} ${picked}`;
  if (opal.game().state === 'END') return { isOver: true };
  if (!watched.isWaiting || key === lastKey || !isSettled) return false;
  const scene = opal.scene();
  const held = scene.find(({ name }) => name === picked);
  if (held) return { key, name: `scene-slot${held.correctSlot - 1}`, isLast: true };
  const pressed = scene.find(({ name, isCorrect }) => isCorrect || name.includes('start_button'));
  const misplaced = scene.find(({ draggable, slot, correctSlot }) => draggable && slot !== correctSlot);
  return (pressed ?? misplaced) && { key, name: (pressed ?? misplaced).name };
}

/** Plays to the end, with `choose` given the name of each right choice. */
export async function playBy(page, choose) {
  for (let lastKey; ; ) {
    const { key, name, isOver, isLast } = await (await page.waitForFunction(wanted, lastKey)).jsonValue();
    if (isOver) return;
    await choose(name);
    lastKey = key;
    // A scene that is placed is no longer picked a moment before its turn is over.
    if (isLast) await page.waitForFunction((turn) => `${window.watched.turns}` !== turn, key.split(' ')[0]);
  }
}

/** The page's timers are held from when it lights until the key is down, so that a slow machine cannot press a step late. */
export function withOneSwitch(page) {
  let presses = 0;
  return async (name) => {
    await page.waitForFunction(
      (sought) => {
        window.isHoldingTimers = window.opal.stats().lit === sought;
        return window.isHoldingTimers;
      },
      name,
      { polling: 'raf' },
    );
    await page.keyboard.press(presses++ % 2 ? 'Space' : 'Enter');
    await page.evaluate(() => {
      window.isHoldingTimers = false;
    });
  };
}

export function letTimersBeHeld(page) {
  return page.addInitScript(() => {
    const [setTimer, clearTimer, waiting] = [setTimeout, clearTimeout, new Map()];
    window.setTimeout = (callback, ms, ...rest) => {
      const fire = () => {
        if (window.isHoldingTimers) waiting.set(timer, setTimer(fire, 20));
        else callback(...rest);
      };
      const timer = setTimer(fire, ms);
      return timer;
    };
    window.clearTimeout = (timer) => {
      for (const each of [timer, waiting.get(timer)]) clearTimer(each);
    };
  });
}

export const withTwoSwitches = (page) => async (name) => {
  const lit = async () => (await page.waitForFunction(() => window.opal.stats().lit)).jsonValue();
  for (let moves = 0; (await lit()) !== name; moves += 1) {
    if (moves > 20) throw new Error(`${name} never lit.`);
    await page.keyboard.press('Space');
  }
  await page.keyboard.press('Enter');
};

/** Taps a wrong thing in bursts, then holds the right one with a tremor. */
export const withShakyHolds =
  ({ page, fingers }) =>
  async (name) => {
    const holdTimers = (isHolding) =>
      page.evaluate((is) => {
        window.isHoldingTimers = is;
      }, isHolding);
    const others = await page.evaluate(
      (sought) =>
        window.opal
          .scene()
          .map((each) => each.name)
          .filter((each) => each !== sought),
      name,
    );
    const taps = async (where, count) => {
      for (let tap = 0; tap < count; tap += 1) {
        await fingers.down(where);
        await fingers.up();
      }
    };
    // However slowly the machine sends them, these are short taps.
    await holdTimers(true);
    await taps(others.at(-1) ?? name, 2);
    await holdTimers(false);
    const before = await page.evaluate(() => `${window.watched.turns} ${window.opal.stats().picked}`);
    const [x, y] = await page.evaluate((sought) => {
      const scene = window.opal.scene();
      const slot = Number(/^scene-slot(\d+)/.exec(sought)?.[1]) + 1;
      return scene.find((each) => each.name === sought || (each.slot === slot && !each.isAnswerSlot)).position;
    }, name);
    await holdTimers(true);
    await fingers.down(name);
    for (const shift of [30, -25, 15]) await fingers.move([x + shift, y - shift], 0, 1);
    await holdTimers(false);
    await page.waitForFunction((key) => `${window.watched.turns} ${window.opal.stats().picked}` !== key, before);
    await fingers.up();
  };
