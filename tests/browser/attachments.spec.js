import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { button, openStartScreen } from '../support/console.js';
import { tempFolder } from '../support/files.js';
import { rowsOf } from '../support/records.js';
import { deleteInConsole, expect, openRecords, test } from '../support/study.js';

const SIZE = 3_000_000;
const SOUND = Buffer.from(Uint8Array.from({ length: SIZE }, (_, at) => at % 251));
const NODE = `
import { opalCommand, SAR } from 'opal-tablet/messages';
export function start({ bus, memory, cue }) {
  bus.advertise(SAR.command)(opalCommand('LOAD_OBJECT', { name: 'cat' }));
  bus.subscribe(SAR.action, async ({ action }) => {
    if (action !== 'press') return;
    const bytes = Uint8Array.from({ length: ${SIZE} }, (_, at) => at % 251);
    const refusal = await memory.attach({ label: 'a story', type: 'sound', bytes }).catch(({ message }) => message);
    await memory.attach({ label: 'a story', type: 'audio/webm', bytes });
    cue({ caption: refusal });
  });
}`;

const filesIn = (data) => readdirSync(data, { recursive: true }).filter((name) => name.endsWith('.attachment'));
const filesOn = (page) =>
  page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await result(indexedDB.open('opal-journal'));
    return result(database.transaction('files').objectStore('files').count()).finally(() => database.close());
  });

test.use({
  opalServerOptions: ({ data }, use) => use({ data, nodes: [join(tempFolder({ 'tell.js': NODE }), 'tell.js')] }),
});

test('a file attached offline reaches the server and the export, and goes with its child', async ({
  opal,
  page,
  laptop,
  data,
}) => {
  await page.route('**/data/v1/**', (route) => route.abort());
  await opal.open({ rosbridge: '', nodes: 'tell', participant: 'p7' });
  await opal.tap('cat');
  await expect(page.locator('.stage-caption')).toContainText('type must be a media type');
  const card = await openStartScreen(opal);
  await expect(card).toContainText('Only this tablet has');
  expect([await filesOn(page), filesIn(data)]).toEqual([1, []]);

  await page.unrouteAll();
  await expect(card).toContainText('Records are copied to the server.');
  expect(filesIn(data)).toHaveLength(1);

  await openRecords(laptop, 'p7');
  const [download] = await Promise.all([
    laptop.waitForEvent('download'),
    button(laptop, 'Download everything').click(),
  ]);
  const zip = unzipSync(readFileSync(await download.path()));
  const rows = rowsOf(Buffer.from(zip['events.csv']).toString()).filter(({ kind }) => kind === 'attachment');
  expect(rows).toMatchObject([{ participant: 'p7', name: 'a story' }]);
  expect(SOUND.equals(zip[rows[0].object])).toBe(true);

  await deleteInConsole(laptop, 'p7');
  expect(filesIn(data)).toEqual([]);
  await page.evaluate(() => window.dispatchEvent(new Event('online')));
  await expect.poll(() => filesOn(page)).toBe(0);
});
