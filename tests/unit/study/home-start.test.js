import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { gameRig } from '../../support/game-rig.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const AT_HOME = { participant: 'p1', session: 2, options: { 'stories.first_start': 'off' } };
const showsButton = (game) => game.tablet.scene().some(({ name }) => name.includes('start_button'));

test('at home the first story begins with no start button, and the child still starts the second', async () => {
  const game = await gameRig(AT_HOME);
  await game.control('START');
  await game.until(() => showsButton(game) || game.recorded('story').length > 0);
  expect(game.recorded('story')).toHaveLength(1);
  await game.playThrough();
  expect(game.recorded('story')).toHaveLength(2);
  expect(game.lines().filter((line) => line.includes('green button'))).toHaveLength(1);
});

test.each([
  ['start_button', 'no_button'],
  ['no_button', 'start_button'],
])('a choice of %s or %s is still put to the child', async (...names) => {
  const loads = names.map((name, index) => `OPAL LOAD_OBJECT {"name": "${name}", "position": [${index * 400}, 0, 0]}`);
  const script = [...loads, 'ROBOT DO Shall we play?', 'WAIT START 60', 'ROBOT DO Here we go.'].join('\n');
  const game = await gameRig({ ...AT_HOME, scripts: { 'session-general.txt': script } });
  await game.control('START');
  await game.wait(10_000);
  expect([showsButton(game), game.lines()]).toEqual([true, ['Shall we play?']]);
});
