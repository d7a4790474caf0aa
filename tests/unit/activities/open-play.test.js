import { setTimeout as realSleep } from 'node:timers/promises';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import book from '../../../src/activities/book/index.ts';
import freePlay from '../../../src/activities/free-play/index.ts';
import { loadBundledActivity } from '../../../src/activities/list.ts';
import { readBundled } from '../../../src/apps/server/bundled-content.ts';
import { usesSession } from '../../../src/core/journal/played.ts';
import { Timeline } from '../../../src/core/journal/timeline.ts';
import { recordProblem } from '../../../src/core/journal/validate.ts';
import { GAME_COMMAND, GAME_STATE } from '../../../src/core/messages/constants.ts';
import { GAME_TOPICS } from '../../../src/core/messages/topics.ts';
import { keyframe } from '../../../src/core/stage/keyframe.ts';
import { Content } from '../../../src/formats/files/content.ts';
import { Rehearsal } from '../../../src/platform/play/rehearsal.ts';
import { activityRig } from '../../support/activity-rig.js';
import { CREDITS, epubOf } from '../../support/epub.js';
import { pageRig } from '../../support/page-rig.js';
import { tablesOf } from '../../support/records.js';

/** The contract of the activities that ask no questions, and then the rules of each. */

vi.mock('../../../src/platform/runtime/workers/node-worker.ts', () => import('../../support/in-process-worker.js'));
vi.hoisted(() => Object.assign(globalThis, { __BUILD__: 'test', location: new URL('http://localhost/') }));

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const PAGES = Object.fromEntries([1, 2, 3, 4, 5, 6, 7, 8].map((page) => [`books/toucans-day/page${page}.svg`, '']));

const nothing = () => undefined;
const press = async (rig, target, to) => {
  rig.session.tablet.actOn(target, 'touch', to);
  await rig.wait(1000);
};
const toy = (rig, wanted) => ({ kind: 'object', id: rig.stage().objects.find(({ name }) => name === wanted).id });
const placeOfCat = (rig) => keyframe(rig.stage(), Number.POSITIVE_INFINITY).find(({ name }) => name === 'cat').position;
const metricsOf = (rig) => rig.recorded('activity', 'ended')[0].metrics;

const PLAYING = {
  book: {
    activity: book,
    act: (rig) => press(rig, { kind: 'next' }),
    place: (rig) => rig.stage().book?.page,
    after: { pages_seen: 2 },
  },
  'free-play': {
    activity: freePlay,
    act: (rig) => press(rig, toy(rig, 'cat'), [100, 50]),
    place: placeOfCat,
    after: { taps: 0, drags: 1, toys_touched: 1 },
  },
};

describe.each(Object.entries(PLAYING))('%s', (name, { activity, act, place, after }) => {
  async function open(parameters) {
    const rig = await activityRig(activity, { parameters, files: PAGES });
    await rig.wait(2000);
    return rig;
  }

  test('ends by itself with a child who does nothing, into valid records, the tables and a replay', async () => {
    const rig = await open();
    await rig.finish(nothing);
    expect(rig.alerts.all).toEqual([]);
    expect(rig.records.map(recordProblem).filter(Boolean)).toEqual([]);
    const { sessions, activities, questions } = await tablesOf(rig.records);
    expect([sessions, activities, questions]).toMatchObject([
      [{ ending: 'finished' }],
      [{ activity: name, level: '1', outcome: 'finished' }],
      [],
    ]);
    const timeline = new Timeline(rig.records);
    expect(timeline.at(timeline.duration).showing.stage.objects).toEqual(rig.stage().objects);
  });

  test('keeps the child’s place and metrics through a reload, and ends at END', async () => {
    const rig = await open();
    const before = place(rig);
    await act(rig);
    const left = place(rig);
    expect(left).not.toEqual(before);
    await rig.reload();
    await rig.wait(2000);
    expect(place(rig)).toEqual(left);
    await rig.control('END');
    await rig.finish(nothing);
    expect([rig.session.sitting.ending, metricsOf(rig)]).toEqual(['stopped', after]);
    expect(rig.records.some(usesSession)).toBe(true);
  });

  test('stands still in a pause, through a reload', async () => {
    const rig = await open();
    await rig.control('PAUSE');
    await rig.wait(600_000);
    await rig.reload();
    await rig.wait(600_000);
    expect([rig.state(), rig.hasEnded()]).toEqual(['PAUSED', false]);
    await rig.control('CONTINUE');
    await rig.finish(nothing);
    expect(rig.session.sitting.ending).toBe('finished');
  });

  test('is scanned for a child with one switch', async () => {
    const rig = await open({ access: 'switch' });
    await rig.until(() => rig.look().lit !== null);
    await rig.key(' ');
    await rig.wait(2000);
    await rig.key(' ');
    expect(rig.recorded('touch').map(({ input }) => input)).toContain('switch');
  });

  test('is played by a simulated child', async () => {
    vi.useRealTimers();
    const rehearsal = new Rehearsal(activity, { content: new Content([readBundled()]), level: 1, skill: 1, seed: '1' });
    await rehearsal.play();
    expect([...rehearsal.faults]).toEqual([]);
    const ended = rehearsal.records.findLast(({ kind }) => kind === 'activity');
    expect(ended.outcome).toBe('finished');
    expect(Math.max(...Object.values(ended.metrics))).toBeGreaterThan(0);
  });

  test('is called by a script, which then goes on', async () => {
    const files = { ...PAGES, 'scripts/session-1.txt': `PLAY ${name}\nROBOT DO "All done."` };
    const rig = await activityRig(await loadBundledActivity('stories'), { files });
    await rig.finish(nothing);
    expect(rig.recorded('activity', 'ended').map(({ activity }) => activity)).toEqual([name, 'stories']);
    expect([rig.recorded('robot').at(-1).text, rig.stage().book]).toEqual([expect.stringContaining('All done'), null]);
  });
});

test('free play lasts its minutes in all, whatever the reloads', async () => {
  const rig = await activityRig(freePlay, { parameters: { 'free-play.minutes': '1' } });
  await rig.wait(41_000);
  await rig.reload();
  await rig.wait(15_000);
  expect(rig.recorded('activity', 'ended')).toEqual([]);
  await rig.wait(7000);
  expect(rig.recorded('activity', 'ended')).toHaveLength(1);
});

describe('a book that is read aloud', () => {
  const bodies = ['<p>Sube &lt;alto&gt; [ya].</p><p>Vuela.</p>', '<p>Gira.</p>', '<p>Baja.</p>', CREDITS];
  const open = async (parameters) => {
    const files = { 'cometa.epub': epubOf(bodies, { language: 'es' }) };
    const rig = await activityRig(book, { files, parameters: { 'book.name': 'cometa', ...parameters } });
    // An EPUB is unzipped in real time, so the fake clock stands still until it is open.
    while (!rig.stage().book && rig.alerts.all.length === 0) await Promise.all([rig.wait(0), realSleep(5)]);
    return Object.assign(rig, { said: () => rig.recorded('robot').flatMap(({ text }) => text || []) });
  };

  test('has its words said as words, turns its own pages, and stops before the credits', async () => {
    const rig = await open();
    const { audio } = rig;
    await rig.finish(nothing);
    expect(audio.played.slice(0, 5)).toMatchObject(
      ['Sube alto ya.', 'Vuela.', 'Gira.', 'Baja.', 'Fin.'].map((text) => ({ text, language: 'es', isOnPage: true })),
    );
    expect(audio.played[5]).not.toHaveProperty('isOnPage');
    expect(metricsOf(rig)).toEqual({ pages_seen: 3 });
  });

  test('follows a child who turns the page in mid-line', async () => {
    const rig = await open();
    await rig.until(() => rig.said().length === 1);
    await press(rig, { kind: 'next' });
    expect(rig.audio.played[0].outcome).toBe('stopped');
    expect(rig.said().slice(1)).toEqual(['Gira.']);
  });

  test('stays open on its last page when it is never to end', async () => {
    const rig = await open({ 'book.ends': 'never' });
    await rig.until(() => rig.said().includes('Fin.'));
    await rig.wait(600_000);
    expect([rig.hasEnded(), rig.stage().book.page, rig.said().length]).toEqual([false, 3, 5]);
  });

  test('is named before play if it is not there', async () => {
    const rig = await open({ 'book.name': 'cometta' });
    expect(rig.alerts.all[0].text).toContain('There is no book named "cometta". Did you mean cometa?');
  });
});

test('a book ends when the child turns on from its last page', async () => {
  const rig = await activityRig(book, { files: PAGES });
  await rig.wait(2000);
  for (let turns = 0; turns < 8; turns += 1) await press(rig, { kind: 'next' });
  expect(metricsOf(rig)).toEqual({ pages_seen: 8 });
});

test('activity=controller runs nothing in the page, and its row has the level of START and the metrics of END', async () => {
  const rig = await pageRig({ activity: 'controller', nodes: '' });
  expect(rig.session.settings).toMatchObject({ activity: '', nodes: [] });
  rig.bus.publish(GAME_TOPICS.command, { game: 1, command: GAME_COMMAND.START, level: 3 });
  rig.bus.publish(GAME_TOPICS.state, { game: 1, state: GAME_STATE.IN_PROGRESS });
  rig.bus.publish(GAME_TOPICS.state, { game: 1, state: GAME_STATE.END, performance: '{"accuracy": 0.5}' });
  await rig.session.journal.flush();
  expect((await tablesOf(rig.records)).activities).toMatchObject([{ activity: 'controller', level: '3', game: '1' }]);
});
