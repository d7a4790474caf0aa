import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { connect } from 'node:tls';
import { describe, expect, onTestFinished, test } from 'vitest';
import { tempFolder } from '../support/files.js';
import { dateShift } from '../support/releases/clock.js';
import { bridgeOf, LAN, opalCommandIn } from '../support/releases/command.js';
import { lostCells, lostRecords, tablesIn } from '../support/releases/compare.js';
import { allReleases } from '../support/releases/releases.js';

test('there is a release to hold the promises to', () => {
  expect(allReleases().map(({ name }) => name)).toEqual(expect.arrayContaining(['7d982e7', '2c62908']));
});

describe.each(allReleases())('what $name stored on a laptop', (release) => {
  const token = release.text('home/token-v1').trim();

  function opalOnReleaseDay(options) {
    const opal = opalCommandIn({ ...options, preload: dateShift(release.json('facts.json').capturedAt - Date.now()) });
    onTestFinished(opal.stopServers);
    return opal;
  }

  async function expectSameExport(opal, source, exported = 'export') {
    const folder = tempFolder();
    expect(await opal.run('export', ...source, '-o', folder)).toMatchObject({ code: 0, stderr: '' });
    const both = (file) => [release.text(`${exported}/${file}`), readFileSync(join(folder, file), 'utf8')];
    // A journal has no roster, from which participants.csv is made.
    const tables = tablesIn(release, exported).filter(
      (table) => source[0] === '--data' || table !== 'participants.csv',
    );
    for (const table of tables) expect(lostCells(...both(table)), table).toEqual([]);
    expect(lostRecords(...both('journal.jsonl'))).toEqual([]);
  }

  test('its data folder exports every record, and the same values in the same columns', () =>
    expectSameExport(opalOnReleaseDay(), ['--data', release.copy('data')]));

  test('its exported journal does too', () =>
    expectSameExport(opalOnReleaseDay(), ['--journal', release.path('export/journal.jsonl')]));

  test('its data folder is served, and an upload neither doubles a record nor undoes the deletion', async () => {
    const [opal, data] = [opalOnReleaseDay(), release.copy('data')];
    const url = await opal.serve('--data', data);
    const body = release.text('export/journal.jsonl') + release.text('deleted-records.jsonl');
    expect(await (await fetch(`${url}data/v1/records`, { method: 'POST', body })).json()).toMatchObject({ added: 0 });
    const history = await fetch(`${url}data/v1/history?participant=gone`);
    expect(await history.json()).toMatchObject({ records: [], isDeleted: true });
    await opal.stopServers();
    await expectSameExport(opal, ['--data', data]);
  });

  test('its token, in the usual place, still pairs a device and opal send', async () => {
    const config = tempFolder();
    renameSync(release.copy('home'), join(config, 'opal-tablet'));
    const opal = opalOnReleaseDay({ env: { OPAL_HOME: undefined, XDG_CONFIG_HOME: config } });
    const url = await opal.serve(...LAN);
    const statusWith = async (given) => (await fetch(`${url}access?token=${given}`)).status;
    expect([await statusWith(token), await statusWith('another')]).toEqual([200, 401]);
    expect(await opal.run('send', 'CLEAR', '--rosbridge', bridgeOf(url))).toMatchObject({ code: 0 });
  });

  test('its authority signs the certificate, so tablets need not install another', async () => {
    const url = await opalOnReleaseDay({ home: release.copy('home') }).serve(...LAN, '--https');
    // TLS would check against today's date, on which the authority may have expired. The checks are made below.
    const socket = connect({ host: '127.0.0.1', port: Number(new URL(url).port), rejectUnauthorized: false });
    await once(socket, 'secureConnect');
    const served = socket.getPeerX509Certificate();
    socket.write('GET /opal-ca.crt HTTP/1.0\r\n\r\n');
    const offered = (await socket.setEncoding('utf8').toArray()).join('');
    const authority = new X509Certificate(release.text('home/ca-v1.crt'));
    expect([served.checkIssued(authority), served.verify(authority.publicKey)]).toEqual([true, true]);
    expect(served.checkHost('localhost')).toBe('localhost');
    expect(offered).toContain(release.text('home/ca-v1.crt').trim());
  });

  test('its story-scenes.json gives the scenes of its scripts, and opal import adds to it', async () => {
    const [opal, content] = [opalOnReleaseDay(), release.copy('content')];
    const sheets = tempFolder({ 'Story-Ball.csv': 'Level,Scene 1 graphic,Story\n1,Boat-a-p.png,A ball.\n' });
    const imported = await opal.run('import', join(sheets, 'Story-Ball.csv'), '-o', join(content, 'scripts'));
    expect(imported).toMatchObject({ code: 0 });
    const { errors, problems, stories } = JSON.parse((await opal.run('check', content, '--json')).stdout);
    expect([errors, problems.filter(({ message }) => /story-scenes|scenes\//.test(message))]).toEqual([0, []]);
    expect(JSON.stringify(stories)).toMatch(/story-ball.*story-boat/);
  });

  describe.runIf(release.has('study'))('its study with a roster', () => {
    test('exports the same five tables', () =>
      expectSameExport(opalOnReleaseDay(), ['--data', release.copy('study/data')], 'study/export'));

    test('has the same children, in the same conditions', async () => {
      const { stdout } = await opalOnReleaseDay().run('roster', '--data', release.copy('study/data'));
      expect(lostCells(release.text('study/roster.csv'), stdout)).toEqual([]);
    });

    test('still shuts out the tablet that was unpaired, and no other', async () => {
      const opal = opalOnReleaseDay({ home: release.copy('home') });
      const url = await opal.serve(...LAN, '--data', release.copy('study/data'));
      const statusWith = async (given) => (await fetch(`${url}access?token=${given}`)).status;
      const [paired] = /t\.\w+\.[\w-]+/.exec(release.json('tablets/paired.json').localStorage['opal.token']);
      const { unpairedToken } = release.json('study/facts.json');
      expect([await statusWith(paired), await statusWith(unpairedToken)]).toEqual([200, 401]);
    });

    test('has content that passes the check, with the studio’s story', async () => {
      const data = release.copy('study/data');
      const { stdout } = await opalOnReleaseDay().run('check', join(data, 'content'), '--data', data, '--json');
      const { errors, stories } = JSON.parse(stdout);
      expect([errors, JSON.stringify(stories)]).toEqual([0, expect.stringContaining('story-the-pool')]);
    });
  });
});
