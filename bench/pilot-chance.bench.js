import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { shortTrial } from '../tests/support/pilot-rig.js';
import { fromPilot, studyWith } from './lib/pilots.js';

const SEEDS = 200;
const CHILDREN = 12;
/** Of 200 seeds that each have a chance of 5%, this many find an effect 97 times in 100. */
const EXPECTED = [4, 16];

/** Needs Rscript. */
function pValueIn(tables) {
  const printed = execFileSync('Rscript', ['--default-packages=stats,utils', join(tables, 'example-analysis.R')]);
  const [, p] = /^Effect of robot against tablet:.* p = (\S+)/m.exec(String(printed)) ?? [];
  if (!p) throw new Error(`The R example gave no estimate: ${printed}`);
  return Number(p);
}

export default async function measure() {
  const data = await studyWith(shortTrial(6));
  let found = 0;
  for (let seed = 1; seed <= SEEDS; seed += 1)
    found += Number((await fromPilot(data, { children: CHILDREN, sessions: 3, seed, effect: 0 }, pValueIn)) < 0.05);
  return [
    {
      measure: 'Seeds in which the R example finds an effect, where there is none',
      figure: `${found} of ${SEEDS}`,
      target: `about 5%: ${EXPECTED.join(' to ')}`,
      met: found >= EXPECTED[0] && found <= EXPECTED[1],
    },
  ];
}
