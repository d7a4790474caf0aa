import type { Topic } from '../messages/topics.ts';
import type { Message, MessageType } from '../messages/types.ts';
import { checkMessage, conformMessage } from '../messages/validate.ts';
import type { Clock } from '../util/clock.ts';
import type { Declaration, Envelope } from './bus.ts';
import { type Dialect, wireMessage, wireName, wireType } from './dialect.ts';
import { Echoes } from './echoes.ts';
import { Heartbeat } from './heartbeat.ts';
import type { BridgeSocket } from './socket.ts';

// Left to its default, rosbridge keeps 100 messages for a publisher, and a burst of loads is longer.
const QUEUE_SIZE = 5000;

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
    const declared = role === 'publisher' ? this.#advertised : this.#subscribed;
    if (declared.has(topic.name)) return;
    declared.add(topic.name);
    const wire = { topic: wireName(topic, this.#dialect), type: wireType(topic, this.#dialect) };
    if (role === 'publisher') {
      this.#socket.send({ op: 'advertise', ...wire, queue_size: QUEUE_SIZE });
    } else {
      this.#socket.listen(wire.topic, (message) => this.#receive(topic, message));
      this.#socket.send({ op: 'subscribe', ...wire });
    }
  }

  unsubscribe(topic: Topic): void {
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

  #receive(topic: Topic, raw: unknown): void {
    this.heartbeat.heard();
    const message = conformMessage(topic.type, raw ?? String(raw)) as Message<MessageType>;
    const problem = checkMessage(topic.type, message);
    if (problem) this.#events.problem(`A message on ${topic.name} was ignored: ${problem}`);
    else if (!this.#echoes.claim({ topic, message })) this.#events.received({ topic, message });
  }
}
