import { expect, test } from 'vitest';
import { archiveOf } from '../../../src/core/journal/archive.ts';
import { overviewOf } from '../../../src/platform/study/overview.ts';
import { outlinesIn } from '../../../src/platform/tables/summary/outline.ts';
import { rosterWith } from '../../support/outlines.js';
import { answer, runOf, snapshot } from '../../support/records.js';

test('a session of probes alone has a point on the Study page’s charts', async () => {
  const probe = { activity: 'probe', story: '', questionType: 'probe' };
  const answers = ['sad', 'sad', 'sad', 'mad'].map((response, at) =>
    answer('sad', response, 1, { ...probe, questionNumber: at + 1 }),
  );
  const opened = { kind: 'session', event: 'opened', controller: 'game' };
  const outlines = await outlinesIn(archiveOf(runOf([snapshot(), opened, ...answers], { sitting: 's1' })));
  expect(overviewOf(outlines, rosterWith()).conditions).toMatchObject([
    { children: 1, rightFirstTime: [], tests: [{ session: 1, children: 1, mean: 0.75 }] },
  ]);
});
