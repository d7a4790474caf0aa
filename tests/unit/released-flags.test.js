import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { connect } from 'node:tls';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { tempFolder } from '../support/files.js';
import { bridgeOf, LAN, opalCommandIn } from '../support/releases/command.js';
import { parseLines } from '../support/releases/compare.js';
import { releaseAt } from '../support/releases/releases.js';

/** What the released commands and flags mean. Add to these tests, and never change them. */

const release = releaseAt('7d982e7');

function opalIn(cwd) {
  const opal = opalCommandIn({ cwd });
  onTestFinished(opal.stopServers);
  return opal;
}

/** A bridge that keeps what it is sent, and answers a keyframe request. */
async function recordingBridge() {
  const [server, heard] = [new WebSocketServer({ host: '127.0.0.1', port: 0 }), []];
  server.on('connection', (socket) =>
    socket.on('message', (data) => {
      heard.push(JSON.parse(data));
      const { topic } = heard.findLast(({ op }) => op === 'subscribe') ?? {};
      const keyframe = { op: 'publish', topic, msg: { objects: ['{"name": "cat"}'] } };
      if (heard.at(-1).msg?.command === 9) socket.send(JSON.stringify(keyframe));
    }),
  );
  await once(server, 'listening');
  onTestFinished(() => server.close());
  return { address: `127.0.0.1:${server.address().port}`, heard };
}

async function statusOf(url, headers) {
  const [response] = await once(get(url, { headers, agent: false }), 'response');
  return response.resume().statusCode;
}

test('opal gives its version and its help, and exits with 1 on an error', async () => {
  const asked = [['--version'], ['--help'], ['help'], ['send', '-h'], ['nonsense']];
  expect(await Promise.all(asked.map((args) => opalIn().run(...args)))).toMatchObject([
    { code: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\S*\n$/) },
    { code: 0, stdout: expect.stringContaining('opal serve') },
    { code: 0, stdout: expect.stringContaining('opal serve') },
    { code: 0, stdout: expect.stringContaining('opal send') },
    { code: 1, stderr: expect.stringMatching(/^.+\n$/) },
  ]);
});

test('opal serve takes a token, another name, another origin and a robot, and keeps data in opal-data', async () => {
  const [cwd, robot] = [tempFolder(), await recordingBridge()];
  const url = await opalIn(cwd).serve(
    ...[...LAN, '--token', 'mine', '--rosbridge', robot.address],
    ...['--allow-host', 'a.test', '--allow-host', 'b.test', '--allow-origin', 'https://lab.test'],
  );
  const asked = [{}, { Host: 'a.test' }, { Host: 'b.test' }, { Origin: 'https://lab.test' }];
  const refused = [{ Host: 'c.test' }, { Origin: 'https://c.test' }];
  const statuses = [...asked, ...refused].map((headers) => statusOf(`${url}access?token=mine`, headers));
  expect(await Promise.all(statuses)).toEqual([200, 200, 200, 200, 403, 403]);

  // roslibpy dials the bare host.
  for (const [index, address] of [bridgeOf(url), url.replace('http', 'ws')].entries()) {
    const socket = new WebSocket(`${address}?token=mine`);
    await once(socket, 'open');
    socket.send(JSON.stringify({ op: 'advertise', id: index }));
    await expect.poll(() => robot.heard, { timeout: 30_000 }).toContainEqual({ op: 'advertise', id: index });
    socket.close();
  }

  await fetch(`${url}data/v1/records?token=mine`, { method: 'POST', body: release.text('deleted-records.jsonl') });
  expect(await opalIn(cwd).run('export', '--output', 'tables')).toMatchObject({ code: 0 });
  expect(existsSync(join(cwd, 'opal-data'))).toBe(true);
  expect(readFileSync(join(cwd, 'tables/sessions.csv'), 'utf8')).toContain('gone/1');
});

test('opal serve --cert --key serves that certificate', async () => {
  const url = await opalIn().serve('--cert', release.path('home/ca-v1.crt'), '--key', release.path('home/ca-v1.key'));
  const socket = connect({ host: '127.0.0.1', port: Number(new URL(url).port), rejectUnauthorized: false });
  await once(socket, 'secureConnect');
  expect(String(socket.getPeerX509Certificate()).trim()).toBe(
    release.text('home/ca-v1.crt').replaceAll('\r', '').trim(),
  );
  socket.destroy();
});

test('opal send takes properties, a file, a number, a profile, a namespace and a package', async () => {
  const opal = opalIn(tempFolder({ 'cat.json': '{"name": "cat"}' }));
  const send = async (...args) => {
    const { address, heard } = await recordingBridge();
    const { code, stdout } = await opal.run('send', ...args, '--rosbridge', address);
    const [{ type }, { topic, msg }] = ['advertise', 'publish'].map((wanted) => heard.find(({ op }) => op === wanted));
    return { code, stdout, sent: `${topic} ${type} ${msg.command} ${msg.properties}`.trim() };
  };
  const [inline, file, keyframe] = await Promise.all([
    send('6', 'Background'),
    send('load_object', '@cat.json', '--profile', 'rr', '--namespace', 'lab', '--package', 'opal_msgs'),
    send('REQUEST_KEYFRAME', '--profile', 'sar'),
  ]);
  expect([inline, file, keyframe]).toMatchObject([
    { code: 0, sent: '/opal_tablet_command sar_opal_msgs/OpalCommand 6 Background' },
    { code: 0, sent: '/lab/rr/opal_command opal_msgs/OpalCommand 5 {"name": "cat"}' },
    { code: 0, sent: '/sar/opal_command sar_opal_msgs/OpalCommand 9' },
  ]);
  expect(JSON.parse(keyframe.stdout)).toEqual([{ name: 'cat' }]);
});

test('opal check --json has its keys, and exits with 1 on errors', async () => {
  const folder = tempFolder({
    'scripts/demo.txt': '# The first line.\nNONSENSE\n',
    'Story-Kite.csv': 'Level,Scene 1 graphic,Story\n1,a,A kite.\n',
  });
  const { code, stdout } = await opalIn().run('check', folder, '--json');
  const [message, count] = [expect.any(String), expect.any(Number)];
  expect([code, JSON.parse(stdout)]).toMatchObject([
    1,
    {
      version: 1,
      errors: 1,
      warnings: count,
      stories: [{ name: 'story-kite', levels: [1] }],
      usesBundledStories: false,
      played: { sessions: count, stories: count },
      problems: expect.arrayContaining([
        expect.objectContaining({ severity: 'error', message, file: 'scripts/demo.txt', line: 2 }),
        expect.objectContaining({ severity: 'warning', message, file: 'Story-Kite.csv', cell: 'B2' }),
      ]),
    },
  ]);
});

test('opal import --out writes a script for each level, and their scenes', async () => {
  const cwd = tempFolder({ 'Story-Kite.csv': 'Level,Scene 1 graphic,Story\n1,a,A kite.\n6,b,A kite.\n' });
  expect(await opalIn(cwd).run('import', 'Story-Kite.csv', '--out', 'out')).toMatchObject({ code: 0 });
  const written = ['story-kite-1.txt', 'story-kite-6.txt', 'story-scenes.json'];
  expect(readdirSync(join(cwd, 'out'))).toEqual(expect.arrayContaining(written));
});

test('opal export joins journals, and picks a participant', async () => {
  const cwd = tempFolder();
  const files = ['export/journal.jsonl', 'tablets/full-export.jsonl', 'export/journal.jsonl'];
  const journals = files.flatMap((file) => ['--journal', release.path(file)]);
  expect(await opalIn(cwd).run('export', ...journals, '--participant', 'dee', '-o', '.')).toMatchObject({ code: 0 });
  const names = (text) => parseLines(text).map(({ participant, seq }) => `${participant} ${seq}`);
  expect(names(readFileSync(join(cwd, 'journal.jsonl'), 'utf8'))).toEqual(names(release.text(files[1])));
});
