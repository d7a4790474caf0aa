import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { opalCli } from '../support/cli.js';
import { expect, test } from '../support/fixtures.js';

const read = (path) => readFileSync(path, 'utf8');
const script = (path) => /```js\n(opal\..*?)```/s.exec(read(path))[1];
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .trim()
    .replaceAll(' ', '-');

test('every link in the manual leads somewhere @smoke', () => {
  const pages = [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => join('docs', name)),
  ];
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => ({
      page,
      target: path ? join(dirname(page), path) : page,
      anchor,
    })),
  );
  const hasAnchor = ({ target, anchor }) =>
    anchor === '' ||
    read(target)
      .match(/^#+ .*/gm)
      .map(anchorOf)
      .includes(anchor);
  expect(links.length).toBeGreaterThan(30);
  expect(links.filter((link) => !existsSync(link.target) || !hasAnchor(link))).toEqual([]);
});

test('its opal send and window.opal examples run', async ({ opal, page }) => {
  await opal.open({ nodes: 'base,pose2d,goto', speed: 5 });
  for (const [, line] of read('docs/commands.md').matchAll(/^npx opal send (.*)$/gm)) {
    const words = line.replaceAll('"', '').split(' ');
    expect(await opalCli('send', ...words, '--rosbridge', opal.bridgeUrl)).toMatchObject({ code: 0, stderr: '' });
  }
  await page.evaluate(script('docs/running.md'));
  const arrived = page.waitForEvent('console', (message) => message.text().includes('arrived'));
  await page.evaluate(script('docs/nodes.md'));
  await arrived;
  expect((await opal.scene()).map(({ name }) => name)).toEqual(['dragon', 'cat', 'playground']);
  expect(opal.logs.all).toEqual([]);
});
