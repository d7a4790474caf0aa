import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** Files from the tools that Opal Tablet replaces. Tests that need them are skipped without them. */
export const SAMPLES = process.env.OPAL_SAMPLES;

export function readTrace(name) {
  const lines = readFileSync(join(SAMPLES, 'traces', `${name}.jsonl`), 'utf8')
    .trim()
    .split('\n');
  return lines.map((line) => JSON.parse(line));
}

const made = [];
process.on('exit', () => {
  for (const folder of made) rmSync(folder, { recursive: true, force: true });
});

export function writeFiles(folder, files) {
  for (const [path, data] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), data);
  }
  return folder;
}

/** A temporary folder holding `{ path: text or bytes }`. */
export function tempFolder(files = {}) {
  made.push(mkdtempSync(join(tmpdir(), 'opal-test-')));
  return writeFiles(made.at(-1), files);
}
