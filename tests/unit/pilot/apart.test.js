import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { writePilot } from '../../../src/apps/server/pilot/write-pilot.ts';
import { StudyFolder } from '../../../src/apps/server/study-folder.ts';
import { takeInCopies } from '../../../src/apps/server/take-in-copies.ts';
import { collect } from '../../../src/core/journal/archive.ts';
import { toLines } from '../../../src/core/journal/lines.ts';
import { csvOf, storyRows } from '../../support/content-files.js';
import { change, enrol, OPERATOR, recordsOf, serveData } from '../../support/data-server.js';
import { tempFolder, writeFiles } from '../../support/files.js';
import { filesOf, textOf } from '../../support/folder-files.js';
import { planOf, testPhase } from '../../support/pilot-rig.js';
import { tablesOf } from '../../support/records.js';

const personal = storyRows([1, 2]).map((row, at) => [...row, ['Only for', 'child77', ''][at]]);
const real = tempFolder({
  'content/stories/Story-Shared.csv': csvOf(storyRows([1, 2])),
  'content/studio/Story-Swim.csv': csvOf(personal),
  'content/studio/pictures/abc.jpg': 'a photo',
  'content/studio/speech/names/hello-wilhelmina.wav': 'a recording',
  'content/studio/written.json': JSON.stringify({
    version: 1,
    files: { 'studio/story-swim.csv': ['story-swim'], 'studio/pictures/abc.jpg': ['story-swim'] },
  }),
});
const pilot = tempFolder();
let realFiles;
let simulated;

beforeAll(async () => {
  const plan = planOf([testPhase('baseline', 2)], { goal: 'To help Wilhelmina with faces.' });
  await new StudyFolder(real).add([
    ...change({ kind: 'plan', plan: { name: 'Wilhelmina’s study' } }),
    ...change({ kind: 'plan-version', plan }),
    ...enrol('child77', { name: 'Wilhelmina' }),
  ]);
  realFiles = filesOf(real);
  const request = { children: 1, sessions: 1, seed: 1, effect: 0 };
  await writePilot({ data: real, content: join(real, 'content'), activities: [], request }, pilot);
  const { data } = new StudyFolder(pilot);
  simulated = await collect(data.read((await data.runs())[0]));
});

it('takes the study’s plan and shared stories, nothing of its children, and changes nothing in it', () => {
  expect(filesOf(real)).toEqual(realFiles);
  expect(existsSync(join(pilot, 'content/stories/Story-Shared.csv'))).toBe(true);
  expect(textOf(pilot)).toContain('To help [someone] with faces.');
  expect(`${Object.keys(filesOf(pilot))} ${textOf(pilot)}`).not.toMatch(/wilhelmina|child77|swim|a photo|a recording/i);
});

it('marks every row of a pilot’s tables, even from a journal alone, and refuses a mixture', async () => {
  const rows = Object.values(await tablesOf(simulated)).flat();
  expect(new Set(rows.map((row) => row.simulated))).toEqual(new Set(['true']));
  expect((await tablesOf(recordsOf('p1'))).sessions[0]).not.toHaveProperty('simulated');
  await expect(tablesOf([...recordsOf('p1'), ...simulated])).rejects.toThrow('those of sim01 are simulated');
});

it('refuses an upload of the other kind, either way', async () => {
  for (const [data, records, words, has] of [
    [real, simulated, 'a real study does not take them', []],
    [pilot, recordsOf('p1'), 'takes no real records', ['sim01']],
  ]) {
    const server = await serveData({ data });
    const response = await server.ask(OPERATOR, 'records', toLines(records));
    expect([response.status, await response.text()]).toEqual([400, expect.stringContaining(words)]);
    expect(await server.whoHasRecords()).toEqual(has);
  }
});

it('leaves a copy of the other kind where it is, either way', async () => {
  const rosterOf = (folder) => readFileSync(join(folder, 'roster.jsonl'), 'utf8');
  for (const [data, records, other, children] of [
    [real, simulated, pilot, ['child77']],
    [pilot, recordsOf('p1'), real, ['sim01']],
  ]) {
    const study = new StudyFolder(data);
    const before = await study.data.runs();
    writeFiles(data, {
      [`records (1)/${'a'.repeat(24)}.jsonl`]: toLines(records),
      'roster (1).jsonl': rosterOf(other),
    });
    expect(await takeInCopies(study)).toEqual(Array(2).fill(expect.stringMatching(/was left.*simulated/)));
    expect(await study.data.runs()).toEqual(before);
    expect([...(await study.roster()).children.keys()]).toEqual(children);
  }
});

it('lets only the operator start a pilot, and only one within the limits', async () => {
  const server = await serveData();
  const request = { children: 2, sessions: 1, seed: 1, effect: 0 };
  expect((await server.ask(server.tabletToken, 'pilot', { request })).status).toBe(403);
  expect((await server.ask(OPERATOR, 'pilot?study=another', { request })).status).toBe(409);
  for (const body of [{ request: { ...request, children: 1e6 } }, { request, plan: { version: 1 } }, 'not JSON'])
    expect((await server.ask(OPERATOR, 'pilot', body)).status).toBe(400);
  expect(await server.json(OPERATOR, 'pilot')).toEqual({ state: 'none' });
});
