import { readFileSync } from 'node:fs';
import { startServer } from 'opal-tablet';
import { tempFolder } from '../../tests/support/files.js';
import { TABLET } from './rig.js';

const file = (path) => readFileSync(new URL(`../../${path}`, import.meta.url));

/** Serves a page of one script, with stock Phaser and a ball beside it, by the same server as the app. */
export function serveBare(script, { withPhaser = false } = {}) {
  const head = withPhaser ? '<script src="phaser.js"></script>' : '';
  const app = tempFolder({
    'index.html': `<!doctype html>${head}<body style="margin:0;height:100vh;touch-action:none"><script>(${script})()</script>`,
    'phaser.js': file('node_modules/phaser/dist/phaser.min.js'),
    'ball.svg': file('public/graphics/ball.svg'),
  });
  return startServer({ port: 0, app });
}

/** Runs `work` on such a page, once its `window.ready` has settled. */
export async function withBarePage(browser, script, options, work) {
  const server = await serveBare(script, options);
  const context = await browser.newContext(TABLET);
  try {
    const page = await context.newPage();
    await page.goto(server.url);
    await page.evaluate(() => window.ready);
    return await work(page, server);
  } finally {
    await context.close();
    await server.close();
  }
}
