import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { RunName } from '../journal/archive.ts';
import { isDeletable } from '../journal/deletion.ts';
import { Damage, readLines, toLines } from '../journal/lines.ts';
import type { JournalRecord } from '../journal/records.ts';
import { findProblem } from '../messages/schema-check.ts';
import { DataFolder } from './data-folder.ts';
import { type Route, sendJson, sendText } from './respond.ts';

const MAX_BODY_BYTES = 64 * 1024 * 1024;

const RUN_NAME = {
  type: 'object',
  properties: { participant: { type: 'string' }, session: { type: 'integer' }, run: { type: 'string' } },
  required: ['participant', 'session', 'run'],
};
const SYNC = {
  type: 'object',
  properties: { deleted: { type: 'array', items: { type: 'string' } }, runs: { type: 'array', items: RUN_NAME } },
  required: ['deleted', 'runs'],
};

type Handler = (
  data: DataFolder,
  request: IncomingMessage,
  response: ServerResponse,
  query: URLSearchParams,
) => Promise<void>;

async function sendRecords(response: ServerResponse, batches: AsyncIterable<JournalRecord[]>): Promise<void> {
  response.writeHead(200, { 'Content-Type': 'application/x-ndjson', 'Cache-Control': 'no-store' });
  await pipeline(async function* () {
    for await (const batch of batches) yield toLines(batch);
  }, response);
}

function parseOrUndefined(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

const HANDLERS: Record<string, Handler> = {
  'GET runs': async (data, _request, response) => sendJson(response, await data.runs()),

  'GET records': (data, _request, response, query) => {
    const [participant, run] = [query.get('participant') ?? '', query.get('run') ?? ''];
    return sendRecords(response, data.read({ participant, session: Number(query.get('session')), run }));
  },

  /** Only what a child's level depends on, so that a session need not wait for more. */
  async 'GET history'(data, _request, response, query) {
    const participant = query.get('participant') ?? '';
    const records: JournalRecord[] = [];
    for (const run of await data.runs(participant)) {
      for await (const batch of data.read(run))
        records.push(...batch.filter(({ kind }) => kind === 'story' || kind === 'answer'));
    }
    sendJson(response, { records, isDeleted: (await data.deleted()).includes(participant) });
  },

  async 'POST records'(data, request, response) {
    const damage = new Damage();
    let added = 0;
    for await (const batch of readLines(request, damage)) added += await data.append(batch);
    sendJson(response, { added, problem: damage.describe() });
  },

  /** Trades deletions, and says which records of the given runs are here. */
  async 'POST sync'(data, request, response) {
    const body = parseOrUndefined(await text(request));
    const problem = findProblem(SYNC, body, 'the body');
    if (problem) return sendText(response, 400, problem);
    const asked = body as { deleted: string[]; runs: RunName[] };
    const deleted = await data.delete(asked.deleted.filter(isDeletable));
    sendJson(response, { deleted, held: await Promise.all(asked.runs.map((run) => data.held(run))) });
  },
};

/** Backup, restore and deletion, under `/data/v1/`. */
export async function dataRoute(folder: string | undefined): Promise<Route> {
  if (folder === undefined) return (_request, response) => sendText(response, 404, 'This server keeps no data.');
  const data = new DataFolder(folder);
  if (await data.exists()) await data.delete([]);
  return (request, response, rest) => {
    const handler = HANDLERS[`${request.method} ${rest}`];
    if (!handler) return sendText(response, 404, 'There is no such request for data.');
    if (request.method === 'POST' && !(Number(request.headers['content-length']) <= MAX_BODY_BYTES))
      return sendText(response, 413, 'An upload must give its length, and the limit is 64 MB.');
    return handler(data, request, response, new URL(request.url ?? '', 'http://localhost').searchParams);
  };
}
