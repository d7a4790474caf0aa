import type { JSX } from 'preact';
import { isVisit } from '../../../platform/study/next-session.ts';
import type { SessionOutline } from '../../../platform/tables/summary/outline.ts';
import { shareRightFirstTime } from '../../../platform/tables/summary/scores.ts';
import { shareOfTests } from '../../../platform/tables/summary/trial-counts.ts';
import { Confusion } from './confusion.tsx';
import { LineChart } from './line-chart.tsx';
import { hasStoryGame, otherActivitiesIn } from './played.ts';
import { ProbeChart } from './probe-chart.tsx';
import { sittingLabels } from './sitting-labels.ts';
import { activityTitle, percent } from './words.ts';

interface Charted {
  played: SessionOutline[];
  /** A label for each sitting that was played. */
  sessions: string[];
}

const LEVELS = [1, 4, 7, 10];
const SHARES = [0, 0.25, 0.5, 0.75, 1];

function StoryCharts({ played, sessions }: Charted): JSX.Element {
  const accuracy = [
    { name: 'All presses', values: played.map((each) => each.accuracy) },
    { name: 'First try', values: played.map(({ firstTry }) => firstTry) },
    { name: 'Right first time', values: played.map((each) => shareRightFirstTime([each])) },
  ];
  const levels = [{ name: 'Level', values: played.map(({ level }) => level) }];
  return (
    <>
      <LineChart title="Level" sessions={sessions} series={levels} ticks={LEVELS} format={String} />
      <LineChart title="Accuracy" sessions={sessions} series={accuracy} ticks={SHARES} format={percent} />
      <p class="hint whole">
        <b>All presses</b> and <b>First try</b> look only at what the child pressed without a prompt.{' '}
        <b>Right first time</b> also counts a prompt, or a question that the child never answered, as not right. A
        question that you skipped or stopped before any answer is in none of them.
      </p>
    </>
  );
}

function ActivityCharts({ title, played, sessions }: Charted & { title: string }): JSX.Element {
  const playings = played.map((sitting) => otherActivitiesIn(sitting).filter((each) => activityTitle(each) === title));
  const levels = [{ name: 'Level', values: playings.map((own) => own.at(-1)?.level ?? null) }];
  const shares = [{ name: 'Right first time', values: playings.map(shareRightFirstTime) }];
  return (
    <>
      <LineChart title={`Level in ${title}`} sessions={sessions} series={levels} ticks={LEVELS} format={String} />
      <LineChart
        title={`Right first time in ${title}`}
        sessions={sessions}
        series={shares}
        ticks={SHARES}
        format={percent}
      />
    </>
  );
}

/** One participant's charts. Demos and tutorials are no part of them. */
export function Progress({ sessions: all }: { sessions: SessionOutline[] }): JSX.Element | null {
  const played = all.filter(isVisit);
  if (played.length === 0) return null;
  const charted = { played, sessions: sittingLabels(played) };
  // A book or free play has neither a score nor levels to chart.
  const measured = played.flatMap(otherActivitiesIn).filter(({ asked, level = 1 }) => asked > 0 || level > 1);
  const titles = [...new Set(measured.map(activityTitle))];
  const tests = { name: 'Right first time', values: played.map((each) => shareOfTests([each])) };
  const hasTests = tests.values.some((share) => share !== null);
  return (
    <>
      {((titles.length === 0 && !hasTests) || played.some(hasStoryGame)) && <StoryCharts {...charted} />}
      {titles.map((title) => (
        <ActivityCharts key={title} title={title} {...charted} />
      ))}
      {hasTests && (
        <LineChart title="Tests" sessions={charted.sessions} series={[tests]} ticks={SHARES} format={percent} />
      )}
      <ProbeChart sessions={played} />
      <Confusion counts={played.flatMap(({ confusion }) => confusion)} />
    </>
  );
}
