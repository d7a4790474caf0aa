import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { runControl } from '../../src/apps/tablet/remote/controls.ts';
import { LivePlace } from '../../src/apps/tablet/remote/live-place.ts';
import { archiveOf } from '../../src/core/journal/archive.ts';
import { pageRig } from '../support/page-rig.js';
import { tablesOf } from '../support/records.js';

vi.mock('../../src/platform/runtime/workers/node-worker.ts', () => import('../support/in-process-worker.js'));
vi.hoisted(() => Object.assign(globalThis, { __BUILD__: 'test', location: new URL('http://localhost/') }));

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const SCRIPT = [
  'REPEAT\t1\tlists.txt',
  'OPAL\tLOAD_OBJECT\t{"name": "cat", "isCorrect": true}',
  'ROBOT\tDO\tWhich one purrs?',
  'WAIT\tCORRECT_INCORRECT\t10',
].join('\n');

test('the console’s Say it again gives the whole time again, and records no command that nobody gave', async () => {
  const page = await pageRig({}, { 'scripts/session-general.txt': SCRIPT });
  const eventsAfter = async (ms) => {
    await page.wait(ms);
    await page.session.journal.flush();
    return (await tablesOf(page.records)).events;
  };
  const before = await eventsAfter(8000);
  const parts = { bus: page.bus, audio: page.audio, place: new LivePlace(archiveOf(page.records)) };
  await runControl('repeat', {}, page.session, parts);

  const added = (await eventsAfter(9000)).slice(before.length);
  expect(added.map(({ kind, name, detail }) => `${kind} ${name} ${detail}`.trim())).toEqual([
    'question repeated',
    'robot DO Which one purrs?',
  ]);
  expect(await eventsAfter(3000)).toContainEqual(expect.objectContaining({ name: 'USER_TIMEOUT' }));
});
