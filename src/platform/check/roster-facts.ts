import { languagesOf } from '../study/child-profile.ts';
import type { Roster } from '../study/roster.ts';
import { ownColumns } from '../study/roster-columns.ts';

/** What the check needs of a roster to say whether a story reaches anyone, and what its placeholders become. */
export interface RosterFacts {
  /** Each child's language is their own, or else the study's. */
  children: { participant: string; language: string | undefined }[];
  /** The lab's own columns. */
  columns: string[];
}

/** Undefined for an empty roster, as such a lab types its participants' ids. `setting` is a tablet's `language`. */
export function rosterFacts(roster: Roster, setting?: string): RosterFacts | undefined {
  if (roster.children.size === 0) return undefined;
  return {
    children: [...roster.children.keys()].map((participant) => ({
      participant,
      language: languagesOf(roster, participant, setting).language,
    })),
    columns: ownColumns(roster.children.values()),
  };
}
