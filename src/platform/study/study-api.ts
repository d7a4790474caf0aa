import type { HistoryRecord, ProgressRecord } from '../../core/journal/records.ts';
import type { Visit } from './next-session.ts';
import type { RosterChange } from './roster.ts';

/** What `opal serve` and its pages say to each other about a study. */

export interface StudyName {
  id: string;
  name: string;
}

/** A tablet can play, back up, enrol a child, and read the roster and progress. The operator can do everything. */
export type Role = 'operator' | 'tablet';

/** The most children that a tablet's limit may name. */
export const MAX_LIMIT = 2000;

/** The children whom a tablet may know of. With no `children`, it is all of them. */
export interface TabletLimit {
  children?: string[];
  /** The tablet's home child when the limit was set. Naming the same child again does not narrow it again. */
  home: string;
  /** Of two limits, the one with the later time stands. */
  time: number;
}

export function isWithin(children: readonly string[] | undefined, participant: string): boolean {
  return children?.includes(participant) ?? true;
}

/** The server's signatures, by which it can trust what a tablet sends back after the data folder was restored. */
export interface Seals {
  /** By the id of the change. Undefined when the changes are. */
  changes?: Record<string, string>;
  deletions: string[];
  /** By the id of the token that was ended. */
  unpairings: Record<string, string>;
}

/** What a device holds from the server, and the server no longer has. */
export interface SentBack {
  /** The ids of all the changes that the device holds, so that the missing ones go back in their places. */
  order: string[];
  changes: RosterChange[];
  deleted: string[];
  seals: Seals;
}

export interface RosterRequest {
  changes: RosterChange[];
  tag?: string;
  withVisits?: boolean;
  tablet?: TabletReport;
  /** The limit that the tablet last heard of. */
  limit?: TabletLimit;
  /** Deletions that the adult confirmed for the whole study. */
  ordered?: string[];
  /** Deletions that may have been meant for one device only. The operator is asked about each. */
  unscoped?: string[];
  sentBack?: SentBack;
}

export interface RosterReply {
  /** Undefined when the asker has them all already. */
  changes?: RosterChange[];
  tag: string;
  /** Each participant's last sitting, when it was asked for. */
  lastVisits?: [participant: string, visit: Visit][];
  deleted: string[];
  seals: Seals;
  limit?: TabletLimit;
}

/** What was put right after the data folder was found to be an older copy. */
export interface RestoreCounts {
  deletions: number;
  unpairings: number;
  limits: number;
  changes: number;
  /** Roster changes that a tablet sent back without a valid signature. */
  unverified: number;
  records: number;
}

/** A deletion that was made somewhere else, and may not have been meant for this study's folder. */
export interface DeletionQuestion {
  participant: string;
  /** A sentence that says where it was made. */
  cause: string;
}

/** What the operator has yet to see or decide. */
export interface StudyNotices {
  /** Sentences on a restore of the data folder. */
  restore?: string;
  questions: DeletionQuestion[];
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
  /** The participant whose family has it at home. */
  home?: string;
}

export interface KnownTablet extends TabletReport {
  /** When it last reached the server, by the server's clock, and how many of its records the server then lacked. */
  lastSeen: number;
  recordsWaiting: number;
  /** Set when it last came with a token of its own. */
  tokenId?: string;
  /** It last came with the QR code's token, which it has yet to trade. */
  hasSharedToken?: boolean;
  isUnpaired?: boolean;
  /** Some token that it was given still works. */
  canUnpair?: boolean;
  /** The children that it is limited to. */
  children?: string[];
}

/** How the data folder stands, for the console. */
export interface FolderReport {
  /** Why it cannot be written to or read now, with the way out. */
  problem?: string;
  /** What has happened to it, until the operator has seen that. */
  notices: string[];
  /** The paths of the copies that a syncing service has left in it. */
  copies: string[];
}
