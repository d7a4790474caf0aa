import type { JSX } from 'preact';
import type { SessionOutline } from '../../journal/summary/outline.ts';
import { groupMeans, lastLevel, shareRightFirstTime } from '../../study/group-means.ts';
import { cellOf, type Roster } from '../../study/roster.ts';
import { groupBy } from '../../util/group-by.ts';
import { percent } from '../records/words.ts';
import { type Group, GroupChart } from './group-chart.tsx';

const NO_CONDITION = 'No condition';

export function GroupCharts({ roster, sessions }: { roster: Roster; sessions: SessionOutline[] }): JSX.Element {
  const { conditions } = roster.plan;
  // Sessions from before conditions were recorded count under the roster's.
  const conditionOf = ({ condition, participant }: SessionOutline): string =>
    condition ?? cellOf(roster.children.get(participant), 'condition');
  const byCondition = groupBy(
    sessions,
    (session) => conditionOf(session) || (conditions.length > 0 ? NO_CONDITION : 'All children'),
  );
  const names = [...new Set([...conditions, ...byCondition.keys()])];
  const groupsBy = (measure: (sittings: SessionOutline[]) => number | null): Group[] =>
    names.map((name) => {
      const own = byCondition.get(name) ?? [];
      return {
        name,
        children: new Set(own.map(({ participant }) => participant)).size,
        points: groupMeans(own, measure),
      };
    });
  return (
    <>
      <GroupChart
        title="Right first time"
        groups={groupsBy(shareRightFirstTime)}
        ticks={[0, 0.25, 0.5, 0.75, 1]}
        format={percent}
      />
      <GroupChart
        title="Level"
        groups={groupsBy(lastLevel)}
        ticks={[1, 4, 7, 10]}
        format={(level) => String(Math.round(level * 10) / 10)}
      />
      <p class="hint whole">
        Each point is the mean of the children who played that session, and its bar is a 95% confidence interval. A
        question with no answer counts as not right. The charts describe, and test nothing.
      </p>
    </>
  );
}
