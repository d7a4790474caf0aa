import { once } from 'node:events';
import { WebSocket, WebSocketServer } from 'ws';

/** Stands before a hub, and keeps every frame that is sent to it, whatever its topic. */
export async function tappedBridge(hubUrl) {
  const frames = [];
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  server.on('connection', (near) => {
    const far = new WebSocket(hubUrl);
    near.pause();
    far.on('open', () => near.resume());
    near.on('message', (frame) => frames.push(String(frame)));
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.on('message', (frame) => to.send(String(frame)));
      from.on('error', () => from.terminate());
      from.on('close', () => to.terminate());
    }
  });
  await once(server, 'listening');
  return {
    url: `ws://127.0.0.1:${server.address().port}`,
    frames,
    close() {
      for (const client of server.clients) client.terminate();
      server.close();
    },
  };
}
