/** Runs in the page. Every value of one store, in the databases whose names start so. */
async function valuesIn([prefix, store]) {
  const result = (request) =>
    new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(request.error);
    });
  const read = async ({ name }) => {
    const database = await result(indexedDB.open(name));
    const values = await result(database.transaction(store).objectStore(store).getAll());
    database.close();
    return values;
  };
  const databases = (await indexedDB.databases()).filter(({ name }) => name.startsWith(prefix));
  return (await Promise.all(databases.map(read))).flat();
}

// These only tell the simulation when it may go on, where no screen does. Nothing that it expects comes from them.

const closing = (records, { child, number }) =>
  records.filter(
    ({ event, participant, session }) => event === 'closed' && participant === child.participant && session === number,
  );

export async function hasStoredEndOf(page, session) {
  const records = await page.evaluate(valuesIn, ['opal-journal', 'records']);
  // The other study may have a session of the same name on this tablet.
  return closing(records, session).some(({ time }) => time >= session.questions[0].asked[0]);
}

export async function hasFetchedEndOf(page, session) {
  const histories = await page.evaluate(valuesIn, ['opal-history-cache', 'histories']);
  return (
    closing(
      histories.flatMap(({ sessionRecords }) => sessionRecords),
      session,
    ).length > 0
  );
}
