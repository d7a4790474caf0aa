import { expect, test } from 'vitest';
import { sittingLabels } from '../../../src/apps/console/records/sitting-labels.ts';

test('each sitting of a session has a label of its own on a chart', () => {
  expect(sittingLabels([1, 2, 2, 3].map((session) => ({ session })))).toEqual(['1', '2a', '2b', '3']);
});
