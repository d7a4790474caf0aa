import { join } from 'node:path';
import { toLines } from '../../src/core/journal/lines.ts';
import { opalCli } from '../support/cli.js';
import { button, openStartScreen } from '../support/console.js';
import { tempFolder } from '../support/files.js';
import { answer, runOf, snapshot, story } from '../support/records.js';
import { expect, openNewSession, test } from '../support/study.js';

test('after a session of probes, every screen shows the level of the next story', async ({
  opal,
  page,
  laptop,
  data,
  opalServer,
}) => {
  const file = join(tempFolder({ 'roster.csv': 'participant,name\np1,Ada\n' }), 'roster.csv');
  await opalCli('roster', file, '--data', data);
  const sessions = [
    [story('story-a', 4), answer('sad', 'sad', 1, { level: 4 })],
    [answer('sad', 'mad', 1, { activity: 'probe', questionType: 'probe', story: '' })],
  ];
  for (const [index, entries] of sessions.entries()) {
    const body = toLines(runOf([snapshot(), ...entries], { run: `r${index}`, session: index + 1 }));
    expect((await fetch(`${opalServer.url}data/v1/records`, { method: 'POST', body })).ok).toBe(true);
  }
  await laptop.getByRole('link', { name: 'Study' }).click();
  await expect(laptop.getByRole('row', { name: /^p1 Ada/ })).toHaveText(/^p1Ada5Session 2/);
  await button(laptop, 'Edit p1').click();
  await expect(laptop.getByLabel('Next session’s level')).toContainText('Leave as it is: level 5');
  await laptop.getByLabel('Next session’s level').selectOption('2');
  await button(laptop, 'Save').click();
  await expect(laptop.getByRole('cell', { name: '2, set by an adult' })).toBeVisible();

  await openStartScreen(opal);
  const card = page.getByRole('region', { name: 'Any session' });
  await card.getByLabel('Participant').fill('p1');
  await expect(card).toContainText('The next story is at level 2, set by an adult.');
  await laptop.getByRole('link', { name: 'Live' }).click();
  const { form, participant } = await openNewSession(laptop);
  await participant.fill('p1');
  await expect(form).toContainText('The next story is at level 2, set by an adult.');
});
