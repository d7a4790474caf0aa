import { renameSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { startServer } from '../../src/apps/server/server.ts';
import { StudyFolder } from '../../src/apps/server/study-folder.ts';
import { stampEdits } from '../../src/platform/study/roster.ts';
import { tempFolder } from '../support/files.js';
import { answer, runOf, snapshot, story } from '../support/records.js';

const enrolments = (count, cells) =>
  stampEdits(
    Array.from({ length: count }, (_, at) => ({ kind: 'enrol', participant: `p${at + 1}`, cells })),
    'test',
  );

const withStudy = test.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  study: ({}, use) => use(new StudyFolder(tempFolder())),
  async url({ study }, use) {
    const server = await startServer({ port: 0, data: study.root });
    await use(server.url);
    await server.close();
  },
});

withStudy(
  'the console names conflicted copies and a cut file, and takes the copies in',
  async ({ page, study, url }) => {
    await study.add(enrolments(2, { name: 'Sam' }));
    await study.data.append(runOf([snapshot(), story('story-hello'), answer('sad', 'sad')]));
    renameSync(study.data.folderOf('p1'), `${study.data.folderOf('p1')} (conflicted copy)`);
    truncateSync(join(study.root, 'roster.jsonl'), 40);
    await page.goto(`${url}console.html#records`);
    await expect(page.getByRole('list', { name: 'Copies' })).toContainText('(conflicted copy)');
    await expect(page.getByRole('alert').filter({ hasText: 'roster.jsonl was cut short' })).toBeVisible();
    await page.getByRole('button', { name: 'Take them in' }).click();
    await expect(page.getByRole('alert').filter({ hasText: 'That added 3 records' })).toBeVisible();
    await expect(page.getByRole('button', { name: 'Download everything' })).toBeVisible();
    await page.getByRole('button', { name: 'I have seen this' }).click();
    await expect(page.getByRole('alert')).toHaveCount(0);
  },
);

withStudy('a tablet with no room for the roster does not call it saved', async ({ page, study, url }) => {
  const wide = Object.fromEntries(Array.from({ length: 45 }, (_, at) => [`q${at}`, 'x'.repeat(200)]));
  await study.add(enrolments(600, wide));
  await page.goto(url);
  const offline = page.getByRole('listitem').filter({ hasText: 'Offline copy' });
  await expect(offline).toContainText('The roster does not fit');
  await expect(page.getByText('Saved, for sessions away')).toHaveCount(0);
});
