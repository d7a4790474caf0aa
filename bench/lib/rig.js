import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { startServer } from 'opal-tablet';
import { launchOptions, OpalDriver, RosClient } from 'opal-tablet/testing';

export const TABLET = { viewport: { width: 1280, height: 800 }, hasTouch: true, serviceWorkers: 'block' };

export const launchBrowser = () =>
  chromium.launch(launchOptions('--enable-precise-memory-info', '--js-flags=--expose-gc'));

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

/** Pictures, sound and workers live outside the page's heap, so this is the renderer's own resident memory. */
export async function rendererBytes(browser, page) {
  for (const worker of page.workers()) await worker.evaluate(() => self.gc());
  await heapBytes(page);
  await page.waitForTimeout(1500);
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const resident = ({ id }) => Number(/RssAnon:\s+(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1]) * 1024;
  return Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(resident));
}

/** Runs in the page. `readyAt` is then the time from navigation to `ready`. */
export function noteReady() {
  window.readyAt = new Promise((resolve) =>
    window.addEventListener('DOMContentLoaded', () => window.opal.ready.then(() => resolve(performance.now()))),
  );
}

/**
 * Playwright has the browser keep a copy of every response in the page's own process, which would count as the app's
 * memory. It has no public way to stop that.
 */
export function stopKeepingResponses(page) {
  return page._connection.toImpl(page).delegate._mainFrameSession._client.send('Network.disable');
}
