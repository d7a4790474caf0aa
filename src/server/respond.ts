import type { IncomingMessage, ServerResponse } from 'node:http';

/** Answers the requests under one path. It is given the rest of the path, decoded. */
export type Route = (request: IncomingMessage, response: ServerResponse, rest: string) => void | Promise<void>;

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
