import { expect, expectAccessible, saved, test } from '../support/console.js';
import { answer, rowsOf, runOf, snapshot, story } from '../support/records.js';

const opened = { kind: 'session', event: 'opened', controller: 'game' };
const closed = { kind: 'session', event: 'closed', ending: 'finished', detail: '' };
const book = { kind: 'activity', event: 'began', activity: 'book', number: 2, level: 1 };

function findIt(level, responses) {
  const named = { kind: 'activity', activity: 'find-it', number: 1, level };
  const question = { activity: 'find-it', story: '', level, questionType: 'find-it' };
  return [
    { ...named, event: 'began' },
    ...responses.map((response, index) => answer('cat', response, 1, { ...question, questionNumber: index + 1 })),
    { ...named, event: 'ended', outcome: 'finished', metrics: { found: 0.5 } },
  ];
}

test('Records lists and charts another activity apart from the story game, and exports it', async ({
  laptop,
  opalServer,
}) => {
  const records = [
    [story('story-kite', 7), answer('sad', 'sad', 1, { level: 7 }), ...findIt(1, ['ball', 'cat'])],
    [...findIt(2, ['cat', 'cat', 'cat', 'ball']), book],
  ].flatMap((entries, index) =>
    runOf([snapshot(), opened, ...entries, closed], { session: index + 1, run: `r${index}`, sitting: `s${index}` }),
  );
  const body = records.map((record) => `${JSON.stringify(record)}\n`).join('');
  expect((await fetch(`${opalServer.url}data/v1/records`, { method: 'POST', body })).ok).toBe(true);
  await laptop.goto(`${opalServer.url}console.html#records`);
  await laptop.reload();
  await expect(laptop.getByRole('table', { name: 'Sessions' }).locator('tbody tr')).toHaveText([
    /Finished7kite1 of 11 of 1/,
    '1find-it2 of 21 of 2',
    /Finished2find-it4 of 43 of 4/,
    '1book––',
  ]);
  const chart = (title) =>
    laptop
      .locator('.chart')
      .filter({ has: laptop.getByRole('heading', { name: title, exact: true }) })
      .getByRole('img');
  await expect(chart('Level')).toHaveAccessibleName('Level: session 1, 7.');
  await expect(chart('Right first time in find-it')).toHaveAccessibleName(/session 1, 50%; session 2, 75%/);
  await expect(laptop.getByRole('heading', { name: / in book$/ })).toHaveCount(0);
  await expectAccessible(laptop);
  expect(rowsOf(await saved(laptop, 'activities.csv'))).toMatchObject([
    { activity: 'stories', level: '7', found: '' },
    { activity: 'find-it', level: '1', found: '0.5' },
    { activity: 'find-it', level: '2', accuracy: '0.75' },
    { activity: 'book', outcome: 'cut_off' },
  ]);
});
