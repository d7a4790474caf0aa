import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** Stands between a page and a loopback server, as Wi-Fi does. Playwright's own offline switch leaves sockets open. */
export async function flakyNetwork(targetPort) {
  const sockets = new Set();
  let [isDown, farPort] = [false, targetPort];
  const server = createServer((near) => {
    if (isDown) return near.destroy();
    const far = connect(farPort, '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from.setNoDelay());
      from.on('data', (data) => from.isStalled || to.write(data));
      from.on('error', () => from.destroy());
      from.on('close', () => sockets.delete(from) && (from.isStalled || to.destroy()));
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const network = {
    port: server.address().port,
    /** Cuts every connection and refuses new ones. */
    down() {
      isDown = true;
      for (const socket of sockets) socket.destroy();
    },
    up() {
      isDown = false;
    },
    /** Cuts every connection, and puts another server at the same address. */
    leadTo(port) {
      network.down();
      [isDown, farPort] = [false, port];
    },
    /** Leaves the present connections open, but carrying nothing. */
    stall() {
      for (const socket of sockets) socket.isStalled = true;
    },
    close() {
      network.down();
      server.close();
    },
  };
  return network;
}
