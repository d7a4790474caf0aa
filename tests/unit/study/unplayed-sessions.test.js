import { afterEach, expect, test, vi } from 'vitest';
import { archiveOf } from '../../../src/core/journal/archive.ts';
import { isHistory } from '../../../src/core/journal/records.ts';
import { foldRoster } from '../../../src/platform/study/fold-roster.ts';
import { hasPlayedToday, isVisit, nextSessionAfter, visitsIn } from '../../../src/platform/study/next-session.ts';
import { overviewOf } from '../../../src/platform/study/overview.ts';
import { outlinesIn } from '../../../src/platform/tables/summary/outline.ts';
import { answer, command, state, story, tablesOf } from '../../support/records.js';
import { close, recordingTablet } from '../../support/sitting-rig.js';

afterEach(() => void vi.useRealTimers());

const START = state('START');
const measure = (questionType, response) => answer('', response, 1, { story: '', questionType, outcome: 'answered' });
const PLAYED = [START, story('story-a'), close('finished')];

/** What comes next by a tablet's own history, and by the outlines that the server and the console go by. */
async function offered({ records }) {
  const outlines = await outlinesIn(archiveOf(records));
  return [visitsIn([], records.filter(isHistory)), outlines.filter(isVisit)].map((visits) => {
    const next = nextSessionAfter(visits, []);
    return { session: next.nextSession, isDayUsed: hasPlayedToday(next, Date.now()) };
  });
}

test.each([
  ['stopped before any story', 'game', [START, close('stopped')]],
  ['stopped after assent', 'game', [START, measure('assent', 'yes'), close('stopped')]],
  ['declined at assent', 'game', [START, measure('assent', 'no'), close('declined')]],
  ['left at the start button', 'game', [START, answer('', '', 1, { questionType: 'start' }), close('abandoned')]],
  [
    'stopped in the tutorial',
    'game',
    [state('TUTORIAL'), answer('sad', 'sad', 1, { tutorial: true }), close('stopped')],
  ],
  ['closed during the greeting', 'game', [START]],
  ['stopped before a controller on ROS began', 'other', [command('CLEAR'), close('stopped')]],
])('a session %s is offered again, on the same day, and is no repeat', async (_, controller, steps) => {
  const tablet = recordingTablet({ controller });
  await tablet.visit(steps);
  expect(await offered(tablet)).toEqual(Array(2).fill({ session: 1, isDayUsed: false }));
  expect(await tablet.visit([], { arrival: 'visit' })).toMatchObject({ isRepeat: false, isOver: false });
});

test.each([
  ['stopped in a story', 'game', [START, story('story-a'), close('stopped')]],
  ['stopped after a probe', 'game', [START, measure('probe', 'sad'), close('stopped')]],
  ['whose script has no story, and ran to its end', 'game', [START, close('finished')]],
  ['under a controller on ROS', 'other', [command('LOAD_OBJECT', { name: 'cat' }), close('stopped')]],
])('a session %s uses up its number and its day', async (_, controller, steps) => {
  const tablet = recordingTablet({ controller });
  await tablet.visit(steps);
  expect(await offered(tablet)).toEqual(Array(2).fill({ session: 2, isDayUsed: true }));
  expect(await tablet.visit([], { arrival: 'visit' })).toMatchObject({ isRepeat: true });
});

test('a child’s no keeps its row, and the sitting that they then play is the second', async () => {
  const tablet = recordingTablet();
  await tablet.visit([START, measure('assent', 'no'), close('declined')]);
  await tablet.visit(PLAYED);
  const { sessions, answers } = await tablesOf(tablet.records);
  expect(sessions).toMatchObject([
    { session_id: 'p1/1', ending: 'declined' },
    { session_id: 'p1/1/2', ending: 'finished' },
  ]);
  expect(answers).toMatchObject([{ session_id: 'p1/1', response: 'no' }]);
});

test('two sittings of one session are one session in the overview, and a no shows until the child plays', async () => {
  const tablet = recordingTablet();
  const listed = async () =>
    overviewOf(await outlinesIn(archiveOf(tablet.records)), foldRoster({ id: 's', name: '' }, [])).participants[0];
  await tablet.visit([START, measure('assent', 'no'), close('declined')]);
  expect.soft((await listed()).refusal).toMatchObject({ end: Date.now() });
  await tablet.visit(PLAYED);
  expect(await listed()).toMatchObject({ sessions: 1, refusal: undefined });
});

test.each([
  ['waits for a robot', [state('READY')]],
  ['is stopped while it waits for a robot', [state('READY'), close('stopped')]],
  ['is closed during the greeting', [START, command('CLEAR')]],
])('a visit that %s has no row, and takes no number from a sitting on another tablet', async (_, steps) => {
  const [visited, playedOn] = [recordingTablet(), recordingTablet()];
  await visited.visit(steps);
  expect((await tablesOf(visited.records)).sessions).toEqual([]);
  await playedOn.visit(PLAYED);
  const records = [...visited.records, ...playedOn.records];
  const { sessions, events } = await tablesOf(records);
  expect(sessions).toMatchObject([{ session_id: 'p1/1', sitting: '1', ending: 'finished' }]);
  expect(events[0]).toMatchObject({ session_id: `p1/1/${visited.records[0].run}`, sitting: '0' });
  expect((await outlinesIn(archiveOf(records))).filter(({ isPlayed }) => isPlayed)).toMatchObject([{ id: 'p1/1' }]);
});
