import type { PublicRoster } from '../tables/export/participants-table.ts';
import { describeSharing, privateColumns } from './column-sharing.ts';
import { publicPlan } from './plan/public-plan.ts';
import type { Roster } from './roster.ts';
import { ownColumns } from './roster-columns.ts';
import { currentName } from './tag-names.ts';

/** The roster for an export, or one participant's row of it, without any column that may be personal. */
export function publicRoster(roster: Roster, only?: string): PublicRoster {
  const hidden = privateColumns(roster);
  const isPublic = (column: string): boolean => !hidden.has(column);
  const children = [...roster.children.values()].filter(
    ({ participant }) => only === undefined || participant === only,
  );
  return {
    studyName: roster.setup.name,
    isSimulated: roster.isSimulated,
    ownColumns: ownColumns(roster.children.values()).filter(isPublic),
    columnsNote: describeSharing(roster),
    currentName: (tag) => currentName(roster.setup, tag),
    plan: publicPlan(roster),
    children: new Map(
      children.map(({ participant, cells, allocatedBy }) => [
        participant,
        { cells: new Map(Object.entries(cells).filter(([column]) => isPublic(column))), allocatedBy },
      ]),
    ),
  };
}
