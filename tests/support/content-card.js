import { PNG } from 'pngjs';

export const contentCard = (page) => page.getByRole('region', { name: 'Your content' });

export async function openStartScreen(opal) {
  await opal.page.goto(opal.appUrl);
  await opal.ready();
}

/** Picks `{ name: text or bytes }` through a button of the start screen. */
export async function pickFiles(page, files, button = 'Import a zip or files') {
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: button }).click();
  const payloads = Object.entries(files).map(([name, data]) => ({ name, mimeType: '', buffer: Buffer.from(data) }));
  await (await choosing).setFiles(payloads);
}

/** The names of the files that the page keeps in IndexedDB. */
export function storedContent(page) {
  return page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await result(indexedDB.open('opal-content'));
    const keys = await result(database.transaction('files').objectStore('files').getAllKeys());
    database.close();
    return keys.map(([, name]) => name);
  });
}

/** The colour on the screen at the centre of a named object. */
export async function colourOf(page, name) {
  const point = await page.evaluate((target) => window.opal.locate(target), name);
  if (!point) return undefined;
  return [...PNG.sync.read(await page.screenshot({ clip: { ...point, width: 1, height: 1 } })).data.subarray(0, 3)];
}

/** Stores `{ path: text or bytes }` as the chosen pack, in the form that earlier releases gave an import. */
export function storePackOfRelease(page, name, files) {
  const entries = Object.entries(files).map(([path, data]) => [path, [...Buffer.from(data)]]);
  return page.evaluate(
    async ([id, all]) => {
      const opening = indexedDB.open('opal-content');
      await new Promise((resolve) => opening.addEventListener('success', resolve));
      const both = opening.result.transaction(['packs', 'files'], 'readwrite');
      const sizes = all.map(([path, bytes]) => [path, bytes.length]);
      both.objectStore('packs').put({ id, name: id, importedAt: Date.now(), files: sizes });
      for (const [path, bytes] of all) both.objectStore('files').put(Uint8Array.from(bytes), [id, path]);
      await new Promise((resolve) => both.addEventListener('complete', resolve));
      opening.result.close();
      localStorage.setItem('opal.pack', JSON.stringify({ version: 1, value: id }));
    },
    [name, entries],
  );
}
