import type { Segment, Series } from '../analysis/series.ts';
import type { TimeAxis } from './time-axis.ts';

/** Where a graph's panels, phases and phase lines lie. `x` is in the axis's unit, and `y` in pixels from the top. */

const PANEL_GAP = 46;
/** The strip above a panel that has its phases' names. */
export const NAME_STRIP = 24;
/** 0% floats above the axis, so that a point there is not struck through. */
const FLOOR = 7;

/** A graph that is taller than a page repeats its labels in each panel. */
export const isTall = (panels: readonly unknown[]): boolean => panels.length > 6;

export interface Band extends Segment {
  /** The phase lines on each side, or the ends of the axis. */
  left: number;
  right: number;
  /** False where the panel above has named the phase, and a phase line leads down from it. */
  isNamed: boolean;
  dots: { x: number; independent: number; withPrompt: number; isFinished: boolean }[];
}

export interface Panel {
  participant: string;
  top: number;
  bottom: number;
  yOf(share: number): number;
  bands: Band[];
}

export type Corner = [x: number, y: number];

function bandsOf(series: Series, above: Series | undefined, axis: TimeAxis): Band[] {
  const { segments } = series;
  const xOf = axis.placesFor(series);
  // After a long gap, such as the weeks before a follow-up, the line stays by the phase that has ended.
  const farthest = Math.max(0.5, (axis.domain[1] - axis.domain[0]) / 40);
  const between = (earlier?: Segment, later?: Segment): number | undefined =>
    earlier && later && xOf(earlier.to) + Math.min(farthest, (xOf(later.from) - xOf(earlier.to)) / 2);
  const isAsAbove = segments.length > 1 && segments.every(({ title }, at) => title === above?.segments[at]?.title);
  const hasPhases = segments.some(({ phase }) => phase !== '');
  return segments.map((segment, at) => ({
    ...segment,
    left: between(segments[at - 1], segment) ?? axis.domain[0],
    right: between(segment, segments[at + 1]) ?? axis.domain[1],
    isNamed: hasPhases && !isAsAbove,
    dots: segment.points.map((point) => ({ ...point, x: xOf(point) })),
  }));
}

export function panelsOf(all: readonly Series[], axis: TimeAxis, firstTop: number, height: number): Panel[] {
  return all.map((series, at) => {
    const top = firstTop + at * (height + PANEL_GAP);
    return {
      participant: series.participant,
      top,
      bottom: top + height,
      yOf: (share) => top + (1 - share) * (height - FLOOR),
      bands: bandsOf(series, isTall(all) ? undefined : all[at - 1], axis),
    };
  });
}

/** A line goes on into the next panel while the children's phases have been the same. */
function isSameChange(at: number, upper: Panel | undefined, lower: Panel | undefined): boolean {
  const titlesOf = (panel?: Panel) => panel?.bands.slice(0, at + 1).map(({ title }) => title) ?? [];
  const [a, b] = [titlesOf(upper), titlesOf(lower)];
  return a.length > at && b.length > at && a.every((title, index) => title === b[index]);
}

/** The line before each panel's band number `at`, stepping from one panel to the next. */
function linesBefore(at: number, panels: Panel[], mostBands: number): Corner[][] {
  const lines: Corner[][] = [];
  for (const [index, panel] of panels.entries()) {
    const x = panel.bands[at]?.left;
    if (x === undefined) continue;
    const [line, end] = [lines.at(-1), lines.at(-1)?.at(-1)];
    if (line && end && isSameChange(at, panels[index - 1], panel)) {
      // Of two lines that step the same way, the one in front turns first, so that they do not cross.
      const share = at / mostBands;
      const turn = end[1] + 8 + (x > end[0] ? 1 - share : share) * (PANEL_GAP - NAME_STRIP - 4);
      line.push([end[0], turn], [x, turn], [x, panel.bottom]);
    } else
      lines.push([
        [x, panel.top - NAME_STRIP],
        [x, panel.bottom],
      ]);
  }
  return lines;
}

export function phaseLinesOf(panels: Panel[]): Corner[][] {
  const mostBands = Math.max(1, ...panels.map(({ bands }) => bands.length));
  return Array.from({ length: mostBands - 1 }, (_, at) => linesBefore(at + 1, panels, mostBands)).flat();
}
