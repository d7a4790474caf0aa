import { APP_URL, withToken } from './server.ts';

const TIMEOUT_MS = 30_000;

interface DataRequest {
  query?: Record<string, string>;
  /** Text, or a value to send as JSON. */
  body?: string | object;
  timeoutMs?: number;
}

/** Asks `opal serve` under `/data/v1/`. The server refuses it if it now holds another study. Throws with the cause. */
export async function askServer(
  studyId: string,
  path: string,
  { query, body, timeoutMs = TIMEOUT_MS }: DataRequest = {},
): Promise<Response> {
  const url = withToken(new URL(`data/v1/${path}?${new URLSearchParams({ ...query, study: studyId })}`, APP_URL));
  const response = await fetch(url, {
    method: body === undefined ? 'GET' : 'POST',
    body: typeof body === 'object' ? JSON.stringify(body) : body,
    cache: 'no-store',
    signal: AbortSignal.timeout(timeoutMs),
  }).catch(() => {
    throw new Error('the server does not answer');
  });
  if (!response.ok) throw new Error((await response.text()).replace(/\.$/, ''));
  return response;
}

/** The hub on which a study's consoles and tablets meet, whatever bridge the robot is on. */
export function consoleSocketPath(studyId: string): string {
  return `/console?study=${studyId}`;
}
