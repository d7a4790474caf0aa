import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { opalCli } from '../support/cli.js';
import { tempFolder } from '../support/files.js';

const fileOf = (text, name = 'plan.json') => join(tempFolder({ [name]: text }), name);
const planOf = (steps) =>
  JSON.stringify({ version: 1, name: 'Ours', phases: [{ name: 'one', steps, end: { after: 'adult' } }] });

test('opal plan sets a plan in an empty folder, and takes back what it prints', async () => {
  const data = tempFolder();
  const plan = (...args) => opalCli('plan', ...args, '--data', data);
  expect(JSON.parse((await plan()).stdout).name).toBe('Stories');
  const refused = await plan(fileOf(planOf([{ activity: 'prob', count: 0 }])));
  expect(refused.code).toBe(1);
  expect(refused.stderr).toMatch(
    /line 1: phases\[0]\.steps\[0]\.count: .*\n.*steps\[0]\.activity: .*Did you mean probe/,
  );
  expect(readdirSync(data)).toEqual([]);
  expect((await plan('--template', 'pre-post')).stdout).toContain('new conditions: tablet, robot');
  expect((await plan(fileOf((await plan()).stdout))).stdout).toContain('the same as version 1');
});

test('opal plan takes a lab’s own activity, and it and opal check name what the content lacks', async () => {
  const data = tempFolder();
  const code = `import { defineActivity } from 'opal-tablet/activities';
    export default defineActivity({ name: 'wave', async play() {} });`;
  const file = fileOf(planOf([{ activity: 'wave' }, { script: 'ours.txt' }]));
  expect((await opalCli('plan', file, '--data', data)).stderr).toContain('give its file with --activity');
  const saved = await opalCli('plan', file, '--data', data, '--activity', fileOf(code, 'wave.js'));
  expect(saved).toMatchObject({ code: 0, stderr: expect.stringMatching(/steps\[1]: warning: .*"ours.txt"/) });
  const lacking = await opalCli('check', tempFolder(), '--data', data);
  expect(lacking).toMatchObject({ code: 1, stdout: expect.stringMatching(/steps\[1]: .*"ours.txt"/) });
  const content = tempFolder({ 'scripts/ours.txt': 'ROBOT\tDO\tHello\n' });
  expect(await opalCli('check', content, '--data', data)).toMatchObject({ code: 0 });
});
