import { expect, test } from 'vitest';
import { isPlaceKnown } from '../../../src/platform/study/next-session.ts';

test.each([
  ['not yet worked out', undefined, false],
  ['worked out before the last session', { nextSession: 3 }, false],
  ['worked out without the last session’s records', { nextSession: 4, lacksSession: 3 }, false],
  ['worked out', { nextSession: 4 }, true],
])('a child’s place that is %s', (_, placed, isKnown) => {
  expect(isPlaceKnown({ nextSession: 4 }, placed)).toBe(isKnown);
});
