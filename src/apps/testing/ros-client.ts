import { once } from 'node:events';
import { type ClientOptions, WebSocket } from 'ws';
import { stampNow } from '../../core/messages/stamp.ts';
import type { Topic } from '../../core/messages/topics.ts';
import { type Draft, fieldsOf, type Message, type MessageType } from '../../core/messages/types.ts';
import { Inbox } from './inbox.ts';

/** A plain rosbridge client on a real socket, standing where a robot's nodes would. */
export class RosClient {
  readonly #socket: WebSocket;
  readonly #inboxes = new Map<string, Inbox<object>>();
  readonly #advertised = new Set<string>();

  static async connect(url: string, options?: ClientOptions): Promise<RosClient> {
    const socket = new WebSocket(url, options);
    await once(socket, 'open');
    return new RosClient(socket);
  }

  private constructor(socket: WebSocket) {
    this.#socket = socket;
    socket.on('message', (data) => {
      const { topic, msg } = JSON.parse(String(data));
      this.#inboxes.get(topic)?.add(msg);
    });
    socket.on('error', () => socket.terminate());
  }

  /** Subscribes, the first time. */
  inbox<T extends MessageType>({ name, type }: Topic<T>): Inbox<Message<T> & object> {
    if (!this.#inboxes.has(name)) {
      this.#inboxes.set(name, new Inbox(name));
      this.send({ op: 'subscribe', topic: name, type });
    }
    return this.#inboxes.get(name) as unknown as Inbox<Message<T> & object>;
  }

  publish<T extends MessageType>({ name, type }: Topic<T>, message: Draft<T>): void {
    if (!this.#advertised.has(name)) this.send({ op: 'advertise', topic: name, type });
    this.#advertised.add(name);
    const header = fieldsOf(type).header ? { header: { stamp: stampNow(), frame_id: '' } } : {};
    this.send({ op: 'publish', topic: name, msg: { ...header, ...(message as object) } });
  }

  /** Any rosbridge operation, unchecked. */
  send(operation: object): void {
    this.#socket.send(JSON.stringify(operation));
  }

  /** Resolves when the bridge has read all that was sent. */
  async flush(): Promise<void> {
    this.#socket.ping();
    await once(this.#socket, 'pong');
  }

  close(): void {
    this.#socket.close();
  }
}
