import type { JSX } from 'preact';
import { scoreOf } from '../../journal/export/scores.ts';
import type { Summary } from '../../journal/export/summary.ts';
import { Confusion } from './confusion.tsx';
import { LineChart } from './line-chart.tsx';
import { percent } from './words.ts';

/** One participant's charts. Demos and tutorials are no part of them. */
export function Progress({ summaries }: { summaries: Summary[] }): JSX.Element | null {
  const played = summaries.filter(({ info }) => !info.isDemo);
  if (played.length === 0) return null;
  const sessions = played.map(({ info }) => info.session);
  const scores = played.map(({ answers }) => scoreOf(answers));
  const accuracy = [
    { name: 'All presses', values: scores.map((score) => score.accuracy) },
    { name: 'First try', values: scores.map((score) => score.firstTry) },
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
      <Confusion answers={played.flatMap(({ answers }) => answers)} />
    </>
  );
}
