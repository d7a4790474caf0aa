import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { propertiesOf } from '../../src/apps/console/live/command-form.ts';
import { Watch } from '../../src/apps/console/live/watch.ts';
import { restore } from '../../src/core/journal/restore.ts';
import { fold, showingOf } from '../../src/core/journal/showing.ts';
import { systemClock } from '../../src/core/util/clock.ts';
import { encode } from '../../src/platform/remote/protocol.ts';
import { Stream } from '../../src/platform/remote/stream.ts';
import { busyRun, command, runOf } from '../support/records.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function mirrored() {
  const rig = { tablet: showingOf(), watch: new Watch(), parts: [], isCut: false };
  rig.stream = new Stream(
    systemClock(),
    () => rig.tablet.stage,
    (part) => rig.parts.push(part) && !rig.isCut && rig.watch.hear(part),
  );
  rig.play = (records) => {
    for (const record of records) {
      rig.tablet = fold(rig.tablet, record);
      rig.stream.add(record);
    }
    vi.advanceTimersByTime(10);
  };
  return rig;
}

test('a tablet streams only while watched, and a missed message is noticed and mended', () => {
  const rig = mirrored();
  const { stream, watch, play } = rig;
  const records = busyRun(60).map(restore);
  play(records.slice(0, 5));
  expect(rig.parts).toEqual([]);
  stream.watch(true);
  play(records.slice(5, 20));
  expect(watch.showing.stage).toEqual(rig.tablet.stage);
  rig.isCut = true;
  play(records.slice(20, 40));
  rig.isCut = false;
  watch.expect(stream.count, Date.now());
  expect(watch.isInStep).toBe(true);
  watch.expect(stream.count, Date.now());
  expect(watch.isInStep).toBe(false);
  stream.watch(true);
  expect([watch.isInStep, watch.showing.stage]).toEqual([true, rig.tablet.stage]);
  expect(watch.events).toEqual(records.slice(1, 40).filter(({ kind }) => kind !== 'touch'));
  vi.advanceTimersByTime(10_000);
  const sent = rig.parts.length;
  play(records.slice(40));
  expect(rig.parts).toHaveLength(sent);
});

test('a full stage goes in parts that any bridge carries', () => {
  const rig = mirrored();
  rig.play(runOf(Array.from({ length: 2000 }, (_, index) => command('LOAD_OBJECT', { name: `thing ${index}` }))));
  rig.stream.watch(true);
  expect(rig.watch.showing.stage.objects).toHaveLength(2000);
  expect(Math.max(...rig.parts.map((part) => encode(part).data.length))).toBeLessThan(200_000);
});

test.each([
  [
    'LOAD_OBJECT',
    { name: 'cat', draggable: false, position: ['1.5', '-2', ''], slot: '' },
    '{"name":"cat","draggable":false,"position":[1.5,-2]}',
  ],
  ['SET_CORRECT', { correct: ['a, b'] }, '{"correct":["a, b"]}'],
  ['STORY_GO_TO_PAGE', { value: '3' }, '3'],
  ['RESET', {}, ''],
])('the form of %s gives its properties', (name, typed, properties) => {
  expect(propertiesOf(name, typed)).toBe(properties);
});
