import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { TEMPLATES } from '../src/platform/study/plan/templates.ts';
import { tempFolder } from '../tests/support/files.js';
import { studyWith } from './lib/pilots.js';
import { megabytes } from './lib/stats.js';

const OPAL = fileURLToPath(new URL('../bin/opal.js', import.meta.url));
const REPORT_USE = 'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

export default async function measure() {
  const [data, output] = [await studyWith(TEMPLATES['pre-post'].plan), tempFolder()];
  const size = ['--children', '40', '--sessions', '10', '--effect', '0.5'];
  const command = [process.execPath, '--import', REPORT_USE, OPAL, 'simulate', '--data', data, '-o', output, ...size];
  const began = performance.now();
  const { stdout, stderr } = await promisify(execFile)('taskset', ['--cpu-list', '0', ...command]);
  const seconds = (performance.now() - began) / 1000;
  if (!stdout.includes('400 sessions')) throw new Error(`Sessions went missing: ${stdout}`);
  rmSync(output, { recursive: true });
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr.trim().split('\n').at(-1));
  return [
    {
      measure: 'A pilot of 40 children and 10 sessions, on one core',
      figure: `${seconds.toFixed(1)} s, ${((userCPUTime + systemCPUTime) / 1e6).toFixed(1)} s of it work`,
      target: 'under 60 s',
      met: seconds < 60,
    },
    { measure: 'Its peak memory', figure: megabytes(maxRSS * 1024), target: '512 MB', met: maxRSS * 1024 < 512e6 },
  ];
}
