import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { lookOf } from '../../../src/core/stage/look.ts';
import { pageRig } from '../../support/page-rig.js';
import { tablesOf } from '../../support/records.js';

vi.mock('../../../src/platform/runtime/workers/node-worker.ts', () => import('../../support/in-process-worker.js'));
vi.hoisted(() => Object.assign(globalThis, { __BUILD__: 'test', location: new URL('http://localhost/') }));

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const FILES = {
  'scripts/session-general.txt': 'ASK\tassent\nROBOT\tDO\tPlayed.',
  'questionnaires/assent.csv': 'Id,Wording,Kind\nok,Will you join in?,assent\n',
};
const ANOTHER_CHILD = ({ session }) => session.giveWayTo({ ...session.settings, participant: 'p2' });
const STOP_NOW = ({ session }) => session.stopNow();
const lookOn = (page) => lookOf(page.session.tablet.stage);
const ofKind = (page, wanted) => page.records.filter(({ kind }) => kind === wanted);

async function until(page, isTrue) {
  for (let waits = 0; waits < 3000 && !isTrue(); waits += 1) await page.wait(100);
  expect(isTrue()).toBe(true);
}

/** Makes these choices two seconds apart, from when the question has been asked. */
async function choosing(...names) {
  const page = await pageRig({}, FILES);
  await until(page, () => lookOn(page).answersWait);
  await until(page, () => !lookOn(page).answersWait);
  for (const name of names) {
    await page.wait(2000);
    page.session.tablet.pressForChild(name);
  }
  await page.wait(100);
  return page;
}

async function tablesAfter(page, interrupt) {
  interrupt(page);
  await page.session.journal.flush();
  // The rig's game has no worker to end.
  vi.clearAllTimers();
  return tablesOf(page.records);
}

test.each([
  ['another child is started', ['no'], ANOTHER_CHILD, 'no'],
  ['the adult stops it at once', ['yes', 'no'], STOP_NOW, 'no'],
  ['another child is started', ['pass_button'], ANOTHER_CHILD, 'passed'],
])('when %s after %j, the choice stands, and the child is asked afresh', async (_, names, interrupt, assent) => {
  const [undisturbed, stamp] = [await choosing(...names), /^(run|runNumber|seq|sitting|time|steady|pressedAt)$/];
  const answersOf = (page) =>
    ofKind(page, 'answer').map((record) =>
      Object.fromEntries(Object.entries(record).filter(([key]) => !stamp.test(key))),
    );
  await undisturbed.wait(20_000);

  const page = await choosing(...names);
  const { sessions, questions } = await tablesAfter(page, interrupt);
  expect(sessions).toMatchObject([{ ending: 'declined', assent }]);
  expect(questions).toMatchObject([{ attempts: '1' }]);
  expect(answersOf(page)).toEqual(answersOf(undisturbed));

  await page.open('launch');
  await page.wait(10_000);
  expect([page.session.sitting.ending, lookOn(page).chosen]).toEqual([undefined, null]);
  expect(ofKind(page, 'robot').filter(({ text }) => text === 'Will you join in?').length).toBeGreaterThan(1);
  expect(ofKind(page, 'answer')).toHaveLength(1);
});

test.each([[['no']], [[]]])('a goodbye after %j that is cut short still ends as declined', async (names) => {
  const page = await choosing(...names);
  await until(page, () => ofKind(page, 'answer').length > 0);
  const { sessions, answers } = await tablesAfter(page, ANOTHER_CHILD);
  expect([sessions[0].ending, answers.length]).toEqual(['declined', 1]);
  // The kiosk would take that for the next child's session, and not reopen it after a crash.
  expect(page.session.hasPlayedOut).toBe(false);
});

test('a yes that can still be changed is neither an answer nor a refusal', async () => {
  const { sessions, answers } = await tablesAfter(await choosing('yes'), STOP_NOW);
  expect([sessions[0].ending, answers]).toEqual(['stopped', []]);
});

test('a child who refuses the start button, and hears no story, is not thanked for playing', async () => {
  const offer = 'OPAL\tLOAD_OBJECT\t{"name": "buttons/no_button", "draggable": false}\nWAIT\tSTART\t60';
  const script = `SET\tMAX_INCORRECT_RESPONSES\t1\n${offer}\nROBOT\tDO\t{goodbye}`;
  const page = await pageRig({}, { 'scripts/session-general.txt': script });
  await page.wait(500);
  page.session.tablet.pressForChild('no_button');
  await page.wait(10_000);
  expect(ofKind(page, 'robot').at(-1).text).toContain('It was nice to see you.');
});
