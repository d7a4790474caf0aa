import { describe, expect, test } from 'vitest';
import { demonstrationsIn, effectsOf, isTauUMisleading } from '../../../src/platform/analysis/effects.ts';
import { mixtureIn } from '../../../src/platform/analysis/results.ts';
import { everySeriesOf, pointsOf, seriesOf } from '../../../src/platform/analysis/series.ts';
import {
  FIRST_DAY,
  inPhase,
  MULTIPLE_BASELINE,
  outline,
  plannedOutlines,
  rosterWith,
  taught,
  trial,
} from '../../support/outlines.js';

const shapeOf = ({ segments }) => segments.map(({ title, points }) => [title, points.length]);
const ABAB = plannedOutlines('p01', { baseline: [2, 3, 2], teaching: [6, 7], 'baseline-2': [4], 'teaching-2': [9, 9] });

describe('a child’s series', () => {
  test('has one point for a session’s sittings, with tests and prompts, and no demo or other child', () => {
    const outlines = [
      outline('p01', 1, [taught(1, 4, { prompted: 3, promptedRight: 2 })], { sitting: 2, began: FIRST_DAY + 5 }),
      outline('p01', 1, [trial(3, 4)]),
      outline('p01', 2, [trial(1, 1)], { isDemo: true }),
      outline('p01', 2, []),
      outline('p02', 3, [trial(1, 1)]),
    ];
    expect(pointsOf(seriesOf(outlines, rosterWith(), 'p01'))).toMatchObject([
      { session: 1, date: FIRST_DAY, scored: 8, independent: 0.5, withPrompt: 0.25 },
    ]);
  });

  test('goes by the plan’s outcome, and has the criterion only on that', () => {
    const criteria = (outcome) =>
      seriesOf(MULTIPLE_BASELINE, rosterWith('multiple-baseline'), 'p01', outcome).segments.map(
        (each) => each.criterion,
      );
    expect(criteria()).toEqual([undefined, 0.8, undefined]);
    expect(criteria('taught')).toEqual([undefined, undefined, undefined]);
  });

  test('counts only the child’s own feelings as targets', () => {
    const outlines = [outline('p01', 1, [trial(1, 4, { feeling: 'sad' }), trial(4, 4)])];
    const roster = rosterWith(undefined, { p01: { plan: { feelings: ['sad'] } } });
    expect(pointsOf(seriesOf(outlines, roster, 'p01', 'targets'))[0].independent).toBe(0.25);
  });

  test('gives a phase that recurs its own segment', () => {
    expect(shapeOf(seriesOf(ABAB, rosterWith('abab'), 'p01'))).toEqual([
      ['Baseline', 3],
      ['Teaching', 2],
      ['Baseline 2', 1],
      ['Teaching 2', 2],
    ]);
  });

  test('names a phase as the latest plan that has it does', () => {
    const roster = rosterWith('abab');
    const phases = [{ ...roster.plans[0].plan.phases[0], name: 'before' }];
    roster.plans.push({ id: 'v2', number: 2, plan: { ...roster.plans[0].plan, phases } });
    expect(shapeOf(seriesOf(ABAB.slice(0, 4), roster, 'p01'))).toEqual([
      ['Before', 3],
      ['Teaching', 1],
    ]);
  });

  test('goes by the recorded labels, under their names today, in a study with no plan', () => {
    const roster = rosterWith();
    roster.setup.formerNames = [['A', 'baseline']];
    const outlines = [undefined, 'A', 'Baseline', 'help'].map((phase, at) =>
      outline('p01', at + 1, [trial(1, 2)], { phase }),
    );
    expect(shapeOf(seriesOf(outlines, roster, 'p01'))).toEqual([
      ['No phase', 1],
      ['Baseline', 2],
      ['Help', 1],
    ]);
  });

  test('keeps apart two sittings of one session that a change of phase came between', () => {
    const outlines = ['baseline', 'teaching'].map((phase, at) =>
      outline('p01', 1, [trial(1, 2)], { ...inPhase(phase), sitting: at + 1 }),
    );
    expect(shapeOf(seriesOf(outlines, rosterWith('abab'), 'p01'))).toEqual([
      ['Baseline', 1],
      ['Teaching', 1],
    ]);
  });
});

describe('a story with no teaching in the baseline alone', () => {
  const outlines = ['p01', 'p02'].flatMap((id) => plannedOutlines(id, { baseline: [5], teaching: [5] }));
  outlines[0].trials.push(trial(0, 10, { activity: 'stories' }));

  test.each(['multiple-baseline', 'abab'])('is not in the outcome of %s', (template) => {
    const all = everySeriesOf(outlines, rosterWith(template));
    expect(pointsOf(all[0]).map(({ independent }) => independent)).toEqual([0.5, 0.5]);
    expect(mixtureIn(all)).toBeUndefined();
  });

  test('is named where the outcome counts it', () => {
    expect(mixtureIn(everySeriesOf(outlines, rosterWith('abab'), 'test'))).toMatch(
      /^For p01, .* the probe of faces and the story game in “Baseline”, but the probe of faces in “Teaching”/,
    );
    expect(mixtureIn(everySeriesOf(outlines, rosterWith('abab'), 'taught'))).toBeUndefined();
  });
});

describe('effects', () => {
  const all = everySeriesOf(MULTIPLE_BASELINE, rosterWith('multiple-baseline'));
  const pairsOf = (series) => effectsOf(series).map(({ phaseA, phaseB, tooFew }) => [phaseA, phaseB, tooFew]);

  test('compare adjacent phases, and the baseline with a follow-up', () => {
    const few = 'Follow-up has 1 point of the 5 asked for.';
    expect(pairsOf(all[0])).toEqual([
      ['Baseline', 'Teaching', ''],
      ['Teaching', 'Follow-up', few],
      ['Baseline', 'Follow-up', few],
    ]);
    expect(effectsOf(all[0])[0]).toMatchObject({ participant: 'p01', outcome: 'probe', nap: 41.5 / 42, pnd: 6 / 7 });
  });

  test('ask for six points in the first baseline, and five later', () => {
    const outlines = plannedOutlines('p01', { baseline: [1, 2, 1, 2, 1], teaching: [5, 6, 7, 8, 9] });
    expect(pairsOf(seriesOf(outlines, rosterWith('abab'), 'p01'))).toEqual([
      ['Baseline', 'Teaching', 'Baseline has 5 points of the 6 asked for.'],
    ]);
  });

  test('have a Tau-U that misleads only when it is past 1 against one or two points', () => {
    const misleads = (teaching, later) =>
      effectsOf(
        seriesOf(plannedOutlines('p01', { teaching, 'follow-up': later }), rosterWith('multiple-baseline'), 'p01'),
      ).map(isTauUMisleading);
    const rising = [3, 4, 5, 6, 7, 8, 9];
    expect([misleads(rising, [1]), misleads(rising, [1, 1]), misleads(rising.toReversed(), [10])]).toEqual([
      [true],
      [true],
      [true],
    ]);
    expect([misleads(rising, [1, 1, 1]), misleads([5, 5, 5], [1])]).toEqual([[false], [false]]);
  });

  test('leave out a phase with no points', () => {
    expect(effectsOf(seriesOf(MULTIPLE_BASELINE, rosterWith('multiple-baseline'), 'p01', 'taught'))).toEqual([]);
  });

  test('count demonstrations at different times, and no follow-up', () => {
    expect(demonstrationsIn(all)).toBe(3);
    expect(demonstrationsIn([all[0], all[0], all[1]])).toBe(2);
    expect(demonstrationsIn([seriesOf(ABAB, rosterWith('abab'), 'p01')])).toBe(3);
    expect(demonstrationsIn([])).toBe(0);
  });
});
