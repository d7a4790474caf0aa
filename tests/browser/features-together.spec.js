import { cpSync } from 'node:fs';
import { Bus, GAME_TOPICS, Link } from 'opal-tablet';
import { playBy, watchTurns, withTwoSwitches } from '../support/access-child.js';
import { watchCaptions } from '../support/captions.js';
import { opalCli } from '../support/cli.js';
import { tempFolder, writeFiles } from '../support/files.js';
import { FAST } from '../support/patient-game.js';
import { button, drawScene, newStory, save } from '../support/studio.js';
import { alertOf, expect, exportOfTablet, leaveStage, reload, test, untilAsked, untilState } from '../support/study.js';

/** Where two features meet. */

const ROSTER =
  'participant,name,condition,language,access,switches\np1,Sam,plain,,switch,2\np2,Lola,effort,Spanish\np3,Ida,plain';

test.beforeEach(async ({ data }) => {
  const roster = `${tempFolder({ 'roster.csv': ROSTER })}/roster.csv`;
  expect(await opalCli('roster', roster, '--data', data)).toMatchObject({ code: 0 });
});

function exampleWith(files = {}) {
  const folder = tempFolder();
  cpSync('examples/study/content', folder, { recursive: true });
  return writeFiles(folder, files);
}

test.describe('in the example study', () => {
  const script = 'REPEAT 1 lists.txt\nTELLING BOOK\nPROBE 4\n**effort\tROBOT DO {goodbye}\n**plain\tROBOT DO Plain.';
  test.use({ content: exampleWith({ 'scripts/session-2.txt': script }) });

  test('a switch user does a probe', async ({ opal, page }) => {
    await watchTurns(page);
    await opal.open({ rosbridge: '', participant: 'p1', session: 2, speed: FAST });
    await playBy(page, withTwoSwitches(page));
    const { sessions, answers } = await exportOfTablet(page);
    expect(sessions).toMatchObject([{ ending: 'finished', probes_right: '4', supports: 'access=switch switches=2' }]);
    expect(answers.map(({ question_type, input }) => `${question_type} ${input}`)).toEqual(
      Array(4).fill('probe switch'),
    );
  });

  test('a Spanish child gets their condition’s lines in Spanish, and the adult is told of an assent that is not', async ({
    opal,
    page,
  }) => {
    const captions = await watchCaptions(page);
    await opal.open({ rosbridge: '', participant: 'p2', session: 2, speed: FAST });
    await opal.playChild();
    expect((await captions()).join(' ')).toMatch(/^Toca .*Adiós/);
    expect((await captions()).join(' ')).not.toMatch(/Plain|Touch/);

    // With no manager, nothing has been played yet.
    await opal.open({ rosbridge: '', nodes: 'stories,robot', participant: 'p2', session: 3 });
    await leaveStage(page);
    await expect(alertOf(page, 'has no row in Spanish for assent, so it is asked in English')).toBeVisible();
    await expect(alertOf(page, 'for story, again, close, next, so they are asked in English')).toBeVisible();
  });

  test('the check tells of each language on the roster that the content lacks', async ({ content, data }) => {
    const more = tempFolder({ 'roster.csv': 'participant,condition,language\np4,plain,French' });
    expect(await opalCli('roster', `${more}/roster.csv`, '--data', data)).toMatchObject({ code: 0 });
    const { code, stdout } = await opalCli('check', content, '--data', data, '--json');
    expect([code, ...JSON.parse(stdout).problems.map(({ message }) => message)]).toEqual([
      0,
      expect.stringContaining('"assent" has no row in Spanish for assent'),
      expect.stringContaining('"rating" has no row in Spanish for story, again, close, next'),
      expect.stringContaining('There is no story in French'),
    ]);
  });
});

test.describe('with the bundled scripts', () => {
  test.use({ opalServerOptions: ({ data }, use) => use({ data }) });

  test('a robot on ROS tells a story from the studio, and is never sent its child’s name', async ({ opal, page }) => {
    await newStory(page, opal.appUrl, 'The bus');
    await page.getByLabel('Who hears it').selectOption({ label: 'Only Ida (p3)' });
    await drawScene(page, 'Kitchen', 'Ida waited for the bus.');
    await button(page, 'Yes or no').click();
    await page.getByRole('textbox', { name: 'Question', exact: true }).fill('Did Ida wait?');
    await save(page);

    const lines = opal.ros.inbox(GAME_TOPICS.robotCommand);
    const robot = new Bus();
    const link = new Link(robot, opal.bridgeUrl);
    const report = robot.advertise(GAME_TOPICS.robotState);
    robot.subscribe(GAME_TOPICS.robotCommand, () => {
      for (const isBusy of [true, false]) report({ is_playing_sound: isBusy });
    });
    await link.connected(15_000);
    await opal.open({ nodes: 'stories,manager', participant: 'p3', session: 2, speed: FAST });
    await opal.playChild({ stopAt: ({ correct }) => correct.includes('yes'), timeoutMs: 60_000 });
    await lines.next(({ properties }) => properties.includes('Did [child-name] wait?'));
    await opal.tap('yes');
    await opal.actions.next({ objectName: 'yes', message: 'CORRECT' });
    const said = lines.all.map(({ properties }) => properties).join(' ');
    expect(said).toContain('[child-name] waited for the bus.');
    expect(said).not.toContain('Ida');
    expect(opal.logs.all.filter(({ data }) => data.includes('stands in'))).toEqual([]);
    link.close();
  });

  test('a break lasts through a reload, and its question is then answered once', async ({ opal, page }) => {
    await opal.open({ rosbridge: '', participant: 'p3', session: 2, speed: FAST, break_button: 'yes' });
    await opal.playChild({ stopAt: () => true });
    await untilAsked(page);
    await opal.tap('break_button');
    await untilState(page, 'PAUSED');
    await reload(opal);
    await untilState(page, 'PAUSED');
    await opal.tap('back_button');
    await opal.playChild();
    const { sessions, questions } = await exportOfTablet(page);
    expect(sessions).toMatchObject([{ ending: 'finished', sitting: '1' }]);
    expect(questions[0]).toMatchObject({ outcome: 'right', attempts: '1', resumed: 'true' });
    expect(new Set(questions.map(({ outcome }) => outcome))).toEqual(new Set(['right']));
  });
});
