import { join } from 'node:path';
import { opalCli } from '../support/cli.js';
import { tempFolder } from '../support/files.js';
import { expect, test } from '../support/fixtures.js';

test('opal send drives the tablet by name, from text or a file, and prints a keyframe @smoke', async ({ opal }) => {
  await opal.open();
  const send = (...args) => opalCli('send', ...args, '--rosbridge', opal.bridgeUrl);
  const folder = tempFolder({ 'cat.json': Buffer.from('\ufeff{"name": "cat"}\r\n', 'utf16le') });
  await send('load_object', '{"name": "dragon", "position": [1, 2]}');
  await send('LOAD_OBJECT', `@${join(folder, 'cat.json')}`);
  const { code, stdout } = await send('REQUEST_KEYFRAME', '--profile', 'rr');
  expect([code, JSON.parse(stdout)]).toMatchObject([0, [{ name: 'dragon', position: [1, 2, 0] }, { name: 'cat' }]]);
});

test('opal send says when no tablet listens, and what a tablet refuses', async ({ opal }) => {
  const send = (...args) => opalCli('send', ...args, '--rosbridge', opal.bridgeUrl);
  expect(await send('CLEAR')).toMatchObject({ code: 0, stderr: expect.stringContaining('No tablet is listening') });
  await opal.open();
  expect(await send('LOAD_OBJECT', 'name=dragon')).toEqual({ code: 0, stdout: '', stderr: '' });
  expect(await send('MOVE_OBJECT', 'name=ghost', 'moveTo=1,2')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/MOVE_OBJECT refused.*ghost/),
  });
  expect((await send('CLEAR', '--namespace', 'other')).stderr).toContain('/other/opal_tablet_command');
});

test('the command line names what is wrong, and exits with 1', async ({ opal, opalServer, network }) => {
  network.down();
  const cases = [
    [['send', 'CLEARR'], 'Did you mean CLEAR?'],
    [['send', 'LOAD_OBJECT', '{}'], 'name is required'],
    [['send', 'LOAD_OBJECT', '@nowhere.json'], 'Cannot read nowhere.json'],
    [['send', 'RESET', '--rosbridge', `localhost:${network.port}`], 'Cannot connect'],
    [['send', 'REQUEST_KEYFRAME', '--rosbridge', opal.bridgeUrl], 'No tablet answered'],
    [['serve', '--port', String(opalServer.port)], 'is in use'],
    [['serve', '--port', '0', '--content', 'nowhere'], 'There is no folder at nowhere'],
    [['serve', '--prot', '1'], '--prot'],
    [['serv'], 'Did you mean serve?'],
  ];
  expect(await Promise.all(cases.map(([args]) => opalCli(...args)))).toEqual(
    cases.map(([, cause]) => ({ code: 1, stdout: '', stderr: expect.stringContaining(cause) })),
  );
});
