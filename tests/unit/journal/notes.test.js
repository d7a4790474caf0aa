import { expect, test } from 'vitest';
import { withoutWithdrawnNotes } from '../../../src/core/journal/notes.ts';
import { recordProblem } from '../../../src/core/journal/validate.ts';
import { runOf, START, story, tablesOf } from '../../support/records.js';

const opened = { kind: 'session', event: 'opened', condition: '', phase: '', speed: 1, settings: {} };
const closed = { kind: 'session', event: 'closed', ending: 'finished', detail: '' };
const note = (text) => ({ kind: 'note', text });
const withdrawal = (run, seq) => ({ kind: 'withdrawal', note: { run, seq } });
const played = (...entries) => runOf([opened, story('story-hello'), ...entries], { sitting: 's1' });

test('notes and markers made after the end are counted in their session, and do not lengthen it', async () => {
  const [before] = (await tablesOf(played(closed))).sessions;
  const [after] = (await tablesOf(played(closed, note('tired'), { kind: 'marker', name: 'smiled' }))).sessions;
  expect(after).toEqual({ ...before, notes: '1', markers: '1' });
});

test('a withdrawn note is in no table and is not counted, though a reload came between', async () => {
  const records = [
    ...played(note('wrong child'), note('kept'), closed),
    ...runOf([withdrawal('r1', 3), withdrawal('r1', 3)], { run: 'r2', sitting: 's1', start: START + 9000 }),
  ];
  const { sessions, events } = await tablesOf(records);
  expect(sessions[0].notes).toBe('1');
  expect(events.filter(({ kind }) => kind === 'note').map(({ detail }) => detail)).toEqual(['kept']);
  expect(events.at(-1)).toMatchObject({ kind: 'withdrawal', detail: 'run r1, seq 3' });
  expect(JSON.stringify([sessions, events])).not.toContain('wrong child');
});

test('a withdrawal takes away nothing but a note', () => {
  const records = played(note('gone'), withdrawal('r1', 2), withdrawal('r1', 3));
  expect(withoutWithdrawnNotes(records).map(({ seq }) => seq)).toEqual([1, 2, 4, 5]);
});

test('a note that stays is still there when only another is withdrawn in a later batch', async () => {
  const later = runOf([note('second'), withdrawal('r2', 1)], { run: 'r2', sitting: 's1', start: START + 9000 });
  const { events } = await tablesOf([...played(note('first')), ...later]);
  expect(events.map(({ kind }) => kind)).toEqual(['session', 'story', 'note', 'withdrawal']);
});

test('a withdrawal that names no note is no record', () => {
  const [good, bad] = runOf([withdrawal('r1', 3), { kind: 'withdrawal' }]);
  expect([recordProblem(good), recordProblem(bad)]).toEqual([undefined, expect.stringContaining('note')]);
});
