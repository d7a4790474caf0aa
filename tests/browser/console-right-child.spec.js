import { join } from 'node:path';
import { opalCli } from '../support/cli.js';
import { button, expectAccessible, feedOf } from '../support/console.js';
import { tempFolder } from '../support/files.js';
import { storedRecords } from '../support/journal.js';
import { FAST } from '../support/patient-game.js';
import { expect, exportOfTablet, leaveStage, liveHeading, tabletPicker, test } from '../support/study.js';

const CONTROL = { name: '/opal/console/control', type: 'std_msgs/String' };
const STATUS = { name: '/opal/console/status', type: 'std_msgs/String' };

const noteBox = (laptop) => laptop.getByLabel('A note on this session');
const playing = (participant, name) => ({ rosbridge: '', participant, name, speed: FAST });
const remarksOn = async (page) =>
  (await storedRecords(page))
    .filter(({ kind }) => kind === 'note' || kind === 'marker')
    .map(({ participant, text, name }) => `${participant}: ${text ?? name}`)
    .sort();

async function startOnTablet(page, participant) {
  const form = await leaveStage(page);
  await form.participant.fill(participant);
  await form.start.click();
}

test.beforeEach(async ({ data }) => {
  const folder = tempFolder({ 'roster.csv': 'participant,name\np1,Samira\np2,Ben\n' });
  expect(await opalCli('roster', join(folder, 'roster.csv'), '--data', data)).toMatchObject({ code: 0 });
});

test('with two tablets the console asks, and keeps the choice, each draft and its shortcuts', async ({
  opal,
  page,
  newTablet,
  newPage,
}) => {
  const other = await newTablet();
  await Promise.all([opal.open(playing('p1', 'Peach')), other.open(playing('p2', 'Red'))]);
  const laptop = await newPage();
  await laptop.goto(`${opal.appUrl}console.html`);
  await expect(laptop.getByRole('heading', { name: 'Which tablet?' })).toBeVisible();
  await expectAccessible(laptop);
  await button(laptop, 'Watch Red').click();
  await expect(laptop).toHaveURL(/tablet=Red/);
  await laptop.reload();
  await expect(button(laptop, 'Stop now')).toContainText('Ben (p2)');

  await noteBox(laptop).fill('Ben is tired');
  await tabletPicker(laptop).focus();
  await tabletPicker(laptop).selectOption({ label: 'Peach: Samira (p1)' });
  await expect(noteBox(laptop)).toHaveValue('');
  await expect(button(laptop, 'Pause')).toBeEnabled();
  await laptop.keyboard.press('p');
  await expect(feedOf(laptop)).toContainText('Paused');
  await laptop.keyboard.press('r');
  await expect(laptop.getByLabel('A line for the robot')).toBeFocused();
  await expect(liveHeading(laptop, 'p1')).toBeVisible();

  await tabletPicker(laptop).selectOption({ label: 'Red: Ben (p2)' });
  await noteBox(laptop).press('Enter');
  await expect.poll(() => remarksOn(other.page)).toEqual(['p2: [child-name] is tired']);
  expect(await remarksOn(page)).toEqual([]);
});

test('when the tablet moves on, End is refused and a half-typed note goes to its own child', async ({
  opal,
  page,
  laptop,
}) => {
  await opal.open(playing('p1', 'Peach'));
  await noteBox(laptop).pressSequentially('looked');
  await startOnTablet(page, 'p2');
  await expect(liveHeading(laptop, 'p2')).toBeVisible();
  await laptop.keyboard.type(' away');
  await expect(noteBox(laptop)).toHaveValue('');
  await expectAccessible(laptop);
  await laptop.keyboard.press('Enter');
  await expect.poll(() => remarksOn(page)).toEqual(['p1: looked away']);
  await expect(feedOf(laptop)).not.toContainText('looked away');

  await button(laptop, 'End').click();
  await expect(laptop.getByRole('dialog')).toContainText('End the game for Ben (p2)?');
  await startOnTablet(page, 'p1');
  await expect(laptop.locator('.bar')).toContainText('p1, session');
  await button(laptop, 'End the game').click();
  await expect(laptop.getByText('Not done: that was meant for p2, session 1')).toBeVisible();

  // The tablet refuses by itself too, for a console that has yet to hear of the change.
  const replies = opal.ros.inbox(STATUS);
  const to = new URL(laptop.url()).searchParams.get('page');
  const { study } = JSON.parse((await replies.next(({ data }) => data.includes('"study"'))).data).status;
  const meantFor = { participant: 'p2', session: 1 };
  const stop = { version: 1, kind: 'control', study, to, request: 'late', name: 'stop', details: {}, meantFor };
  opal.ros.publish(CONTROL, { data: JSON.stringify(stop) });
  expect((await replies.next(({ data }) => data.includes('"late"'))).data).toContain('has moved on to p1');
  await expect(button(laptop, 'Stop now')).toBeEnabled();
});

test('a note after the end is counted, and one withdrawn after a reload is nowhere', async ({ opal, page, laptop }) => {
  await opal.open(playing('p1', 'Peach'));
  await noteBox(laptop).fill('a slip');
  await noteBox(laptop).press('Enter');
  await button(laptop, 'Stop now').click();
  await expect(feedOf(laptop)).toContainText('Session ended');
  const before = laptop.url();
  await page.reload();
  await expect(laptop).not.toHaveURL(before);
  await button(laptop, 'Withdraw').click();
  await button(laptop, 'Withdraw the note').click();
  await expect(feedOf(laptop)).toContainText('A note was withdrawn');
  await noteBox(laptop).fill('went home happy');
  await noteBox(laptop).press('Enter');
  await expect(feedOf(laptop)).toContainText('went home happy');
  await expect(feedOf(laptop)).not.toContainText('a slip');
  const { sessions, events } = await exportOfTablet(page);
  expect(sessions).toMatchObject([{ participant: 'p1', notes: '1' }]);
  expect(events.filter(({ kind }) => kind === 'note').map(({ detail }) => detail)).toEqual(['went home happy']);
});

test('a deletion reaches a console that was closed, and no marker takes the name further', async ({
  opal,
  page,
  context,
  opalServer,
}) => {
  await opal.open(playing('p1', 'Peach'));
  const laptop = await context.newPage();
  await laptop.goto(`${opal.appUrl}console.html`);
  await laptop.getByLabel('Name a marker').fill('samira waved at Ben');
  await laptop.keyboard.press('Enter');
  await expect(button(laptop, '[child-name] waved at [someone]')).toBeVisible();
  await expect.poll(() => remarksOn(page)).toHaveLength(1);
  await Promise.all([page.goto('about:blank'), laptop.goto(`${opal.appUrl}icons/icon.svg`)]);
  await laptop.evaluate(() => {
    const saved = JSON.parse(localStorage['opal.console.markers']);
    localStorage['opal.console.markers'] = JSON.stringify({ ...saved, value: [...saved.value, 'Samira hid'] });
  });
  const body = JSON.stringify({ deleted: ['p1'], runs: [] });
  const headers = { 'content-type': 'application/json' };
  expect((await fetch(`${opalServer.url}data/v1/sync`, { method: 'POST', headers, body })).ok).toBe(true);

  await laptop.goto(`${opal.appUrl}console.html`);
  await expect.poll(() => laptop.evaluate(() => JSON.stringify(localStorage))).not.toMatch(/samira|waved/i);
  await expect.poll(() => remarksOn(laptop)).toEqual([]);
  expect(await laptop.evaluate(() => localStorage['opal.console.markers'])).toContain('[someone] hid');
});
