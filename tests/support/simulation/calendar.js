const DAY_MS = 24 * 60 * 60 * 1000;

/** Runs in a page or a worker. */
function shiftDate(ms) {
  const { now } = Date;
  Date.now = () => now() + ms;
  self.Date = new Proxy(Date, { construct: (Real, args) => new Real(...(args.length > 0 ? args : [Date.now()])) });
}

/** Runs in the page. Workers are wrapped and not routed, as a route misses what the offline copy serves. */
function shiftPageAndWorkers(shiftSource) {
  if (location.protocol !== 'http:') return;
  const shift = `(${shiftSource})(${/ahead=(\d+)/.exec(document.cookie)?.[1] ?? 0});`;
  const moduleOf = (source) => URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  new Function(shift)();
  window.Worker = class extends Worker {
    constructor(url, options) {
      super(moduleOf(`import '${moduleOf(shift)}'; import '${new URL(url, location.href)}';`), options);
    }
  };
}

/** The date of every simulated device. Each takes up a new day when it next loads a page. */
export class Calendar {
  #contexts = [];
  #aheadMs = 0;

  now = () => Date.now() + this.#aheadMs;

  async govern(context) {
    this.#contexts.push(context);
    await context.addInitScript(shiftPageAndWorkers, String(shiftDate));
  }

  async turnTo(day) {
    this.#aheadMs = day * DAY_MS;
    const cookie = { name: 'ahead', value: String(this.#aheadMs), domain: 'localhost', path: '/' };
    for (const context of this.#contexts) await context.addCookies([cookie]);
  }
}
