import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { opalCli } from '../cli.js';
import { tempFolder } from '../files.js';

function textsIn(name, bytes) {
  if (!/\.(xlsx|zip)$/.test(name)) return [[name, strFromU8(bytes)]];
  return Object.entries(unzipSync(bytes)).flatMap(([part, inner]) => textsIn(`${name}/${part}`, inner));
}

/** The text of every file that `opal export` writes, by its path. A workbook is unzipped. */
export async function exportedTexts({ data }, ...options) {
  const folder = tempFolder();
  expect(await opalCli('export', '--data', data, '-o', folder, ...options)).toMatchObject({ code: 0 });
  const files = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(files.flatMap((path) => textsIn(path, readFileSync(join(folder, path)))));
}

/** Where names occur. Each is sought up to its first accent, which a file may have escaped. */
export function namesIn(texts, names) {
  const stems = [...new Set(names)].map((name) => /^[a-z]+/i.exec(name)[0]);
  const anyName = new RegExp(stems.join('|'), 'gi');
  return Object.entries(texts).flatMap(([path, text]) =>
    [...new Set(text.match(anyName))].map((name) => `${name} in ${path}`),
  );
}
