import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { startServer } from 'opal-tablet';
import { opalCommand } from 'opal-tablet/messages';
import { tempFolder, writeFiles } from '../../tests/support/files.js';
import { dumpStorage, leaveApp } from '../../tests/support/releases/browser-storage.js';
import { LAN, opalCommandIn } from '../../tests/support/releases/command.js';
import { parseLines } from '../../tests/support/releases/compare.js';
import * as screens from '../../tests/support/releases/screens.js';
import {
  answersIn,
  driverFor,
  GAME,
  manageGame,
  publish,
  sceneOf,
  visit,
} from '../../tests/support/releases/tablet.js';
import { PACK, SERVED_FILES, SHEET_TO_IMPORT } from './content.js';
import { toJson } from './json.js';

/** Runs a small study on three tablets and a laptop, and saves all that they stored. It gives what a test should find. */

// The authority is named after the machine that makes it.
const AS_LAB_LAPTOP = `import os from 'node:os'; import { syncBuiltinESMExports } from 'node:module';
  os.hostname = () => 'lab-laptop'; syncBuiltinESMExports();`;
const KEY_NOTE = 'The key and the token here are throwaways, made for this fixture. Never install or trust them.\n';

const toLines = (records) => records.map((record) => `${JSON.stringify(record)}\n`).join('');

async function exportedRecords(tablet) {
  await visit(tablet);
  return parseLines(await screens.exportFile(tablet.page, 'journal.jsonl'));
}

/** Answers the first question rightly and the second wrongly, and leaves before the second try. */
async function stopInMidQuestion(tablet, participant, afterFirstAnswer = async () => undefined) {
  await visit(tablet, { ...GAME, participant, session: 1 });
  await manageGame(tablet.page);
  await tablet.playChild({ stopAt: ({ number }) => number === 2 });
  await afterFirstAnswer();
  await tablet.playChild({ answer: ({ incorrect }) => incorrect[0], stopAt: ({ attempt }) => attempt === 2 });
  // Where a slot lies is layout, and is not stored.
  const scene = (await sceneOf(tablet.page)).map(({ name, slot, isCorrect }) => ({ name, slot, isCorrect }));
  await leaveApp(tablet.page, tablet.appUrl);
  return scene;
}

function describeStop(records, participant, scene) {
  const answers = answersIn(records, participant);
  assert.match(answers.join(), /^[^,]+, attempt 1 correct,[^,]+, attempt 1 incorrect$/);
  return { participant, answers, scene };
}

/** A controller on ROS asks a question, with a console watching. */
async function playRobotSession(tablet, token) {
  const { page } = tablet;
  await visit(tablet, { rosbridge: '/rosbridge', participant: 'cy', session: 3 });
  const send = (...command) => publish(page, '/rr/opal_command', opalCommand(...command));
  await publish(page, '/rr/opal_command', { command: 5, properties: 'not JSON' });
  await send('LOAD_OBJECT', { name: 'cat', position: [-300, 0], isIncorrect: true });
  await send('LOAD_OBJECT', { name: 'dragon', position: [300, 0], isCorrect: true, draggable: false });
  await tablet.tap([0, 300]);
  await tablet.drag('cat', [-300, 150]);
  await tablet.tap('dragon');
  await publish(page, '/rr/opal_speech_result', { word: 'dragon', syllables: ['dra', 'gon'] });
  const laptop = await page.context().newPage();
  await laptop.goto(`${tablet.appUrl}console.html?token=${token}`);
  await screens.addMarker(laptop, '=yawned');
  await (await screens.shortcutsSwitch(laptop)).uncheck();
  await laptop.close();
  return sceneOf(page);
}

/** Paired, with a pack, settings, a finished session, a deletion, a robot's session and a stopped one. */
async function capturePackTablet(page, url, token) {
  const tablet = await driverFor(page, url, token);
  const data = (path, options) => fetch(`${url}data/v1/${path}token=${token}`, options);
  await visit(tablet, { token, speed: 8 });
  const settings = { name: 'Amber', sidekick: 'on', profile: 'rr', namespace: 'room1' };
  await screens.saveSettings(page, { ...settings, pin: '2468' });
  await screens.addChild(page, 'ada', 'Sam');
  await screens.importPack(page, 'Kite', PACK);
  await screens.startSession(page, 'ada');
  assert.deepEqual((await tablet.playChild()).performance, { 'child-emotion-question-accuracy': 1 });

  await visit(tablet, { nodes: '', participant: 'gone' });
  await tablet.tap([0, 300]);
  const deleted = (await exportedRecords(tablet)).filter(({ participant }) => participant === 'gone');
  await data('records?', { method: 'POST', body: toLines(deleted) });
  await screens.deleteParticipant(page, 'gone');

  // The end of this run reaches the server before its start, which then goes into a file of late records.
  await page.route('**/data/v1/records*', (route) => route.abort());
  const robotScene = await playRobotSession(tablet, token);
  const robotRun = (await exportedRecords(tablet)).filter(({ participant }) => participant === 'cy');
  await data('records?', { method: 'POST', body: toLines(robotRun.slice(5)) });
  await page.unrouteAll();

  const scene = await stopInMidQuestion(tablet, 'ben');
  const records = await exportedRecords(tablet);
  const backedUp = async () => {
    const runs = await (await data('runs?')).json();
    const texts = runs.map(async (run) => (await data(`records?${new URLSearchParams(run)}&`)).text());
    return parseLines((await Promise.all(texts)).join('')).length;
  };
  await expect.poll(backedUp, { timeout: 30_000 }).toBe(records.length);
  tablet.ros.close();
  return {
    files: { 'tablets/pack.json': toJson(await dumpStorage(page, url)), 'deleted-records.jsonl': toLines(deleted) },
    facts: { device: records[0].device, robotScene, stopped: describeStop(records, 'ben', scene) },
  };
}

/** Its storage fills in a bundled story, so the last answer and checkpoint are only among the unwritten records. */
async function captureFullTablet(page) {
  const server = await startServer({ port: 0 });
  const tablet = await driverFor(page, server.url);
  const fillStorage = () => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (stores, mode) {
      if (mode === 'readwrite') throw new DOMException('The quota has been exceeded.', 'QuotaExceededError');
      return transaction.call(this, stores, mode);
    };
  };
  const scene = await stopInMidQuestion(tablet, 'dee', () => page.evaluate(fillStorage));
  const storage = await dumpStorage(page, server.url);
  assert.match(JSON.stringify(storage.localStorage), /opal\.unwritten.*incorrect/);
  const records = await exportedRecords(tablet);
  await server.close();
  return {
    files: { 'tablets/full.json': toJson(storage), 'tablets/full-export.jsonl': toLines(records) },
    facts: { stopped: describeStop(records, 'dee', scene) },
  };
}

/** It has a copy of a served folder, a setting typed over that folder's opal_config.txt, and a robot's scene. */
async function captureServedTablet(page, content) {
  const server = await startServer({ port: 0, content });
  const tablet = await driverFor(page, server.url);
  await visit(tablet);
  await screens.servedCopySaved(page);
  await screens.saveSettings(page, { sidekick: 'on' });
  await visit(tablet, { rosbridge: '/rosbridge' });
  const load = opalCommand('LOAD_OBJECT', { name: 'scenes/Boat-a-p', isCorrect: true, scale: [900, 900, 100] });
  await publish(page, '/opal_tablet_command', opalCommand('CLEAR'));
  await publish(page, '/sar/opal_command', load);
  await tablet.drag('Boat-a-p', [-200, 100]);
  const scene = await sceneOf(page);
  const storage = await dumpStorage(page, server.url);
  await server.close();
  return { files: { 'tablets/served.json': toJson(storage) }, facts: { scene } };
}

export async function captureStoredData(folder, newPage) {
  const [home, data, content] = ['home', 'data', 'content'].map((name) => join(folder, name));
  const opal = opalCommandIn({ home, preload: AS_LAB_LAPTOP });
  const succeed = async (...args) => assert.equal((await opal.run(...args)).code, 0, args.join(' '));
  const sheet = join(tempFolder({ 'Story-Boat.csv': SHEET_TO_IMPORT }), 'Story-Boat.csv');
  await succeed('import', sheet, '-o', join(writeFiles(content, SERVED_FILES), 'scripts'));
  const tablets = {};
  try {
    await opal.serve(...LAN, '--https');
    const url = await opal.serve(...LAN, '--data', data);
    const token = readFileSync(join(home, 'token-v1'), 'utf8').trim();
    tablets.pack = await capturePackTablet(await newPage(), url, token);
  } finally {
    await opal.stopServers();
  }
  tablets.full = await captureFullTablet(await newPage());
  tablets.served = await captureServedTablet(await newPage(), content);
  await succeed('export', '--data', data, '-o', join(folder, 'export'));
  for (const { files } of Object.values(tablets)) writeFiles(folder, files);
  writeFiles(folder, { 'home/README.txt': KEY_NOTE });
  return Object.fromEntries(Object.entries(tablets).map(([name, tablet]) => [name, tablet.facts]));
}
