import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer as createHttpServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import type { AddressInfo, Socket } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { messageOf } from '../../core/util/errors.ts';
import type { ActivityOutline } from '../../platform/play/activity-outline.ts';
import { type AccessRules, admit, tokenOf } from './access.ts';
import { APP_FOLDER } from './app-folder.ts';
import type { Tls } from './certificates.ts';
import { isFolder } from './content-folder.ts';
import { contentRoute } from './content-route.ts';
import { dataRoute } from './data-route.ts';
import { diskFaultOf } from './disk-faults.ts';
import { importRoute } from './import-route.ts';
import { findOwnActivities } from './own-activities.ts';
import { findOwnNodes, ownNodesRoute } from './own-nodes.ts';
import { dataRouteWithPilot } from './pilot/pilot-route.ts';
import { TriedPilot } from './pilot/tried-pilot.ts';
import { type Caller, type Route, sendJson, sendText } from './respond.ts';
import { type ServedStudy, serveStudy } from './served-study.ts';
import { socketHandler } from './sockets.ts';
import { studioRoute } from './studio-route.ts';
import { PAIRING_ID } from './tablets.ts';

const KEEP_ALIVE_MS = 15_000;
const CHECK_FOLDER_MS = 60_000;

export interface ServerOptions extends Partial<AccessRules> {
  /** 0 takes any free port. */
  port?: number;
  /** The address to listen on. Loopback by default. */
  host?: string;
  /** Without one, the studio's stories are kept in the folder `content` of `data`. */
  content?: string;
  /** The folder that keeps the tablets' records. Without one, nothing is stored. */
  data?: string;
  /** A folder outside `data` for a log of deletions and unpairings, which are applied again after a restore. */
  home?: string;
  /** Modules that export `start(context)`. A tablet runs one when its `nodes` setting names the file's stem. */
  nodes?: string[];
  /** Modules whose default export is from `defineActivity`. A tablet plays one when its `activity` setting names it. */
  activities?: string[];
  /** A rosbridge to pass `/rosbridge` on to. Without one, that is the hub. */
  rosbridge?: string;
  tls?: Tls;
  /** Defaults for its tablets, by the names of their URL parameters. Anyone may read them. */
  settings?: Record<string, string>;
  /** Another build of the app to serve. */
  app?: string;
  /** Hears of what the server refused or dropped. */
  log?: (text: string) => void;
}

export interface OpalServer {
  port: number;
  /** On this machine, with no token. */
  url: string;
  /** The token of the QR code, which gives only a tablet's rights. Undefined unless the server has a token and data. */
  tabletToken?: string;
  /** The same rights, short enough to type. */
  pairingCode?: string;
  close(): Promise<void>;
}

function pathOf(request: IncomingMessage): string {
  return decodeURIComponent(request.url?.split('?')[0] ?? '/');
}

function contentFolderOf({ content, data }: ServerOptions): string | undefined {
  return content ?? (data === undefined ? undefined : join(data, 'content'));
}

async function describeStudy({ folder }: ServedStudy, { role, tokenId }: Caller): Promise<object> {
  const { id } = await folder.identity();
  return { study: { id, name: (await folder.roster()).setup.name }, role, mayTradeToken: tokenId === PAIRING_ID };
}

/** Anyone may ask for these, but only an admitted caller learns of the study. */
function publicRoutes(
  options: ServerOptions,
  { outlines, ...own }: { nodes: string[]; activities: string[]; outlines: ActivityOutline[] },
  study: ServedStudy | undefined,
): Record<string, Route> {
  const { app = APP_FOLDER, token, content, tls, settings } = options;
  const folder = contentFolderOf(options);
  return {
    '/server.json': async (_request, response, _rest, caller) =>
      sendJson(response, {
        server: true,
        needsToken: token !== undefined,
        hasContent: content !== undefined || (folder !== undefined && (await isFolder(folder))),
        takesStories: folder !== undefined,
        hasData: study !== undefined,
        ...own,
        ...(caller && outlines.length > 0 && { outlines }),
        settings,
        ...(study && caller && (await describeStudy(study, caller))),
      }),
    '/paired.webmanifest': async (request, response, _rest, caller) => {
      const manifest = JSON.parse(await readFile(join(app, 'manifest.webmanifest'), 'utf8'));
      if (token !== undefined && caller) manifest.start_url += `&token=${encodeURIComponent(tokenOf(request))}`;
      sendJson(response, manifest, 'application/manifest+json');
    },
    '/opal-ca.crt': (_request, response) =>
      tls?.authority
        ? sendText(response, 200, tls.authority, 'application/x-x509-ca-cert')
        : sendText(response, 404, 'This server has no local certificate authority.'),
  };
}

async function guardedRoutes(
  options: ServerOptions,
  nodeFiles: Map<string, string>,
  study: ServedStudy | undefined,
  pilot: TriedPilot | undefined,
): Promise<Record<string, Route>> {
  const { content, log = () => undefined } = options;
  const folder = contentFolderOf(options);
  const noFolder: Route = (_request, response) => sendText(response, 404, 'This server has no --content folder.');
  return {
    '/access': (_request, response) => sendText(response, 200, 'Paired.'),
    '/nodes.json': await ownNodesRoute(nodeFiles, log),
    '/data/v1/': study && pilot ? dataRouteWithPilot(study, pilot) : dataRoute(undefined),
    '/content/story': folder === undefined ? noFolder : studioRoute(folder, study),
    '/content/import': folder === undefined ? noFolder : importRoute(folder, study),
    '/content/':
      folder === undefined
        ? noFolder
        : await contentRoute(folder, study?.folder, { isMadeOnFirstSave: content === undefined }),
  };
}

/** Serves the app, its content, and a rosbridge endpoint. */
export async function startServer(options: ServerOptions = {}): Promise<OpalServer> {
  const { port = 8080, host = '127.0.0.1', app = APP_FOLDER, rosbridge, tls, log = () => undefined } = options;
  const rules: AccessRules = { token: options.token, hosts: options.hosts ?? [], origins: options.origins ?? [] };
  const nodeFiles = await findOwnNodes(options.nodes ?? []);
  const { files: activityFiles, outlines } = await findOwnActivities(options.activities ?? [], nodeFiles.keys(), log);
  const study = options.data === undefined ? undefined : await serveStudy(options.data, options);
  const open = publicRoutes(
    options,
    { nodes: [...nodeFiles.keys()], activities: [...activityFiles.keys()], outlines },
    study,
  );
  const pilot =
    study &&
    new TriedPilot({
      data: study.folder.root,
      content: contentFolderOf(options) as string,
      activities: [...activityFiles.values()],
    });
  const guarded = await guardedRoutes(options, new Map([...nodeFiles, ...activityFiles]), study, pilot);
  const admitCaller = (request: IncomingMessage) => admit(request, rules, (token) => study?.tablets.callerWith(token));
  const files = sirv(app, {
    dev: true,
    etag: true,
    setHeaders: (response, path) =>
      response.setHeader('Cache-Control', path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache'),
  });

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = pathOf(request);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    const prefix = Object.keys(guarded).find((key) => (key.endsWith('/') ? path.startsWith(key) : path === key));
    if (prefix === undefined && !Object.hasOwn(open, path)) return files(request, response);
    const caller = await admitCaller(request);
    if (prefix === undefined) return open[path]?.(request, response, '', 'role' in caller ? caller : undefined);
    response.setHeader('Cross-Origin-Resource-Policy', 'same-origin');
    if ('reason' in caller) return sendText(response, caller.status, caller.reason);
    await guarded[prefix]?.(request, response, path.slice(prefix.length), caller);
  }

  const listener = (request: IncomingMessage, response: ServerResponse): void => {
    answer(request, response).catch((error) => {
      const fault = diskFaultOf(error);
      if (fault) log(fault);
      if (response.headersSent) response.destroy();
      else if (fault) sendText(response, 507, fault);
      else sendText(response, error instanceof URIError ? 400 : 500, messageOf(error));
    });
  };
  const server = tls ? createHttpsServer({ cert: tls.cert, key: tls.key }, listener) : createHttpServer(listener);
  const connections = new Set<Socket>();
  server.on('upgrade', socketHandler({ rosbridge, study, admit: admitCaller, log }));
  server.on('connection', (connection: Socket) => {
    // A tablet that leaves the Wi-Fi never says goodbye.
    connections.add(connection.setKeepAlive(true, KEEP_ALIVE_MS));
    connection.on('close', () => connections.delete(connection));
  });
  const tabletToken = options.token === undefined ? undefined : await study?.tablets.tokenFor(PAIRING_ID);
  const pairingCode = tabletToken && (await study?.tablets.pairingCode());
  await once(server.listen(port, host), 'listening');
  const checking = setInterval(() => study?.care.check(), CHECK_FOLDER_MS).unref();
  const bound = (server.address() as AddressInfo).port;
  return {
    port: bound,
    tabletToken,
    pairingCode,
    url: `${tls ? 'https' : 'http'}://localhost:${bound}/`,
    async close() {
      clearInterval(checking);
      const closed = once(server.close(), 'close');
      for (const connection of connections) connection.destroy();
      await Promise.all([closed, pilot?.close()]);
    },
  };
}
