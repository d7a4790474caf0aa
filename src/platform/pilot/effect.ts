import { mean, sum, variance } from 'simple-statistics';
import { abilityAt, chanceRight, SILENCE, type Trial, USUAL_GAIN } from './learner.ts';

/** Finds how much each condition must learn for their final tests to differ by a given effect. */

/** The final tests of a few children who played one condition. */
export type FinalTests = readonly (readonly Trial[])[];
export type Gains = [first: number, second: number];

const ABILITIES = Array.from({ length: 200 }, (_, index) => abilityAt((index + 0.5) / 200));
const WIDEST_GAP = 400;
const HALVINGS = 24;
const NEAR_ENOUGH = 0.005;

export const EQUAL_GAINS: Gains = [USUAL_GAIN, USUAL_GAIN];

/** The conditions move apart from the usual gain, so that neither is soon at full marks. Nobody unlearns. */
const gainsApart = (gap: number): Gains => [Math.max(0, USUAL_GAIN - gap / 2), Math.max(0, USUAL_GAIN + gap / 2)];

/** An observed score varies with the child's ability, and with luck at each question. */
function scoresOf(tests: FinalTests, gain: number): { mean: number; variance: number } {
  const children = tests.flatMap((trials) =>
    ABILITIES.map((ability) => {
      const chances = trials.map((trial) => (1 - SILENCE) * chanceRight({ ability, gain }, trial));
      return { expected: mean(chances), luck: sum(chances.map((p) => p * (1 - p))) / chances.length ** 2 };
    }),
  );
  const expected = children.map((child) => child.expected);
  return { mean: mean(expected), variance: variance(expected) + mean(children.map(({ luck }) => luck)) };
}

/** Cohen's d among very many children: the difference of the means, over the pooled standard deviation. */
export function effectOf([first, second]: [FinalTests, FinalTests], gains: Gains): number {
  const [a, b] = [scoresOf(first, gains[0]), scoresOf(second, gains[1])];
  return (b.mean - a.mean) / Math.sqrt((a.variance + b.variance) / 2);
}

/** Undefined where no amount of learning gives the effect, as when no teaching comes before the test. */
export function gainsFor(effect: number, tests: [FinalTests, FinalTests]): Gains | undefined {
  const missBy = (gap: number): number => effectOf(tests, gainsApart(gap)) - effect;
  if (Math.abs(missBy(0)) < NEAR_ENOUGH) return EQUAL_GAINS;
  let [low, high] = [-WIDEST_GAP, WIDEST_GAP];
  for (let halving = 0; halving < HALVINGS; halving += 1) {
    const middle = (low + high) / 2;
    if (missBy(middle) < 0) low = middle;
    else high = middle;
  }
  return Math.abs(missBy(low)) < NEAR_ENOUGH ? gainsApart(low) : undefined;
}
