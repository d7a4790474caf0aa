import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { StudyFolder } from '../../src/apps/server/study-folder.ts';
import { enrol, recordsOf } from './data-server.js';
import { tempFolder } from './files.js';

/** Every file under a folder, as `{ path: text }`. The index of sessions is left out, as reading may write it. */
export function filesOf(folder) {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name !== 'sessions.cache.json')
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'utf8')]));
}

export const textOf = (folder) => Object.values(filesOf(folder)).join('\n');

/** A study in which Sam (p1) and Ida (p2) have played. */
export async function smallStudy() {
  const study = new StudyFolder(tempFolder());
  await study.add([...enrol('p1', { name: 'Sam' }), ...enrol('p2', { name: 'Ida' })]);
  await study.data.append([...recordsOf('p1'), ...recordsOf('p2')]);
  return study;
}

export const childrenIn = async (data) => [...(await new StudyFolder(data).roster()).children.keys()];

export function rosterFile(count, prefix = 'c') {
  const rows = Array.from({ length: count }, (_, index) => `${prefix}${index + 1},Child`);
  return join(tempFolder({ 'roster.csv': ['participant,name', ...rows].join('\n') }), 'roster.csv');
}
