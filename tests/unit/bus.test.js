import { afterEach, expect, it, vi } from 'vitest';
import { Bus } from '../../src/core/bus/bus.ts';
import { joinPage, serveWorker } from '../../src/core/bus/ports.ts';
import { topic } from '../../src/core/messages/topics.ts';
import { every } from '../../src/core/util/clock.ts';

const WORDS = topic('words', 'std_msgs/String');

afterEach(() => vi.useRealTimers());

it('gives everyone one order, even when a subscriber publishes or throws', () => {
  const errors = [];
  const heard = [];
  const bus = new Bus((error) => errors.push(error.message));
  bus.subscribe(WORDS, ({ data }) => {
    if (data === 'question') bus.publish(WORDS, { data: 'answer' });
    else throw new Error('broken');
  });
  bus.subscribe(WORDS, ({ data }) => heard.push(data));
  bus.publish(WORDS, { data: 'question' });
  expect([heard, errors]).toEqual([['question', 'answer'], ['broken']]);
});

it('a worker and the page each hear a message once, and a released worker hears no more', () => {
  vi.useFakeTimers();
  const ends = [new EventTarget(), new EventTarget()];
  for (const [index, end] of ends.entries()) {
    end.postMessage = (data) => setTimeout(() => ends[1 - index].dispatchEvent(new MessageEvent('message', { data })));
  }
  const [page, worker] = [new Bus(), new Bus()];
  const release = serveWorker(page, ends[0]);
  joinPage(worker, ends[1]);
  const heard = [];
  page.subscribe(WORDS, ({ data }) => heard.push(`page heard ${data}`));
  worker.subscribe(WORDS, ({ data }) => heard.push(`worker heard ${data}`));
  worker.publish(WORDS, { data: 'worker' });
  vi.runAllTimers();
  page.publish(WORDS, { data: 'page' });
  vi.runAllTimers();
  release();
  page.publish(WORDS, { data: 'late' });
  vi.runAllTimers();
  expect(heard).toEqual([
    'worker heard worker',
    'page heard worker',
    'page heard page',
    'worker heard page',
    'page heard late',
  ]);
});

it('`every` does not drift when timers are late, and skips what a suspension missed', () => {
  let [now, pending] = [0, undefined];
  const beats = [];
  const clock = {
    now: () => now,
    after(ms, callback) {
      pending = { due: now + ms, callback };
      return () => undefined;
    },
  };
  every(clock, 100, () => beats.push(now));
  for (const lateness of [7, 7, 7, 1030, 0]) {
    now = pending.due + lateness;
    pending.callback();
  }
  expect(beats).toEqual([107, 207, 307, 1430, 1500]);
});
