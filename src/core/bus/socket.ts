import { type ITransport, Ros, WebSocketTransportFactory } from 'roslib';
import { Fragments } from './fragments.ts';

/** One connection to a bridge. It is never reused: the link dials a new one. */
export interface BridgeSocket {
  /** Sends one rosbridge operation now, or not at all. */
  send(operation: object): void;
  listen(topic: string, callback: (message: unknown) => void): void;
  forget(topic: string): void;
  close(): void;
}

export type Dial = (url: string, events: { opened(): void; closed(): void }) => BridgeSocket;

/** roslib throws away fragments whose id is 0, so they are joined before it sees them. */
async function joiningTransport(url: string): Promise<ITransport> {
  const transport = (await WebSocketTransportFactory(url)) as ITransport & { handleRawMessage(frame: unknown): void };
  const handle = transport.handleRawMessage.bind(transport);
  const fragments = new Fragments();
  transport.handleRawMessage = (frame) => {
    const whole = fragments.join(frame);
    if (whole !== undefined) handle(whole);
  };
  return transport;
}

/** roslib queues whatever is sent while it is offline and replays it later, so nothing is handed to it then. */
export const dialWithRoslib: Dial = (url, events) => {
  const ros = new Ros({ transportFactory: joiningTransport });
  ros.on('connection', events.opened);
  ros.on('close', events.closed);
  ros.on('error', () => {
    // A socket error is followed by `close`, and an unreadable frame is no reason to hang up.
  });
  const dialled = ros.connect(url).catch(events.closed);
  return {
    send(operation) {
      if (ros.isConnected) ros.callOnConnection(operation as Parameters<Ros['callOnConnection']>[0]);
    },
    listen(topic, callback) {
      ros.on(topic, (operation) => callback((operation as { msg?: unknown }).msg));
    },
    forget(topic) {
      ros.removeAllListeners(topic);
    },
    close() {
      ros.removeAllListeners();
      void dialled.then(() => ros.close());
    },
  };
};
