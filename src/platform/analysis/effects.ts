import { counted } from '../../core/util/counted.ts';
import { tagKey } from '../study/tags.ts';
import { type EffectSizes, effectSizes } from './effect-sizes.ts';
import type { Segment, Series } from './series.ts';

/** The effect sizes between a child's phases, and how the design compares with the What Works Clearinghouse's standards. */

export const STANDARD = { firstBaseline: 6, laterPhase: 5, demonstrations: 3 };

/** Of the share that was right first time. */
export interface Effect extends EffectSizes {
  participant: string;
  outcome: string;
  /** The segments' titles, and their numbers of points. */
  phaseA: string;
  phaseB: string;
  pointsA: number;
  pointsB: number;
  /** Says which phase has fewer points than the standards ask for. Empty when both have enough. */
  tooFew: string;
}

const measuredIn = ({ segments }: Series): Segment[] => segments.filter(({ points }) => points.length > 0);

function adjacentPairs(segments: Segment[]): [Segment, Segment][] {
  return segments.slice(1).map((later, at) => [segments[at] as Segment, later]);
}

/** A follow-up is a last phase with no teaching, other than the baseline again. */
function followUpPairs(segments: Segment[]): [Segment, Segment][] {
  const [first, last] = [segments[0], segments.at(-1)];
  if (!first || !last || segments.length < 3 || first.isTaught || last.isTaught) return [];
  return tagKey(first.phase) === tagKey(last.phase) ? [] : [[first, last]];
}

/** For each pair of phases that follow one another, and for the baseline against a follow-up. */
export function effectsOf(series: Series): Effect[] {
  const segments = measuredIn(series);
  const shortfallOf = (segment: Segment): string | [] => {
    const needed = segment === segments[0] ? STANDARD.firstBaseline : STANDARD.laterPhase;
    const { length } = segment.points;
    return length < needed ? `${segment.title} has ${counted(length, 'point')} of the ${needed} asked for.` : [];
  };
  const sharesOf = ({ points }: Segment): number[] => points.map(({ independent }) => independent);
  return [...adjacentPairs(segments), ...followUpPairs(segments)].map(([a, b]) => ({
    participant: series.participant,
    outcome: series.outcome,
    phaseA: a.title,
    phaseB: b.title,
    pointsA: a.points.length,
    pointsB: b.points.length,
    ...effectSizes(sharesOf(a), sharesOf(b)),
    tooFew: [a, b].flatMap(shortfallOf).join(' '),
  }));
}

/** Against one or two points, the earlier phase's trend can swamp Tau-U. */
export function isTauUMisleading({ tauU, pointsA, pointsB }: Effect): boolean {
  return Math.abs(tauU) > 1 && Math.min(pointsA, pointsB) <= 2;
}

/** The sessions at which a child changed between their first two phases, in either direction. */
function changesIn(series: Series): number[] {
  const segments = measuredIn(series);
  const compared = segments.slice(0, 2).map(({ phase }) => tagKey(phase));
  return adjacentPairs(segments)
    .filter((pair) => pair.every(({ phase }) => compared.includes(tagKey(phase))))
    .map(([, later]) => later.from.session);
}

/**
 * How many chances the design has had to show an effect, each at another time: one child's changes of phase, as in
 * ABAB, or the different sessions at which the children left their baselines.
 */
export function demonstrationsIn(all: readonly Series[]): number {
  const changes = all.map(changesIn);
  const staggered = new Set(changes.flatMap((sessions) => sessions.slice(0, 1))).size;
  return Math.max(staggered, ...changes.map(({ length }) => length));
}
