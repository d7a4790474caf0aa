import { GAME_TOPICS } from 'opal-tablet';
import { OpalDriver } from 'opal-tablet/testing';
import { NO_TEACHING } from '../../src/platform/study/plan/plan.ts';
import { moveEdit, savePlanEdits } from '../../src/platform/study/plan/plan-edits.ts';
import { stampEdits } from '../../src/platform/study/roster.ts';
import { button, expectAccessible, openStartScreen } from '../support/console.js';
import { tempFolder } from '../support/files.js';
import { storedRecords } from '../support/journal.js';
import { rosterLog } from '../support/roster.js';
import {
  alertOf,
  expect,
  HOUR_MS,
  leaveStage,
  openNewSession,
  readiness,
  test,
  tinyContent,
  travel,
} from '../support/study.js';

test.use({ content: tinyContent() });

const OPERATOR = 'secret';
const SPEED = 'voice=none&speed=40';
const PROBE = { steps: [{ activity: 'probe', options: { trials: 2 } }], teaching: NO_TEACHING };
const STORY = { steps: [{ script: 'session-general.txt' }] };
const phase = (id, session, sessions, more) => ({
  id,
  name: id,
  ...session,
  end: { after: 'sessions', sessions },
  ...more,
});
const SPEAKERS = [
  { name: 'tablet', speaker: 'toucan' },
  { name: 'robot', speaker: 'robot' },
];

async function send(server, changes) {
  const body = JSON.stringify({ changes, tag: '' });
  expect((await fetch(`${server.url}data/v1/roster?token=${OPERATOR}`, { method: 'POST', body })).ok).toBe(true);
}

/** `children` gives each child's cells by their id. */
function storePlan(server, plan, children = { p1: { name: 'Ada' } }) {
  const log = rosterLog({ conditions: plan.conditions?.map(({ name }) => name) ?? [] });
  for (const [participant, cells] of Object.entries(children)) log.put(participant, cells);
  return send(server, log.make(savePlanEdits(log.roster, { version: 1, name: 'Plan', ...plan })).changes);
}

const tileOf = (page, name) => page.getByRole('button', { name: new RegExp(`^${name} p\\d`) });
const urlOf = (page) => Object.fromEntries(new URL(page.url()).searchParams);
const openings = async (page) =>
  (await storedRecords(page)).filter(({ kind, event }) => kind === 'session' && event === 'opened');
const untilLaunched = (page, participant) => expect.poll(() => urlOf(page).participant).toBe(participant);

async function openStudy(laptop) {
  await laptop.getByRole('link', { name: 'Study' }).click();
  await laptop.reload();
  return laptop.getByRole('row', { name: /^p1 Ada/ });
}

/** Plays Ada's next session from her button, on a start screen opened afresh. `agree` is a dialog's button. */
async function playFromButton(opal, next, agree) {
  const { page } = opal;
  await openStartScreen(opal, SPEED);
  await expect(tileOf(page, 'Ada')).toContainText(next);
  await tileOf(page, 'Ada').tap();
  if (agree) await button(page, agree).tap();
  await untilLaunched(page, 'p1');
  expect(urlOf(page)).not.toHaveProperty('activity');
  await opal.playChild();
}

test('a tablet with no server in reach follows the plan into its next phase, and the server then agrees', async ({
  opal,
  page,
  opalServer,
  laptop,
  newTablet,
}) => {
  const phases = [phase('baseline', PROBE, 2), phase('teaching', STORY, 3)];
  await storePlan(opalServer, { phases }, { p1: { name: 'Ada' }, p2: { name: 'Bo' } });
  await playFromButton(await newTablet({ profile: 'sar' }), 'Baseline, session 1 of 2');
  await expect(await openStudy(laptop)).toContainText('Baseline, session 2 of 2', { timeout: 45_000 });
  await openStartScreen(opal, SPEED);
  await expect(readiness(page)).toContainText('Phases and levels Saved');
  await expect(readiness(page)).toContainText('Plan Version 1. This tablet has all that it needs.');

  // `page.route` can let through an upload that a page sends as it is being left.
  await page.addInitScript(() => {
    const send = window.fetch;
    const isCut = (url) => localStorage.getItem('cut off') && String(url).includes('data/v1/');
    window.fetch = (url, options) => (isCut(url) ? Promise.reject(new TypeError('offline')) : send(url, options));
  });
  await page.evaluate(() => localStorage.setItem('cut off', 'yes'));
  await playFromButton(opal, 'Baseline, session 2 of 2', 'Start session 2');
  await playFromButton(opal, 'Teaching, session 1 of 3', 'Start session 3');
  const form = await leaveStage(page);
  await expect(tileOf(page, 'Ada')).toContainText('Teaching, session 2 of 3');
  await form.participant.fill('p1');
  await expect(form.form).toContainText('Next: Teaching, session 2 of 3.');
  await expect(form.form).toContainText('The next story is at level 2.');
  await expect(await openStudy(laptop)).toContainText('Baseline, session 2 of 2');

  await page.evaluate(() => localStorage.removeItem('cut off'));
  await openStartScreen(opal);
  await expect(readiness(page)).toContainText('Records are copied to the server.');
  await expect(await openStudy(laptop)).toHaveText(/^p1Ada2.*Teaching, session 2 of 3/);
  await expect(tileOf(page, 'Ada')).toContainText('Teaching, session 2 of 3');
  await expectAccessible(page);
});

test('an offer is taken up, an early start is asked about, and the adult moves the child back', async ({
  opal,
  page,
  opalServer,
  laptop,
}) => {
  const phases = [phase('baseline', PROBE, 1, { isOffered: true }), phase('follow-up', PROBE, 1, { dueInDays: 14 })];
  await storePlan(opalServer, { phases }, { p1: { name: 'Ada' }, p2: { name: 'Bo' }, p3: { name: 'Cy' } });
  await send(opalServer, stampEdits([moveEdit('p3', 'withdrawn')], 'test'));
  await playFromButton(opal, 'Baseline, session 1 of 1');
  await leaveStage(page);
  await expect(tileOf(page, 'Ada')).toContainText('1 session done: ready for Follow-up');
  await expect(button(page, 'Move on: p1')).toBeVisible();
  await expect(tileOf(page, 'Cy')).toBeDisabled();
  await expect(readiness(page)).toContainText('Records are copied to the server.');
  const row = await openStudy(laptop);
  await expect(row).toContainText('ready for');
  await button(laptop, 'Move on: p1').click();
  await button(laptop, 'Move on').click();
  await expect(row).toContainText('Follow-up, due on');

  await expect(tileOf(page, 'Ada')).toContainText('Follow-up, due on');
  await tileOf(page, 'Ada').tap();
  await expect(page.getByRole('dialog', { name: 'Ada is not due yet' })).toBeVisible();
  await button(page, 'Cancel').tap();
  await travel(page, 48 * HOUR_MS);
  await openStartScreen(opal, 'home=p1');
  await expect(page.getByText('See you next time.')).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Hello, Ada!' })).toBeVisible();
  await expect(button(page, 'Start today’s session')).toBeHidden();

  await button(laptop, 'Edit p1').click();
  await expect(laptop.getByRole('list', { name: 'Past moves' })).toContainText('Follow-up, as the sessions were done.');
  await laptop.getByLabel('Move to').selectOption('Baseline');
  await laptop.getByLabel('Note on the move').fill('Had a cold');
  await laptop.getByText('Their own number of sessions').click();
  await laptop.getByLabel('Baseline (the plan has 1)').fill('4');
  await laptop.getByText('Feelings to work on').click();
  await laptop.getByLabel('scared').check();
  await expectAccessible(laptop);
  await button(laptop, 'Move and save').click();
  await expect(row).toContainText('Baseline, session 1 of 4');
  await button(laptop, 'Edit p1').click();
  await expect(laptop.getByRole('dialog')).toContainText('Baseline, as an adult decided. Had a cold');
  await expect(laptop.getByRole('dialog')).toContainText('Feelings to work on: scared');
});

test('a paired tablet shows an offer, and says where to take it up', async ({ opal, page, serve, content }) => {
  const server = await serve({ data: tempFolder(), content, token: OPERATOR });
  await storePlan(server, { phases: [phase('baseline', PROBE, 1, { isOffered: true })] });
  const tablet = new OpalDriver(page, { ...opal, appUrl: server.url, profile: 'sar' });
  await openStartScreen(tablet, `token=${server.tabletToken}`);
  await playFromButton(tablet, 'Baseline, session 1 of 1');
  await leaveStage(page);
  await expect(tileOf(page, 'Ada')).toContainText('ready to finish');
  await expect(page.getByText('Move them on in the console, under Study.')).toBeVisible();
  await expect(button(page, 'Finish: p1')).toBeHidden();
});

test('with no robot, a robot’s condition starts only on the adult’s word, which holds for that child alone', async ({
  opal,
  page,
  opalServer,
  laptop,
  network,
}) => {
  const children = { p1: { name: 'Ada', condition: 'robot' }, p2: { name: 'Bo', condition: 'robot' } };
  await storePlan(opalServer, { phases: [phase('teaching', STORY, 3)], conditions: SPEAKERS }, children);
  await openStartScreen(opal, `home=p1&${SPEED}`);
  await button(page, 'Start today’s session').tap();
  await expect(page.getByText('The session could not start.')).toBeVisible();
  await button(page, 'For adults').tap();
  await expect(alertOf(page, 'this tablet has no robot’s address')).toBeVisible();

  await openStartScreen(opal, SPEED);
  await expect(readiness(page)).toContainText('a robot speaks, but this tablet has no robot’s address');
  await playFromButton(opal, 'Teaching, session 1 of 3', 'Play with the toucan');
  expect(await openings(page)).toMatchObject([{ planned: { number: 1 }, settings: { 'plan.played_by': 'toucan' } }]);

  await leaveStage(page);
  network.down();
  await page.getByLabel('rosbridge address').fill(`ws://localhost:${network.port}/rosbridge`);
  await button(page, 'Connect').tap();
  await tileOf(page, 'Bo').tap();
  await expect(page.getByRole('dialog', { name: 'Bo cannot play with the robot' })).toContainText('no answer from');
  await button(page, 'Cancel').tap();
  const form = await openNewSession(laptop);
  await form.participant.fill('p2');
  await expect(button(form.form, 'Play with the toucan')).toBeVisible();
  await button(laptop, 'Cancel').click();

  await page.getByLabel('rosbridge address').fill('/rosbridge');
  await button(page, 'Connect').tap();
  const robotLines = opal.ros.inbox(GAME_TOPICS.robotCommand);
  const card = page.getByRole('region', { name: 'Any session' });
  await card.getByLabel('Let the toucan speak in place of the robot').check();
  await button(card, 'Start session').tap();
  await expect.poll(() => urlOf(page)).toMatchObject({ session: '2', rosbridge: '', 'plan.played_by': 'toucan' });
  await leaveStage(page);
  await tileOf(page, 'Bo').tap();
  await untilLaunched(page, 'p2');
  expect(urlOf(page)).not.toHaveProperty(['plan.played_by']);
  await robotLines.next(({ properties }) => properties.includes('Question 1'));
});

test('the console starts each child as allocated, a session goes on in the plan, and another activity is outside it', async ({
  opal,
  page,
  opalServer,
  laptop,
}) => {
  const children = { p1: { name: 'Ada', condition: 'tablet' }, p2: { name: 'Bo', condition: 'robot' } };
  await storePlan(opalServer, { phases: [phase('baseline', PROBE, 3)], conditions: SPEAKERS }, children);
  await openStartScreen(opal, SPEED);
  await page.getByLabel('rosbridge address').fill('/rosbridge');
  await button(page, 'Connect').tap();
  const startInConsole = async (participant, speaks) => {
    const { form, ...fields } = await openNewSession(laptop);
    await fields.participant.fill(participant);
    await form.getByLabel('Activity').selectOption('Free play');
    await expect(form).toContainText('This is outside the plan');
    await form.getByLabel('Activity').selectOption('As the plan has it');
    await expect(form).toContainText('Next: Baseline, session 1 of 3.');
    await expect(form).toContainText(speaks);
    await fields.start.click();
    await untilLaunched(page, participant);
    expect(urlOf(page)).not.toHaveProperty('activity');
  };
  await startInConsole('p1', 'the toucan speaks');
  let asked = 0;
  await opal.playChild({ stopAt: () => ++asked > 1 });
  await expect(laptop.getByRole('region', { name: 'Where the child is' })).toContainText('Session 1 ofBaseline');
  const robotLines = opal.ros.inbox(GAME_TOPICS.robotCommand);
  await startInConsole('p2', 'a robot speaks');
  await robotLines.next(({ properties }) => properties.includes('Hello'));

  await playFromButton(opal, 'Goes on where it stopped');
  const form = await leaveStage(page);
  await expect(tileOf(page, 'Ada')).toContainText('Baseline, session 2 of 3');
  await form.participant.fill('p1');
  await form.start.tap();
  await expect.poll(() => urlOf(page).session).toBe('2');
  expect(urlOf(page)).not.toHaveProperty('activity');
  await opal.playChild({ stopAt: () => true });
  const adas = async () => (await openings(page)).filter(({ participant }) => participant === 'p1');
  await expect.poll(async () => (await adas()).map(({ planned }) => planned?.number).sort()).toEqual([1, 2]);
});

test('at home, a child who has finished is thanked, and no button starts them', async ({ opal, page, opalServer }) => {
  await storePlan(opalServer, { phases: [phase('check', PROBE, 1)] });
  await openStartScreen(opal, `home=p1&${SPEED}`);
  await button(page, 'Start today’s session').tap();
  await untilLaunched(page, 'p1');
  expect(urlOf(page)).not.toHaveProperty('activity');
  await opal.playChild();
  await expect(page.getByRole('heading', { name: 'Thank you for playing with me. Goodbye!' })).toBeVisible();
  await expect(button(page, 'Start today’s session')).toBeHidden();
  await button(page, 'For adults').tap();
  await expect(tileOf(page, 'Ada')).toContainText('Finished');
  await expect(tileOf(page, 'Ada')).toBeDisabled();
  await expect(alertOf(page, 'p1 has finished the plan')).toBeVisible();
  await expect(button(page, 'Start session')).toBeDisabled();
});

test('Readiness names a step that this tablet’s content lacks', async ({ opal, page, opalServer }) => {
  await storePlan(opalServer, { phases: [phase('teaching', { steps: [{ script: 'absent.txt' }] }, 1)] });
  await openStartScreen(opal);
  await expect(readiness(page)).toContainText(/Teaching cannot be played.*absent\.txt/);
});

test('with no plan, a child never hears the stories that are ticked for them', async ({ opal, page }) => {
  await openStartScreen(opal, SPEED);
  await button(page, 'Add a child').tap();
  await page.getByLabel('Participant id').fill('p1');
  await page.getByLabel('Name to say').fill('Ada');
  await page.getByText('Stories never to tell').tap();
  for (const story of ['a', 'b']) await page.getByRole('checkbox', { name: story, exact: true }).check();
  await button(page, 'Save').tap();
  await expect(page.getByText('Added p1.')).toBeVisible();
  await playFromButton(opal, 'Session 1');
  await playFromButton(opal, 'Session 2', 'Start session 2');
  const told = (await storedRecords(page)).filter(({ kind }) => kind === 'story');
  expect(told.map(({ story }) => story)).toEqual(['story-c', 'story-c']);
});
