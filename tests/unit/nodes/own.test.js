import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startServer } from '../../../src/apps/server/server.ts';
import { SAR, topic } from '../../../src/core/messages/topics.ts';
import { answerEntry } from '../../../src/platform/nodes/answer-entry.ts';
import { checkedContext } from '../../../src/platform/nodes/own/checked-context.ts';
import { opalCli } from '../../support/cli.js';
import { tempFolder } from '../../support/files.js';
import { nodeRig } from '../../support/node-rig.js';

const START = 'export const start = () => {};';

async function serve(files, names, options) {
  const folder = tempFolder(files);
  const server = await startServer({ port: 0, nodes: names.map((name) => join(folder, name)), ...options });
  onTestFinished(() => server.close());
  return server;
}

describe('the server', () => {
  test('gives a node with its imports, to a paired tablet only', async () => {
    const files = {
      'Quiz.mjs': `\ufeffimport { word } from './words.js';\r\nexport const start = ({ log }) => log(word);\r\n`,
      'words.js': 'export const word = "señal";',
    };
    const { url } = await serve(files, ['Quiz.mjs'], { token: 'secret' });
    expect((await fetch(`${url}nodes.json`)).status).toBe(401);
    const { nodes } = await (await fetch(`${url}nodes.json?token=secret`)).json();
    const { start } = await import(`data:text/javascript,${encodeURIComponent(nodes.quiz.code)}`);
    expect(start({ log: (text) => text })).toBe('señal');
  });

  test.each([
    ['import "./gone.js";', 'quiz.js, line 1: Could not resolve "./gone.js"'],
    ['import fs from "node:fs"; fs.stat();', 'Could not resolve "node:fs"'],
    ['import { startServer } from "opal-tablet"; startServer();', 'for import "startServer"'],
    [`export const big = "${'x'.repeat(5e6)}";`, 'limit of 5 MB'],
  ])('says why a node cannot run (%#)', async (source, cause) => {
    const logged = [];
    const { url } = await serve({ 'quiz.js': source }, ['quiz.js'], { log: (text) => logged.push(text) });
    expect(logged).toEqual([expect.stringContaining(cause)]);
    expect((await (await fetch(`${url}nodes.json`)).json()).nodes.quiz.problem).toContain(cause);
  });

  test.each([
    [['absent.js'], 'There is no node file at'],
    [['my quiz.js'], 'only letters, digits'],
    [['robot.js'], '"robot" is taken'],
    [['quiz.js', 'old/QUIZ.mjs'], '"quiz" is taken'],
    [['quiz.py'], 'is not a .js, .mjs or .ts file'],
  ])('refuses --node %j', async (names, cause) => {
    const present = ['my quiz.js', 'robot.js', 'quiz.js', 'old/QUIZ.mjs', 'quiz.py'];
    const folder = tempFolder(Object.fromEntries(present.map((name) => [name, START])));
    const result = await opalCli('serve', '--port', '0', ...names.flatMap((name) => ['--node', join(folder, name)]));
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(cause) });
  });
});

test.each([
  [({ bus }) => bus.advertise('/chatter'), 'is not a topic'],
  [({ bus }) => bus.subscribe(topic('/chatter', 'my_msgs/Chat'), () => {}), '"my_msgs/Chat" is not a message type'],
  [({ bus }) => bus.advertise(SAR.command)({ command: 5, properties: { name: 'cat' } }), 'properties must be text'],
  [({ cue }) => cue({ caption: 7 }), 'caption must be text'],
  [({ memory }) => memory.record({ kind: 'snapshot' }), 'its kind must be one of'],
  [({ memory }) => memory.record({ kind: 'marker', name: 'x', participant: 'p2' }), 'sets participant itself'],
  [({ memory }) => memory.record(answerEntry({ target: 'a', response: 'a', attempt: Number.NaN })), 'attempt must be'],
])('a mistake in a node throws there, and reaches neither the bus nor the journal (%#)', async (mistake, cause) => {
  const { context, messages, journal, cues } = nodeRig();
  await expect(async () => mistake(checkedContext(context))).rejects.toThrow(cause);
  expect([messages, journal.records, cues]).toEqual([[], [], []]);
});
