import type { JSX } from 'preact';
import { isVisit } from '../../../platform/study/next-session.ts';
import type { SessionOutline } from '../../../platform/tables/summary/outline.ts';
import { shareRightFirstTime } from '../../../platform/tables/summary/scores.ts';
import { Confusion } from './confusion.tsx';
import { LineChart } from './line-chart.tsx';
import { ProbeChart } from './probe-chart.tsx';
import { sittingLabels } from './sitting-labels.ts';
import { percent } from './words.ts';

/** One participant's charts. Demos and tutorials are no part of them. */
export function Progress({ sessions: all }: { sessions: SessionOutline[] }): JSX.Element | null {
  const played = all.filter(isVisit);
  if (played.length === 0) return null;
  const sessions = sittingLabels(played);
  const accuracy = [
    { name: 'All presses', values: played.map((each) => each.accuracy) },
    { name: 'First try', values: played.map(({ firstTry }) => firstTry) },
    { name: 'Right first time', values: played.map((each) => shareRightFirstTime([each])) },
  ];
  const levels = [{ name: 'Level', values: played.map(({ level }) => level) }];
  return (
    <>
      <LineChart title="Level" sessions={sessions} series={levels} ticks={[1, 4, 7, 10]} format={String} />
      <LineChart
        title="Accuracy"
        sessions={sessions}
        series={accuracy}
        ticks={[0, 0.25, 0.5, 0.75, 1]}
        format={percent}
      />
      <p class="hint whole">
        <b>All presses</b> and <b>First try</b> look only at what the child pressed without a prompt.{' '}
        <b>Right first time</b> also counts a prompt, or a time that ran out, as not right. A question that you skipped
        or stopped before any answer is in none of them.
      </p>
      <ProbeChart sessions={played} />
      <Confusion counts={played.flatMap(({ confusion }) => confusion)} />
    </>
  );
}
