import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ACTIVITY_NAMES, loadBundledActivity } from '../../../src/activities/list.ts';
import { newPhaseId, templateFor, withStudyIds } from '../../../src/platform/study/plan/phase-ids.ts';
import { planAsJson, readPlanFile } from '../../../src/platform/study/plan/plan-file.ts';
import { fieldName, reviewPlan } from '../../../src/platform/study/plan/review-plan.ts';
import { TEMPLATES } from '../../../src/platform/study/plan/templates.ts';
import { rosterLog } from '../../support/roster.js';

const ACTIVITIES = await Promise.all(ACTIVITY_NAMES.map(loadBundledActivity));
const PLAN = { ...TEMPLATES['pre-post'].plan, name: 'Café' };
const JSON_TEXT = planAsJson(PLAN);

const read = async (bytes) => (await readPlanFile(new Blob([bytes]))).value;
const review = (value, roster = rosterLog().roster) => reviewPlan(value, roster, ACTIVITIES);
const fieldsOf = (value) => review(value).faults.map(({ path }) => fieldName(path));

describe('a plan’s file', () => {
  test.each([
    ['a BOM and CRLF', `\ufeff${JSON_TEXT.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${JSON_TEXT}`, 'utf16le')],
    ['comments', `// Ours\n${JSON_TEXT.replace('"phases"', '/* in order */ "phases"')}`],
    ['trailing commas', JSON_TEXT.replace(/(["\d\]}])\n/g, '$1,\n').replace(/,\n$/, '')],
  ])('with %s reads like a clean one', async (_, bytes) => expect(await read(bytes)).toEqual(PLAN));

  test.each([
    ['', /empty/],
    ['[]', /holds no plan/],
    ['{\n"name" "x"}', /line 2.*colon/],
    [' '.repeat(1024 ** 2 + 1), /limit of 1 MB/],
    ['['.repeat(100_000), /limit of 2000/],
  ])('is refused with the cause, case %#', (text, cause) => expect(read(text)).rejects.toThrow(cause));
});

describe('a review', () => {
  test('names every fault, though some fields are misshapen', () => {
    const steps = [{ activity: 'prob', count: 0 }, 7, { activity: 'probe', options: { trials: 999 } }];
    const phases = [
      { id: 'a', name: '', steps, end: { after: 'sessions' } },
      { id: 'b', name: 'b', steps: [{ activity: 'stories' }], end: { after: 'random', least: 5, most: 2 } },
    ];
    expect(fieldsOf({ version: 1, name: 'x', phases }).sort()).toEqual([
      'phases[0].end.sessions',
      'phases[0].name',
      'phases[0].steps[0].activity',
      'phases[0].steps[0].count',
      'phases[0].steps[1]',
      'phases[0].steps[2].options.trials',
      'phases[1].end.most',
    ]);
  });

  test('finds a condition that the roster would refuse', () => {
    expect(fieldsOf({ ...PLAN, conditions: [{ name: 'a*b', speaker: 'robot' }] })).toEqual(['conditions']);
  });

  test('never throws, and never passes a stand-in off as the plan', () => {
    const paths = (value, path = []) =>
      typeof value === 'object'
        ? Object.keys(value).flatMap((key) => [[...path, key], ...paths(value[key], [...path, key])])
        : [];
    const spoil = fc.property(fc.constantFrom(...paths(PLAN)), fc.jsonValue({ maxDepth: 1 }), (path, junk) => {
      const spoilt = JSON.parse(JSON_TEXT);
      path.slice(0, -1).reduce((inner, key) => inner[key], spoilt)[path.at(-1)] = junk;
      const { plan, faults } = review(spoilt);
      if (faults.length === 0) expect(plan).toEqual(spoilt);
    });
    fc.assert(spoil, { seed: 1, numRuns: 100 });
  });
});

describe('a phase’s id', () => {
  const phase = (id, name = id) => ({ id, name });
  const versions = [{ plan: { phases: [phase('baseline')] } }, { plan: { phases: [phase('a', 'Teaching')] } }];

  test('is never one that any version had', () => {
    expect(newPhaseId('Baseline', versions, ['baseline-2'])).toBe('baseline-3');
    expect(newPhaseId('finished', [], [])).toBe('finished-2');
  });

  test('follows the present phase of its name where a file leaves it out', () => {
    const { phases } = withStudyIds({ phases: [{ name: 'teaching' }, { name: 'teaching' }] }, versions);
    expect(phases.map(({ id }) => id)).toEqual(['a', 'teaching']);
  });

  test('in a template gives way to the study’s', () => {
    const { phases } = templateFor(TEMPLATES.abab.plan, versions);
    expect(phases.map(({ id }) => id)).toEqual(['baseline-2', 'a', 'baseline-3', 'teaching']);
  });
});
