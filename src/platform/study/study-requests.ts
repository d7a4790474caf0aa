import * as v from 'valibot';
import { FLAG, TEXT, TEXTS, type TypeOf, WHOLE } from '../../core/util/shapes.ts';
import { CHANGES, CHILDREN, DELETIONS, LABEL, SEALS, SPANS, TABLET_LIMIT, TABLET_REPORT } from './study-api.ts';

/** The bodies of requests under `/data/v1/`. Pages import only their types. */

/** What a device holds from the server, and the server no longer has. */
const SENT_BACK = v.object({
  /** The ids of all the changes that the device holds, so that the missing ones go back in their places. */
  order: TEXTS,
  changes: CHANGES,
  deleted: DELETIONS,
  seals: SEALS,
});
export type SentBack = TypeOf<typeof SENT_BACK>;

export const ROSTER_REQUEST = v.object({
  changes: CHANGES,
  tag: v.optional(TEXT),
  withVisits: v.optional(FLAG),
  tablet: v.optional(TABLET_REPORT),
  /** The limit that the tablet last heard of. */
  limit: v.optional(TABLET_LIMIT),
  /** Deletions that the adult confirmed for the whole study. */
  ordered: v.optional(DELETIONS),
  /** Deletions that may have been meant for one device only. The operator is asked about each. */
  unscoped: v.optional(DELETIONS),
  sentBack: v.optional(SENT_BACK),
});
export type RosterRequest = TypeOf<typeof ROSTER_REQUEST>;

export const SYNC_REQUEST = v.object({
  deleted: TEXTS,
  runs: v.array(
    v.object({
      participant: TEXT,
      session: WHOLE,
      run: TEXT,
      held: v.optional(SPANS),
      backedUp: v.optional(SPANS),
      /** The files that the asker has. Their records count as held only if the server has the files too. */
      attachments: v.optional(v.array(v.object({ seq: WHOLE, size: WHOLE }))),
    }),
  ),
  tablet: v.optional(TABLET_REPORT),
});
export type SyncRequest = TypeOf<typeof SYNC_REQUEST>;

export const UNPAIR_REQUEST = v.object({ device: LABEL });
export const LIMIT_REQUEST = v.object({ device: LABEL, children: v.optional(CHILDREN) });

export const NOTICES_ANSWER = v.object({ keep: v.optional(TEXT), hasSeenRestore: v.optional(FLAG) });
export type NoticesAnswer = TypeOf<typeof NOTICES_ANSWER>;
