import { APP_URL, withToken } from '../client/server.ts';
import type { Archive, RunInfo, RunName } from '../journal/archive.ts';
import { chunksOf, Damage, readLines, toLines } from '../journal/lines.ts';
import type { JournalRecord, ProgressRecord } from '../journal/records.ts';
import type { Spans } from '../journal/spans.ts';

const TIMEOUT_MS = 30_000;
const DOWNLOAD_TIMEOUT_MS = 300_000;
const UPLOAD_LENGTH = 2_000_000;

async function ask(
  path: string,
  query: Record<string, string>,
  body?: string,
  timeoutMs = TIMEOUT_MS,
): Promise<Response> {
  const url = withToken(new URL(`data/v1/${path}?${new URLSearchParams(query)}`, APP_URL));
  const method = body === undefined ? 'GET' : 'POST';
  const response = await fetch(url, { method, body, cache: 'no-store', signal: AbortSignal.timeout(timeoutMs) }).catch(
    () => {
      throw new Error('the server does not answer');
    },
  );
  if (!response.ok) throw new Error((await response.text()).replace(/\.$/, ''));
  return response;
}

/** The data that `opal serve` keeps. */
export class ServerArchive implements Archive {
  async runs(): Promise<RunInfo[]> {
    return (await ask('runs', {})).json();
  }

  async *read({ participant, session, run }: RunName): AsyncGenerator<JournalRecord[]> {
    const { body } = await ask(
      'records',
      { participant, session: String(session), run },
      undefined,
      DOWNLOAD_TIMEOUT_MS,
    );
    if (body) yield* readLines(chunksOf(body), new Damage());
  }

  async history(participant: string, timeoutMs?: number): Promise<{ records: ProgressRecord[]; isDeleted: boolean }> {
    return (await ask('history', { participant }, undefined, timeoutMs)).json();
  }

  /** Resolves when they are on the server's disk, with what it had to leave out, if anything. */
  async upload(records: readonly JournalRecord[]): Promise<string> {
    const lines = toLines(records);
    if (lines.length <= UPLOAD_LENGTH || records.length === 1)
      return (await (await ask('records', {}, lines)).json()).problem;
    const half = records.length >> 1;
    const problems = [await this.upload(records.slice(0, half)), await this.upload(records.slice(half))];
    return problems.find(Boolean) ?? '';
  }

  /** Deletes these participants there. Gives all whom it has deleted, and the records that it holds of each run. */
  async sync(deleted: readonly string[], runs: readonly RunName[] = []): Promise<{ deleted: string[]; held: Spans[] }> {
    const names = runs.map(({ participant, session, run }) => ({ participant, session, run }));
    return (await ask('sync', {}, JSON.stringify({ deleted, runs: names }))).json();
  }
}
