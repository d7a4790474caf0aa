import { groupBy } from '../../core/util/group-by.ts';
import { naturalOrder } from '../../core/util/natural-order.ts';
import { type GroupMean, meanWithInterval } from '../study/group-means.ts';
import { isVisit } from '../study/next-session.ts';
import { courseOf } from '../study/plan/course.ts';
import { planningOf } from '../study/plan/standing.ts';
import { cellOf, type Roster } from '../study/roster.ts';
import { currentName } from '../study/tag-names.ts';
import { shareOf } from '../tables/export/plan-columns.ts';
import type { Course } from '../tables/export/public-plan.ts';
import type { SessionOutline } from '../tables/summary/outline.ts';

/** One condition of a trial. It is plain data, so a server can send it. */
export interface Arm {
  /** Empty for the children who have none. */
  condition: string;
  allocated: number;
  began: number;
  finished: number;
  withdrew: number;
  /** The shares right first time of each child who has done both tests. */
  pairs: { pre: number; post: number }[];
  /** Of those children. Undefined with none. */
  means?: Record<'pre' | 'post' | 'change', GroupMean>;
}

function armOf(condition: string, courses: Course[]): Arm {
  const count = (isCounted: (course: Course) => boolean): number => courses.filter(isCounted).length;
  const pairs = courses.flatMap((course) => {
    const [pre, post] = [shareOf(course.pre), shareOf(course.post)];
    return pre === undefined || post === undefined ? [] : { pre, post };
  });
  const meanOf = (value: (pair: Arm['pairs'][number]) => number): GroupMean => meanWithInterval(pairs.map(value));
  return {
    condition,
    allocated: courses.length,
    began: count(({ stays }) => stays.some(({ sittings }) => sittings.length > 0)),
    finished: count(({ status }) => status === 'finished'),
    withdrew: count(({ status }) => status === 'withdrawn'),
    pairs,
    ...(pairs.length > 0 && {
      means: {
        pre: meanOf(({ pre }) => pre),
        post: meanOf(({ post }) => post),
        change: meanOf(({ pre, post }) => post - pre),
      },
    }),
  };
}

/**
 * Undefined unless the plan has a pre-test and a post-test. As in participants.csv, a child counts in the roster's
 * condition, whoever spoke their sessions.
 */
export function trialOf(outlines: readonly SessionOutline[], roster: Roster): Arm[] | undefined {
  const roles = roster.plans.at(-1)?.plan.phases.map(({ role }) => role) ?? [];
  if (!roles.includes('pre') || !roles.includes('post')) return undefined;
  const { children, setup } = roster;
  const sittingsOf = groupBy(outlines.filter(isVisit), ({ participant }) => participant);
  const everyone = [...new Set([...children.keys(), ...sittingsOf.keys()])].sort(naturalOrder);
  const byCondition = groupBy(
    everyone,
    (id) => cellOf(children.get(id), 'condition') || currentName(setup, sittingsOf.get(id)?.at(-1)?.condition ?? ''),
  );
  const courseFor = (id: string): Course | [] => {
    const planning = planningOf(roster, id);
    return planning ? courseOf(planning, sittingsOf.get(id) ?? []) : [];
  };
  return [...new Set([...setup.conditions, ...byCondition.keys()])].map((condition) =>
    armOf(condition, (byCondition.get(condition) ?? []).flatMap(courseFor)),
  );
}
