import type { JSX } from 'preact';
import type { ConditionOverview } from '../../../platform/study/overview.ts';
import { percent } from '../records/words.ts';
import { type Group, GroupChart } from './group-chart.tsx';

const NO_CONDITION = 'No condition';
const SHARES = { ticks: [0, 0.25, 0.5, 0.75, 1], format: percent };

type Measure = 'rightFirstTime' | 'level' | 'tests';

/** Each of the `planned` conditions has its place in the legend, whether or not anyone has played in it. */
export function GroupCharts({
  planned,
  conditions,
}: {
  planned: string[];
  conditions: ConditionOverview[];
}): JSX.Element {
  const names = [...new Set([...planned, ...conditions.map(({ condition }) => condition)])];
  const groupsBy = (measure: Measure): Group[] =>
    names.map((name) => {
      const played = conditions.find(({ condition }) => condition === name);
      return {
        name: name || (planned.length > 0 ? NO_CONDITION : 'All children'),
        children: played?.children ?? 0,
        points: played?.[measure] ?? [],
      };
    });
  const has = (measure: Measure): boolean => conditions.some((condition) => condition[measure].length > 0);
  return (
    <>
      {(has('rightFirstTime') || has('level') || !has('tests')) && (
        <>
          <GroupChart title="Right first time" groups={groupsBy('rightFirstTime')} {...SHARES} />
          <GroupChart
            title="Level"
            groups={groupsBy('level')}
            ticks={[1, 4, 7, 10]}
            format={(level) => String(Math.round(level * 10) / 10)}
          />
        </>
      )}
      {has('tests') && <GroupChart title="Tests" groups={groupsBy('tests')} {...SHARES} />}
      <p class="hint whole">
        Each point is the mean of the children who played that session, and its bar is a 95% confidence interval. The
        rows under a chart count those children. A question that was prompted, or that the child never answered, counts
        as not right. One that you skipped or stopped is left out. The charts describe, and test nothing.
      </p>
    </>
  );
}
