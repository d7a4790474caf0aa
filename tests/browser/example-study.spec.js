import { fileURLToPath } from 'node:url';
import { opalCli } from '../support/cli.js';
import { expectAccessible } from '../support/console.js';
import { FAST } from '../support/patient-game.js';
import { expect, exportOfTablet, openRecords, test, untilEndIsBackedUp } from '../support/study.js';

const inExample = (path) => fileURLToPath(new URL(`../../examples/study/${path}`, import.meta.url));

test.use({ content: inExample('content') });

test('the example study is checked, played, charted and exported', { tag: '@long' }, async ({
  opal,
  opalServer,
  page,
  laptop,
  data,
}) => {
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
});
