import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { readFolder } from '../../src/apps/server/content-folder.ts';
import { button, chooseFile } from '../support/console.js';
import { pickFiles } from '../support/content-card.js';
import { zipOf } from '../support/content-files.js';
import { kiteBook } from '../support/epub.js';
import { tempFolder } from '../support/files.js';
import { FAST } from '../support/patient-game.js';
import { rowsOf } from '../support/records.js';
import { alertOf, expect, reload, test, untilState } from '../support/study.js';

const OPERATOR = 'secret';
const ROSTER = 'participant,name,level\np1,Adaline,3\np2,Robert,3\np3,Cleopatra,3\n';
const SCRIPT = [
  'REPEAT 1 lists.txt',
  'SET MAX_STORIES 1',
  'SET MAX_GAME_TIME 999',
  'ASK assent',
  'PROBE 2',
  'REPEAT 1 one-story.txt',
];

const example = await readFolder(fileURLToPath(new URL('../../examples/study/content', import.meta.url)));
const assent = example.find(({ path }) => path.endsWith('assent.csv'));
const CONTENT = zipOf({
  'scripts/session-general.txt': SCRIPT.join('\n').replaceAll(' ', '\t'),
  [assent.path]: await assent.read(),
});

const childButton = ({ page }, name) =>
  page.getByRole('region', { name: 'Children' }).getByRole('button', { name: new RegExp(`^${name} .*Session 1`) });

/** Plays a session from its child's button, and gives the pictures that were pressed, question by question. */
async function playSession(tablet, name, { declines = false, hasDeclined = false, reloadsAfterMissAt } = {}) {
  await childButton(tablet, name).click();
  if (hasDeclined) await button(tablet.page.getByRole('region', { name: 'Children' }), 'Ask again').click();
  await untilState(tablet.page, 'IN_PROGRESS');
  const pressed = [];
  const answer = ({ number, correct, incorrect }) => {
    const isMiss = number === reloadsAfterMissAt;
    const [choice] = declines ? ['no'] : isMiss ? incorrect : correct;
    pressed[number - 1] = [choice];
    return choice;
  };
  await tablet.playChild({ answer, stopAt: ({ number, attempt }) => number === reloadsAfterMissAt && attempt === 2 });
  if (reloadsAfterMissAt) {
    await reload(tablet);
    const [secondTry, ...later] = (await tablet.playChild()).pressed;
    pressed.at(-1).push(secondTry);
    pressed.push(...later.map((choice) => [choice]));
  }
  await tablet.page.keyboard.press('Escape');
  return pressed;
}

async function downloadTables(laptop) {
  await laptop.getByRole('link', { name: 'Records' }).click();
  const [download] = await Promise.all([
    laptop.waitForEvent('download'),
    button(laptop, 'Download everything').click(),
  ]);
  const files = Object.entries(unzipSync(readFileSync(await download.path()))).filter(
    ([name]) => !name.endsWith('.xlsx'),
  );
  const texts = Object.fromEntries(files.map(([name, bytes]) => [name, strFromU8(bytes)]));
  return { rows: (table) => rowsOf(texts[`${table}.csv`]), text: Object.values(texts).join() };
}

test.use({ opalServerOptions: {} });

test('a study with two tablets, reloads, imports, a deletion and a restore exports what was played', async ({
  serve,
  newPage,
  newTablet,
}) => {
  const [data, copy] = [join(tempFolder(), 'study'), tempFolder()];
  const options = { data, token: OPERATOR, home: tempFolder(), settings: { voice: 'device', speed: String(FAST) } };
  const server = await serve(options);
  const laptop = await newPage();
  await laptop.goto(`${server.url}console.html?token=${OPERATOR}#study`);
  await button(laptop, 'Set up the study').click();
  await laptop.getByLabel('Conditions').fill('warm, plain');
  await button(laptop, 'Save').click();
  await chooseFile(laptop, 'Import a roster', ROSTER);
  await expect(laptop.getByRole('row', { name: /^p3 / })).toBeVisible();
  await laptop.getByRole('link', { name: 'Content' }).click();
  await pickFiles(laptop, { 'visit.zip': CONTENT });
  await button(laptop, 'Change the sessions').click();
  await expect(button(laptop, 'Remove visit')).toBeVisible();
  await pickFiles(laptop, { 'kite.epub': kiteBook() });
  await expect(button(laptop, 'Remove kite')).toBeVisible();

  const [amber, blue] = [await newTablet({ appUrl: server.url }), await newTablet({ appUrl: server.url })];
  for (const { page } of [amber, blue]) await page.goto(`${server.url}?token=${server.tabletToken}`);
  const played = {};
  // Assent and the probe's two trials come first, so the fifth question is the story's second.
  [played['p1/1']] = await Promise.all([
    playSession(amber, 'Adaline', { reloadsAfterMissAt: 5 }),
    playSession(blue, 'Robert'),
  ]);
  await laptop.getByRole('link', { name: 'Study' }).click();
  await expect(laptop.getByRole('row', { name: /^p2 .*Session 1, today/ })).toBeVisible({ timeout: 45_000 });
  cpSync(data, copy, { recursive: true, filter: (path) => !/(\.part|-lock)$/.test(path) });

  await button(blue.page, 'Add a child').click();
  await blue.page.getByLabel('Participant id').fill('p4');
  await blue.page.getByRole('dialog').getByLabel(/^Name/).fill('Desmond');
  await button(blue.page, 'Save').click();
  const [, condition] = /allocated to (\w+)/.exec(await blue.page.getByText('They were allocated').textContent());
  [played['p3/1'], played['p4/1']] = await Promise.all([
    playSession(amber, 'Cleopatra', { declines: true }),
    playSession(blue, 'Desmond', { reloadsAfterMissAt: 4 }),
  ]);
  await button(laptop, 'Delete p2').click();
  await laptop.getByLabel('Type the id to confirm').fill('p2');
  await button(laptop, 'Delete for good').click();
  await expect(laptop.getByRole('row', { name: /^p2 / })).toBeHidden();

  await server.close();
  rmSync(data, { recursive: true });
  cpSync(copy, data, { recursive: true });
  await serve({ ...options, port: server.port });
  for (const { page } of [amber, blue]) await page.goto(server.url);
  await laptop.reload();
  await expect(alertOf(laptop, 'put back from an older copy')).toBeVisible();
  played['p3/1/2'] = await playSession(amber, 'Cleopatra', { hasDeclined: true });

  const endings = async () => {
    const sessions = await (await fetch(`${server.url}data/v1/sessions?token=${OPERATOR}`)).json();
    return sessions
      .filter(({ isDemo }) => !isDemo)
      .map(({ id, ending }) => `${id} ${ending}`)
      .sort();
  };
  await expect.poll(endings).toEqual(['p1/1 finished', 'p3/1 declined', 'p3/1/2 finished', 'p4/1 finished']);
  const { rows, text } = await downloadTables(laptop);
  const exported = {};
  for (const { session_id, question_index, response_picture } of rows('answers')) {
    exported[session_id] ??= [];
    exported[session_id][question_index - 1] = [...(exported[session_id][question_index - 1] ?? []), response_picture];
  }
  expect(exported).toEqual(played);
  expect(rows('questions')).toHaveLength(Object.values(played).flat().length);
  const missed = rows('questions').filter(({ right_first_time }) => right_first_time === 'false');
  expect(missed).toMatchObject(['p1', 'p4'].map((participant) => ({ participant, attempts: '2', resumed: 'true' })));
  expect(rows('sessions').map(({ session_id, assent }) => `${session_id} ${assent}`)).toEqual([
    'p1/1 yes',
    'p3/1 no',
    'p3/1/2 yes',
    'p4/1 yes',
  ]);
  expect(rows('sessions').at(-1).condition).toBe(condition);
  expect(rows('participants')).toMatchObject([
    { participant: 'p1' },
    { participant: 'p3' },
    { participant: 'p4', condition },
  ]);
  expect(text).not.toMatch(/\bp2\b|Adaline|Robert|Cleopatra|Desmond/);
});
