import { fileURLToPath } from 'node:url';
import { opalCli } from '../support/cli.js';
import { test as base, button, expectAccessible, openStartScreen } from '../support/console.js';
import { FAST } from '../support/patient-game.js';
import { expect, exportOfTablet, openRecords, test, untilEndIsBackedUp } from '../support/study.js';

const inExample = (path) => fileURLToPath(new URL(`../../examples/study/${path}`, import.meta.url));

const withExample = test.extend({ content: inExample('content') });

withExample(
  'the example study is checked, played, charted and exported',
  async ({ opal, opalServer, page, laptop, data }) => {
    expect(await opalCli('roster', inExample('roster.csv'), '--data', data)).toMatchObject({ code: 0 });
    const { stdout } = await opalCli('check', inExample('content'), '--data', data, '--json');
    expect(JSON.parse(stdout).problems).toEqual([]);

    await opal.open({ rosbridge: '', participant: 'p01', session: 1, speed: FAST });
    await opal.playChild();
    await untilEndIsBackedUp(opalServer);
    await openRecords(laptop, 'p01');
    const chart = laptop.getByRole('region', { name: 'New and taught faces' });
    await expect(chart.getByRole('row')).toHaveText([
      /first visit.*probe 1.*11 of 11/,
      /probe 2.*11 of 11/,
      /Taught faces.*100%/,
    ]);
    await expectAccessible(laptop);

    const { sessions, questions } = await exportOfTablet(page);
    expect(sessions.filter(({ participant }) => participant === 'p01')).toMatchObject([
      { condition: 'effort', ending: 'finished', assent: 'yes', probes_asked: '22', probes_right: '22' },
    ]);
    const inMeasure = (index) => questions.filter(({ measure_index }) => measure_index === String(index));
    expect(inMeasure(1)).toMatchObject([{ question: expect.stringMatching(/^We are finding.*join in\?$/) }]);
    for (const probe of [2, 3]) expect(new Set(inMeasure(probe).map(({ target }) => target)).size).toBe(11);
    expect(inMeasure(4).map(({ item, scale_point, rank }) => [item, scale_point, rank])).toEqual([
      ['story', '1', ''],
      ['again', '1', ''],
      ['close', '1', ''],
      ['next', '', '1'],
      ['next', '', '2'],
      ['next', '', '3'],
    ]);
  },
);

base('the example study is set up from the console alone, as its manual says', async ({ opal, laptop }) => {
  const pick = async (name, path) => {
    const [chooser] = await Promise.all([laptop.waitForEvent('filechooser'), button(laptop, name).click()]);
    await chooser.setFiles(inExample(path));
  };
  await laptop.getByRole('link', { name: 'Study' }).click();
  await button(laptop, 'Set up the study').click();
  await laptop.getByLabel('Conditions').fill('effort, plain');
  await button(laptop, 'Save').click();
  await pick('Import a roster', 'roster.csv');
  await expect(laptop.getByText('2 effort, 2 plain')).toBeVisible();
  await laptop.getByRole('link', { name: 'Content' }).click();
  await pick('Import a folder', 'content');
  await button(laptop, 'Change the sessions').click();
  await expect(button(laptop, 'Remove content')).toBeVisible();
  await openStartScreen(opal);
  await opal.page.getByRole('button', { name: /^Ada p01/ }).click();
  await opal.page.waitForFunction(() => window.opal.locate('no'));
});
