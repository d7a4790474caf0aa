import { GAME_TOPICS } from 'opal-tablet';
import { GAME_COMMAND, GAME_STATE } from 'opal-tablet/messages';
import { button, expect, test } from '../support/console.js';

test('the console names the SAR game whose turn it is, and its controls go to that game', async ({ opal, laptop }) => {
  const controls = opal.ros.inbox(GAME_TOPICS.command);
  const report = (game, state) => opal.ros.publish(GAME_TOPICS.state, { game, state: GAME_STATE[state] });
  const place = laptop.getByRole('region', { name: 'Where the child is' });
  await opal.open({ participant: 'p1' });
  for (const game of [0, 1, 4]) report(game, 'READY');
  report(1, 'IN_PROGRESS');
  await expect(place).toContainText('Rocket barrier');
  await button(laptop, 'Pause').click();
  await controls.next({ game: 1, command: GAME_COMMAND.PAUSE });

  report(1, 'END');
  await expect(place).toContainText('The session stays open for the next');
  await button(laptop, 'Start game').click();
  await controls.next({ game: 4, command: GAME_COMMAND.START });
  report(4, 'IN_PROGRESS');
  await expect(laptop.getByText('Game in progress')).toBeVisible();
  await button(laptop, 'Stop now').click();
  await controls.next({ game: 4, command: GAME_COMMAND.PAUSE });
  await expect(place).toContainText('The session has ended: stopped by the adult');
});
