import { bisect, linearRegression, mean, sum } from 'simple-statistics';

/** How a phase B differs from an earlier phase A, where more is better. The definitions are those of SingleCaseES. */
export interface EffectSizes {
  /** Each phase's mean, in the points' own unit. */
  levelA: number;
  levelB: number;
  /** Each phase's least-squares slope, from one point to the next. Null for a single point. */
  trendA: number | null;
  trendB: number | null;
  /** Non-overlap of all pairs: the share of pairs in which B's point is the higher. A tie counts as half. */
  nap: number;
  /** The unbiased estimate. Null when either phase has a single point. */
  napSe: number | null;
  /** Newcombe's 95% score interval. */
  napInterval: [low: number, high: number];
  /** NAP on a scale of -1 to 1. */
  tau: number;
  /** Tau less the trend of A. It can lie outside -1 to 1. */
  tauU: number;
  /** The share of B's points that are above all of A's. */
  pnd: number;
}

const MOST_POINTS = 5000;
const Z_95 = 1.959963984540054;
const PRECISION = 1e-10;

function checkPhase(points: readonly number[], name: string): void {
  if (!Array.isArray(points)) throw new TypeError(`Phase ${name} must be a list of numbers.`);
  if (points.length === 0) throw new RangeError(`Phase ${name} has no points.`);
  if (points.length > MOST_POINTS) throw new RangeError(`Phase ${name} has more than ${MOST_POINTS} points.`);
  const faulty = points.findIndex((point) => !Number.isFinite(point));
  if (faulty >= 0) throw new TypeError(`Point ${faulty + 1} of phase ${name} is not a finite number.`);
}

/** 1 for a rise, a half for a tie and 0 for a fall. */
const riseOf = (earlier: number, later: number): number => (Math.sign(later - earlier) + 1) / 2;

function trendOf(points: readonly number[]): number | null {
  return points.length < 2 ? null : linearRegression(points.map((point, index) => [index, point])).m;
}

function standardErrorOf(a: readonly number[], b: readonly number[], nap: number): number | null {
  if (a.length < 2 || b.length < 2) return null;
  const spread = (shares: number[]): number => mean(shares.map((share) => (share - nap) ** 2));
  const amongA = spread(a.map((earlier) => mean(b.map((later) => riseOf(earlier, later)))));
  const amongB = spread(b.map((later) => mean(a.map((earlier) => riseOf(earlier, later)))));
  const amongPairs = mean(a.map((earlier) => spread(b.map((later) => riseOf(earlier, later)))));
  // NAP is kept half a pair from 0 and 1, so that phases with no overlap still have an error.
  const halfPair = 0.5 / (a.length * b.length);
  const bounded = Math.min(Math.max(nap, halfPair), 1 - halfPair);
  const total = bounded * (1 - bounded) + b.length * amongA + a.length * amongB - 2 * amongPairs;
  return Math.sqrt(Math.max(0, total) / ((a.length - 1) * (b.length - 1)));
}

/** The values of NAP that a score test would not reject. */
function intervalOf(nap: number, countA: number, countB: number): [number, number] {
  const others = (countA + countB) / 2 - 1;
  const varianceAt = (x: number): number =>
    (x * (1 - x) * (1 + others * ((1 - x) / (2 - x) + x / (1 + x)))) / (countA * countB);
  const excess = (x: number): number => Math.abs(nap - x) / Math.sqrt(varianceAt(x)) - Z_95;
  // The variance is 0 at both ends, so the search stays just inside them.
  const [least, most] = [PRECISION, 1 - PRECISION];
  const inner = Math.min(Math.max(nap, least), most);
  const boundTowards = (end: number): number =>
    excess(end) > 0 ? bisect(excess, Math.min(end, inner), Math.max(end, inner), 100, PRECISION) : Math.round(end);
  return [boundTowards(least), boundTowards(most)];
}

/** Each phase's points are in the order of their sessions. */
export function effectSizes(a: readonly number[], b: readonly number[]): EffectSizes {
  checkPhase(a, 'A');
  checkPhase(b, 'B');
  const pairs = a.length * b.length;
  const rises = sum(a.map((earlier) => sum(b.map((later) => riseOf(earlier, later)))));
  const driftOfA = sum(a.map((earlier, at) => sum(a.slice(at + 1).map((later) => Math.sign(later - earlier)))));
  const [nap, highestOfA] = [rises / pairs, Math.max(...a)];
  return {
    levelA: mean([...a]),
    levelB: mean([...b]),
    trendA: trendOf(a),
    trendB: trendOf(b),
    nap,
    napSe: standardErrorOf(a, b, nap),
    napInterval: intervalOf(nap, a.length, b.length),
    tau: (2 * rises - pairs) / pairs,
    tauU: (2 * rises - pairs - driftOfA) / pairs,
    pnd: b.filter((point) => point > highestOfA).length / b.length,
  };
}
