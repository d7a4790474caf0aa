import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ENDINGS } from '../../src/core/journal/records.ts';
import { closingOf, firstStep, nextStep, TIDYING_MS } from '../../src/core/journal/session-step.ts';

const play = (sign, time = 0) => ({ kind: 'play', sign, time });
const gameEnd = (hasOtherGames = false) => ({ kind: 'gameEnd', hasOtherGames, time: 0 });
const exit = (isGameRunning) => ({ kind: 'exit', isGameRunning });
const replaced = (canResume) => ({ kind: 'replaced', canResume });
const DECLINED = { kind: 'activityEnd', closing: { ending: 'declined', detail: '' }, time: 0 };
const [STOP_NOW, LEAVE, START] = [{ kind: 'stopNow' }, { kind: 'leave' }, play('game')];

test.each([
  ['an END from before play began', [gameEnd()], 'waiting'],
  ['the END of the only game', [START, gameEnd()], 'ended finished'],
  ['the END of one game of several', [START, gameEnd(true), play('command')], 'betweenGames'],
  ['the next game', [START, gameEnd(true), START], 'playing'],
  ['another session between games', [START, gameEnd(true), replaced(false)], 'left finished'],
  ['EXIT while the other games are ready', [START, gameEnd(true), exit(true)], 'left finished'],
  ['EXIT in the middle of a game', [START, exit(true)], 'left stopped'],
  ['EXIT with no game', [play('command'), exit(false)], 'left finished'],
  ['EXIT before any play', [exit(false)], 'left'],
  ['another session under a controller', [START, replaced(false)], 'left stopped'],
  ['another session during an activity', [START, replaced(true)], 'left'],
  ['a child’s No', [START, DECLINED], 'ended declined'],
  ['Stop now before any play', [STOP_NOW], 'stopped stopped'],
  ['Stop now after the end', [START, DECLINED, STOP_NOW], 'stopped declined'],
  ['tidying after the end', [START, gameEnd(), play('command', TIDYING_MS), play('press')], 'ended finished'],
  ['a command after the tidying', [START, gameEnd(), play('command', TIDYING_MS + 1)], 'playing'],
  ['a question just after the end', [START, gameEnd(), play('question')], 'playing'],
  ['half a day with no play', [START, { kind: 'lapse', time: 0 }], 'waiting'],
])('%s', (_, events, expected) => {
  const step = events.reduce(nextStep, firstStep({ isOpened: false }));
  expect(`${step.name} ${closingOf(step)?.ending ?? ''}`.trim()).toBe(expected);
});

const time = fc.nat(2 * TIDYING_MS);
const ending = fc.constantFrom(...ENDINGS);
const anyEvent = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.tuple(fc.constantFrom('game', 'question', 'command', 'press'), time).map((a) => play(...a)),
  },
  { weight: 3, arbitrary: fc.boolean().map(gameEnd) },
  fc.record({ kind: fc.constant('activityEnd'), closing: fc.record({ ending, detail: fc.string() }), time }),
  fc.record({ kind: fc.constant('lapse'), time }),
  fc.constantFrom(STOP_NOW, STOP_NOW, LEAVE, exit(true), exit(false), replaced(true), replaced(false)),
);
const anySaved = fc.oneof(
  fc.constantFrom({ isOpened: false }, { isOpened: true }, { isOpened: true, isBetweenGames: true }),
  ending.map((each) => ({ isOpened: true, ending: each })),
);

test('whatever happens, an ending is never rewritten, and a session that is shut down stays so', () => {
  const reached = new Set();
  const check = (saved, events) => {
    let step = firstStep(saved);
    for (const event of events) {
      const next = nextStep(Object.freeze(step), event);
      reached.add(`${step.name} ${event.kind}`);
      // Only play leaves an ending behind, for another sitting.
      if (closingOf(step) && next.name === 'playing') expect(event.kind).toBe('play');
      else if (closingOf(step)) expect(closingOf(next)).toBe(closingOf(step));
      if (step.name === 'left') expect(next).toBe(step);
      if (step.name === 'stopped') expect(['stopped', 'left']).toContain(next.name);
      if (['exit', 'replaced', 'leave'].includes(event.kind)) expect(next.name).toBe('left');
      if (['play', 'leave', 'lapse'].includes(event.kind) && !closingOf(step)) expect(closingOf(next)).toBeUndefined();
      if (event.kind === 'stopNow' && step.name !== 'left') expect(closingOf(next)).toBeDefined();
      // A message may arrive twice.
      expect(nextStep(next, event)).toEqual(next);
      step = next;
    }
  };
  fc.assert(fc.property(anySaved, fc.array(anyEvent, { maxLength: 12 }), check), { seed: 7, numRuns: 2000 });
  expect(reached.size, 'each of the 7 steps has met each of the 8 events').toBe(56);
});
