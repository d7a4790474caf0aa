import Papa from 'papaparse';
import { archiveOf } from '../../src/core/journal/archive.ts';
import { opalCommand } from '../../src/core/messages/parse-command.ts';
import { emptyStage } from '../../src/core/stage/state.ts';
import { exportArchive } from '../../src/platform/tables/export/tables.ts';

export const START = Date.UTC(2025, 2, 3, 10);

/** Stamps entries as one run, `gapMs` apart. */
export function runOf(
  entries,
  { run = 'r1', participant = 'p1', session = 1, start = START, gapMs = 100, ...rest } = {},
) {
  const stamp = { version: 1, run, participant, session, device: 'tablet_a', build: 'test', ...rest };
  return entries.map((entry, index) => ({ ...stamp, seq: index + 1, time: start + index * gapMs, ...entry }));
}

export const snapshot = (stage = emptyStage()) => ({ kind: 'snapshot', stage });
export const command = (name, properties) => ({ kind: 'command', ...opalCommand(name, properties) });
export const state = (name) => ({ kind: 'state', state: name, performance: '' });
export const story = (name, level = 1) => ({ kind: 'story', story: name, level });
export const logs = (count) => Array.from({ length: count }, (_, index) => ({ kind: 'log', text: `line ${index} é` }));

export function press(objectName, message = '') {
  return {
    kind: 'action',
    action: 'press',
    objectName,
    message,
    position: [-10, 20, 0],
    objectTwoName: '',
    positionTwo: [],
  };
}

export function answer(target, response, attempt = 1, rest = {}) {
  const outcome = response === '' ? 'skipped' : response === target ? 'correct' : 'incorrect';
  const question = { story: 'story-hello', level: 1, questionType: 'emotion', questionNumber: 1 };
  return {
    kind: 'answer',
    ...question,
    target,
    response,
    outcome,
    attempt,
    responseMs: response ? 900 : null,
    ...rest,
  };
}

/** A busy session, without end: questions, each with a drag, a press and an answer. */
export function* busyEntries() {
  yield snapshot();
  for (let id = 1; ; id += 3) {
    yield command('CLEAR', 'PlayObject');
    for (const name of ['dragon', 'cat', 'ball'])
      yield command('LOAD_OBJECT', { name, position: [name.length * 150 - 700, 0] });
    yield command('MOVE_OBJECT', { name: 'cat', moveTo: [id % 500, 200] });
    yield { kind: 'robot', command: 'DO', text: 'How does Maya feel, now that the cat has come?' };
    yield { kind: 'touch', phase: 'down', pointer: 1, point: [200, 0], target: { kind: 'object', id } };
    yield press('dragon');
    for (let step = 1; step <= 45; step += 1) {
      yield { kind: 'touch', phase: 'move', pointer: 1, point: [200 - step * 8, step * 3] };
      yield { ...press('dragon'), action: 'pan' };
    }
    yield { kind: 'touch', phase: 'up', pointer: 1, point: [-160, 135] };
    yield answer('sad', id % 4 ? 'sad' : 'mad');
  }
}

export function busyRun(count, options) {
  const entries = busyEntries();
  return runOf(
    Array.from({ length: count }, () => entries.next().value),
    options,
  );
}

export const rowsOf = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true }).data;

/** The tables of these records, as rows of text. */
export async function tablesOf(records, options) {
  const texts = {
    answers: '',
    sessions: '',
    events: '',
    questions: '',
    participants: '',
    activities: '',
    phases: '',
    effects: '',
  };
  const sinkFor = (name) => (text) => {
    texts[name] += text;
  };
  await exportArchive(
    archiveOf(records),
    Object.fromEntries(Object.keys(texts).map((name) => [`${name}.csv`, sinkFor(name)])),
    options,
  );
  return Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, rowsOf(text)]));
}
