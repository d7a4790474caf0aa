import { join } from 'node:path';
import { GAME_TOPICS } from 'opal-tablet';
import { RosClient } from 'opal-tablet/testing';
import { DataFolder } from '../../src/apps/server/data-folder.ts';
import { toLines } from '../../src/core/journal/lines.ts';
import { watchCaptions } from '../support/captions.js';
import { opalCli, opalServe } from '../support/cli.js';
import { button, chooseFile, feedOf, openStartScreen, saved } from '../support/console.js';
import { tempFolder } from '../support/files.js';
import { runOf, snapshot, story } from '../support/records.js';
import {
  alertOf,
  confirmSaved,
  dataCard,
  deleteInConsole,
  deleteOnTablet,
  expect,
  exportOfTablet,
  leaveStage,
  liveHeading,
  ON_BRIDGE,
  openNewSession,
  pressControl,
  readiness,
  tabletPicker,
  test,
  untilBackedUp,
  untilState,
  whoIsIn,
} from '../support/study.js';

const RUN_OF_P001 = runOf([snapshot(), story('story-hello')], { participant: 'p001' });

/** Leaves a record of a participant on a tablet, and waits until its server has it. */
async function visit(tablet, server, parameters) {
  await tablet.open({ rosbridge: '', nodes: '', ...parameters });
  await tablet.tap([0, 0]);
  await untilBackedUp(server, parameters.participant);
}

/** From the journal, as a visit with nothing played has no row in a table. */
async function whoIsOn(page) {
  await leaveStage(page);
  const lines = (await saved(page, 'Export journal')).trim().split('\n');
  await button(page, 'Back to the stage').click();
  return [...new Set(lines.map((line) => JSON.parse(line).participant))].filter(Boolean);
}

test('two studies on one rosbridge neither see nor delete each other’s children', async ({
  opal,
  serve,
  newTablet,
  newPage,
}) => {
  const openStudy = async (name) => {
    const server = await serve({ data: tempFolder(), rosbridge: opal.bridgeUrl });
    const [tablet, laptop] = [await newTablet({ appUrl: server.url }), await newPage()];
    await visit(tablet, server, { rosbridge: '/rosbridge', name, participant: 'p001' });
    await laptop.goto(`${server.url}console.html?tablet=${name}`);
    await expect(liveHeading(laptop, 'p001')).toBeVisible();
    return { server, tablet, laptop };
  };
  // A tablet that has answered a control has heard all that the bridge carried before it.
  const mark = async ({ laptop }, marker) => {
    await pressControl(laptop, marker);
    await expect(feedOf(laptop)).toContainText(marker);
  };
  const [ours, theirs] = await Promise.all([openStudy('Amber'), openStudy('Blue')]);
  await mark(theirs, 'smiled');
  await mark(ours, 'smiled');
  expect.soft(await tabletPicker(ours.laptop).getByRole('option').allTextContents()).toEqual(['Amber: p001']);

  await deleteInConsole(ours.laptop, 'p001');
  await expect.poll(() => whoIsIn(ours.server)).not.toContain('p001');
  // A console of an earlier release still sends this to every tablet.
  const oldConsole = await RosClient.connect(opal.bridgeUrl);
  const deletion = JSON.stringify({ version: 1, kind: 'delete', participant: 'p001' });
  oldConsole.publish({ name: '/opal/console/control', type: 'std_msgs/String' }, { data: deletion });
  await oldConsole.flush();
  oldConsole.close();
  await mark(theirs, 'distracted');
  expect.soft(await whoIsOn(theirs.tablet.page)).toEqual(['p001']);
  await visit(theirs.tablet, theirs.server, { participant: 'p002' });
  expect(await whoIsIn(theirs.server)).toEqual(['p001', 'p002']);
});

test('a tablet reused with a fresh data folder brings neither its records nor its deletions', async ({
  serve,
  newTablet,
}) => {
  const [oldData, newData] = [tempFolder(), tempFolder()];
  await new DataFolder(newData).append(RUN_OF_P001);
  const oldServer = await serve({ data: oldData });
  const { port, url } = oldServer;
  const tablet = await newTablet({ appUrl: url });
  const { page } = tablet;
  await visit(tablet, oldServer, { participant: 'p001' });
  await visit(tablet, oldServer, { participant: 'old' });
  await leaveStage(page);
  await deleteOnTablet(page, 'p001');
  await oldServer.close();

  const newServer = await serve({ port, data: newData });
  await visit(tablet, newServer, { participant: 'new' });
  expect(await whoIsIn(newServer)).toEqual(['new', 'p001']);
  await leaveStage(page);
  await expect(alertOf(page, 'another study')).toBeVisible();
  await newServer.close();

  const oldAgain = await serve({ port, data: oldData });
  await visit(tablet, oldAgain, { participant: 'later' });
  expect(await whoIsIn(oldAgain)).toEqual(['later', 'old']);
  expect((await whoIsOn(page)).sort()).toEqual(['later', 'old']);
});

test('the token in the QR code cannot read or delete a study’s records, and the operator’s can', async ({ data }) => {
  await new DataFolder(data).append(RUN_OF_P001);
  const { url, output, stop } = await opalServe('--lan', '--host', '127.0.0.1', '--data', data);
  try {
    await expect.poll(() => output.stdout).toMatch(/scan this/);
    const tokenAfter = (words) => new RegExp(`${words}[^]*?token=([^\\s&]+)`).exec(output.stdout)[1];
    const [operator, tablet] = [tokenAfter('console'), tokenAfter('scan this')];
    const ask = (token, path, options) =>
      fetch(new URL(`/data/v1/${path}`, url), { headers: { Authorization: `Bearer ${token}` }, ...options });
    const records = 'records?participant=p001&session=1&run=r1';
    expect.soft(await (await ask(tablet, records)).text()).not.toContain('story-hello');
    await ask(tablet, 'sync', { method: 'POST', body: JSON.stringify({ deleted: ['p001'], runs: [] }) });
    expect(await (await ask(operator, records)).text()).toContain('story-hello');
  } finally {
    await stop();
  }
});

test('each child is called by their own name, which is in no export and not on ROS', async ({ opal, page, data }) => {
  const captions = await watchCaptions(page);
  const lines = opal.ros.inbox(GAME_TOPICS.robotCommand);
  await opal.open({ ...ON_BRIDGE, participant: 'p1', speed: 4, 'robot.child_name': 'Zelda' });
  await expect.poll(captions).toEqual(['Question 1, Zelda?']);
  await opal.playChild();

  const form = await leaveStage(page);
  await form.participant.fill('p2');
  await form.start.click();
  await expect.poll(captions).toEqual(['Question 1, Zelda?', 'Question 1, friend?']);
  expect.soft((await exportOfTablet(page)).text.match(/.*Zelda.*/g)).toBeNull();

  const roster = tempFolder({ 'roster.csv': 'participant,name,guardian,condition,level\np3,Quentin,Ysolde,warm,1\n' });
  expect(await opalCli('roster', join(roster, 'roster.csv'), '--data', data)).toMatchObject({ code: 0 });
  await opal.open({ ...ON_BRIDGE, participant: 'p3', speed: 4 });
  await expect.poll(captions).toEqual(['Question 1, Quentin?']);
  await opal.playChild();
  const { text, answers } = await exportOfTablet(page);
  expect(text.match(/.*(Zelda|Quentin|Ysolde).*/g)).toBeNull();
  expect(text).toContain('Question 1, [child-name]?');
  expect(answers.find(({ participant }) => participant === 'p3')).toMatchObject({ condition: 'warm' });
  expect([...new Set(lines.all.map(({ properties }) => properties))]).toEqual(['Question 1, [child-name]?']);
});

test('p01 is offered P01 before it becomes a new child, on the tablet and in the console', async ({
  opal,
  page,
  laptop,
}) => {
  await opal.open({ rosbridge: '', participant: 'P01', speed: 8 });
  await opal.playChild();
  await untilState(page, 'END');
  for (const form of [await leaveStage(page), await openNewSession(laptop)]) {
    await form.participant.fill('p01');
    await expect(form.form).toContainText('P01');
    await expect(form.startAsNew).toBeVisible();
    await form.use('P01').click();
    await expect(form.participant).toHaveValue('P01');
    await expect(form.session).toHaveValue('2');
    await expect(form.start).toBeVisible();
  }
});

test.describe('with a server that keeps no data', () => {
  test.use({ opalServerOptions: {} });

  test('records count as exported only when the adult says that the file is saved', async ({ opal, page }) => {
    const warning = 'Only this tablet has 2 records';
    await openStartScreen(opal);
    await chooseFile(page, 'Import journal', toLines(RUN_OF_P001));
    await expect(readiness(page)).toContainText(warning);
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Export journal').click()]);
    await download.cancel();
    await expect(dataCard(page)).not.toContainText('Working…');
    await openStartScreen(opal);
    await expect(readiness(page)).toContainText(warning);

    await saved(page, 'Export journal');
    await confirmSaved(page);
    await expect(readiness(page)).toContainText('No record is only on this tablet.');
  });
});
