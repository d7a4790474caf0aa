import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { effectSizes } from '../../../src/platform/analysis/index.ts';

const near = (value, digits = 4) => expect.closeTo(value, digits);

describe('effect sizes', () => {
  // The figures are what SingleCaseES gives in R. It finds an interval's ends only to about four places.
  test.each([
    [[20, 20, 26, 25, 22, 23], [28, 25, 24, 27, 30, 30, 29], 0.91667, 0.06901, 0.5973, 0.986, 0.7381, 0.71429],
    [[3, 3, 4, 5], [4, 5, 6, 7, 7], 0.9, 0.1, 0.4999, 0.986, 0.55, 0.6],
    [[2, 2, 2], [2, 2, 2, 2], 0.5, 0.20412, 0.1669, 0.8331, 0, 0],
    [[5, 4, 3, 2], [3, 3, 6], 0.58333, 0.26352, 0.2137, 0.8754, 0.66667, 0.33333],
  ])('match SingleCaseES for %j and %j', (a, b, nap, napSe, low, high, tauU, pnd) => {
    expect(effectSizes(a, b)).toMatchObject({
      nap: near(nap),
      napSe: near(napSe),
      napInterval: [near(low, 3), near(high, 3)],
      tau: near(2 * nap - 1),
      tauU: near(tauU),
      pnd: near(pnd),
    });
  });

  test('give each phase’s mean and slope', () => {
    expect(effectSizes([1, 2, 3], [9, 7, 5, 3])).toMatchObject({ levelA: 2, levelB: 6, trendA: 1, trendB: -2 });
  });

  test('keep an error and an interval where the phases do not overlap', () => {
    const [low, high] = [
      [1, 2, 3],
      [4, 5, 6, 7, 8],
    ];
    const [rise, fall] = [effectSizes(low, high), effectSizes(high, low)];
    expect(rise).toMatchObject({ nap: 1, napSe: near(0.06346), tau: 1, tauU: 0.8, pnd: 1 });
    expect(fall).toMatchObject({ nap: 0, napSe: near(0.06346), tau: -1, tauU: near(-1.66667), pnd: 0 });
    expect(rise.napInterval).toEqual([near(0.56616), 1]);
    expect(fall.napInterval).toEqual([0, near(1 - rise.napInterval[0])]);
  });

  test('have no error or trend for a single point', () => {
    expect(effectSizes([1, 3, 5], [4])).toMatchObject({
      nap: near(0.66667),
      napSe: null,
      napInterval: [near(0.1529, 3), near(0.9555, 3)],
      trendB: null,
    });
    expect(effectSizes([1], [2])).toMatchObject({ nap: 1, napSe: null, trendA: null, tauU: 1 });
  });

  test.each([
    [[], [1], 'Phase A has no points.'],
    [[1], undefined, 'Phase B must be a list of numbers.'],
    [[1, Number.NaN], [1], 'Point 2 of phase A is not a finite number.'],
    [[1], [2, '3'], 'Point 2 of phase B is not a finite number.'],
    [[1], [null], 'Point 1 of phase B is not a finite number.'],
  ])('refuse %j and %j', (a, b, message) => {
    expect(() => effectSizes(a, b)).toThrow(message);
  });

  test('refuse a phase past the limit', () => {
    expect(() => effectSizes(Array(5001).fill(1), [1])).toThrow('more than 5000 points');
  });

  test('mirror when the phases are swapped, with NAP inside its interval', () => {
    const phase = fc.array(fc.integer({ min: 0, max: 5 }), { minLength: 2, maxLength: 12 });
    const property = fc.property(phase, phase, (a, b) => {
      const [forth, back] = [effectSizes(a, b), effectSizes(b, a)];
      expect(back).toMatchObject({ nap: near(1 - forth.nap, 9), napSe: near(forth.napSe, 6) });
      expect(forth.napInterval[0]).toBeLessThanOrEqual(forth.nap);
      expect(forth.napInterval[1]).toBeGreaterThanOrEqual(forth.nap);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
