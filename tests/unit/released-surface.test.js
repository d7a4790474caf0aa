import { spawnSync } from 'node:child_process';
import { describe, expect, onTestFinished, test } from 'vitest';
import { LAN, opalCommandIn } from '../support/releases/command.js';
import { lostFrom } from '../support/releases/compare.js';
import { describeExports } from '../support/releases/exports.js';
import { allReleases } from '../support/releases/releases.js';
import { describeRoutes } from '../support/releases/routes.js';

test('programs written against the types of every release still compile', () => {
  const programs = ['tests/support/releases/program.ts', ...allReleases().map(({ path }) => path('surface/types.ts'))];
  const options = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --types node'.split(' ');
  const tsc = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', ...options, ...programs]);
  expect([`${tsc.stdout}${tsc.stderr}`, tsc.status]).toEqual(['', 0]);
});

describe.each(allReleases())('what $name offered', (release) => {
  test('every export, constant, message field and node option is there, with its value', async () => {
    expect(lostFrom(release.json('surface/exports.json'), await describeExports())).toEqual([]);
  });

  test('every route answers as it did', async () => {
    const opal = opalCommandIn({ home: release.copy('home') });
    onTestFinished(opal.stopServers);
    const url = await opal.serve(...LAN, '--data', release.copy('data'), '--content', release.path('content'));
    const now = await describeRoutes(url, release.text('home/token-v1').trim(), release.text('deleted-records.jsonl'));
    expect(lostFrom(release.json('surface/routes.json'), now)).toEqual([]);
  });

  const commands = Object.entries(release.json('surface/commands.json'));

  test.concurrent.for(commands)('opal %s takes all its flags', async ([command, flags], { expect }) => {
    const given = Object.entries(flags).flatMap(([flag, takesValue]) => (takesValue ? [flag, 'x'] : [flag]));
    // The first unknown flag is the one refused, and then nothing runs.
    const { code, stderr } = await opalCommandIn().run(command, ...given, '--last-and-unknown');
    expect([code, stderr]).toEqual([1, expect.stringContaining('--last-and-unknown')]);
  });
});
