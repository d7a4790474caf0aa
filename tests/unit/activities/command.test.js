import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { opalCli } from '../../support/cli.js';
import { tempFolder } from '../../support/files.js';

const EXAMPLE = resolve('examples/activities/find-it.js');
const activity = (name, body) =>
  `import { defineActivity } from 'opal-tablet/activities';
   export default defineActivity({ name: '${name}', levels: 2, async play(game) { ${body} } });`;

test('opal activities lists the bundled ones and a lab’s own, which a simulated child has played', async () => {
  const { code, stdout, stderr } = await opalCli('activities', '--json', '--activity', EXAMPLE);
  expect([code, stderr]).toEqual([0, '']);
  expect(JSON.parse(stdout)).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ name: 'stories', levels: 10, game: 0 }),
      expect.objectContaining({ name: 'probe', levels: 1, game: null }),
      expect.objectContaining({ name: 'find-it', levels: 3, game: null }),
    ]),
  );
});

test('it names each faulty activity with its cause, and exits with 1', async () => {
  const files = {
    'syntax.js': 'export default {\n  const = 1;\n}',
    'node.js': 'export function start() {}',
    'throws.js': activity('throws', 'if (game.level === 2) game.sing();'),
    'picture.js': activity('picture', 'await game.choose({ text: "Which?", options: ["cat", "yeti"], right: "cat" });'),
    'hangs.js': activity('hangs', 'await new Promise(() => {});'),
    'loops.js': activity('loops', 'for (;;);'),
    'talks.js': activity('talks', 'for (;;) await game.say("Again.");'),
    'endless.js': activity('endless', 'for (;;) await game.choose({ text: "Which?", options: ["cat", "ball"] });'),
  };
  const folder = tempFolder(files);
  const { code, stderr } = await opalCli(
    'activities',
    ...Object.keys(files).flatMap((name) => ['--activity', join(folder, name)]),
  );
  expect(code).toBe(1);
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringMatching(/^The syntax activity cannot be played. syntax.js, line 2/),
    expect.stringMatching(/^The node activity cannot be played.*export default defineActivity/),
    expect.stringMatching(/^throws, level 2: .*game.sing is not a function/),
    'picture, level 1: There is no picture named "yeti".',
    expect.stringMatching(/^hangs, level 1: It never ends/),
    expect.stringMatching(/^loops, level 2: It never ends/),
    expect.stringMatching(/^talks, level 2: It never ends/),
  ]);
});

test('opal serve refuses an activity whose name is taken', async () => {
  const folder = tempFolder({ 'mine.js': activity('robot', '') });
  const { code, stderr } = await opalCli(
    'serve',
    '--port',
    '0',
    '--data',
    folder,
    '--activity',
    join(folder, 'mine.js'),
  );
  expect([code, stderr]).toEqual([1, expect.stringContaining('The activity name "robot" is taken')]);
});

test('the manual shows the example as it is', () => {
  const [shown] = /(?<=```js\n).*?(?=```)/s.exec(readFileSync('docs/activities.md', 'utf8'));
  expect(readFileSync(EXAMPLE, 'utf8')).toContain(shown);
});
