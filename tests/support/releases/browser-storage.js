/** All that a browser keeps for the app, as JSON: localStorage, and each IndexedDB database with its schema. */

/** Leaves the app, for a page of the same origin that runs none of it. */
export const leaveApp = (page, url) => page.goto(`${url}server.json`);

export async function dumpStorage(page, url) {
  await leaveApp(page, url);
  return page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error);
      });
    const encode = (value) => {
      if (value === undefined) return { $undefined: true };
      if (value instanceof Uint8Array) return { $bytes: btoa(String.fromCharCode(...value)) };
      if (Array.isArray(value)) return value.map(encode);
      if (value?.constructor === Object)
        return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, encode(inner)]));
      if (value === null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value)) return value;
      throw new Error(`The dump has no form for ${value}.`);
    };
    const databases = [];
    for (const { name, version } of await indexedDB.databases()) {
      const database = await result(indexedDB.open(name));
      const stores = [];
      for (const storeName of database.objectStoreNames) {
        const store = database.transaction(storeName).objectStore(storeName);
        const indexes = [...store.indexNames]
          .map((index) => store.index(index))
          .map(({ name, keyPath, unique, multiEntry }) => ({ name, keyPath, unique, multiEntry }));
        const [keys, values] = await Promise.all([result(store.getAllKeys()), result(store.getAll())]);
        const rows = keys.map((key, index) => encode({ key, value: values[index] }));
        stores.push({ name: storeName, keyPath: store.keyPath, autoIncrement: store.autoIncrement, indexes, rows });
      }
      database.close();
      databases.push({ name, version, stores });
    }
    return { localStorage: { ...localStorage }, databases };
  });
}

/** `json` is the text of a dump. */
export async function restoreStorage(page, url, json) {
  await leaveApp(page, url);
  await page.evaluate(async (text) => {
    const decode = (value) => {
      if (typeof value !== 'object' || value === null) return value;
      if ('$undefined' in value) return undefined;
      if ('$bytes' in value) return Uint8Array.from(atob(value.$bytes), (letter) => letter.charCodeAt(0));
      if (Array.isArray(value)) return value.map(decode);
      return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, decode(inner)]));
    };
    const dump = decode(JSON.parse(text));
    for (const [key, value] of Object.entries(dump.localStorage)) localStorage.setItem(key, value);
    for (const { name, version, stores } of dump.databases) {
      const request = indexedDB.open(name, version);
      request.onupgradeneeded = () => {
        for (const { name: storeName, keyPath, autoIncrement, indexes, rows } of stores) {
          const store = request.result.createObjectStore(storeName, { keyPath, autoIncrement });
          for (const index of indexes) store.createIndex(index.name, index.keyPath, index);
          for (const { key, value } of rows) store.put(value, keyPath === null ? key : undefined);
        }
      };
      await new Promise((resolve, reject) => {
        request.onsuccess = () => resolve(request.result.close());
        request.onerror = () => reject(request.error);
      });
    }
  }, json);
}
