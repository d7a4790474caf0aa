import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GAME_TOPICS, startServer } from 'opal-tablet';
import { GAME_COMMAND } from 'opal-tablet/messages';
import { opalCli } from './cli.js';
import { test as base, button, expect, saved } from './console.js';
import { tempFolder } from './files.js';
import { gameState } from './fixtures.js';
import { rowsOf } from './records.js';

export { expect };

export const HOUR_MS = 60 * 60 * 1000;

/** The whole game in the page, but on the bridge, where a test can hear it and command it. */
export const ON_BRIDGE = { nodes: 'stories,manager,robot' };

/** The script lines of one emotion question. By default it waits longer than any test lasts. */
export function question(number, { right = 'bo_happy', wrong = ['bo_sad'], seconds = 9000 } = {}) {
  return [
    `QUESTION emotion ${number}`,
    `OPAL LOAD_ANSWERS ${[right, ...wrong].map((name) => `answers/${name}.png`).join(', ')}`,
    `OPAL SET_CORRECT ${JSON.stringify({ correct: [right], incorrect: wrong })}`,
    `ROBOT DO Question ${number}, [child-name]?`,
    `WAIT CORRECT_INCORRECT ${seconds}`,
    'OPAL CLEAR ANSWERS',
  ].join('\n');
}

/** A content folder of three stories that are nothing but these questions, with no start button to press. */
export function tinyContent(questions = [question(1)], maxStories = 1) {
  const stories = ['story-a-1', 'story-b-1', 'story-c-1'];
  const scenes = Object.fromEntries(stories.map((name) => [name, ['Hello-a-p.png']]));
  return tempFolder({
    'scripts/session-general.txt': [
      'ADD INCORRECT_RESPONSES again.txt',
      'SET MAX_GAME_TIME 999',
      `SET MAX_STORIES ${maxStories}`,
      'REPEAT MAX_STORIES tell.txt',
    ].join('\n'),
    'scripts/again.txt': 'Again.',
    'scripts/tell.txt': 'OPAL CLEAR\nSTORY SETUP\nOPAL LOAD_STORY\nSTORY',
    'scripts/story-scenes.json': JSON.stringify({ version: 1, scenes }),
    ...Object.fromEntries(stories.map((name) => [`scripts/${name}.txt`, questions.join('\n')])),
  });
}

/** A study whose server has tiny `content`, and `serve`, which starts further servers. */
export const test = base.extend({
  content: [tinyContent(), { option: true }],
  // The story game speaks on these topics.
  opalProfile: 'sar',
  opalServerOptions: ({ data, content }, use) => use({ data, content }),
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  serve: async ({}, use) => {
    const running = new Set();
    await use(async (options) => {
      const server = await startServer({ port: 0, settings: { voice: 'device' }, ...options });
      running.add(server);
      return { ...server, close: () => running.delete(server) && server.close() };
    });
    for (const server of running) await server.close();
  },
});

export const watchedGame = (page) => page.evaluate(() => window.opal.game());
export const untilState = (page, state) => expect.poll(() => gameState(page)).toBe(state);
export const command = (opal, name) => opal.ros.publish(GAME_TOPICS.command, { command: GAME_COMMAND[name] });

/** Waits until the robot has been given a question's line, from when a press counts. */
export function untilAsked(page, count = 1) {
  return page.waitForFunction((wanted) => {
    const { questions, isAsking, robotLines } = window.opal.game();
    return questions >= wanted && isAsking && robotLines >= wanted;
  }, count);
}

/** The game logs a command that it does not know, and by then it has read all that was sent before. */
export async function untilGameHasRead(opal) {
  opal.ros.publish(GAME_TOPICS.command, { command: 99 });
  await opal.logs.next(({ data }) => data.includes('Game command 99'));
}

/** Sets the date ahead from the next page load, in the page and in its workers. */
export async function travel(page, ms) {
  const shift = `{ const { now } = Date; Date.now = () => now() + ${ms}; }`;
  await page.addInitScript(shift);
  await page.route('**/assets/{stories,sound,sensors}-worker-*.js', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `${shift}\n${await response.text()}` });
  });
}

/** A new visit to a URL, which a browser would otherwise take for a reload. */
export async function openAfresh(opal, parameters) {
  await opal.page.goto('about:blank');
  await opal.open(parameters);
}

export async function reload(opal) {
  await opal.page.reload();
  await opal.ready();
}

// The start screen

export const readiness = (page) => page.getByRole('region', { name: 'Readiness' });
export const dataCard = (page) => page.getByRole('region', { name: 'Data' });
export const alertOf = (page, text) => page.getByRole('alert').filter({ hasText: text });
export const confirmSaved = (page) => button(page, 'Yes, the file is saved').click();

function sessionForm(form) {
  return {
    form,
    participant: form.getByLabel('Participant', { exact: true }),
    session: form.getByLabel('Session', { exact: true }),
    start: button(form, 'Start session'),
    startAsNew: button(form, 'Start as a new child'),
    startAgain: button(form, 'Start it again'),
    use: (participant) => button(form, `Use ${participant}`),
  };
}

/** Goes from the stage to the start screen, and gives its session form. */
export async function leaveStage(page) {
  await page.keyboard.press('Escape');
  const card = page.getByRole('region', { name: 'Any session' });
  await expect(card).toBeVisible();
  return sessionForm(card);
}

/** sessions.csv as the tablet has it at this moment, from the stage and back. */
export async function sessionsOnTablet(page) {
  await leaveStage(page);
  const rows = rowsOf(await saved(page, 'Sessions CSV'));
  await button(page, 'Back to the stage').click();
  return rows;
}

async function confirmDeletion(page, participant) {
  await page.getByLabel('Type the id to confirm').fill(participant);
  await button(page, 'Delete for good').click();
}

export async function deleteOnTablet(page, participant) {
  await dataCard(page).getByLabel('Records of').selectOption(participant);
  await button(page, 'Delete…').click();
  await confirmDeletion(page, participant);
  await expect(dataCard(page)).toContainText(`Deleted ${participant}`);
}

// The console

export const tabletPicker = (laptop) => laptop.getByLabel('Tablet', { exact: true });
export const liveHeading = (laptop, participant) => laptop.getByRole('heading', { name: `${participant}, session` });
export const notches = (laptop, kind) => laptop.locator(`.notches .${kind}`);
export const pressControl = (laptop, name) => button(laptop, name).click();

export async function openNewSession(laptop) {
  await button(laptop, 'New session').click();
  return sessionForm(laptop.getByRole('dialog'));
}

/** Records shows its first participant, so the study must have only the one. */
export async function openRecords(laptop, participant) {
  await laptop.getByRole('link', { name: 'Records' }).click();
  await expect(laptop.getByRole('heading', { name: participant, exact: true })).toBeVisible();
}

export async function deleteInConsole(laptop, participant) {
  await openRecords(laptop, participant);
  await button(laptop, 'Delete participant…').click();
  await confirmDeletion(laptop, participant);
  await expect(laptop.getByRole('heading', { name: 'No records here yet' })).toBeVisible();
}

export async function replayToEnd(laptop, participant) {
  await openRecords(laptop, participant);
  await laptop.getByRole('link', { name: 'Replay session 1' }).click();
  await laptop.getByLabel('Position').press('End');
}

// Exports

/** What `opal export` writes: each table's rows by its name, and `text`, all of the files together. */
async function exportOf(...source) {
  const folder = tempFolder();
  expect(await opalCli('export', ...source, '-o', folder)).toMatchObject({ code: 0 });
  const files = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => [name, readFileSync(join(folder, name), 'utf8')]);
  const tables = files
    .filter(([name]) => name.endsWith('.csv'))
    .map(([name, text]) => [name.replace('.csv', ''), rowsOf(text)]);
  return { ...Object.fromEntries(tables), text: files.map(([, text]) => text).join('\n') };
}

/** The export of the tablet's own journal, which unlike the backup never lags. It leaves the stage. */
export async function exportOfTablet(page) {
  await leaveStage(page);
  const folder = tempFolder({ 'journal.jsonl': await saved(page, 'Export journal') });
  return exportOf('--journal', join(folder, 'journal.jsonl'));
}

const fromServer = async (server, path) => (await fetch(`${server.url}data/v1/${path}`)).text();

export async function whoIsIn(server) {
  const runs = JSON.parse(await fromServer(server, 'runs'));
  return [...new Set(runs.map(({ participant }) => participant))].filter(Boolean).sort();
}

export const untilBackedUp = (server, participant) => expect.poll(() => whoIsIn(server)).toContain(participant);

export function untilEndIsBackedUp(server) {
  const records = async () => {
    const runs = JSON.parse(await fromServer(server, 'runs'));
    const read = ({ participant, session, run }) =>
      fromServer(server, `records?${new URLSearchParams({ participant, session, run })}`);
    return (await Promise.all(runs.map(read))).join('');
  };
  return expect.poll(records).toContain('"state":"END"');
}
