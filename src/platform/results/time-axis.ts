import { groupBy } from '../../core/util/group-by.ts';
import type { Moment, Series } from '../analysis/series.ts';

/** The axis that a graph's panels share. Its unit is a session, or a day of the calendar. */

export const AXES = ['sessions', 'dates'] as const;
export type AxisName = (typeof AXES)[number];

export interface TimeAxis {
  title: string;
  domain: [first: number, last: number];
  ticks: number[];
  labelOf(tick: number): string;
  /** Gives the places of one child's sessions. */
  placesFor(series: Series): (moment: Moment) => number;
}

const DAY_MS = 24 * 60 * 60 * 1000;
const STEPS = { sessions: [1, 2, 5, 10, 20, 50, 100], dates: [1, 2, 7, 14, 28, 91] };
const MOST_TICKS = { sessions: 24, dates: 11 };
const LEAST_SPAN = 4;

/** Counts days by the local calendar, so that a session lies on its date's tick. */
function dayOf({ date }: Moment): number {
  const local = new Date(date);
  return Date.UTC(local.getFullYear(), local.getMonth(), local.getDate()) / DAY_MS;
}

const momentsOf = ({ segments }: Series): Moment[] => segments.flatMap(({ from, points, to }) => [from, ...points, to]);

/** Sessions of one day lie side by side around it. */
function placesByDay(series: Series): (moment: Moment) => number {
  const days = groupBy(momentsOf(series), dayOf);
  return (moment) => {
    const times = [...new Set(days.get(dayOf(moment))?.map(({ date }) => date))].sort((a, b) => a - b);
    return dayOf(moment) + (times.indexOf(moment.date) + 0.5) / times.length - 0.5;
  };
}

const writeDay = (day: number, parts: Intl.DateTimeFormatOptions): string =>
  new Date(day * DAY_MS).toLocaleDateString('en-GB', { ...parts, timeZone: 'UTC' });

export function timeAxisOf(name: AxisName, all: readonly Series[]): TimeAxis {
  const places = [...new Set(all.flatMap(momentsOf).map(name === 'dates' ? dayOf : ({ session }) => session))];
  const [first, latest] = [Math.min(...places), Math.max(...places)];
  const span = Math.max(LEAST_SPAN, latest - first);
  const step = STEPS[name].find((each) => span / each < MOST_TICKS[name]) ?? Math.ceil(span / 7);
  const start = name === 'dates' ? first : Math.ceil(first / step) * step;
  const ticks = Array.from({ length: Math.floor((first + span - start) / step) + 1 }, (_, at) => start + at * step);
  const padding = Math.max(0.6, span / 40);
  const domain: TimeAxis['domain'] = [first - padding, first + span + padding];
  if (name === 'sessions')
    return { title: 'Session', domain, ticks, labelOf: String, placesFor: () => (moment) => moment.session };
  const years = new Set([first, latest].map((day) => writeDay(day, { year: 'numeric' })));
  return {
    title: `Date (${[...years].join(' to ')})`,
    domain,
    ticks,
    labelOf: (day) =>
      writeDay(day, span > 365 ? { month: 'short', year: 'numeric' } : { day: 'numeric', month: 'short' }),
    placesFor: placesByDay,
  };
}
