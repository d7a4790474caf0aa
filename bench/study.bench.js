import { startServer } from 'opal-tablet';
import { StudyFolder } from '../src/server/study-folder.ts';
import { stampEdits } from '../src/study/roster.ts';
import { tempFolder } from '../tests/support/files.js';
import { busyRun, START } from '../tests/support/records.js';
import { TABLET } from './lib/rig.js';
import { median, ms, times } from './lib/stats.js';

const SESSIONS = 30;
const RECORDS_A_SESSION = 400;
const OPENINGS = 9;
const DAY_MS = 86_400_000;
const CONDITIONS = ['warm', 'neutral'];

// What each page shows last.
const PAGES = { Study: '.group-chart svg', Records: '.confusion' };

async function studyOf(children) {
  const study = new StudyFolder(tempFolder());
  const ids = Array.from({ length: children }, (_, index) => `p${index + 1}`);
  const enrolments = ids.map((participant, index) => ({
    kind: 'enrol',
    participant,
    cells: { name: `Child ${index}`, condition: CONDITIONS[index % 2] },
  }));
  await study.add(stampEdits([{ kind: 'plan', plan: { conditions: CONDITIONS } }, ...enrolments], 'bench'));
  for (const participant of ids) {
    const sessions = Array.from({ length: SESSIONS }, (_, index) =>
      busyRun(RECORDS_A_SESSION, {
        participant,
        session: index + 1,
        run: `${participant}-${index}`,
        start: START + index * DAY_MS,
      }),
    );
    await study.data.append(sessions.flat());
  }
  return study.root;
}

async function timeOpening(browser, url, name) {
  const context = await browser.newContext(TABLET);
  const page = await context.newPage();
  const began = performance.now();
  await page.goto(`${url}console.html#${name.toLowerCase()}`, { waitUntil: 'commit' });
  await page.waitForFunction((selector) => document.querySelector(selector), PAGES[name], { timeout: 300_000 });
  const elapsed = performance.now() - began;
  await context.close();
  return elapsed;
}

/** A server that was started on a folder with no index, and then started again. */
async function serve(children) {
  const data = await studyOf(children);
  const began = performance.now();
  const first = await startServer({ port: 0, data });
  await (await fetch(`${first.url}data/v1/sessions`)).json();
  const indexMs = performance.now() - began;
  await first.close();
  return { ...(await startServer({ port: 0, data })), indexMs };
}

export default async function measure({ browser }) {
  const [one, hundred] = [await serve(1), await serve(100)];
  const rows = [];
  for (const name of Object.keys(PAGES)) {
    const [small, large] = [[], []];
    for (let opening = 0; opening < OPENINGS; opening += 1) {
      small.push(await timeOpening(browser, one.url, name));
      large.push(await timeOpening(browser, hundred.url, name));
    }
    const ratio = median(large) / median(small);
    rows.push({
      measure: `Opening ${name}, with 100 children of ${SESSIONS} sessions`,
      figure: `${ms(median(large))} (${times(ratio)})`,
      baseline: `one child: ${ms(median(small))}`,
      target: '1.5×',
      met: ratio <= 1.5,
    });
  }
  await Promise.all([one.close(), hundred.close()]);
  console.error(`  Indexing the 100 children for the first time took ${ms(hundred.indexMs)}.`);
  return rows;
}
