import { toLines } from '../../src/core/journal/lines.ts';
import { button, openStartScreen } from '../support/console.js';
import { storedRecords } from '../support/journal.js';
import { answer, runOf, story } from '../support/records.js';
import {
  expect,
  exportOfTablet,
  HOUR_MS,
  question,
  reload,
  test,
  tinyContent,
  travel,
  untilAsked,
} from '../support/study.js';

const YEAR_MS = 365 * 24 * HOUR_MS;

/** Sets the date in the open page and its workers. */
async function setClock(page, ms) {
  const shift = (by) => {
    const { now } = Date;
    Date.now = () => now() + by;
  };
  for (const each of [page, ...page.workers()]) await each.evaluate(shift, ms);
}

test.use({ content: tinyContent([question(1), question(2, { right: 'bo_mad' })]) });

test('a session goes on through a clock that is set back, then forward, and a reload', async ({ opal, page }) => {
  await opal.open({ rosbridge: '', participant: 'p1', speed: 8 });
  await untilAsked(page);
  await setClock(page, -HOUR_MS);
  await opal.tap('bo_happy');
  await untilAsked(page, 2);
  await setClock(page, YEAR_MS);
  await travel(page, YEAR_MS - HOUR_MS);
  await reload(opal);
  await opal.playChild();

  const { sessions, questions, events } = await exportOfTablet(page);
  expect(sessions).toMatchObject([{ session_id: 'p1/1', ending: 'finished', runs: '2', stories: 'story-a' }]);
  expect(questions).toMatchObject([{ resumed: 'false' }, { resumed: 'true' }]);
  for (const ms of [sessions[0].duration_s * 1000, ...questions.map((row) => Number(row.latency_from_start_ms))]) {
    expect(ms).toBeGreaterThan(0);
    expect(ms).toBeLessThan(HOUR_MS / 6);
  }
  expect(events.filter(({ kind }) => kind === 'clock')).toMatchObject([{ name: 'jumped' }, { name: 'jumped' }]);
});

test('a child’s offline level keeps moving after a session that is dated a year ahead', async ({
  opal,
  page,
  opalServer,
}) => {
  const upload = (session, start) => {
    const entries = [story('story-a', session), answer('sad', 'sad', 1, { level: session })];
    const body = toLines(runOf(entries, { session, start, run: `r${session}` }));
    return fetch(`${opalServer.url}data/v1/records`, { method: 'POST', body });
  };
  const untilSaved = async (fetching) => {
    await Promise.all([page.waitForResponse('**/data/v1/history*'), fetching()]);
    await expect(page.getByRole('region', { name: 'Readiness' })).toContainText('Levels Saved');
  };
  await upload(1, Date.now() + YEAR_MS);
  await untilSaved(() => openStartScreen(opal));
  await upload(2, Date.now() - 48 * HOUR_MS);
  await untilSaved(() => page.evaluate(() => window.dispatchEvent(new Event('online'))));
  await page.route('**/data/v1/**', (route) => route.abort());
  await button(page, /p1 Session 3/).tap();
  await expect
    .poll(async () => (await storedRecords(page)).filter(({ kind, session }) => kind === 'story' && session === 3))
    .toMatchObject([{ level: 3 }]);
});
