import { createHash } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { RunName } from '../journal/archive.ts';
import { isDeletable } from '../journal/deletion.ts';
import { toLines } from '../journal/lines.ts';
import { Damage, readLines } from '../journal/read-lines.ts';
import { isProgress } from '../journal/records.ts';
import { type Spans, sizeOf, without } from '../journal/spans.ts';
import type { SessionOutline } from '../journal/summary/outline.ts';
import { findProblem, objectSchema } from '../messages/schema-check.ts';
import { changeProblem } from '../study/check-change.ts';
import { isVisit, lastVisit, type Visit } from '../study/next-session.ts';
import { overviewOf } from '../study/overview.ts';
import type { RosterChange } from '../study/roster.ts';
import type { HistoryReply, RosterReply, TabletReport } from '../study/study-api.ts';
import { groupBy } from '../util/group-by.ts';
import { parseOrUndefined } from './disk.ts';
import { type Caller, queryOf, type Route, sendJson, sendText } from './respond.ts';
import { SessionIndex } from './session-index.ts';
import { StudyFolder } from './study-folder.ts';
import { PAIRING_ID, Tablets } from './tablets.ts';

const MAX_BODY_BYTES = 64 * 1024 * 1024;

export const OTHER_STUDY =
  'The server now holds another study. Reload this page to join it, or start the server with the earlier --data folder.';
export const OPERATOR_ONLY =
  'That needs the operator’s token, which is in the console address that opal serve printed.';

const string = { type: 'string' };
const label = { type: 'string', maxLength: 200 };
const listOf = (items: object) => ({ type: 'array', items });
const SPANS = listOf({ ...listOf({ type: 'integer' }), minItems: 2 });
const RUN = objectSchema({ participant: string, session: { type: 'integer' }, run: string }, { held: SPANS });
const TABLET = objectSchema({ device: label, name: label });
const SYNC = objectSchema({ deleted: listOf(string), runs: listOf(RUN) }, { tablet: TABLET });
const ROSTER = objectSchema({ changes: { type: 'array' } }, { tag: string, withVisits: { type: 'boolean' } });
const UNPAIR = objectSchema({ device: label });

/** A data folder while it is served. */
export interface ServedStudy {
  folder: StudyFolder;
  index: SessionIndex;
  tablets: Tablets;
}

interface Asked extends ServedStudy {
  request: IncomingMessage;
  response: ServerResponse;
  query: URLSearchParams;
  caller: Caller;
}

class BadRequest extends Error {}

async function bodyOf<Body>(request: IncomingMessage, schema: object): Promise<Body> {
  const body = parseOrUndefined(await text(request));
  const problem = findProblem(schema, body, 'the body');
  if (problem) throw new BadRequest(problem);
  return body as Body;
}

function visitsOf(outlines: SessionOutline[]): Visit[] {
  return outlines.filter(isVisit).map(({ session, end, ending, level }) => ({ session, end, ending, level }));
}

/** Each gives the JSON to answer with, unless it has answered by itself. */
type Handlers = Record<string, (asked: Asked) => Promise<unknown>>;

const FOR_THE_OPERATOR: Handlers = {
  'GET runs'({ folder: { data }, query }) {
    const participant = query.get('participant');
    return participant === null ? data.runs() : data.runsIn(data.folderOf(participant));
  },
  async 'GET sessions'({ index, query }) {
    const participant = query.get('participant');
    return participant === null ? index.outlines() : (await index.of(participant)).outlines;
  },
  'GET overview': async ({ folder, index }) => overviewOf(await index.outlines(), await folder.roster()),
  'GET tablets': ({ tablets }) => tablets.list(),

  async 'GET records'({ folder, response, query }) {
    const [participant, run] = [query.get('participant') ?? '', query.get('run') ?? ''];
    response.writeHead(200, { 'Content-Type': 'application/x-ndjson', 'Cache-Control': 'no-store' });
    await pipeline(async function* () {
      for await (const batch of folder.data.read({ participant, session: Number(query.get('session')), run }))
        yield toLines(batch);
    }, response);
  },

  async 'POST unpair'({ tablets, request }) {
    const { device } = await bodyOf<{ device: string }>(request, UNPAIR);
    if (!(await tablets.unpair(device))) throw new BadRequest('That tablet has no token of its own to withdraw.');
    return tablets.list();
  },
};

const FOR_TABLETS_TOO: Handlers = {
  /** Only what a child's level and next session depend on, so that a session need not wait for more. */
  async 'GET history'({ folder, index, query }): Promise<HistoryReply> {
    const participant = query.get('participant') ?? '';
    const isDeleted = (await folder.data.deleted()).includes(participant);
    const { outlines, history } = isDeleted ? { outlines: [], history: [] } : await index.of(participant);
    const sessionRecords = history.filter(({ kind }) => kind === 'session');
    return { records: history.filter(isProgress), sessionRecords, visits: visitsOf(outlines), isDeleted };
  },

  async 'POST records'({ folder, request }) {
    const damage = new Damage();
    let added = 0;
    for await (const batch of readLines(request, damage)) added += await folder.data.append(batch);
    return { added, problem: damage.describe() };
  },

  /** Trades deletions, and says which records of the given runs are here. Only the operator's deletions are obeyed. */
  async 'POST sync'({ folder, tablets, request, caller }) {
    const asked = await bodyOf<{ deleted: string[]; runs: (RunName & { held?: Spans })[]; tablet?: TabletReport }>(
      request,
      SYNC,
    );
    const deleted = await folder.delete(caller.role === 'operator' ? asked.deleted.filter(isDeletable) : []);
    const held = await Promise.all(asked.runs.map((run) => folder.data.held(run)));
    const lacking = asked.runs.map((run, index) =>
      deleted.includes(run.participant) ? [] : without(run.held ?? [], held[index] ?? []),
    );
    if (asked.tablet) await tablets.note(asked.tablet, sizeOf(lacking.flat()), caller.tokenId);
    return { deleted, held };
  },

  /** Takes a page's changes, and gives the whole roster back. A tablet may only enrol a new child. */
  async 'POST roster'({ folder, index, request, caller }): Promise<RosterReply> {
    const asked = await bodyOf<{ changes: RosterChange[]; tag?: string; withVisits?: boolean }>(request, ROSTER);
    const problem = asked.changes.map(changeProblem).find(Boolean);
    if (problem) throw new BadRequest(problem);
    const allowed = asked.changes.filter(({ kind }) => caller.role === 'operator' || kind === 'enrol');
    if (allowed.length > 0) await folder.add(allowed);
    const changes = await folder.changes();
    const tag = createHash('sha256')
      .update(String(changes.map(({ id }) => id)))
      .digest('base64url');
    const outlines = asked.withVisits
      ? groupBy((await index.outlines()).filter(isVisit), ({ participant }) => participant)
      : undefined;
    return {
      changes: tag === asked.tag ? undefined : changes,
      tag,
      lastVisits:
        outlines && [...outlines].map(([participant, all]) => [participant, lastVisit(visitsOf(all)) as Visit]),
      deleted: await folder.data.deleted(),
    };
  },

  /** Trades the token of the QR code for one of the tablet's own. */
  async 'POST pair'({ tablets, request, caller }) {
    if (caller.tokenId !== PAIRING_ID) throw new BadRequest('Only the token of the QR code can be traded.');
    return { token: await tablets.pair(await bodyOf<TabletReport>(request, TABLET)) };
  },
};

/** A page names its study in every request, so that nothing crosses when the server is restarted with another folder. */
export async function isForOtherStudy(request: IncomingMessage, study: ServedStudy | undefined): Promise<boolean> {
  const meant = queryOf(request).get('study');
  return meant !== null && meant !== (await study?.folder.identity())?.id;
}

export async function serveStudy(root: string, operatorToken: string | undefined): Promise<ServedStudy> {
  const folder = new StudyFolder(root);
  const index = new SessionIndex(folder.data);
  if (await folder.data.exists()) {
    // Finishes any deletion that was interrupted, and has the lists ready before a page asks.
    await Promise.all([folder.delete([]), folder.roster()]);
    index.outlines().catch(() => undefined);
  }
  return { folder, index, tablets: new Tablets(folder, operatorToken) };
}

/** Backup, restore, deletion, the roster and pairing, under `/data/v1/`. */
export function dataRoute(study: ServedStudy | undefined): Route {
  if (!study) return (_request, response) => sendText(response, 404, 'This server keeps no data.');
  return async (request, response, rest, caller) => {
    const name = `${request.method} ${rest}`;
    const handler = FOR_THE_OPERATOR[name] ?? FOR_TABLETS_TOO[name];
    if (!handler) return sendText(response, 404, 'There is no such request for data.');
    if (await isForOtherStudy(request, study)) return sendText(response, 409, OTHER_STUDY);
    if (!caller || (name in FOR_THE_OPERATOR && caller.role !== 'operator'))
      return sendText(response, 403, OPERATOR_ONLY);
    if (request.method === 'POST' && !(Number(request.headers['content-length']) <= MAX_BODY_BYTES))
      return sendText(response, 413, 'An upload must give its length, and the limit is 64 MB.');
    try {
      const answer = await handler({ ...study, request, response, query: queryOf(request), caller });
      if (!response.headersSent) sendJson(response, answer);
    } catch (error) {
      if (!(error instanceof BadRequest)) throw error;
      sendText(response, 400, error.message);
    }
  };
}
