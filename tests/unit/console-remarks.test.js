import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Drafts } from '../../src/apps/console/live/drafts.ts';
import { MarkerButtons } from '../../src/apps/console/live/marker-buttons.ts';
import { foldRoster } from '../../src/platform/study/fold-roster.ts';
import { hideNamesInMarker, hideNamesInNote } from '../../src/platform/study/nameless.ts';
import { stampEdits } from '../../src/platform/study/roster.ts';

const children = { p1: { name: 'Zoë Lee', guardian: 'Marta' }, p2: { name: 'Will', notes: 'Distracted' } };
const enrolments = Object.entries(children).map(([participant, cells]) => ({ kind: 'enrol', participant, cells }));
const roster = foldRoster({ id: 's', name: 'Study' }, stampEdits(enrolments, 'console'));

let stored;
beforeEach(() => {
  stored = new Map();
  const localStorage = {
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, value) => stored.set(key, value),
    removeItem: (key) => stored.delete(key),
  };
  vi.stubGlobal('window', { localStorage });
});
afterEach(() => vi.unstubAllGlobals());

test.each([
  ['Zoë cried', '[someone] cried'],
  ['like zoe', 'like [someone]'],
  ['LEE’s turn', '[someone]’s turn'],
  ['marta helped will', '[someone] helped [child-name]'],
  ['distracted', 'distracted'],
  ['asleep, unwilling', 'asleep, unwilling'],
])('the marker “%s” is recorded as “%s”', (typed, recorded) => {
  expect(hideNamesInMarker(typed, roster, { 'child-name': 'Will' })).toBe(recorded);
});

test('a note keeps a word that is also another child’s name', () => {
  expect(hideNamesInNote('zoe will sit by Will', roster, { 'child-name': 'Zoë' })).toBe(
    '[child-name] will sit by [someone]',
  );
});

test('buttons that an earlier release stored lose the roster’s names, and keep their order', () => {
  stored.set('opal.console.markers', JSON.stringify({ version: 1, value: ['Zoë cried', 'yawned', 'will cried'] }));
  const buttons = new MarkerButtons({ storage: '' });
  buttons.clean(roster, []);
  expect(buttons.names).toEqual(['[someone] cried', 'yawned']);
});

test('a deletion takes the buttons that were used for that child alone, and their id', () => {
  const buttons = new MarkerButtons({ storage: 'a' });
  for (const [name, child] of [
    ['Zozo hid', 'p1'],
    ['Zozo hid', 'p1'],
    ['yawned', 'p1'],
    ['yawned', 'p2'],
    ['smiled', 'p1'],
  ])
    buttons.noteUse(name, child);
  new MarkerButtons({ storage: 'another study' }).clean(roster, ['p1']);
  expect(buttons.names).toContain('Zozo hid');
  buttons.clean(roster, ['p1']);
  expect(buttons.names).toEqual(['distracted', 'prompted', 'smiled', 'yawned']);
  expect([...stored.values()].join()).not.toMatch(/Zozo|p1/);
});

test('a draft is its session’s alone, and goes when its child is deleted', () => {
  const drafts = new Drafts();
  const blue = { name: 'Blue', device: 'b', participant: 'p1', session: 1 };
  const [next, amber] = [
    { ...blue, participant: 'p2' },
    { name: 'Amber', device: 'a', participant: '', session: 0 },
  ];
  drafts.set('note', blue, 'tired');
  drafts.set('marker', amber, 'hid');
  expect([drafts.get('note', blue), drafts.get('note', next), drafts.get('marker', blue)]).toEqual(['tired', '', '']);
  expect(drafts.get('marker', { ...amber, name: 'Green' })).toBe('');
  expect([blue, next, amber].map((tablet) => drafts.notesLeftOn(tablet).length)).toEqual([0, 1, 0]);
  drafts.forget(['p1']);
  expect(drafts.notesLeftOn(next)).toEqual([]);
});
