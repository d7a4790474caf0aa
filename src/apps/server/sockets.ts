import { type IncomingMessage, STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import { type WebSocket, WebSocketServer } from 'ws';
import { messageOf } from '../../core/util/errors.ts';
import type { Denial } from './access.ts';
import { isForOtherStudy } from './data-route.ts';
import { Hub } from './hub.ts';
import { HubAudience } from './hub-audience.ts';
import { proxy } from './proxy.ts';
import type { Caller } from './respond.ts';
import type { ServedStudy } from './served-study.ts';

const MAX_MESSAGE_BYTES = 4 * 1024 * 1024;
// roslibpy and others dial the bare host, as a real rosbridge has no path.
const BRIDGE_PATH = /^\/(rosbridge\/?)?(\?|$)/;
/** Always the hub, even where `/rosbridge` is passed on to a bridge that other studies share. */
const CONSOLE_PATH = /^\/console(\?|$)/;

interface SocketOptions {
  rosbridge: string | undefined;
  study: ServedStudy | undefined;
  admit(request: IncomingMessage): Promise<Caller | Denial>;
  log(text: string): void;
}

/** Gives the handler of requests for a WebSocket. */
export function socketHandler({
  rosbridge,
  study,
  admit,
  log,
}: SocketOptions): (request: IncomingMessage, socket: Duplex, head: Buffer) => void {
  const hub = new Hub(log, new HubAudience((tokenId) => study?.tablets.limitOf(tokenId)?.children !== undefined));
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  // Tells `opal send` that no ROS lies behind, so that it need not wait for one.
  if (!rosbridge) sockets.on('headers', (headers) => headers.push('X-Opal-Hub: 1'));

  function refuse(socket: Duplex, status: number, reason: string): void {
    log(`Refused a socket: ${reason}`);
    socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n${reason}`);
  }

  async function upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    const accept = (then: (client: WebSocket) => void): void => sockets.handleUpgrade(request, socket, head, then);
    const caller = await admit(request);
    const isConsole = CONSOLE_PATH.test(request.url ?? '');
    if ('reason' in caller) return refuse(socket, caller.status, caller.reason);
    if (!isConsole && !BRIDGE_PATH.test(request.url ?? ''))
      return refuse(socket, 404, 'The rosbridge endpoint is at /rosbridge.');
    if (await isForOtherStudy(request, study))
      return refuse(socket, 409, 'It is from a page that belongs to another study.');
    // The tablet may have been unpaired while this request was being checked.
    if (study?.tablets.isWithdrawn(caller.tokenId)) return refuse(socket, 401, 'That tablet has been unpaired.');
    const stopListening = study?.tablets.withdrawn.listen((tokenId) => tokenId === caller.tokenId && socket.destroy());
    socket.once('close', () => stopListening?.());
    if (rosbridge && !isConsole) proxy(rosbridge, socket, accept, (reason) => refuse(socket, 502, reason));
    else accept((client) => hub.accept(client, caller));
  }

  return (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    upgrade(request, socket, head).catch((error) => refuse(socket, 500, messageOf(error)));
  };
}
