import type { HistoryRecord, ProgressRecord } from '../journal/records.ts';
import type { Visit } from './next-session.ts';
import type { RosterChange } from './roster.ts';

/** What `opal serve` and its pages say to each other about a study. */

export interface StudyName {
  id: string;
  name: string;
}

/** A tablet can play, back up, enrol a child, and read the roster and progress. The operator can do everything. */
export type Role = 'operator' | 'tablet';

export interface RosterReply {
  /** Undefined when the asker has them all already. */
  changes?: RosterChange[];
  tag: string;
  /** Each participant's last sitting, when it was asked for. */
  lastVisits?: [participant: string, visit: Visit][];
  deleted: string[];
}

export interface HistoryReply {
  records: ProgressRecord[];
  /** How each sitting opened and closed. */
  sessionRecords: HistoryRecord[];
  visits: Visit[];
  isDeleted: boolean;
}

/** What a tablet says of itself with each sync. */
export interface TabletReport {
  device: string;
  name: string;
}

export interface KnownTablet extends TabletReport {
  /** When it last reached the server, by the server's clock, and how many of its records the server then lacked. */
  lastSeen: number;
  recordsWaiting: number;
  /** Set when it has a token of its own, which can be withdrawn. */
  tokenId?: string;
  isUnpaired?: boolean;
}
