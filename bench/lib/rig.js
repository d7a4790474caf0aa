import { setTimeout as sleep } from 'node:timers/promises';
import { startServer } from 'opal-tablet';
import { OpalDriver, RosClient } from 'opal-tablet/testing';

export const TABLET = { viewport: { width: 1280, height: 800 }, hasTouch: true, serviceWorkers: 'block' };

/** Runs `work` with a server, a new browser profile and a driver, as the test fixture gives them. */
export async function withTablet(browser, work, { profile = 'opal', ...serverOptions } = {}) {
  const server = await startServer({ port: 0, settings: { voice: 'device' }, ...serverOptions });
  const context = await browser.newContext(TABLET);
  const bridgeUrl = `${server.url.replace('http', 'ws')}rosbridge`;
  const ros = await RosClient.connect(bridgeUrl);
  try {
    return await work(new OpalDriver(await context.newPage(), { appUrl: server.url, bridgeUrl, ros, profile }));
  } finally {
    ros.close();
    await context.close();
    await server.close();
  }
}

/** The share of one core that the browser's renderer processes, workers included, use over a spell. */
export async function rendererLoad(browser, durationMs) {
  const session = await browser.newBrowserCDPSession();
  const cpuSeconds = async () => {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    return processInfo.filter(({ type }) => type === 'renderer').reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  };
  const before = await cpuSeconds();
  await sleep(durationMs);
  return ((await cpuSeconds()) - before) / (durationMs / 1000);
}

/** The page's JavaScript heap after garbage collection. */
export async function heapBytes(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Runtime.getHeapUsage')).usedSize;
}
