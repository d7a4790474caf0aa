import { chromium } from '@playwright/test';
import { startServer } from 'opal-tablet';
import { launchOptions, OpalDriver } from 'opal-tablet/testing';
import { noteRecord } from '../src/core/journal/database.ts';
import { tempFolder } from '../tests/support/files.js';
import { answerTimes, endlessQuestions } from './lib/answers.js';
import { noteReady, TABLET } from './lib/rig.js';
import { median, ratioRow } from './lib/stats.js';
import { childrenOf, monthOf, SESSIONS, studyOf } from './lib/studies.js';

export const RUNS_SLOWED = true;

const CHILDREN = 10;
const RECORDS_A_SESSION = 400;
const ROUNDS = 25;
const ANSWERS_A_ROUND = 4;

let profiles;

/** Runs in the page. */
async function putInJournal(json) {
  const { name } = (await indexedDB.databases()).find((each) => each.name.startsWith('opal-journal'));
  const opening = indexedDB.open(name);
  await new Promise((resolve) => opening.addEventListener('success', resolve));
  const transaction = opening.result.transaction(['records', 'runs'], 'readwrite');
  for (const [store, values] of Object.entries(JSON.parse(json)))
    for (const value of values) transaction.objectStore(store).put(value);
  await new Promise((resolve) => transaction.addEventListener('complete', resolve));
  opening.result.close();
}

/** Its profile is on the disk, as a tablet's is. */
async function openTablet({ data, folder, port = 0 }) {
  const server = await startServer({ port, data, content: endlessQuestions(), settings: { voice: 'device' } });
  const context = await chromium.launchPersistentContext(folder, { ...launchOptions(), ...TABLET });
  await context.addInitScript(noteReady);
  const ros = { inbox: () => undefined, flush: () => undefined };
  const opal = new OpalDriver(context.pages()[0], { appUrl: server.url, ros, profile: 'opal' });
  return { opal, port: server.port, close: () => context.close().then(() => server.close()) };
}

/** A tablet and its server. Both hold the month's sessions, or neither does. */
async function makeProfile(sessionSize) {
  const profile = { data: await studyOf(CHILDREN, sessionSize), folder: tempFolder() };
  const { opal, port, close } = await openTablet(profile);
  await opal.page.goto(opal.appUrl);
  await opal.page.waitForFunction(async () => (await indexedDB.databases()).length > 0);
  await opal.page.waitForTimeout(2000);
  for (const participant of sessionSize ? childrenOf(CHILDREN) : []) {
    const [records, noted] = [monthOf(participant, sessionSize), new Map()];
    for (const record of records) noteRecord(noted, record);
    const runs = [...noted.values()].map((run) => ({ ...run, backedUp: run.held }));
    await opal.page.evaluate(putInJournal, JSON.stringify({ records, runs }));
  }
  await close();
  return { ...profile, port, sessions: 0 };
}

/** On the app's own site, so that the page keeps its process. One that is left while slowed keeps a core busy. */
async function rest({ page, appUrl }) {
  await page.goto(`${appUrl}licenses.txt`);
  // The closing of its database must not fall on the other tablet's start.
  await page.waitForTimeout(800);
}

async function playRound({ opal }, profile, slowDown) {
  const restore = await slowDown(opal.page);
  const participant = `p${(profile.sessions % CHILDREN) + 1}`;
  const session = SESSIONS + 1 + Math.floor(profile.sessions++ / CHILDREN);
  await opal.open({ rosbridge: '', participant, session, speed: 30 });
  const start = await opal.page.evaluate(() => window.readyAt);
  const answers = await answerTimes(opal, ANSWERS_A_ROUND);
  await restore();
  await rest(opal);
  return { start, answers };
}

export default async ({ slowDown }) => {
  profiles ??= [await makeProfile(0), await makeProfile(RECORDS_A_SESSION)];
  const tablets = await Promise.all(profiles.map(openTablet));
  for (const { opal } of tablets) await rest(opal);
  const rounds = [[], []];
  for (let round = 0; round < ROUNDS; round += 1)
    for (const [index, tablet] of tablets.entries())
      rounds[index].push(await playRound(tablet, profiles[index], slowDown));
  await Promise.all(tablets.map(({ close }) => close()));
  return [
    ['start', ({ start }) => start],
    ['storing an answer', ({ answers }) => answers],
  ].map(([name, timesOf]) => {
    const [baseline, full] = rounds.map((played) => median(played.flatMap(timesOf)));
    const measure = `A tablet with ${SESSIONS} sessions of ${CHILDREN} children: ${name}`;
    return ratioRow(measure, full, { baseline, of: 'an empty one', limit: 1.1 });
  });
};
