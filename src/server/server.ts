import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer as createHttpServer, type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import type { AddressInfo, Socket } from 'node:net';
import { join } from 'node:path';
import type { Duplex } from 'node:stream';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { type WebSocket, WebSocketServer } from 'ws';
import { messageOf } from '../util/errors.ts';
import { type AccessRules, deny, hasToken } from './access.ts';
import type { Tls } from './certificates.ts';
import { contentRoute } from './content-route.ts';
import { dataRoute } from './data-route.ts';
import { Hub } from './hub.ts';
import { findOwnNodes, ownNodesRoute } from './own-nodes.ts';
import { proxy } from './proxy.ts';
import { type Route, sendJson, sendText } from './respond.ts';

const MAX_MESSAGE_BYTES = 4 * 1024 * 1024;
const KEEP_ALIVE_MS = 15_000;

/** The built app, whether this runs from `dist/lib/server` or from `src/server`. */
export const APP_FOLDER = fileURLToPath(
  new URL(import.meta.url.endsWith('.ts') ? '../../dist/app' : '../../app', import.meta.url),
);

export interface ServerOptions extends Partial<AccessRules> {
  /** 0 takes any free port. */
  port?: number;
  /** The address to listen on. Loopback by default. */
  host?: string;
  content?: string;
  /** The folder that keeps the tablets' records. Without one, nothing is stored. */
  data?: string;
  /** Modules that export `start(context)`. A tablet runs one when its `nodes` setting names the file's stem. */
  nodes?: string[];
  /** A rosbridge to pass `/rosbridge` on to. Without one, that is the hub. */
  rosbridge?: string;
  tls?: Tls;
  /** Another build of the app to serve. */
  app?: string;
  /** Hears of what the server refused or dropped. */
  log?: (text: string) => void;
}

export interface OpalServer {
  port: number;
  /** On this machine, with no token. */
  url: string;
  close(): Promise<void>;
}

function pathOf(request: IncomingMessage): string {
  return decodeURIComponent(request.url?.split('?')[0] ?? '/');
}

function publicRoutes(
  { app = APP_FOLDER, token, content, data, tls }: ServerOptions,
  nodes: string[],
): Record<string, Route> {
  return {
    '/server.json': (_request, response) =>
      sendJson(response, {
        server: true,
        needsToken: token !== undefined,
        hasContent: content !== undefined,
        hasData: data !== undefined,
        nodes,
      }),
    '/paired.webmanifest': async (request, response) => {
      const manifest = JSON.parse(await readFile(join(app, 'manifest.webmanifest'), 'utf8'));
      if (token !== undefined && hasToken(request, token)) manifest.start_url += `&token=${encodeURIComponent(token)}`;
      sendJson(response, manifest, 'application/manifest+json');
    },
    '/opal-ca.crt': (_request, response) =>
      tls?.authority
        ? sendText(response, 200, tls.authority, 'application/x-x509-ca-cert')
        : sendText(response, 404, 'This server has no local certificate authority.'),
  };
}

async function guardedRoutes(
  { data, content, log = () => undefined }: ServerOptions,
  nodeFiles: Map<string, string>,
): Promise<Record<string, Route>> {
  return {
    '/access': (_request, response) => sendText(response, 200, 'Paired.'),
    '/nodes.json': await ownNodesRoute(nodeFiles, log),
    '/data/v1/': await dataRoute(data),
    '/content/':
      content === undefined
        ? (_request, response) => sendText(response, 404, 'This server has no --content folder.')
        : await contentRoute(content),
  };
}

/** Serves the app, its content, and a rosbridge endpoint. */
export async function startServer(options: ServerOptions = {}): Promise<OpalServer> {
  const { port = 8080, host = '127.0.0.1', app = APP_FOLDER, rosbridge, tls, log = () => undefined } = options;
  const rules: AccessRules = { token: options.token, hosts: options.hosts ?? [], origins: options.origins ?? [] };
  const nodeFiles = await findOwnNodes(options.nodes ?? []);
  const [open, guarded] = [publicRoutes(options, [...nodeFiles.keys()]), await guardedRoutes(options, nodeFiles)];
  const files = sirv(app, {
    dev: true,
    etag: true,
    setHeaders: (response, path) =>
      response.setHeader('Cache-Control', path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache'),
  });
  const hub = new Hub(log);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  // Tells `opal send` that no ROS lies behind, so that it need not wait for one.
  if (!rosbridge) sockets.on('headers', (headers) => headers.push('X-Opal-Hub: 1'));

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = pathOf(request);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    const prefix = Object.keys(guarded).find((key) => (key.endsWith('/') ? path.startsWith(key) : path === key));
    if (prefix === undefined)
      return Object.hasOwn(open, path) ? open[path]?.(request, response, '') : files(request, response);
    const denial = deny(request, rules);
    response.setHeader('Cross-Origin-Resource-Policy', 'same-origin');
    if (denial) return sendText(response, denial.status, denial.reason);
    await guarded[prefix]?.(request, response, path.slice(prefix.length));
  }

  function upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const refuse = (status: number, reason: string): void => {
      log(`Refused a socket: ${reason}`);
      socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n${reason}`);
    };
    const accept = (then: (client: WebSocket) => void): void => sockets.handleUpgrade(request, socket, head, then);
    socket.on('error', () => socket.destroy());
    const denial = deny(request, rules);
    // roslibpy and others dial the bare host, as a real rosbridge has no path.
    const isBridge = /^\/(rosbridge\/?)?(\?|$)/.test(request.url ?? '');
    if (denial) refuse(denial.status, denial.reason);
    else if (!isBridge) refuse(404, 'The rosbridge endpoint is at /rosbridge.');
    else if (rosbridge) proxy(rosbridge, socket, accept, (reason) => refuse(502, reason));
    else accept((client) => hub.accept(client));
  }

  const listener = (request: IncomingMessage, response: ServerResponse): void => {
    answer(request, response).catch((error) => {
      if (response.headersSent) response.destroy();
      else sendText(response, error instanceof URIError ? 400 : 500, messageOf(error));
    });
  };
  const server = tls ? createHttpsServer({ cert: tls.cert, key: tls.key }, listener) : createHttpServer(listener);
  const connections = new Set<Socket>();
  server.on('upgrade', upgrade);
  server.on('connection', (connection: Socket) => {
    // A tablet that leaves the Wi-Fi never says goodbye.
    connections.add(connection.setKeepAlive(true, KEEP_ALIVE_MS));
    connection.on('close', () => connections.delete(connection));
  });
  await once(server.listen(port, host), 'listening');
  const bound = (server.address() as AddressInfo).port;
  return {
    port: bound,
    url: `${tls ? 'https' : 'http'}://localhost:${bound}/`,
    async close() {
      const closed = once(server.close(), 'close');
      for (const connection of connections) connection.destroy();
      await closed;
    },
  };
}
