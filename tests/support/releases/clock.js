/** Checkpoints, scenes and certificates expire, so a release's files are opened on the day that they were written. */

/** A script that moves `Date` by so much, and leaves it running. */
export function dateShift(offsetMs) {
  return `globalThis.Date = new Proxy(Date, {
    construct: (Real, args, target) => Reflect.construct(Real, args.length ? args : [Real.now() + ${offsetMs}], target),
    get: (Real, key) => (key === 'now' ? () => Real.now() + ${offsetMs} : Real[key]),
  });`;
}

/** Sets the date in a browser's pages, and in their workers, which Playwright's own clock does not reach. */
export async function setDate(context, time) {
  const shift = dateShift(time - Date.now());
  await context.addInitScript(shift);
  await context.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(url, options) {
        const marked = new URL(url, location.href);
        marked.searchParams.set('shifted', '');
        super(marked, options);
      }
    };
  });
  await context.route(/[?&]shifted=/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `${shift}\n${await response.text()}` });
  });
}
