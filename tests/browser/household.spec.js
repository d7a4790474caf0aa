import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test as base, expect } from 'opal-tablet/testing';

const test = base.extend({
  async household({ page }, use) {
    const child = spawn(process.execPath, ['examples/household/run.mjs', '--port', '0', '--fast']);
    let printed = '';
    child.stdout.setEncoding('utf8').on('data', (text) => {
      printed += text;
    });
    child.stderr.pipe(process.stderr);
    await once(child.stdout, 'data');
    await page.goto(`${/http\S+/.exec(printed)[0]}&speed=10`);
    await use({ printed: () => printed });
    child.kill();
  },
});

test('the household robot brings the banana, and refuses the chocolate and the diary', async ({ household, page }) => {
  const place = (wanted) =>
    page.evaluate((name) => window.opal.scene().find((each) => each.name === name)?.position, wanted);
  await page.evaluate(() => {
    window.heard = { logs: [], lines: [] };
    window.opal.subscribe('/opal_tablet', ({ data }) => window.heard.logs.push(data));
    window.opal.subscribe('/sound_play/goal', ({ goal }) => window.heard.lines.push(goal.sound_request.arg));
  });
  async function play(number) {
    await page.waitForFunction(() => window.opal.locate('scenario-1') && !window.opal.stats().isLoading);
    const { x, y } = await page.evaluate((name) => window.opal.locate(name), `scenario-${number}-icon`);
    await page.touchscreen.tap(x, y);
    await expect.poll(() => household.printed().match(/has finished/g)?.length, { timeout: 40_000 }).toBe(number);
    await page.waitForFunction(() => window.opal.stats().isSettled);
    return page.evaluate(() => window.heard.lines.at(-1));
  }
  const apart = async (a, b) => Math.abs((await place(a))[0] - (await place(b))[0]);

  expect(await play(1)).toBe('Here is the banana!');
  expect(await apart('banana', 'mom')).toBeLessThan(40);
  expect(await play(2)).toContain('Chocolate is not good for the baby');
  expect(await apart('chocolate', 'baby')).toBeGreaterThan(500);
  expect(await play(3)).toContain('it is private');
  expect(await apart('diary', 'boyfriend')).toBeGreaterThan(400);
  expect(await page.evaluate(() => window.heard.logs)).toEqual([]);
});
