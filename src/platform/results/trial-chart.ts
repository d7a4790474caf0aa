import * as Plot from '@observablehq/plot';
import { counted } from '../../core/util/counted.ts';
import type { Arm } from '../analysis/trial.ts';
import type { GroupMean } from '../study/group-means.ts';
import { type Figure, FONT_SIZE, figureOf, SIMULATED } from './figure.ts';

/** A trial's chart: a panel for each condition, with a grey line for each child and a black one for their mean. */

const TESTS = { pre: 'Pre-test', post: 'Post-test' } as const;
const MOMENTS = ['pre', 'post'] as const;
const MARGIN = { left: 60, right: 16, top: 52, bottom: 62 };
const LEAST_WIDTH = 640;
const LEAST_PANEL_WIDTH = 170;
const HEIGHT = 400;
const MARK_STRIP = 22;
const KEY = 'Grey: each child. Black: their mean, with its 95% interval.';

export const armName = ({ condition }: Arm): string => condition || 'No condition';

/** A share cannot pass 0 or 1, though the interval of a few children's mean can. */
const percentOf = (share: number): number => Math.min(Math.max(share, 0), 1) * 100;

export function describeMean({ mean, interval }: GroupMean): string {
  const words = (share: number): string => `${Math.round(percentOf(share))}%`;
  return `${words(mean)}${interval ? ` (${interval.map(words).join(' to ')})` : ''}`;
}

function describe(arms: readonly Arm[]): string {
  const each = arms.map(({ means, ...arm }) => {
    const scores = means ? `: ${describeMean(means.pre)} before, and ${describeMean(means.post)} after` : '';
    return `${armName(arm)}, ${counted(arm.pairs.length, 'child', 'children')}${scores}.`;
  });
  return ['Right first time in the tests.', ...each].join(' ');
}

function armMarks(arm: Arm, fx: number, panelWidth: number): Plot.Markish[] {
  const { pairs, means } = arm;
  const children = pairs.flatMap((pair, child) => MOMENTS.map((at) => ({ child, at, share: pair[at] })));
  const points = means ? MOMENTS.map((at) => ({ at, share: means[at].mean, bounds: means[at].interval })) : [];
  const bars = points.filter(({ bounds }) => bounds !== undefined);
  const place = { fx: () => fx, x: ({ at }: { at: keyof typeof TESTS }) => TESTS[at] };
  const y = ({ share }: { share: number }): number => percentOf(share);
  const bound =
    (end: 0 | 1) =>
    ({ bounds }: (typeof points)[number]) =>
      percentOf(bounds?.[end] ?? 0);
  const title = { fx: () => fx, frameAnchor: 'top' } as const;
  const fit = { lineWidth: panelWidth / FONT_SIZE / 1.3, textOverflow: 'ellipsis-middle' } as const;
  const label = (at: keyof typeof TESTS, look: Plot.TextOptions): Plot.Markish =>
    Plot.text(
      points.filter((point) => point.at === at),
      { ...place, y, text: (point) => `${Math.round(y(point))}%`, fontWeight: 'bold', ...look },
    );
  return [
    Plot.text([armName(arm)], { ...title, ...fit, dy: -42, fontWeight: 'bold', fontSize: 14 }),
    Plot.text([counted(pairs.length, 'child', 'children')], { ...title, dy: -24 }),
    Plot.line(children, { ...place, y, z: 'child', stroke: '#999', strokeWidth: 0.7 }),
    Plot.ruleX(bars, { ...place, y1: bound(0), y2: bound(1), strokeWidth: 1.8, marker: 'tick' }),
    Plot.line(points, { ...place, y, strokeWidth: 2.5 }),
    Plot.dot(points, { ...place, y, r: 4.5, fill: 'black' }),
    label('pre', { textAnchor: 'end', dx: -10 }),
    label('post', { textAnchor: 'start', dx: 10 }),
  ];
}

export function trialChart(page: Document, arms: readonly Arm[], isSimulated = false): Figure {
  const width = Math.max(LEAST_WIDTH, MARGIN.left + MARGIN.right + arms.length * LEAST_PANEL_WIDTH);
  const panelWidth = (width - MARGIN.left - MARGIN.right) / arms.length;
  const strip = isSimulated ? MARK_STRIP : 0;
  const inFirstPanel = { fx: () => 0, textAnchor: 'start' } as const;
  return figureOf(page, {
    width,
    height: HEIGHT + strip,
    marginLeft: MARGIN.left,
    marginRight: MARGIN.right,
    marginTop: MARGIN.top + strip,
    marginBottom: MARGIN.bottom,
    fx: { domain: arms.map((_, at) => at), axis: null, padding: 0.08 },
    x: { type: 'point', domain: Object.values(TESTS), label: null, padding: 0.55 },
    y: { domain: [0, 100], insetBottom: 6 },
    description: `${isSimulated ? `${SIMULATED}. ` : ''}${describe(arms)}`,
    marks: [
      Plot.axisY({
        label: 'Right first time (%)',
        labelAnchor: 'center',
        labelArrow: false,
        labelOffset: 48,
        ticks: 5,
      }),
      Plot.frame({ anchor: 'left' }),
      Plot.frame({ anchor: 'bottom' }),
      arms.map((arm, at) => armMarks(arm, at, panelWidth)),
      Plot.text([KEY], { ...inFirstPanel, frameAnchor: 'bottom-left', dy: 50 }),
      isSimulated
        ? Plot.text([SIMULATED], {
            ...inFirstPanel,
            frameAnchor: 'top-left',
            dy: -66,
            fontWeight: 'bold',
            fontStyle: 'italic',
          })
        : null,
    ],
  });
}
