import { expect, test } from 'vitest';
import { activityLabel } from '../../src/apps/console/live/labels.ts';
import { playStateOf } from '../../src/apps/console/live/play-state.ts';
import { restoreStatus } from '../../src/platform/remote/restore.ts';

const SHORT = { WAIT_FOR_RESPONSE: 'WAIT', SKIP_RESPONSE: 'SKIP', PLAY_TUTORIAL: 'TUTORIAL' };
const ALONE = { link: 'none', nodes: { stories: {}, manager: {} }, sitting: 'open' };
const ON_ROS = { link: 'connected', nodes: {}, sitting: 'open' };
const ASKING = { question: {}, isPaused: false };

function shown(status) {
  const { words, commands } = playStateOf(restoreStatus(status));
  return `${words}: ${commands
    .map((name) => SHORT[name] ?? name)
    .sort()
    .join(' ')}`.trim();
}

test.each([
  ['free play', { link: 'none', nodes: {} }, 'none:'],
  ['a game with no manager', { link: 'none', nodes: { stories: {} }, game: 'READY' }, 'ready: END START TUTORIAL'],
  ['a story', { ...ALONE, game: 'IN_PROGRESS' }, 'in progress: END PAUSE TUTORIAL'],
  ['a question', { ...ALONE, game: 'IN_PROGRESS', place: ASKING }, 'in progress: END PAUSE SKIP TUTORIAL WAIT'],
  ['a renewed wait', { ...ALONE, game: 'PAUSED', place: ASKING }, 'in progress: END PAUSE SKIP TUTORIAL WAIT'],
  ['a pause', { ...ALONE, game: 'PAUSED', place: { isPaused: true } }, 'paused: CONTINUE END SKIP TUTORIAL WAIT'],
  ['its end', { ...ALONE, game: 'END', sitting: 'stopped' }, 'ended:'],
  ['a controller that reports nothing', ON_ROS, 'none: CONTINUE END PAUSE SKIP START TUTORIAL WAIT'],
  ['a paused controller', { ...ON_ROS, game: 'PAUSED', place: ASKING }, 'paused: CONTINUE END SKIP TUTORIAL WAIT'],
  ['a controller that is ready again', { ...ON_ROS, game: 'READY', sitting: 'finished' }, 'ready: END START TUTORIAL'],
])('a tablet of an earlier release: %s', (_, status, expected) => {
  expect(shown(status)).toBe(expected);
});

test.each([
  ['between games', { step: 'betweenGames', game: 'READY' }, 'ready: END START TUTORIAL'],
  ['after Stop now', { step: 'stopped', game: 'PAUSED' }, 'ended:'],
  ['after EXIT', { step: 'left', game: undefined }, 'ended:'],
  ['another activity in the page', { step: 'playing', game: 'PAUSED', gameHost: 'page', place: ASKING }, 'in progress'],
  ['a game on ROS beside the page’s', { nodes: { stories: {} }, game: 'PAUSED', place: ASKING }, 'paused'],
  ['a step of a later release', { step: 'napping', game: 'IN_PROGRESS' }, 'in progress'],
])('%s', (_, status, expected) => {
  const text = shown({ ...ON_ROS, gameHost: 'controller', ...status });
  expect(expected.includes(':') ? text : text.split(':')[0]).toBe(expected);
});

test.each([
  [ALONE, 'Stories'],
  [{ gameHost: 'page', activity: 'free-play', game: 'IN_PROGRESS' }, 'Free play'],
  [{ gameHost: 'controller', activity: 'stories', gameNumber: 4, game: 'IN_PROGRESS' }, 'Alien codes'],
  [{ gameHost: 'controller', gameNumber: 12, game: 'READY' }, 'Game 12'],
  [ON_ROS, 'No game reported'],
])('Live names what is played: %#', (status, label) => {
  expect(activityLabel(restoreStatus(status))).toBe(label);
});
