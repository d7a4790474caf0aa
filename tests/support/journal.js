/** Every record in a page's IndexedDB journal, in order of run and sequence. */
export function storedRecords(page) {
  return page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error);
      });
    if (!(await indexedDB.databases()).some(({ name }) => name === 'opal-journal')) return [];
    const database = await result(indexedDB.open('opal-journal'));
    const records = await result(database.transaction('records').objectStore('records').getAll());
    database.close();
    return records;
  });
}
