import type { Duplex } from 'node:stream';
import { WebSocket } from 'ws';

const CONNECT_TIMEOUT_MS = 5000;

/**
 * Passes a page's socket on to a real rosbridge. The page's side opens only once the far side has,
 * so that "connected" on the tablet means connected to the robot.
 */
export function proxy(
  target: string,
  pending: Duplex,
  accept: (then: (client: WebSocket) => void) => void,
  refuse: (reason: string) => void,
): void {
  const upstream = new WebSocket(target, { handshakeTimeout: CONNECT_TIMEOUT_MS, perMessageDeflate: false });
  const failed = (error: Error): void => refuse(`No answer from the rosbridge at ${target}: ${error.message}`);
  const giveUp = (): void => upstream.terminate();
  upstream.on('error', failed);
  pending.once('close', giveUp);
  upstream.once('open', () =>
    accept((client) => {
      pending.off('close', giveUp);
      upstream.off('error', failed);
      for (const [from, to] of [
        [client, upstream],
        [upstream, client],
      ] as const) {
        from.on('message', (data, binary) => to.send(data, { binary }));
        from.on('close', () => to.close());
        from.on('error', () => to.terminate());
      }
    }),
  );
}
