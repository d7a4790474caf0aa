import * as Plot from '@observablehq/plot';
import { counted } from '../../core/util/counted.ts';
import { someOf } from '../../core/util/some-of.ts';
import { pointsOf, type Series } from '../analysis/series.ts';
import { outcomeInWords, outcomeTitle } from '../study/plan/outcome-words.ts';
import { type Figure, figureOf, SIMULATED } from './figure.ts';
import { type Band, isTall, NAME_STRIP, type Panel, panelsOf, phaseLinesOf } from './panels.ts';
import { type PhaseName, phaseNamesOf } from './phase-names.ts';
import { type AxisName, type TimeAxis, timeAxisOf } from './time-axis.ts';

/** The single-case graph: a panel for each child, on one axis of sessions or dates. */

export interface GraphOptions {
  axis: AxisName;
  isSimulated?: boolean;
  /** It is then one child's, with no id, and in a parent's words. */
  isForParent?: boolean;
}

const WIDTH = 720;
const MARGIN = { left: 64, right: 84, top: 10, bottom: 72 };
const MARK_STRIP = 22;
const KEY_LINE = 16;
const SHARES = [0, 0.2, 0.4, 0.6, 0.8, 1];
const ID_LINES = { length: 9, most: 6 };

const LOOKS = {
  independent: { symbol: 'circle', fill: 'black', stroke: 'black', strokeWidth: 1 },
  withPrompt: { symbol: 'triangle', fill: 'white', stroke: 'black', strokeWidth: 1 },
} as const;
const UNFINISHED_LOOK = { symbol: 'square', fill: 'none', stroke: 'black', strokeWidth: 1, r: 7.5 } as const;
const CRITERION_LOOK = { stroke: 'black', strokeWidth: 1.2, strokeDasharray: '1.5 3' };

const WORDS = {
  independent: 'Independent',
  withPrompt: 'Prompted',
  criterion: 'Criterion',
  unfinished: 'Not finished',
};
const PARENT_WORDS = {
  independent: 'Right without help',
  withPrompt: 'Right with help',
  criterion: 'Our aim',
  unfinished: 'Session not finished',
};

/** The drawing's measures. `unit` is the pixels to a session or a day. */
interface Sheet {
  axis: TimeAxis;
  panels: Panel[];
  unit: number;
  bottom: number;
}

const percentOf = (share: number): number => Math.round(share * 100);
const hasPrompts = ({ points }: Band): boolean => points.some(({ prompted }) => prompted > 0);
const unfinishedIn = ({ dots }: Band): Band['dots'] => dots.filter(({ isFinished }) => !isFinished);
const xAt = ({ axis, unit }: Sheet, pixel: number): number => axis.domain[0] + (pixel - MARGIN.left) / unit;

function axisMarks(sheet: Sheet, title: string): Plot.Markish[] {
  const { axis, panels, bottom } = sheet;
  const [left, right] = axis.domain;
  const levels = panels.flatMap(({ yOf }) => SHARES.map((share) => ({ y: yOf(share), share })));
  const ticks = panels.flatMap((panel) => axis.ticks.map((x) => ({ x, y: panel.bottom })));
  const middles = isTall(panels) ? panels.map(({ yOf }) => yOf(0.5)) : [((panels[0]?.top ?? 0) + bottom) / 2];
  const labelled = ticks.filter(({ y }) => isTall(panels) || y === bottom);
  return [
    Plot.ruleY(panels, { y: 'bottom', x1: left, x2: right }),
    Plot.ruleX(panels, { x: left, y1: 'top', y2: 'bottom' }),
    Plot.ruleY(levels, { y: 'y', x1: xAt(sheet, MARGIN.left - 4), x2: left }),
    Plot.text(levels, { x: left, y: 'y', text: ({ share }) => String(percentOf(share)), textAnchor: 'end', dx: -7 }),
    Plot.ruleX(ticks, { x: 'x', y1: 'y', y2: ({ y }) => y + 4 }),
    Plot.text(labelled, { x: 'x', y: 'y', text: ({ x }) => axis.labelOf(x), dy: 14 }),
    Plot.text([axis.title], { x: (left + right) / 2, y: bottom + 35, fontSize: 13 }),
    Plot.text(middles, { x: xAt(sheet, 18), y: (y) => y, text: () => title, rotate: -90, fontSize: 13 }),
  ];
}

/** The white patch keeps a letter legible where it lies on a phase line. */
function nameMarks(sheet: Sheet, names: PhaseName[], key: string[]): Plot.Markish[] {
  const at = { x: ({ x }: PhaseName) => xAt(sheet, x), y: ({ top }: PhaseName) => top - 15 };
  const letters = names.filter(({ isLetter }) => isLetter);
  return [
    Plot.dot(letters, { ...at, symbol: 'square', r: 6, fill: 'white' }),
    Plot.text(names, { ...at, text: 'text', fontWeight: 'bold' }),
    Plot.text(key, { x: xAt(sheet, WIDTH / 2), y: (_, at) => sheet.bottom + MARGIN.bottom + 6 + at * KEY_LINE }),
  ];
}

/** Each phase is drawn by itself, so that no line crosses a change of phase. */
function dataMarks(band: Band, { yOf }: Panel, radius: number): Plot.Markish[] {
  const drawn = (share: keyof typeof LOOKS): Plot.Markish[] => {
    const at = { x: 'x', y: (dot: Band['dots'][number]) => yOf(dot[share]) };
    return [
      band.dots.length > 1 ? Plot.line(band.dots, { ...at, strokeWidth: share === 'independent' ? 1.3 : 0.8 }) : null,
      Plot.dot(band.dots, { ...at, ...LOOKS[share], r: radius }),
    ];
  };
  const { criterion, left, right } = band;
  return [
    criterion === undefined ? null : Plot.ruleY([yOf(criterion)], { x1: left, x2: right, ...CRITERION_LOOK }),
    hasPrompts(band) ? drawn('withPrompt') : null,
    drawn('independent'),
    Plot.dot(unfinishedIn(band), { x: 'x', y: ({ independent }) => yOf(independent), ...UNFINISHED_LOOK }),
  ];
}

/** A long id is broken into lines. One that is longer still keeps its end, where ids differ. */
function idLines(id: string): string {
  const lines: string[] = id.match(new RegExp(`.{1,${ID_LINES.length}}`, 'gu')) ?? [];
  return (lines.length > ID_LINES.most ? [...lines.slice(0, ID_LINES.most - 3), '…', ...lines.slice(-2)] : lines).join(
    '\n',
  );
}

function legendMarks(sheet: Sheet, words: typeof WORDS): Plot.Markish[] {
  const bands = sheet.panels.flatMap((panel) => panel.bands);
  const criteria = [...new Set(bands.flatMap(({ criterion }) => criterion ?? []))];
  const entries = [
    { text: words.independent, look: LOOKS.independent },
    ...(bands.some(hasPrompts) ? [{ text: words.withPrompt, look: LOOKS.withPrompt }] : []),
    ...(bands.flatMap(unfinishedIn).length > 0 ? [{ text: words.unfinished, look: LOOKS.independent }] : []),
    ...(criteria.length > 0
      ? [{ text: `${words.criterion} (${criteria.map(percentOf).join('%, ')}%)`, look: undefined }]
      : []),
  ];
  const [y, spacing] = [sheet.bottom + 59, 160];
  return entries.map(({ text, look }, at) => {
    const start = (WIDTH - entries.length * spacing) / 2 + 16 + at * spacing;
    const x = (offset: number): number => xAt(sheet, start + offset);
    return [
      Plot.ruleY([y], { x1: x(0), x2: x(26), ...(!look && CRITERION_LOOK) }),
      look && Plot.dot([y], { x: x(13), y, ...look, r: 3.5 }),
      text === words.unfinished ? Plot.dot([y], { x: x(13), y, ...UNFINISHED_LOOK }) : null,
      Plot.text([text], { x: x(32), y, textAnchor: 'start' }),
    ];
  });
}

function describe(all: readonly Series[], isForParent: boolean): string {
  const phasesOf = ({ segments }: Series): string[] =>
    segments.flatMap(({ phase, title, points }) => {
      const shares = points
        .map(({ independent, isFinished }) => `${percentOf(independent)}%${isFinished ? '' : ' (not finished)'}`)
        .join(', ');
      return points.length === 0 ? [] : `${phase ? `${title}: ` : ''}${shares}.`;
    });
  const lead = `${outcomeTitle(all[0]?.outcome ?? '')}, right first time in each session.`;
  if (isTall(all))
    return `${lead} ${counted(all.length, 'child', 'children')}: ${someOf(all.map((each) => each.participant))}.`;
  return [lead, ...all.flatMap((each) => [...(isForParent ? [] : [`${each.participant}.`]), ...phasesOf(each)])].join(
    ' ',
  );
}

function emptyGraph(page: Document, mark: Plot.Markish): Figure {
  const description = 'There are no scored questions to draw yet.';
  const marks = [Plot.text([description], { frameAnchor: 'middle', fontSize: 14 }), mark];
  return figureOf(page, { width: WIDTH, height: 120, margin: 10, marks, description });
}

export function caseGraph(page: Document, all: readonly Series[], options: GraphOptions): Figure {
  const { isSimulated = false, isForParent = false } = options;
  const mark = isSimulated
    ? Plot.text([SIMULATED], { frameAnchor: 'top', fontWeight: 'bold', fontStyle: 'italic' })
    : null;
  if (all.every((series) => pointsOf(series).length === 0)) return emptyGraph(page, mark);
  const axis = timeAxisOf(options.axis, all);
  const firstTop = MARGIN.top + NAME_STRIP + (isSimulated ? MARK_STRIP : 0);
  const panels = panelsOf(all, axis, firstTop, all.length === 1 ? (isForParent ? 170 : 240) : 140);
  const marginRight = isForParent ? 44 : MARGIN.right;
  const unit = (WIDTH - MARGIN.left - marginRight) / (axis.domain[1] - axis.domain[0]);
  const sheet = { axis, panels, unit, bottom: panels.at(-1)?.bottom ?? 0 };
  const radius = Math.min(3.5, Math.max(2, unit / 3));
  const ids = { x: axis.domain[1], y: ({ yOf }: Panel) => yOf(0.5), dx: 10, textAnchor: 'start' } as const;
  const { names, key } = phaseNamesOf(panels, (x) => MARGIN.left + (x - axis.domain[0]) * unit, WIDTH);
  const outcome = all[0]?.outcome ?? '';
  const scoreTitle = isTall(panels) ? 'Percent correct' : `Percent correct\n(${outcomeInWords(outcome)})`;
  return figureOf(page, {
    width: WIDTH,
    height: sheet.bottom + MARGIN.bottom + key.length * KEY_LINE,
    marginLeft: MARGIN.left,
    marginRight,
    marginTop: MARGIN.top,
    x: { type: 'linear', domain: axis.domain, axis: null },
    y: { type: 'identity', axis: null },
    description: `${isSimulated ? `${SIMULATED}. ` : ''}${describe(all, isForParent)}`,
    marks: [
      mark,
      axisMarks(sheet, isForParent ? 'Answers right (%)' : scoreTitle),
      phaseLinesOf(panels).map((corners) =>
        Plot.line(corners, { strokeWidth: 1, strokeDasharray: '6 4', strokeLinecap: 'butt' }),
      ),
      nameMarks(sheet, names, key),
      panels.map((panel) => panel.bands.map((band) => dataMarks(band, panel, radius))),
      isForParent
        ? null
        : Plot.text(panels, { ...ids, text: ({ participant }) => idLines(participant), fontWeight: 'bold' }),
      legendMarks(sheet, isForParent ? PARENT_WORDS : WORDS),
      isTall(panels)
        ? Plot.text([outcomeTitle(outcome)], { x: axis.domain[0], y: sheet.bottom + 35, textAnchor: 'start' })
        : null,
    ],
  });
}
