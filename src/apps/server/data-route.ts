import type { IncomingMessage, ServerResponse } from 'node:http';
import { buffer, text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { RunName } from '../../core/journal/archive.ts';
import {
  ATTACHMENT_TOO_LARGE,
  type AttachmentRecord,
  isFileOf,
  MAX_ATTACHMENT_BYTES,
} from '../../core/journal/attachments.ts';
import { isDeletable } from '../../core/journal/deletion.ts';
import { toLines } from '../../core/journal/lines.ts';
import { Damage, readLines } from '../../core/journal/read-lines.ts';
import { isProgress } from '../../core/journal/records.ts';
import { mixingProblem } from '../../core/journal/simulated.ts';
import { sizeOf, without } from '../../core/journal/spans.ts';
import { checked, type Shape } from '../../core/util/shapes.ts';
import { resultsOf } from '../../platform/analysis/results.ts';
import { overviewOf } from '../../platform/study/overview.ts';
import { changeProblem } from '../../platform/study/roster-change.ts';
import { type HistoryReply, isWithin, type RosterReply, TABLET_REPORT } from '../../platform/study/study-api.ts';
import {
  LIMIT_REQUEST,
  NOTICES_ANSWER,
  ROSTER_REQUEST,
  SYNC_REQUEST,
  UNPAIR_REQUEST,
} from '../../platform/study/study-requests.ts';
import { findAttachment, heldWithFiles, storeAttachment } from './attachment-files.ts';
import { parseOrUndefined } from './disk.ts';
import { type Caller, queryOf, type Route, sendJson, sendText } from './respond.ts';
import { exchangeRoster, visitsOf } from './roster-exchange.ts';
import type { ServedStudy } from './served-study.ts';
import { PAIRING_ID } from './tablets.ts';
import { takeInCopies } from './take-in-copies.ts';

const MAX_BODY_BYTES = 64 * 1024 * 1024;

export const OTHER_STUDY =
  'The server now holds another study. Reload this page to join it, or start the server with the earlier --data folder.';
export const OPERATOR_ONLY =
  'That needs the operator’s token, which is in the console address that opal serve printed.';
const NOT_FOR_THIS_TABLET =
  'This tablet is limited to other children. Change that in the console, under Study, Tablets.';

interface Asked extends ServedStudy {
  request: IncomingMessage;
  response: ServerResponse;
  query: URLSearchParams;
  caller: Caller;
}

class BadRequest extends Error {}
class Forbidden extends BadRequest {}

async function bodyOf<Body>(request: IncomingMessage, shape: Shape<Body>): Promise<Body> {
  return checked(shape, parseOrUndefined(await text(request)), 'the body', BadRequest);
}

function runIn(query: URLSearchParams): RunName {
  const [participant, run] = [query.get('participant') ?? '', query.get('run') ?? ''];
  return { participant, session: Number(query.get('session')), run };
}

async function attachmentAskedFor({ folder, query }: Asked): Promise<AttachmentRecord> {
  const record = await findAttachment(folder.data, runIn(query), Number(query.get('seq')));
  if (!record) throw new BadRequest('the server has no record that names that file');
  return record;
}

/** A handler gives the JSON to answer with, unless it has written the response itself. */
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
  'GET results': async ({ folder, index, query }) =>
    resultsOf(await index.outlines(), await folder.roster(), query.get('outcome') ?? undefined),
  'GET tablets': ({ tablets }) => tablets.list(),

  async 'GET records'({ folder, response, query }) {
    response.writeHead(200, { 'Content-Type': 'application/x-ndjson', 'Cache-Control': 'no-store' });
    await pipeline(async function* () {
      for await (const batch of folder.data.read(runIn(query))) yield toLines(batch);
    }, response);
  },

  /** The file is never sent under its own media type, which a browser might run as a page. */
  async 'GET attachment'(asked) {
    const bytes = await asked.folder.data.attachment(await attachmentAskedFor(asked));
    asked.response
      .writeHead(200, { 'Content-Type': 'application/octet-stream', 'Cache-Control': 'no-store' })
      .end(bytes);
  },

  async 'POST unpair'({ tablets, request }) {
    const { device } = await bodyOf(request, UNPAIR_REQUEST);
    if (!(await tablets.unpair(device))) throw new BadRequest('That tablet has no token of its own to withdraw.');
    return tablets.list();
  },

  async 'POST limit'({ tablets, request }) {
    const { device, children } = await bodyOf(request, LIMIT_REQUEST);
    if (!(await tablets.limit(device, children))) throw new BadRequest('That tablet has no token of its own to limit.');
    return tablets.list();
  },

  'GET folder': ({ care }) => care.check(),

  async 'POST folder/seen'({ folder, care }) {
    folder.data.notices.clear();
    return care.check();
  },

  'POST folder/copies': async ({ folder }) => ({ done: await takeInCopies(folder) }),

  'GET notices': ({ recovery }) => recovery.notices(),

  async 'POST notices'({ notices, recovery, request }) {
    const { keep, hasSeenRestore } = await bodyOf(request, NOTICES_ANSWER);
    if (keep !== undefined) await notices.keep(keep);
    if (hasSeenRestore) await notices.dismissRestore();
    return recovery.notices();
  },
};

const FOR_TABLETS_TOO: Handlers = {
  /** Only what a child's level and next session depend on, so that a session need not wait for more. */
  async 'GET history'({ recovery, index, query, caller }): Promise<HistoryReply> {
    const participant = query.get('participant') ?? '';
    if (!isWithin(caller.children, participant)) {
      if (isDeletable(participant)) throw new Forbidden(NOT_FOR_THIS_TABLET);
      return { records: [], sessionRecords: [], visits: [], isDeleted: false };
    }
    const isDeleted = (await recovery.deleted()).includes(participant);
    const { outlines, history } = isDeleted ? { outlines: [], history: [] } : await index.of(participant);
    const sessionRecords = history.filter((record) => !isProgress(record));
    return { records: history.filter(isProgress), sessionRecords, visits: visitsOf(outlines), isDeleted };
  },

  async 'POST records'({ folder, request }) {
    const damage = new Damage();
    let added = 0;
    for await (const batch of readLines(request, damage)) {
      const problem = mixingProblem((await folder.savedIdentity())?.id ?? '', batch);
      if (problem) throw new BadRequest(problem);
      added += await folder.data.append(batch);
    }
    return { added, problem: damage.describe() };
  },

  /** Takes the file of a record that is already here. As with records, a limited tablet may hand in any child's. */
  async 'POST attachment'(asked) {
    const { folder, request, query } = asked;
    if (Number(request.headers['content-length']) > MAX_ATTACHMENT_BYTES) throw new BadRequest(ATTACHMENT_TOO_LARGE);
    const bytes = await buffer(request);
    if ((await folder.data.deleted()).includes(runIn(query).participant)) return {};
    const record = await attachmentAskedFor(asked);
    if (!isFileOf(record, bytes)) throw new BadRequest('the file does not match its record’s size and digest');
    await storeAttachment(folder.data, record, bytes);
    return {};
  },

  /** Says who is deleted, and which records of the given runs are here. The operator deletes through it too. */
  async 'POST sync'({ folder, tablets, recovery, notices, request, caller }) {
    const { tablet, runs, ...asked } = await bodyOf(request, SYNC_REQUEST);
    const named = asked.deleted.filter(isDeletable);
    // A tablet's page from an earlier release lists every deletion that it holds, whatever scope the adult confirmed.
    if (tablet) await recovery.askAbout(named, tablet.name);
    const deleted = await recovery.delete(caller.role === 'operator' && !tablet ? named : []);
    const found = await heldWithFiles(folder.data, runs);
    // A deleted child's records are not wanted. A limited tablet can drop them without learning of the deletion.
    const held = runs.map((run, at) => (deleted.includes(run.participant) ? (run.held ?? []) : (found[at] ?? [])));
    if (tablet) {
      const lacking = (spans: 'held' | 'backedUp'): number =>
        sizeOf(
          runs.flatMap((run, at) =>
            deleted.includes(run.participant) ? [] : without(run[spans] ?? [], held[at] ?? []),
          ),
        );
      await tablets.note(tablet, lacking('held'), caller.tokenId);
      await notices.noteRestore({ records: lacking('backedUp') });
    }
    const children = tablets.limitOf(caller.tokenId)?.children;
    const told = deleted.filter((participant) => isWithin(children, participant));
    return { deleted: told, held: runs.map((run, at) => (told.includes(run.participant) ? found : held)[at]) };
  },

  async 'POST roster'({ request, caller, ...study }): Promise<RosterReply> {
    const asked = await bodyOf(request, ROSTER_REQUEST);
    const problem = [...asked.changes, ...(asked.sentBack?.changes ?? [])].map(changeProblem).find(Boolean);
    if (problem) throw new BadRequest(problem);
    return exchangeRoster(study, asked, caller);
  },

  /** Trades the token of the QR code for one of the tablet's own. */
  async 'POST pair'({ tablets, request, caller }) {
    if (caller.tokenId !== PAIRING_ID) throw new BadRequest('Only the token of the QR code can be traded.');
    return { token: await tablets.pair(await bodyOf(request, TABLET_REPORT)) };
  },
};

/** A page names its study in every request, so that nothing crosses when the server is restarted with another folder. */
export async function isForOtherStudy(request: IncomingMessage, study: ServedStudy | undefined): Promise<boolean> {
  const meant = queryOf(request).get('study');
  return meant !== null && meant !== (await study?.folder.identity())?.id;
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
      sendText(response, error instanceof Forbidden ? 403 : 400, error.message);
    }
  };
}
