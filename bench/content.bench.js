import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Papa from 'papaparse';
import { counted } from '../src/core/util/counted.ts';
import { contentCard, openStartScreen, pickFiles } from '../tests/support/content-card.js';
import { odsOf, pngOf, zipOf } from '../tests/support/content-files.js';
import { tempFolder } from '../tests/support/files.js';
import { heapBytes, withTablet } from './lib/rig.js';
import { median, megabytes, ms, times } from './lib/stats.js';

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const ROUNDS = 3;

/** The bundled stories at all ten levels, in turn under new names, with a picture for each scene. */
function library(count) {
  const folder = fromRoot('public/stories');
  const models = readdirSync(folder)
    .filter((name) => name.endsWith('.csv'))
    .map((name) => Papa.parse(readFileSync(join(folder, name), 'utf8').trim()).data);
  const ids = Array.from({ length: count }, (_, index) => `S${index}`);
  const picture = pngOf([90, 160, 200]);
  const scenes = ids.flatMap((id) => [...'abcd'].flatMap((letter) => [...'pb'].map((end) => `${id}-${letter}-${end}`)));
  return {
    'stories/all.ods': odsOf(
      Object.fromEntries(ids.map((id, index) => [`Story-${id}`, models[index % models.length]])),
    ),
    ...Object.fromEntries(scenes.map((name) => [`graphics/scenes/${name}.png`, picture])),
  };
}

function opal(...args) {
  const began = performance.now();
  const command = ['--import', REPORT_MEMORY, fromRoot('bin/opal.js'), ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`opal ${args[0]} failed: ${stdout}${stderr}`);
  return { stdout, time: performance.now() - began, memory: Number(stderr.trim().split('\n').at(-1)) * 1024 };
}

function byCommand(count) {
  const folder = tempFolder(library(count));
  const rounds = Array.from({ length: ROUNDS }, () => {
    const [imported, checked] = [
      opal('import', join(folder, 'stories/all.ods'), '-o', tempFolder()),
      opal('check', folder, '--json'),
    ];
    if (JSON.parse(checked.stdout).played.stories !== count * 10) throw new Error('Not every story was played.');
    return { time: imported.time + checked.time, memory: Math.max(imported.memory, checked.memory) };
  });
  return { time: median(rounds.map(({ time }) => time)), memory: median(rounds.map(({ memory }) => memory)) };
}

function inPage(browser, count) {
  const zip = zipOf(library(count));
  return withTablet(browser, async (driver) => {
    await openStartScreen(driver);
    const began = performance.now();
    await pickFiles(driver.page, { 'all.zip': zip });
    const card = await contentCard(driver.page).elementHandle();
    await driver.page.waitForFunction(
      ([element, text]) => element.textContent.includes(text),
      [card, `and ${counted(count * 10, 'story level')}`],
      { timeout: 300_000, polling: 20 },
    );
    return { time: performance.now() - began, memory: await heapBytes(driver.page) };
  });
}

function rowsFor(how, memoryKind, few, many) {
  const growth = (key, format) => ({
    figure: `${format(many[key])} (${times(many[key] / few[key])})`,
    baseline: `42 stories: ${format(few[key])}`,
    target: 'at most 12×',
    met: many[key] <= 12 * few[key],
  });
  return [
    { measure: `Import and check 42 stories, ${how}`, figure: ms(few.time), target: 'under 3 s', met: few.time < 3000 },
    { measure: `Import and check 420 stories, ${how}`, ...growth('time', ms) },
    { measure: `${memoryKind} for 420 stories, ${how}`, ...growth('memory', megabytes) },
  ];
}

export default async function measure({ browser }) {
  return [
    ...rowsFor('by command', 'Peak memory', byCommand(42), byCommand(420)),
    ...rowsFor('in the page', 'Heap kept', await inPage(browser, 42), await inPage(browser, 420)),
  ];
}
