import { escapeUTF8 as escaped } from 'entities/escape';
import { counted } from '../../core/util/counted.ts';
import { someOf } from '../../core/util/some-of.ts';
import { type Moment, type Point, pointsOf, type Series, seriesOf } from '../analysis/series.ts';
import { isVisit } from '../study/next-session.ts';
import { outcomeInWords } from '../study/plan/outcome-words.ts';
import { cellOf, type Roster } from '../study/roster.ts';
import type { SessionOutline } from '../tables/summary/outline.ts';
import { caseGraph } from './case-graph.ts';
import { SIMULATED } from './figure.ts';
import { easyAndHard, RECENT_SESSIONS, supportsInWords, type Topic, tallyOf, thenAndNow } from './report-facts.ts';
import { REPORT_STYLE, typeSizeFor } from './report-style.ts';
import type { AxisName } from './time-axis.ts';

/** One child's report for their parents, as a page of HTML that stands alone. */

export interface ReportChoices {
  participant: string;
  outcome: string;
  axis: AxisName;
  hasName: boolean;
  /** With none, the page has lines to write on. */
  comment?: string;
}

/** As much as fits on the page beside the longest of everything else. */
export const MOST_COMMENT_LENGTH = 600;

const LIST = new Intl.ListFormat('en-GB');
const DATES = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long' });

const QUESTIONS = new Map([
  ['all', 'all the questions'],
  ['test', 'the test questions, which come with no help'],
  ['taught', 'the practice questions'],
  ['feelings', 'the questions about feelings'],
  ['targets', 'the questions about the feelings that we are working on'],
  ['probe', 'the test questions about new faces, which come with no help'],
  ['stories', 'the questions in the stories'],
]);

const paragraph = (text: string): string => `<p dir="auto">${escaped(text)}</p>`;
const section = (heading: string, body: string): string => `<section><h2>${heading}</h2>${body}</section>`;

function datesOf(moments: readonly Moment[]): string {
  const dates = moments.map(({ date }) => date);
  return DATES.formatRange(Math.min(...dates), Math.max(...dates));
}

function goalOf(roster: Roster, participant: string, visits: SessionOutline[]): string {
  const isOfFeelings = visits.some(({ trials }) => trials.some(({ feeling }) => feeling));
  const usual = isOfFeelings ? 'To tell how other people feel.' : 'To answer the tablet’s questions without help.';
  const feelings = roster.children.get(participant)?.plan?.feelings ?? [];
  const own = feelings.length > 0 ? paragraph(`The feelings that we are working on: ${someOf(feelings)}.`) : '';
  return paragraph(roster.plans.at(-1)?.plan.goal?.trim() || usual) + own;
}

function howToRead({ outcome, segments }: Series): string {
  const questions = QUESTIONS.get(outcome) ?? `the ${outcomeInWords(outcome)}`;
  const untaught = segments.filter(({ phase, isTaught, points }) => phase && !isTaught && points.length > 0);
  const names = LIST.format(untaught.slice(0, 3).map(({ title }) => `“${title}”`));
  return [
    `Each black dot is one session: the higher it is, the more answers were right. It counts ${questions}.`,
    segments.length > 1 && 'A dashed line marks the start of a new stage.',
    untaught.length > 0 && `In ${names} we only asked, and did not teach.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function periodBox(heading: string, points: Point[], aims: number[]): string {
  const total = (key: 'right' | 'scored'): number => points.reduce((sum, point) => sum + point[key], 0);
  const { words, dots, filled } = tallyOf(total('right'), total('scored'), aims);
  const row = Array.from({ length: dots }, (_, at) => (at < filled ? '<i class="right"></i>' : '<i></i>')).join('');
  return `<div class="box"><h3>${heading}</h3>
<p><strong>${words}</strong> right without help</p>
<div class="tenths" aria-hidden="true">${row}</div>
<small>${total('right')} of ${counted(total('scored'), 'question')}, ${datesOf(points)}</small></div>`;
}

function comparison(series: Series): string {
  const periods = thenAndNow(series);
  if (!periods) return paragraph('There are too few sessions to compare yet.');
  const aims = series.segments.flatMap(({ criterion }) => criterion ?? []);
  return `<div class="pair">${periodBox('At the start', periods[0], aims)}${periodBox('Now', periods[1], aims)}</div>`;
}

function topicLists(visits: SessionOutline[]): string {
  const listOf = (topics: Topic[]): string => {
    const items = topics.map(
      ({ name, right, scored }) => `<li>${escaped(name)} <small>(${right}&#160;of&#160;${scored})</small></li>`,
    );
    return items.length > 0 ? `<ul>${items.join('')}</ul>` : paragraph('Nothing stands out.');
  };
  const { easy, hard } = easyAndHard(visits);
  const note = `<p><small>The numbers are right answers to the questions that came with no help, in up to ${RECENT_SESSIONS} of the latest sessions.</small></p>`;
  return `<div class="pair">${section('What is easy', listOf(easy))}${section('What is hard', listOf(hard))}${easy.length + hard.length > 0 ? note : ''}</div>`;
}

function supportsOf(roster: Roster, participant: string, visits: SessionOutline[]): string {
  const supports = supportsInWords(roster.children.get(participant)?.cells ?? {}, visits);
  return paragraph(supports.length > 0 ? `The tablet gives ${LIST.format(supports)}.` : 'No extra supports are set.');
}

/** `outlines` may hold other children's too. The child's condition is left out, as a parent may be blind to it. */
export function reportOf(
  page: Document,
  outlines: readonly SessionOutline[],
  roster: Roster,
  { participant, outcome, axis, hasName, comment = '' }: ReportChoices,
): string {
  const visits = outlines.filter((outline) => outline.participant === participant && isVisit(outline));
  const series = seriesOf(visits, roster, participant, outcome);
  const name = hasName ? cellOf(roster.children.get(participant), 'name') : '';
  const title = escaped(`Progress report for ${name || participant}`);
  const sessions = counted(new Set(visits.map(({ session }) => session)).size, 'session');
  const dates = visits.map(({ session, began }) => ({ session, date: began }));
  const played = visits.length > 0 ? `${sessions}, ${datesOf(dates)}` : 'No sessions yet';
  const hasPoints = pointsOf(series).length > 0;
  const before = `${roster.isSimulated ? `<p class="simulated">${SIMULATED}</p>` : ''}
<header><h1>${title}</h1>${paragraph(`${played} · ${roster.setup.name}`)}</header>
${section('The goal', goalOf(roster, participant, visits))}
${section('How it is going', paragraph(hasPoints ? howToRead(series) : 'There are no answers to show yet.'))}`;
  const graph = caseGraph(page, [series], { axis, isForParent: true });
  const after = `${section('Then and now', comparison(series))}
${topicLists(visits)}
${section('Supports', supportsOf(roster, participant, visits))}
<section class="comment"><h2>Our comment</h2>${comment.trim() ? paragraph(comment) : '<div class="rule"></div>'.repeat(2)}</section>
<footer>This page shows answers given on a tablet. Scores go up and down from day to day, and some right answers are
guesses. It cannot say what caused a change, and it is not a diagnosis.
${name ? '<b>This page has the child’s name on it, so please keep it private.</b>' : ''}</footer>`;
  const size = typeSizeFor((before + after).replace(/<[^>]*>/g, ''));
  return `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>${title}</title><style>${REPORT_STYLE}</style></head>
<body><main style="font-size: ${size}pt">${before}
${hasPoints ? `<div class="graph">${graph.svg}</div>` : ''}
${after}</main></body>
</html>
`;
}
