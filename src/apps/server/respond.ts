import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Role } from '../../platform/study/study-api.ts';

/** Who is asking. A tablet's token has an id, by which it can be withdrawn. */
export interface Caller {
  role: Role;
  tokenId?: string;
  /** Set for a tablet that is limited to these children. */
  children?: readonly string[];
}

/** Answers the requests under one path. It is given the rest of the path, decoded, and the caller if they are admitted. */
export type Route = (
  request: IncomingMessage,
  response: ServerResponse,
  rest: string,
  caller?: Caller,
) => void | Promise<void>;

export function queryOf(request: IncomingMessage): URLSearchParams {
  return new URLSearchParams(request.url?.split('?')[1]);
}

export function sendText(
  response: ServerResponse,
  status: number,
  text: string,
  type = 'text/plain; charset=utf-8',
): void {
  response.writeHead(status, { 'Content-Type': type, 'Cache-Control': 'no-store' }).end(text);
}

export function sendJson(response: ServerResponse, value: unknown, type = 'application/json'): void {
  sendText(response, 200, JSON.stringify(value), type);
}
