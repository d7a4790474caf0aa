import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { Player } from '../../../src/apps/console/replay/player.ts';
import { restore } from '../../../src/core/journal/restore.ts';
import { fold, showingOf } from '../../../src/core/journal/showing.ts';
import { Timeline } from '../../../src/core/journal/timeline.ts';
import { keyframe } from '../../../src/core/stage/keyframe.ts';
import { systemClock } from '../../../src/core/util/clock.ts';
import { busyRun, command, logs, runOf, START, snapshot } from '../../support/records.js';

afterEach(() => vi.useRealTimers());

test('seeking in any order shows what folding from the start would', () => {
  const records = busyRun(800).map(restore);
  const timeline = new Timeline(records);
  fc.assert(
    fc.property(fc.nat(timeline.duration), (position) => {
      const past = records.filter(({ time }) => time <= START + position);
      expect(timeline.at(position)).toEqual({
        showing: past.reduce(fold, showingOf()),
        count: past.length,
        time: START + position,
      });
    }),
    { seed: 6, numRuns: 60 },
  );
});

test('a reload takes a second, a clock set back takes none, and a last glide finishes', () => {
  const moves = [
    snapshot(),
    command('LOAD_OBJECT', { name: 'cat' }),
    command('MOVE_OBJECT', { name: 'cat', moveTo: [300, 0] }),
  ];
  const records = [...runOf(logs(2), { gapMs: -500 }), ...runOf(moves, { run: 'r2', start: START + 9e6 })];
  const timeline = new Timeline(records.map(restore));
  const { showing, time } = timeline.at(timeline.duration);
  expect([timeline.positions, keyframe(showing.stage, time)[0].position]).toEqual([
    [0, 0, 1000, 1100, 1200],
    [300, 0, 0],
  ]);
});

test('the player keeps its speed, holds when paused, and stops at the end', () => {
  vi.useFakeTimers();
  const player = new Player(new Timeline(busyRun(101).map(restore)), systemClock());
  player.play();
  vi.advanceTimersByTime(1000);
  player.setSpeed(4);
  vi.advanceTimersByTime(1000);
  player.pause();
  vi.advanceTimersByTime(1000);
  expect(player.position).toBe(5000);
  player.play();
  vi.advanceTimersByTime(5000);
  expect([player.position, player.isPlaying, vi.getTimerCount()]).toEqual([player.timeline.duration, false, 0]);
});
