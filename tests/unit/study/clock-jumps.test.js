import { afterEach, describe, expect, test, vi } from 'vitest';
import { overdueDays } from '../../../src/apps/console/study/overdue.ts';
import { archiveOf } from '../../../src/core/journal/archive.ts';
import { isHistory } from '../../../src/core/journal/records.ts';
import { Timeline } from '../../../src/core/journal/timeline.ts';
import { hasPlayedToday, lastVisit, nextSessionAfter, visitsIn } from '../../../src/platform/study/next-session.ts';
import { overviewOf } from '../../../src/platform/study/overview.ts';
import { progressBefore } from '../../../src/platform/study/progress.ts';
import { outlinesIn } from '../../../src/platform/tables/summary/outline.ts';
import { dayInWords } from '../../../src/platform/ui/ago.ts';
import { answer, command, press, runOf, START, state, story, tablesOf } from '../../support/records.js';
import { close, DAY_MS, HOUR_MS, jump, recordingTablet, sleep, YEAR_MS } from '../../support/sitting-rig.js';

afterEach(() => void vi.useRealTimers());

const ASKED = {
  kind: 'question',
  event: 'asked',
  story: 'story-hello',
  level: 1,
  questionType: 'emotion',
  questionNumber: 1,
};
const ASKING = [state('START'), story('story-b'), command('LOAD_OBJECT', { name: 'bo_sad', isCorrect: true }), ASKED];
const ANSWERING = [press('bo_sad', 'CORRECT'), answer('sad', 'sad'), story('story-a'), close('finished')];
const JUMPS = [HOUR_MS, -HOUR_MS, YEAR_MS, -YEAR_MS];

const visitsOf = ({ records }) => visitsIn([], records.filter(isHistory));

describe.each(JUMPS)('when the date jumps by %i ms during a question', (ms) => {
  test('the latency, the length and the order of the stories are as with no jump, and the jump is an event', async () => {
    const tablet = recordingTablet();
    await tablet.visit([...ASKING, 500, jump(ms), ...ANSWERING]);
    const { sessions, questions, events } = await tablesOf(tablet.records);
    expect(sessions).toMatchObject([
      { session_id: 'p1/1', ending: 'finished', duration_s: '6.5', stories: 'story-b story-a' },
    ]);
    expect(questions).toMatchObject([{ latency_from_start_ms: '1500' }]);
    expect(events.filter(({ kind }) => kind === 'clock')).toMatchObject([
      { name: 'jumped', detail: expect.stringContaining(`${ms} ms`), elapsed_ms: '4500' },
    ]);
    expect(tablet.records.at(-1).time).toBe(START + 7500 + ms);
    expect(new Timeline(tablet.records).positions.at(-1)).toBe(6500);
  });

  test('a reload straight after it goes on with the same sitting', async () => {
    const tablet = recordingTablet();
    await tablet.visit([...ASKING, jump(ms)]);
    await tablet.visit([ASKED, ...ANSWERING], { arrival: 'return' });
    expect((await tablesOf(tablet.records)).sessions).toMatchObject([
      { session_id: 'p1/1', ending: 'finished', duration_s: '7', stories: 'story-b story-a', runs: '2' },
    ]);
  });

  test('the session is not abandoned, on the tablet or on a laptop with the right date', async () => {
    const tablet = recordingTablet();
    await tablet.visit([...ASKING, jump(ms)]);
    for (const now of [Date.now(), START + 60_000])
      expect((await tablesOf(tablet.records, { now })).sessions).toMatchObject([{ ending: '' }]);
  });
});

test('a date set back between two pages leaves the runs in their order, and no time below zero', async () => {
  const tablet = recordingTablet();
  await tablet.visit(ASKING);
  jump(-YEAR_MS)();
  await tablet.visit([ASKED, ...ANSWERING], { arrival: 'return' });
  const { sessions, events } = await tablesOf(tablet.records.toReversed());
  expect(sessions).toMatchObject([{ duration_s: '6', stories: 'story-b story-a' }]);
  expect(events.at(-1)).toMatchObject({ name: 'closed', elapsed_ms: '6000' });
});

test.each([
  ['a night', 14 * HOUR_MS, ['p1/1 abandoned 0', 'p1/1/2  0']],
  ['ten minutes', 600_000, ['p1/1  601']],
])('%s asleep is time that passed, though the page’s own clock stood still', async (_, ms, rows) => {
  const tablet = recordingTablet({ controller: 'other' });
  await tablet.visit([state('START'), sleep(ms), state('IN_PROGRESS')]);
  const { sessions } = await tablesOf(tablet.records);
  expect(sessions.map((row) => `${row.session_id} ${row.ending} ${row.duration_s}`)).toEqual(rows);
});

describe('after a sitting dated a year ahead', () => {
  async function playTwice(second, knowsFirst) {
    const first = recordingTablet();
    jump(YEAR_MS)();
    await first.visit([story('story-a', 2), close('stopped')]);
    jump(DAY_MS - YEAR_MS)();
    const tablet = second ?? first;
    await tablet.visit([story('story-b', 5), close('finished')], { knownHistory: knowsFirst && first.records });
    return { records: [...new Set([...tablet.records, ...first.records])] };
  }

  test.each([
    ['the same tablet', () => playTwice()],
    ['a tablet that has the child’s history', () => playTwice(recordingTablet(), true)],
  ])('the next one on %s is the later, in the tables and for the level', async (_, play) => {
    const played = await play();
    expect((await tablesOf(played.records)).sessions).toMatchObject([
      { session_id: 'p1/1', stories: 'story-a' },
      { session_id: 'p1/1/2', stories: 'story-b' },
    ]);
    expect(progressBefore(2, played.records, 0.75)).toMatchObject({ level: 5, heard: [{ story: 'story-a' }, {}] });
    expect(lastVisit(visitsOf(played))).toMatchObject({ ending: 'finished', level: 5 });
  });

  test('it is abandoned once the child has played again, and a session now under way is not', async () => {
    const tablet = recordingTablet();
    jump(YEAR_MS)();
    await tablet.visit([story('story-a')]);
    jump(-YEAR_MS)();
    await tablet.visit([story('story-b')], { session: 2 });
    expect((await tablesOf(tablet.records)).sessions).toMatchObject([{ ending: 'abandoned' }, { ending: '' }]);
  });
});

test('sittings on two tablets that know nothing of each other are in the order of their dates', async () => {
  const [busy, fresh] = [recordingTablet(), recordingTablet()];
  for (const session of [1, 2, 3]) await busy.visit([story('story-a'), close('stopped')], { session });
  await fresh.visit([story('story-b')], { session: 3 });
  expect((await tablesOf([...fresh.records, ...busy.records])).sessions.at(-1)).toMatchObject({
    session_id: 'p1/3/2',
    stories: 'story-b',
  });
});

test('an earlier release’s runs come before numbered ones, and a date set back in one gives no latency below zero', async () => {
  const old = runOf([...ASKING, ...ANSWERING.slice(0, 3)], { start: START + YEAR_MS, sitting: 'old' });
  for (const record of old.slice(ASKING.length)) record.time -= HOUR_MS;
  const tablet = recordingTablet();
  await tablet.visit([story('story-c')]);
  const { sessions, questions } = await tablesOf([...tablet.records, ...old]);
  expect(sessions.map(({ stories }) => stories)).toEqual(['story-b story-a', 'story-c']);
  expect(questions).toMatchObject([{ latency_from_start_ms: '0' }]);
});

test('a session that runs past midnight counts for the day on which it began', async () => {
  const tablet = recordingTablet();
  const evening = new Date(2025, 2, 3, 23, 50).getTime();
  vi.setSystemTime(evening);
  await tablet.visit([story('story-a'), 11 * 60_000, close('finished')]);
  const next = nextSessionAfter(visitsOf(tablet), []);
  expect([hasPlayedToday(next, evening), hasPlayedToday(next, evening + 10 * HOUR_MS)]).toEqual([true, false]);
});

test('a last session that is dated a year ahead shows its date, and the child can still be overdue', async () => {
  const tablet = recordingTablet();
  await tablet.visit([story('story-a'), close('finished')]);
  jump(YEAR_MS)();
  await tablet.visit([story('story-b'), close('finished')], { session: 2 });
  jump(10 * DAY_MS - YEAR_MS)();
  const child = { participant: 'p1', cells: {}, enrolledAt: START - 30 * DAY_MS };
  const roster = { setup: { overdueDays: 4 }, plans: [], children: new Map([['p1', child]]) };
  const [{ last }] = overviewOf(await outlinesIn(archiveOf(tablet.records)), roster).participants;
  expect(overdueDays(roster, child, last, Date.now())).toBe(10);
  expect(dayInWords(last.began, Date.now())).toMatch(/^on .*2026/);
});
