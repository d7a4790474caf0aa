import puppeteer from 'puppeteer-core';
import { findProgram } from './installed.js';

/** Headless Firefox, by WebDriver BiDi. `tab.js` describes what this gives. */
export async function launchFirefox({ home, onClose }) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findProgram('firefox-esr'),
    env: { ...process.env, HOME: home },
    timeout: 120_000,
    userDataDir: `${home}/profile`,
    defaultViewport: { width: 1280, height: 800 },
    extraPrefsFirefox: {
      'dom.w3c_touch_events.enabled': 1,
      'browser.download.folderList': 2,
      'browser.download.dir': home,
      'browser.download.alwaysOpenPanel': false,
    },
  });
  onClose(() => browser.close());
  const page = await browser.newPage();
  return {
    version: await browser.version(),
    pointerType: 'touch',
    goto: (url) => page.goto(url, { timeout: 0 }),
    run: (expression) => page.evaluate(expression),
    screenshot: async () => Buffer.from(await page.screenshot()),
    // The driver's touches raise no click.
    click: ({ x, y }) => page.mouse.click(x, y),
    down: ({ x, y }) => page.touchscreen.touchStart(x, y),
    move: ({ x, y }) => page.touchscreen.touchMove(x, y),
    up: () => page.touchscreen.touchEnd(),
    type: (text) => page.keyboard.type(text),
    pickFile: async (selector, path) => (await page.$(selector)).uploadFile(path),
  };
}
