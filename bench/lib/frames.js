const DRAG_MOVES = 300;
const FRAME_MS = 1000 / 60;

/** Starts noting frames. What it gives stops that, with the time between them and the main thread's work in each. */
export async function watchFrames(page) {
  const session = await page.context().newCDPSession(page);
  const busyMs = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  await session.send('Performance.enable');
  await page.evaluate(() => {
    const noted = [];
    window.frameTimes = noted;
    requestAnimationFrame(function note(time) {
      noted.push(time);
      if (window.frameTimes === noted) requestAnimationFrame(note);
    });
  });
  const busyBefore = await busyMs();
  return async () => {
    const busy = (await busyMs()) - busyBefore;
    const frames = await page.evaluate(() => {
      const noted = window.frameTimes;
      window.frameTimes = undefined;
      return noted;
    });
    const gaps = frames.slice(1).map((time, index) => time - frames[index]);
    return { gaps, interval: (frames.at(-1) - frames[0]) / gaps.length, work: busy / frames.length };
  };
}

/** Drags in a circle, one move a frame. */
export async function frameTimes(page, start) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', start);
  const stopWatching = await watchFrames(page);
  const moves = [];
  for (let move = 0; move < DRAG_MOVES; move += 1) {
    moves.push(
      touch('touchMove', { x: start.x + 200 * Math.sin(move / 25), y: start.y + 120 * (1 - Math.cos(move / 25)) }),
    );
    await new Promise((resolve) => setTimeout(resolve, 16));
  }
  await Promise.all(moves);
  const watched = await stopWatching();
  await touch('touchEnd');
  return watched;
}

/** `frames` is all that were due. */
export function droppedFrames(gaps) {
  const dropped = gaps.reduce((sum, gap) => sum + Math.max(0, Math.round(gap / FRAME_MS) - 1), 0);
  return { dropped, frames: gaps.length + dropped };
}
