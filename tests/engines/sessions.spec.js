import { untilHeard } from '../support/fixtures.js';
import { storedRecords } from '../support/journal.js';
import { FAST } from '../support/patient-game.js';
import { expect, test } from './support/fixtures.js';

const sessionOf = (participant) => ({ rosbridge: '', participant, session: 1, speed: FAST });
const ALL_RIGHT = { 'child-emotion-question-accuracy': 1 };
const namesOn = (page) => page.evaluate(() => window.opal.scene().map(({ name }) => name));

async function expectAnswers(page, expected) {
  const answers = async () =>
    (await storedRecords(page))
      .filter(({ kind }) => kind === 'answer')
      .sort((a, b) => a.time - b.time)
      .map(({ participant, attempt, outcome }) => `${participant} ${attempt} ${outcome}`);
  await expect.poll(answers).toEqual(expected);
}

async function openStartScreen(opal) {
  await opal.page.goto(`${opal.appUrl}?speed=${FAST}&seed=1`);
  await expect.poll(() => opal.page.text()).toContain('Play the demo');
}

/** Answers the first question rightly and the second wrongly, and gives what is then on the stage. */
async function playToMidQuestion(opal) {
  const answer = ({ number, correct, incorrect }) => (number === 1 ? correct[0] : incorrect[0]);
  await opal.playChild({ answer, stopAt: ({ attempt }) => attempt === 2 });
  return namesOn(opal.page);
}

async function expectToGoOn(opal, names) {
  await opal.ready();
  await expect.poll(() => namesOn(opal.page)).toEqual(names);
  expect((await opal.playChild()).performance).toEqual({ 'child-emotion-question-accuracy': 2 / 3 });
  await expectAnswers(opal.page, ['p1 1 correct', 'p1 1 incorrect', 'p1 2 correct']);
}

test('the demo plays to END', async ({ opal, page }) => {
  await openStartScreen(opal);
  await page.click('Play the demo');
  expect((await opal.playChild()).performance).toEqual({ ...ALL_RIGHT, 'child-order-question-accuracy': 1 });
  const ofKind = async (wanted) => (await storedRecords(page)).filter(({ kind }) => kind === wanted);
  await expect.poll(async () => (await ofKind('state')).at(-1).state).toBe('END');
  const questions = (await ofKind('answer')).map(({ questionType }) => questionType);
  expect(questions.join(' ')).toMatch(/^emotion emotion order( arrange)+$/);
  expect(await ofKind('log')).toEqual([]);
  await expect.poll(() => page.text()).toContain('Play the demo');
});

test('a session’s URL plays after the start screen, in one tab', async ({ opal, page }) => {
  await openStartScreen(opal);
  await opal.open(sessionOf('p1'));
  expect((await opal.playChild()).performance).toEqual(ALL_RIGHT);
  await expectAnswers(page, ['p1 1 correct', 'p1 1 correct']);
});

test('children play one after the other in one tab, whether or not the last one finished', async ({ opal, page }) => {
  await opal.open(sessionOf('p1'));
  await opal.playChild({ stopAt: ({ number }) => number === 2 });
  for (const participant of ['p2', 'p3']) {
    await opal.open(sessionOf(participant));
    expect((await opal.playChild()).performance).toEqual(ALL_RIGHT);
  }
  await expectAnswers(
    page,
    ['p1', 'p2', 'p2', 'p3', 'p3'].map((participant) => `${participant} 1 correct`),
  );
});

test('after a reload in mid-question, the session goes on there', async ({ opal, page }) => {
  await opal.open(sessionOf('p1'));
  const names = await playToMidQuestion(opal);
  await page.reload();
  await expectToGoOn(opal, names);
});

test('after going back and forward in mid-question, the session goes on there', async ({ engine, opal, page }) => {
  await opal.open(sessionOf('p1'));
  const names = await playToMidQuestion(opal);
  // A stage that has been touched holds on against Back, so it is left by its address.
  await openStartScreen(opal);
  await page.back();
  await expect.poll(() => namesOn(page)).toEqual(names);
  await page.forward();
  await expect.poll(() => page.text()).toContain('Play the demo');
  await page.back();
  await expectToGoOn(opal, names);
  // Without the cache, this would be one more test of a reload.
  if (engine === 'webkit') expect(await page.evaluate(() => window.probe.wasRestored())).toBe(true);
});

test('a stage that is come back to has its scene, obeys its controller and reports touches', async ({ opal, page }) => {
  await opal.open();
  opal.send('LOAD_OBJECT', { name: 'ball' });
  await opal.settle();
  await openStartScreen(opal);
  await page.back();
  await opal.ready();
  await untilHeard(() => opal.send('REQUEST_KEYFRAME'), opal.keyframes);
  await opal.tap('ball');
  await opal.actions.next({ action: 'press', objectName: 'ball' });
  const presses = async () => (await storedRecords(page)).filter(({ action }) => action === 'press');
  await expect.poll(presses).toHaveLength(1);
});
