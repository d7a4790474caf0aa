import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { archiveOf } from '../../../src/core/journal/archive.ts';
import { trialOf } from '../../../src/platform/analysis/trial.ts';
import { trialChart } from '../../../src/platform/results/trial-chart.ts';
import { TEMPLATES } from '../../../src/platform/study/plan/templates.ts';
import { outlinesIn } from '../../../src/platform/tables/summary/outline.ts';
import { plannedStudy } from '../../support/planned-study.js';

const armsOf = async ({ records, log }) => trialOf(await outlinesIn(archiveOf(records)), log.roster);

function trial() {
  const { plan } = TEMPLATES['pre-post'];
  const [robot, tablet] = [{ condition: 'robot' }, { condition: 'tablet' }];
  const children = { a: robot, b: robot, c: robot, d: robot, e: tablet };
  const study = plannedStudy({ ...plan, phases: [plan.phases[0], plan.phases[2]] }, children);
  for (const [id, tests] of Object.entries({ a: [2, 6], b: [4, 10], c: [9], stranger: [5, 5] }))
    for (const test of tests) study.play(id, { test });
  study.move('c', 'withdrawn');
  return study;
}

test('a trial counts each condition’s children, and takes its means from those with both tests', async () => {
  const [tablet, robot, none] = await armsOf(trial());
  expect(tablet).toEqual({ condition: 'tablet', allocated: 1, began: 0, finished: 0, withdrew: 0, pairs: [] });
  expect(robot).toMatchObject({ allocated: 4, began: 3, finished: 2, withdrew: 1 });
  expect(none).toMatchObject({ condition: '', allocated: 1, means: { change: { mean: 0 } } });
  // The changes are 0.4 and 0.6, whose mean has an error of 0.1. Student's t is 12.706 for one degree of freedom.
  expect(robot.means.change.interval).toEqual([expect.closeTo(0.5 - 1.2706, 3), expect.closeTo(0.5 + 1.2706, 3)]);
  expect(robot.means.pre.mean).toBeCloseTo(0.3);
});

test('a plan with no pre-test and post-test is no trial', async () => {
  expect(await armsOf(plannedStudy(TEMPLATES.abab.plan))).toBeUndefined();
});

test('its chart has a panel for each condition, keeps a name as text, and says when it is simulated', async () => {
  const arms = await armsOf(trial());
  arms[1].condition = '<b>&';
  const { svg, description } = trialChart(parseHTML('<html></html>').document, arms, true);
  expect(description).toContain(
    'tablet, 0 children. <b>&, 2 children: 30% (0% to 100%) before, and 80% (0% to 100%) after.',
  );
  for (const text of ['&lt;b&gt;&amp;', 'No condition', '80%', 'Simulated data: no real child took part'])
    expect(svg).toContain(`>${text}</text>`);
  expect(svg).not.toContain('NaN');
});
