import { problemWith, type Shape } from '../../core/util/shapes.ts';
import { Signal } from '../../core/util/signal.ts';
import { accessProblem, fetchFromServer } from './server.ts';
import type { Restore } from './stored.ts';

const TIMEOUT_MS = 30_000;

/** Why the server has refused this page's token, or undefined when it has accepted it. */
export const accessAnswered = new Signal<string | undefined>();

/** The server was reached, but its disk is full or read-only, or its data folder is damaged. */
export class ServerDiskFault extends Error {}

interface DataRequest {
  query?: Record<string, string>;
  /** Text, a Blob, or a value to send as JSON. */
  body?: string | object;
  timeoutMs?: number;
}

/** Asks `opal serve` under `/data/v1/`. The server refuses it if it now holds another study. Throws with the cause. */
export async function askServer(
  studyId: string,
  path: string,
  { query, body, timeoutMs = TIMEOUT_MS }: DataRequest = {},
): Promise<Response> {
  const address = `data/v1/${path}?${new URLSearchParams({ ...query, study: studyId })}`;
  const response = await fetchFromServer(address, timeoutMs, {
    method: body === undefined ? 'GET' : 'POST',
    body: typeof body === 'object' && !(body instanceof Blob) ? JSON.stringify(body) : body,
  }).catch(() => {
    throw new Error('the server does not answer');
  });
  const problem = response.ok ? undefined : await response.text();
  if (response.ok || response.status === 401) accessAnswered.emit(problem);
  if (problem !== undefined) throw new (response.status === 507 ? ServerDiskFault : Error)(problem.replace(/\.$/, ''));
  return response;
}

/** The JSON of the server's answer, in today's shape. Throws if it has another. */
export async function answerIn<Answer>(response: Response, shape: Shape<Answer>, restore?: Restore): Promise<Answer> {
  const given = await response.json();
  const answer = restore ? restore(given as never) : given;
  const problem = problemWith(shape, answer, 'it');
  if (problem) throw new Error(`the server’s answer is not understood (${problem}), so reload this page`);
  return answer;
}

/** Asks whether this page's token has been withdrawn. The answer comes by `accessAnswered`. */
export async function checkAccess(): Promise<void> {
  const problem = await accessProblem();
  if (problem) accessAnswered.emit(problem);
}

/** The hub on which a study's consoles and tablets meet, whatever bridge the robot is on. */
export function consoleSocketPath(studyId: string): string {
  return `/console?study=${studyId}`;
}
