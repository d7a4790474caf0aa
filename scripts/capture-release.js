// Saves what this checkout's build stores and offers, for the tests of every later release.
// Usage: npm run build && node scripts/capture-release.js [NAME]. It writes tests/releases/NAME, by default the commit.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { launchOptions } from 'opal-tablet/testing';
import { tempFolder, writeFiles } from '../tests/support/files.js';
import { wav } from '../tests/support/media.js';
import { RELEASES_FOLDER } from '../tests/support/releases/releases.js';
import { toJson } from './capture/json.js';
import { captureStoredData } from './capture/stored-data.js';
import { captureStudy } from './capture/study.js';
import { captureSurface } from './capture/surface.js';
import { writeTypeProgram } from './capture/types.js';

const name = process.argv[2] ?? execFileSync('git', ['rev-parse', '--short', 'HEAD'], { encoding: 'utf8' }).trim();
const target = join(RELEASES_FOLDER, name);
if (existsSync(target)) throw new Error(`${target} exists, and a release's files are never written again.`);

function refuseLocalPaths(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => statSync(join(folder, file)).isFile());
  for (const file of files) {
    const text = readFileSync(join(folder, file), 'utf8');
    const found = [`${tmpdir()}/`, `${homedir()}/`, process.cwd()].find((path) => text.includes(path));
    if (found) throw new Error(`${file} has ${found} in it.`);
  }
}

const folder = tempFolder();
const microphone = join(tempFolder({ 'voice.wav': wav(2) }), 'voice.wav');
const browser = await chromium.launch(
  launchOptions(
    '--use-fake-device-for-media-stream',
    '--use-fake-ui-for-media-stream',
    `--use-file-for-fake-audio-capture=${microphone}`,
  ),
);
try {
  const newPage = async () => (await browser.newContext({ hasTouch: true, serviceWorkers: 'block' })).newPage();
  const facts = await captureStoredData(folder, newPage);
  await captureStudy(folder, newPage);
  writeFiles(folder, { 'facts.json': toJson({ capturedAt: Date.now(), ...facts }) });
  await captureSurface(folder, newPage);
  writeFiles(folder, { 'surface/types.ts': writeTypeProgram() });
} finally {
  await browser.close();
}
// The log of deletions names the data folder that each was made in.
for (const file of readdirSync(join(folder, 'home/decisions')).map((each) => `home/decisions/${each}`))
  writeFiles(folder, { [file]: readFileSync(join(folder, file), 'utf8').replaceAll(tmpdir(), '/lab') });
refuseLocalPaths(folder);
// The workbook holds the same cells as the tables, which are what is compared.
cpSync(folder, target, { recursive: true, filter: (path) => !path.endsWith('.xlsx') });
console.log(`Wrote ${target}.`);
