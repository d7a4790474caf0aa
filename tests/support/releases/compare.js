import Papa from 'papaparse';

/** Each comparison lists what a release had that is now gone or changed. Additions are never listed. */

const TABLES = ['participants.csv', 'sessions.csv', 'questions.csv', 'answers.csv', 'events.csv'];

/** The tables in a folder that a release exported. The first release had only three. */
export const tablesIn = (release, folder) => TABLES.filter((table) => release.has(`${folder}/${table}`));

const isObject = (value) => typeof value === 'object' && value !== null;

/** An object may gain members. A list may not gain items, so keep one that may grow as `setOf` it. */
export function lostFrom(then, now, path = '') {
  const changed = [`${path}: was ${JSON.stringify(then)}, is ${JSON.stringify(now)}`];
  if (!isObject(then) || !isObject(now)) return then === now ? [] : changed;
  if (Array.isArray(then) !== Array.isArray(now)) return changed;
  if (Array.isArray(then) && then.length !== now.length) return changed;
  return Object.entries(then).flatMap(([key, value]) => lostFrom(value, now[key], `${path} > ${key}`));
}

export const setOf = (names) => Object.fromEntries(names.map((name) => [name, true]));

export function parseLines(text) {
  return text
    .split('\n')
    .filter((line) => line !== '')
    .map((line) => JSON.parse(line));
}

/** A migration may raise a record's version, and change nothing else that it had. */
export function recordsByName(records) {
  return Object.fromEntries(records.map(({ version: _, ...record }) => [`${record.run} ${record.seq}`, record]));
}

export function lostRecords(thenText, nowText) {
  const [then, now] = [parseLines(thenText), parseLines(nowText)];
  const named = recordsByName(now);
  const doubled = Object.keys(named).length < now.length ? ['a record is there twice'] : [];
  return [...lostFrom(recordsByName(then), named), ...doubled];
}

/** The old columns come first, in their order, and every row has the same values in them. */
export function lostCells(thenText, nowText) {
  const [then, now] = [thenText, nowText].map((text) => Papa.parse(text, { skipEmptyLines: true }).data);
  if (then.length !== now.length) return [`there were ${then.length} rows, and are ${now.length}`];
  return lostFrom(
    then,
    now.map((row) => row.slice(0, then[0].length)),
  );
}
