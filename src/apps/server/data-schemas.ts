import { objectSchema } from '../../core/messages/schema-check.ts';
import { MAX_LIMIT } from '../../platform/study/study-api.ts';

/** The bodies of requests under `/data/v1/`. */

const MAX_DELETIONS = 10_000;

const string = { type: 'string' };
const label = { type: 'string', maxLength: 200 };
const listOf = (items: object) => ({ type: 'array', items });
const children = { ...listOf(label), maxItems: MAX_LIMIT };
const deletions = { ...listOf(string), maxItems: MAX_DELETIONS };
const sealsById = { type: 'object', additionalProperties: string };

const SPANS = listOf({ ...listOf({ type: 'integer' }), minItems: 2 });
const RUN = objectSchema(
  { participant: string, session: { type: 'integer' }, run: string },
  { held: SPANS, backedUp: SPANS },
);
const SEALS = objectSchema({ deletions, unpairings: sealsById }, { changes: sealsById });

export const TABLET_LIMIT = objectSchema({ home: label, time: { type: 'number' } }, { children });
export const TABLET = objectSchema({ device: label, name: label }, { home: label });
export const SYNC = objectSchema({ deleted: listOf(string), runs: listOf(RUN) }, { tablet: TABLET });
export const ROSTER = objectSchema(
  { changes: { type: 'array' } },
  {
    tag: string,
    withVisits: { type: 'boolean' },
    tablet: TABLET,
    limit: TABLET_LIMIT,
    ordered: deletions,
    unscoped: deletions,
    sentBack: objectSchema({ order: listOf(string), changes: { type: 'array' }, deleted: deletions, seals: SEALS }),
  },
);
export const UNPAIR = objectSchema({ device: label });
export const LIMIT = objectSchema({ device: label }, { children });
export const NOTICES = objectSchema({}, { keep: string, hasSeenRestore: { type: 'boolean' } });
