import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, test } from 'opal-tablet/testing';

const [HELLO] = /(?<=```js\n).*?(?=```)/s.exec(readFileSync('docs/own-controller.md', 'utf8'));

test('the manual’s smallest controller greets the cat', async ({ page }) => {
  const child = spawn(process.execPath, ['--input-type=module', '--eval', HELLO, 'hello.mjs', '0']);
  try {
    const [printed] = await once(child.stdout, 'data');
    await page.goto(/http\S+/.exec(String(printed))[0]);
    const cat = await page.waitForFunction(() => !window.opal.stats().isLoading && window.opal.locate('cat'));
    const { x, y } = await cat.jsonValue();
    await page.touchscreen.tap(x, y);
    await expect(page.locator('.stage-caption')).toHaveText('Hello, cat!');
  } finally {
    child.kill();
  }
});
