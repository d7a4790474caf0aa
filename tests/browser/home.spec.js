import { toLines } from '../../src/core/journal/lines.ts';
import { button, openStartScreen } from '../support/console.js';
import { tempFolder } from '../support/files.js';
import { storedRecords } from '../support/journal.js';
import { runOf, story } from '../support/records.js';
import { expect, question, readiness, test } from '../support/study.js';

test.use({
  content: tempFolder({
    'scripts/session-general.txt': 'ASK assent\nREPEAT 1 tell.txt',
    'scripts/tell.txt': [
      'OPAL LOAD_OBJECT {"name": "buttons/start_button_square.png", "draggable": false}',
      'ROBOT DO Ready?',
      'WAIT START 9000',
      'STORY SETUP',
      'OPAL LOAD_STORY',
      'STORY',
    ].join('\n'),
    'scripts/story-scenes.json': JSON.stringify({ version: 1, scenes: { 'story-a-1': ['Hello-a-p.png'] } }),
    'scripts/story-a-1.txt': question(1),
    'questionnaires/assent.csv': 'Id,Wording,Kind\nassent,Play?,assent\n',
  }),
});

test('at home, a child who says no is offered the same session again, and one button starts its story', async ({
  opal,
  page,
}) => {
  const start = button(page, 'Start today’s session');
  await page.goto(`${opal.appUrl}?home=p1&voice=none&speed=8`);
  await opal.ready();
  await start.tap();
  await opal.playChild({ answer: ({ attempt }) => (attempt === 1 ? 'no' : undefined) });

  await start.tap();
  await expect.poll(() => page.evaluate(() => window.opal.game().state)).toBe('IN_PROGRESS');
  await opal.playChild({ answer: ({ attempt, correct }) => (attempt === 1 ? correct[0] : undefined) });
  await expect(page.getByRole('heading', { name: 'All done for today' })).toBeVisible();

  const records = (await storedRecords(page)).filter(({ participant }) => participant === 'p1');
  expect(records.filter(({ kind }) => kind === 'answer')).toMatchObject([
    { session: 1, response: 'no' },
    { session: 1, response: 'yes' },
    { session: 1, response: 'happy' },
  ]);
  expect(JSON.stringify(records)).not.toContain('start_button');
});

test('a session that was only opened here, and then played elsewhere, is neither resumed nor taken for the child’s level', async ({
  opal,
  page,
  opalServer,
}) => {
  await opal.open({ rosbridge: '', participant: 'p1', speed: 8 });
  await opal.playChild({ stopAt: () => true });
  await page.route('**/data/v1/history*', (route) => route.abort());
  const opened = { kind: 'session', event: 'opened', controller: 'game' };
  const closed = { kind: 'session', event: 'closed', ending: 'finished', detail: '' };
  const body = toLines(runOf([opened, story('story-a'), closed], { sitting: 'elsewhere', runNumber: Date.now() }));
  await fetch(`${opalServer.url}data/v1/records`, { method: 'POST', body });
  await openStartScreen(opal);
  await expect(readiness(page)).toContainText('Levels Not saved yet for p1.');
  await expect(button(page, /p1 Session 2/)).toBeVisible();
});
