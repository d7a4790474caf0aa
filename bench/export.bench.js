import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { DataFolder } from '../src/apps/server/data-folder.ts';
import { tempFolder } from '../tests/support/files.js';
import { busyRun } from '../tests/support/records.js';
import { megabytes, times } from './lib/stats.js';

const OPAL = fileURLToPath(new URL('../bin/opal.js', import.meta.url));
const SESSION_RECORDS = 50_000;
const HEAP_MB = 64;
const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS*1024))';

/** Runs the real command, on a heap far too small to hold its records. */
async function exportOf(count) {
  const [data, output] = [tempFolder(), tempFolder()];
  for (let index = 0; index < count / SESSION_RECORDS; index += 1)
    await new DataFolder(data).append(
      busyRun(SESSION_RECORDS, { run: `r${index}`, participant: `p${index % 4}`, session: index + 1 }),
    );
  const args = [
    `--max-old-space-size=${HEAP_MB}`,
    '--import',
    REPORT_PEAK,
    OPAL,
    'export',
    '--data',
    data,
    '-o',
    output,
  ];
  const began = performance.now();
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args);
  const seconds = (performance.now() - began) / 1000;
  if (!stdout.includes(`${count.toLocaleString('en')} records`)) throw new Error(`Records went missing: ${stdout}`);
  for (const folder of [data, output]) rmSync(folder, { recursive: true });
  return { seconds, peak: Number(stderr) };
}

export default async function measure() {
  const [small, large] = [await exportOf(100_000), await exportOf(1_000_000)];
  return [
    {
      measure: 'Exporting 1,000,000 records',
      figure: `${large.seconds.toFixed(1)} s (${times(large.seconds / small.seconds)})`,
      baseline: `100,000: ${small.seconds.toFixed(1)} s`,
      target: 'at most 12×',
      met: large.seconds <= small.seconds * 12,
    },
    {
      measure: `Its peak memory, on a heap of ${HEAP_MB} MB`,
      figure: megabytes(large.peak),
      baseline: `100,000: ${megabytes(small.peak)}`,
      target: 'bounded: at most 1.5×',
      met: large.peak <= small.peak * 1.5,
    },
  ];
}
