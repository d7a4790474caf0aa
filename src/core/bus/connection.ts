import { checkMessage } from '../messages/check-message.ts';
import { conformMessage } from '../messages/conform-message.ts';
import type { Topic } from '../messages/topics.ts';
import type { Message, MessageType } from '../messages/types.ts';
import type { Clock } from '../util/clock.ts';
import type { Declaration, Envelope } from './bus.ts';
import { type Dialect, QUEUE_SIZE, wireMessage, wireName, wireQos, wireType } from './dialect.ts';
import { Echoes } from './echoes.ts';
import { Heartbeat } from './heartbeat.ts';
import type { BridgeSocket } from './socket.ts';

export interface ConnectionEvents {
  received(envelope: Envelope): void;
  problem(text: string): void;
  silent(): void;
}

/** All that lasts as long as one open socket: its declarations, its echoes and its heartbeat. */
export class Connection {
  readonly heartbeat: Heartbeat;
  readonly #socket: BridgeSocket;
  readonly #dialect: Dialect;
  readonly #events: ConnectionEvents;
  readonly #echoes: Echoes;
  /** The topics that the page wants to hear. Under ROS 2 more are subscribed to. */
  readonly #wanted = new Set<string>();
  readonly #subscribed = new Set<string>();
  readonly #advertised = new Set<string>();
  #mustArrive: { envelope: Envelope; beat: number }[] = [];

  constructor(socket: BridgeSocket, dialect: Dialect, clock: Clock, events: ConnectionEvents) {
    this.#socket = socket;
    this.#dialect = dialect;
    this.#events = events;
    this.#echoes = new Echoes(clock);
    this.heartbeat = new Heartbeat(socket, clock, events.silent);
  }

  /** The messages marked `keep` that the bridge is not known to have had. */
  get unconfirmed(): Envelope[] {
    return this.#mustArrive.filter(({ beat }) => !this.heartbeat.hasReturned(beat)).map(({ envelope }) => envelope);
  }

  declare({ role, topic }: Declaration): void {
    if (role === 'subscriber') this.#wanted.add(topic.name);
    // ROS 2's bridge publishes transient-local, and a subscription made after that copies it and hears no ordinary
    // node. So there a topic is subscribed to before it is advertised, and stays so, in case a node wants it later.
    if (role === 'subscriber' || this.#dialect.ros === 2) this.#subscribe(topic);
    if (role === 'subscriber' || this.#advertised.has(topic.name)) return;
    this.#advertised.add(topic.name);
    this.#socket.send({ op: 'advertise', ...this.#wire(topic), queue_size: QUEUE_SIZE });
  }

  unsubscribe(topic: Topic): void {
    this.#wanted.delete(topic.name);
    if (this.#dialect.ros === 2 && this.#advertised.has(topic.name)) return;
    if (!this.#subscribed.delete(topic.name)) return;
    this.#socket.forget(wireName(topic, this.#dialect));
    this.#socket.send({ op: 'unsubscribe', topic: wireName(topic, this.#dialect) });
  }

  send(envelope: Envelope): void {
    const { topic, message } = envelope;
    // rosbridge drops a bad message in silence, and sometimes all that follow it.
    const problem = checkMessage(topic.type, message);
    if (problem) {
      this.#events.problem(`A message on ${topic.name} was not sent: ${problem}`);
      return;
    }
    this.declare({ role: 'publisher', topic });
    this.#socket.send({
      op: 'publish',
      topic: wireName(topic, this.#dialect),
      msg: wireMessage(message, this.#dialect),
    });
    if (this.#subscribed.has(topic.name)) this.#echoes.expect(envelope);
    if (topic.offline === 'keep') {
      this.#mustArrive = this.#mustArrive.filter(({ beat }) => !this.heartbeat.hasReturned(beat));
      this.#mustArrive.push({ envelope, beat: this.heartbeat.beat() });
    }
  }

  #wire(topic: Topic): { topic: string; type: string } {
    return { topic: wireName(topic, this.#dialect), type: wireType(topic, this.#dialect) };
  }

  #subscribe(topic: Topic): void {
    if (this.#subscribed.has(topic.name)) return;
    this.#subscribed.add(topic.name);
    const wire = this.#wire(topic);
    this.#socket.listen(wire.topic, (message) => this.#receive(topic, message));
    this.#socket.send({ op: 'subscribe', ...wire, ...wireQos(topic, this.#dialect) });
  }

  #receive(topic: Topic, raw: unknown): void {
    this.heartbeat.heard();
    const message = conformMessage(topic.type, raw ?? String(raw)) as Message<MessageType>;
    const problem = checkMessage(topic.type, message);
    const ours = problem ? undefined : this.#echoes.claim({ topic, message });
    if (ours) this.#mustArrive = this.#mustArrive.filter(({ envelope }) => envelope !== ours);
    if (ours || !this.#wanted.has(topic.name)) return;
    if (problem) this.#events.problem(`A message on ${topic.name} was ignored: ${problem}`);
    else this.#events.received({ topic, message });
  }
}
