import * as v from 'valibot';
import type { HistoryRecord, ProgressRecord } from '../../core/journal/records.ts';
import { anyObject, byName, FLAG, NUMBER, TEXT, TEXTS, type TypeOf, WHOLE } from '../../core/util/shapes.ts';
import { VISIT } from './next-session.ts';
import { REFUSAL } from './refusals.ts';
import type { RosterChange } from './roster.ts';

/** What `opal serve` tells its pages about a study. What they send to it is in `study-requests.ts`. */

export const STUDY_NAME = v.object({ id: TEXT, name: TEXT });
export type StudyName = TypeOf<typeof STUDY_NAME>;

/** A tablet can play, back up, enrol a child, and read the roster and progress. The operator can do everything. */
export const ROLE = v.picklist(['operator', 'tablet']);
export type Role = TypeOf<typeof ROLE>;

/** The most children that a tablet's limit may name. */
export const MAX_LIMIT = 2000;
const MAX_DELETIONS = 10_000;

export const LABEL = v.pipe(TEXT, v.maxCodePoints(200));
export const CHILDREN = v.pipe(v.array(LABEL), v.maxLength(MAX_LIMIT));
export const DELETIONS = v.pipe(TEXTS, v.maxLength(MAX_DELETIONS));

/** The children whom a tablet may know of. With no `children`, it is all of them. */
export const TABLET_LIMIT = v.object({
  children: v.optional(CHILDREN),
  /** The tablet's home child when the limit was set. Naming the same child again does not narrow it again. */
  home: LABEL,
  /** Of two limits, the one with the later time stands. */
  time: NUMBER,
});
export type TabletLimit = TypeOf<typeof TABLET_LIMIT>;

export function isWithin(children: readonly string[] | undefined, participant: string): boolean {
  return children?.includes(participant) ?? true;
}

/** The server's signatures, by which it can trust what a tablet sends back after the data folder was restored. */
export const SEALS = v.object({
  /** By the id of the change. Undefined when the changes are. */
  changes: v.optional(byName(TEXT)),
  deletions: DELETIONS,
  /** By the id of the token that was ended. */
  unpairings: byName(TEXT),
});

/** Only the server checks each change. A page must keep and pass on the kinds that a later version has added. */
export const CHANGES = v.array(anyObject<RosterChange>());

export const LAST_VISITS = v.array(v.tuple([TEXT, VISIT]));
export const REFUSALS = v.array(v.tuple([TEXT, REFUSAL]));

export const ROSTER_REPLY = v.object({
  /** Undefined when the asker has them all already. */
  changes: v.optional(CHANGES),
  tag: TEXT,
  /** Each participant and their last sitting, when it was asked for. */
  lastVisits: v.optional(LAST_VISITS),
  /** The children who said no when they were last asked. It comes with `lastVisits`. */
  refusals: v.optional(REFUSALS),
  deleted: TEXTS,
  seals: SEALS,
  limit: v.optional(TABLET_LIMIT),
});
export type RosterReply = TypeOf<typeof ROSTER_REPLY>;

/** A deletion that was made somewhere else, and may not have been meant for this study's folder. */
export const DELETION_QUESTION = v.object({
  participant: TEXT,
  /** A sentence that says where it was made. */
  cause: TEXT,
});
export type DeletionQuestion = TypeOf<typeof DELETION_QUESTION>;

/** What the operator has yet to see or decide. */
export const STUDY_NOTICES = v.object({
  /** Sentences on a restore of the data folder. */
  restore: v.optional(TEXT),
  questions: v.array(DELETION_QUESTION),
});
export type StudyNotices = TypeOf<typeof STUDY_NOTICES>;

/** The server has checked each record, as it read it from the disk. */
export const HISTORY_REPLY = v.object({
  records: v.array(anyObject<ProgressRecord>()),
  /** How each sitting opened and closed, and each activity began and ended. */
  sessionRecords: v.array(anyObject<HistoryRecord>()),
  visits: v.array(VISIT),
  isDeleted: FLAG,
});
export type HistoryReply = TypeOf<typeof HISTORY_REPLY>;

/** Ranges of a run's sequence numbers. */
export const SPANS = v.array(v.tuple([WHOLE, WHOLE]));

/** What a tablet says of itself with each sync. */
export const TABLET_REPORT = v.object({
  device: LABEL,
  name: LABEL,
  /** The participant whose family has it at home. */
  home: v.optional(LABEL),
});
export type TabletReport = TypeOf<typeof TABLET_REPORT>;

export const KNOWN_TABLET = v.object({
  ...TABLET_REPORT.entries,
  /** When it last reached the server, by the server's clock, and how many of its records the server then lacked. */
  lastSeen: NUMBER,
  recordsWaiting: NUMBER,
  /** Set when it last came with a token of its own. */
  tokenId: v.optional(TEXT),
  /** It last came with the QR code's token, which it has yet to trade. */
  hasSharedToken: v.optional(FLAG),
  isUnpaired: v.optional(FLAG),
  /** Some token that it was given still works. */
  canUnpair: v.optional(FLAG),
  /** The children that it is limited to. */
  children: v.optional(TEXTS),
});
export type KnownTablet = TypeOf<typeof KNOWN_TABLET>;

/** How the data folder stands, for the console. */
export const FOLDER_REPORT = v.object({
  /** Why it cannot be written to or read now, with the way out. */
  problem: v.optional(TEXT),
  /** What has happened to it, until the operator has seen that. */
  notices: TEXTS,
  /** The paths of the copies that a syncing service has left in it. */
  copies: TEXTS,
});
export type FolderReport = TypeOf<typeof FOLDER_REPORT>;
