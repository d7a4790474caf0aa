import { expect, test, vi } from 'vitest';
import { archiveOf } from '../../../src/core/journal/archive.ts';
import { saveAs } from '../../../src/platform/client/save-as.ts';
import { download } from '../../../src/platform/sync/journal-files.ts';
import { NO_ROSTER } from '../../../src/platform/tables/export/participants-table.ts';

vi.mock('../../../src/platform/client/save-as.ts');

test.each([
  ['study.zip', true, 'simulated-study.zip'],
  ['sessions.csv', true, 'simulated-sessions.csv'],
  ['sessions.csv', undefined, 'sessions.csv'],
])('%s, with isSimulated %s, is saved as %s', async (file, isSimulated, name) => {
  const { text } = await download(archiveOf([]), file, { ...NO_ROSTER, isSimulated });
  expect([saveAs.mock.lastCall[0], text]).toEqual([name, expect.stringContaining(`Downloading ${name},`)]);
});
