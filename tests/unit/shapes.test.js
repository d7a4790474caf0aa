import * as v from 'valibot';
import { afterEach, expect, test, vi } from 'vitest';
import { byName, checked, NUMBER, parseAs, problemWith, TEXT } from '../../src/core/util/shapes.ts';
import { Stored } from '../../src/platform/client/stored.ts';
import { changeProblem } from '../../src/platform/study/roster-change.ts';

afterEach(() => vi.unstubAllGlobals());

test('a value that passes keeps its unknown fields and the order of its keys', () => {
  const json = '{"later":[1],"cells":{"constructor":"x","__proto__":"y"},"id":"a"}';
  const shape = v.object({ id: TEXT, cells: byName(TEXT) });
  expect(JSON.stringify(parseAs(shape, `\ufeff${json}`))).toBe(json);
  expect(JSON.stringify(checked(shape, JSON.parse(json), 'it'))).toBe(json);
});

const change = (fields) => ({ version: 1, id: 'a', time: 0, by: 'console', participant: 'p1', ...fields });
const manyCells = Object.fromEntries(Array.from({ length: 51 }, (_, at) => [`c${at}`, '']));

test.each([
  [7, 'the change must be a JSON object, not 7'],
  [change({ version: 2, kind: 'seen' }), 'version must be 1, not 2'],
  [change({ kind: 'seen' }), 'notice is required'],
  [change({ kind: 'level', level: 1.5 }), 'level must be a whole number, not 1.5'],
  [change({ kind: 'level', level: 0 }), 'level must be at least 1, not 0'],
  [change({ kind: 'stories', stories: ['a', 2] }), 'stories[1] must be text, not 2'],
  [change({ kind: 'plan', plan: [] }), 'plan must be a JSON object, not []'],
  [change({ kind: 'enrol', cells: [] }), 'cells must be a JSON object, not []'],
  [change({ kind: 'enrol', cells: { constructor: 1 } }), 'cells.constructor must be text, not 1'],
  [change({ kind: 'enrol', cells: manyCells }), 'cells must be at most 50 items, not 51'],
  [change({ kind: 'enrol', cells: { name: 'a'.repeat(201) } }), 'cells.name must be at most 200 characters'],
  [change({ kind: 'rename', column: 'name' }), 'column must be one of "condition", "phase", not "name"'],
  [change({ kind: 'shrink' }), 'kind must be one of "plan", "enrol"'],
])('a problem names its place and its cause: %#', (value, problem) => {
  expect(changeProblem(value)).toContain(problem);
});

test('a limit on text counts characters, and a number must be finite', () => {
  expect(changeProblem(change({ kind: 'enrol', cells: { name: '🙂'.repeat(200) } }))).toBeUndefined();
  expect(problemWith(NUMBER, JSON.parse('1e999'), 'it')).toBe('it must be a number, not Infinity');
});

test.each([
  ['{"version":1,"value":["a"]}', ['a']],
  ['{"version":1,"value":"a"}', undefined],
  ['{"version":2,"value":["a"]}', undefined],
  ['{"version":1,"val', undefined],
])('localStorage that holds %s reads as %j', (json, value) => {
  vi.stubGlobal('window', { localStorage: { getItem: () => json } });
  expect(new Stored('names', 1, v.array(TEXT)).read()).toEqual(value);
});
