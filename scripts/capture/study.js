import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { startServer } from 'opal-tablet';
import { tempFolder, writeFiles } from '../../tests/support/files.js';
import { dumpStorage, leaveApp } from '../../tests/support/releases/browser-storage.js';
import { opalCommandIn } from '../../tests/support/releases/command.js';
import { parseLines } from '../../tests/support/releases/compare.js';
import * as screens from '../../tests/support/releases/screens.js';
import { answersIn, driverFor, GAME, manageGame, sceneOf, visit } from '../../tests/support/releases/tablet.js';
import { PHOTO, PICTURE_PACK, ROSTER, STUDY_FILES } from './content.js';
import { toJson } from './json.js';

/** Runs a study with a roster, measures and the studio, and saves all that it stored under `study/`. */

const SAVED = { title: 'The pool', onlyFor: 'p1', sentence: 'The water was warm.' };
const DRAFT = { title: 'The barber', sentence: 'The chair went up.' };
const ON_TABLET = { title: 'The bus', onlyFor: 'p4', sentence: 'The bus was late.' };

async function play(tablet, participant, child) {
  await visit(tablet, { ...GAME, participant, session: 1 });
  await manageGame(tablet.page);
  await tablet.playChild(child);
}

/** Leaves the second question of a story after one wrong answer. */
async function stopInMidQuestion(tablet, participant) {
  // Assent and the probe's two trials come first.
  await play(tablet, participant, { stopAt: ({ number }) => number === 5 });
  await tablet.playChild({ answer: ({ incorrect }) => incorrect[0], stopAt: ({ attempt }) => attempt === 2 });
  const scene = (await sceneOf(tablet.page)).map(({ name, slot, isCorrect }) => ({ name, slot, isCorrect }));
  await leaveApp(tablet.page, tablet.appUrl);
  return scene;
}

/** With the operator's token: one story is saved to the server, and another is left as a draft. */
async function captureLaptop(page, { url }, token) {
  await page.goto(`${url}studio.html?token=${token}`);
  await screens.writeStory(page, url, SAVED, PHOTO);
  await screens.saveStory(page);
  await screens.writeStory(page, url, DRAFT, PHOTO);
  await page.goto(`${url}studio.html`);
  await expect(screens.storyLink(page, DRAFT.title)).toContainText('Not saved yet');
  return dumpStorage(page, url);
}

/** Paired by the QR code, with a pack and a studio story of its own. One child finishes, one declines and one stops. */
async function captureTablet(page, { url, tabletToken }, token) {
  const tablet = await driverFor(page, url, token);
  await visit(tablet, { token: tabletToken });
  await screens.importPack(page, 'Flags', PICTURE_PACK);
  await screens.writeStory(page, url, ON_TABLET, PHOTO);
  await screens.saveStory(page);
  const missOnce = ({ number, attempt, correct, incorrect }) =>
    (number === 4 && attempt === 1) || correct.length === 0 ? incorrect[0] : correct[0];
  await play(tablet, 'p1', { answer: missOnce });
  await play(tablet, 'p3', { answer: ({ correct, incorrect }) => [...correct, ...incorrect].find(isNo) });
  const scene = await stopInMidQuestion(tablet, 'p2');
  await visit(tablet);
  await screens.servedCopySaved(page);
  const records = parseLines(await screens.exportFile(page, 'journal.jsonl'));
  const backedUp = async () => {
    const get = (path) => fetch(`${url}data/v1/${path}token=${token}`);
    const runs = await (await get('runs?')).json();
    const texts = runs.map(async (run) => (await get(`records?${new URLSearchParams(run)}&`)).text());
    return parseLines((await Promise.all(texts)).join('')).length;
  };
  await expect.poll(backedUp, { timeout: 30_000 }).toBe(records.length);
  const answers = answersIn(records, 'p2');
  assert.match(answers.at(-1), /^story-.*attempt 1 incorrect$/);
  tablet.ros.close();
  return { storage: await dumpStorage(page, url), stopped: { participant: 'p2', answers, scene } };
}

const isNo = (name) => /(^|[^a-z])no$/.test(name);

/** A second tablet is paired and then unpaired. Gives the token that it had. */
async function unpairOne({ url, tabletToken }, token) {
  const post = async (path, given, body) => {
    const response = await fetch(`${url}data/v1/${path}?token=${given}`, { method: 'POST', body: toJson(body) });
    assert.equal(response.status, 200, path);
    return response.json();
  };
  const paired = await post('pair', tabletToken, { device: 'tablet_lost', name: 'Lost' });
  await post('unpair', token, { device: 'tablet_lost' });
  return paired.token;
}

export async function captureStudy(folder, newPage) {
  const [home, data] = [join(folder, 'home'), join(folder, 'study/data')];
  const token = readFileSync(join(home, 'token-v1'), 'utf8').trim();
  const opal = opalCommandIn({ home });
  const succeed = async (...args) => assert.equal((await opal.run(...args, '--data', data)).code, 0, args.join(' '));
  await succeed('roster', join(tempFolder({ 'roster.csv': ROSTER }), 'roster.csv'), '--conditions', 'warm,neutral');
  writeFiles(join(data, 'content'), STUDY_FILES);
  const server = await startServer({ port: 0, data, token, settings: { voice: 'device' } });
  try {
    const laptop = await captureLaptop(await newPage(), server, token);
    const { storage, stopped } = await captureTablet(await newPage(), server, token);
    const unpairedToken = await unpairOne(server, token);
    writeFiles(folder, {
      'tablets/laptop.json': toJson(laptop),
      'tablets/paired.json': toJson(storage),
      'study/facts.json': toJson({ stopped, unpairedToken, saved: SAVED, draft: DRAFT, onTablet: ON_TABLET }),
    });
  } finally {
    await server.close();
  }
  await succeed('export', '-o', join(folder, 'study/export'));
  writeFiles(folder, { 'study/roster.csv': (await opal.run('roster', '--data', data)).stdout });
}
