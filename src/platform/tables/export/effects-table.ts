import { columns, rounded, type Table } from './column.ts';
import { MEANINGS } from './shared-columns.ts';

/** The figures are those of `platform/analysis`, which lies above the tables and hands them in. */
export interface EffectRow {
  participant: string;
  outcome: string;
  isMainOutcome: boolean;
  phaseA: string;
  phaseB: string;
  pointsA: number;
  pointsB: number;
  levelA: number;
  levelB: number;
  trendA: number | null;
  trendB: number | null;
  nap: number;
  napSe: number | null;
  napInterval: [low: number, high: number];
  tau: number;
  tauU: number;
  pnd: number;
  tooFew: string;
}

type Row = EffectRow & { condition: string | undefined };

export const EFFECTS_TABLE: Table<Row> = {
  about:
    'A row for each child, outcome and pair of phases: each phase against the one before it, and a follow-up against the baseline. A point is one session’s share right first time. It is empty until a child has points in two phases, and in an export of a journal file or from a tablet’s start screen.',
  columns: columns<Row>({
    participant: [MEANINGS.participant, ({ participant }) => participant],
    condition: [MEANINGS.childCondition, ({ condition }) => condition],
    outcome: [
      'For an effect: all questions; test; taught; feelings; targets, which are the child’s own feelings to work on; or an activity’s name',
      ({ outcome }) => outcome,
    ],
    main_outcome: ['It is the outcome that the plan names, or all where none is named', (row) => row.isMainOutcome],
    phase_a: ['The earlier phase, as the graph titles it. One that recurs is numbered', ({ phaseA }) => phaseA],
    phase_b: ['The later phase', ({ phaseB }) => phaseB],
    points_a: ['The sessions of phase_a that have a point', ({ pointsA }) => pointsA],
    points_b: ['The sessions of phase_b that have a point', ({ pointsB }) => pointsB],
    level_a: ['The mean of phase_a’s points, from 0 to 1', ({ levelA }) => rounded(levelA, 4)],
    level_b: ['The mean of phase_b’s points', ({ levelB }) => rounded(levelB, 4)],
    trend_a: [
      'The least-squares slope in phase_a, from one point to the next. Empty for a single point',
      ({ trendA }) => rounded(trendA, 4),
    ],
    trend_b: ['The same in phase_b', ({ trendB }) => rounded(trendB, 4)],
    nap: [
      'Non-overlap of all pairs: of all pairs of a point from each phase, the share in which phase_b’s is higher. A tie counts as half, so 0.5 is no difference',
      ({ nap }) => rounded(nap, 4),
    ],
    nap_se: ['The standard error of nap. Empty when a phase has a single point', ({ napSe }) => rounded(napSe, 4)],
    nap_low: ['The lower end of a 95% interval for nap', ({ napInterval }) => rounded(napInterval[0], 4)],
    nap_high: ['The upper end of that interval', ({ napInterval }) => rounded(napInterval[1], 4)],
    tau: ['nap on a scale of -1 to 1, where 0 is no difference', ({ tau }) => rounded(tau, 4)],
    tau_u: ['tau less the rise that phase_a already had. It can lie outside -1 to 1', ({ tauU }) => rounded(tauU, 4)],
    pnd: ['The share of phase_b’s points that are above all of phase_a’s', ({ pnd }) => rounded(pnd, 4)],
    too_few: [
      'Names a phase with fewer points than the What Works Clearinghouse asks for: six in the first, and five in a later one',
      ({ tooFew }) => tooFew,
    ],
  }),
};
