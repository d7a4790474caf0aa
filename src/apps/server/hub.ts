import type { WebSocket } from 'ws';
import { checkMessage } from '../../core/messages/check-message.ts';
import { conformMessage } from '../../core/messages/conform-message.ts';
import { CONSOLE_TOPICS, isConsoleTopic } from '../../core/messages/console-topics.ts';
import { isRecord } from '../../core/messages/fields.ts';
import { stampNow } from '../../core/messages/stamp.ts';
import { absoluteName, isTopicName } from '../../core/messages/topics.ts';
import { fieldsOf, isMessageType, type MessageType } from '../../core/messages/types.ts';
import { messageOf, quote } from '../../core/util/errors.ts';
import { fillTimes } from './fill-times.ts';
import { HubAudience } from './hub-audience.ts';
import type { Caller } from './respond.ts';

// A client with this much unsent is disconnected, to free the memory. If it is still there, it reconnects.
const MAX_BACKLOG_BYTES = 64 * 1024 * 1024;

export const SUBSCRIBERS_SERVICE = '/rosapi/subscribers';

interface Subscription {
  /** The name as the client spelled it, which is how its messages come back. */
  spelling: string;
  ids: Set<unknown>;
  caller: Caller;
}

interface HubTopic {
  type: MessageType | undefined;
  seq: number;
  publishers: Set<WebSocket>;
  subscribers: Map<WebSocket, Subscription>;
}

type Operation = Record<string, unknown>;

function knownType(type: unknown): MessageType {
  const name = String(type).replace(/^opal_msgs\//, 'sar_opal_msgs/');
  if (isMessageType(name)) return name;
  throw new Error(`the type ${quote(type)} is not one that the hub knows; write it as package/Name`);
}

/** A tablet hears controls and reports on itself. It can neither control another, nor watch one. */
function refuseConsoleRights({ op, topic }: Operation): void {
  const name = absoluteName(String(topic));
  const isControl = name === CONSOLE_TOPICS.control.name;
  if (isConsoleTopic({ name }) && op === (isControl ? 'publish' : 'subscribe'))
    throw new Error('only the operator’s token can act as a console');
}

/** The topic part of rosbridge v2 with no ROS behind it. Only a sender that asks, by `set_level`, hears of a drop. */
export class Hub {
  readonly #topics = new Map<string, HubTopic>();
  readonly #onDropped: (reason: string) => void;
  readonly #audience: HubAudience;

  constructor(onDropped: (reason: string) => void, audience = new HubAudience(() => false)) {
    this.#onDropped = onDropped;
    this.#audience = audience;
  }

  accept(client: WebSocket, caller: Caller = { role: 'operator' }): void {
    let wantsStatus = false;
    client.on('message', (data) => {
      let operation: Operation = {};
      try {
        const parsed: unknown = JSON.parse(String(data));
        if (!isRecord(parsed)) throw new Error('it is not a JSON object');
        operation = parsed;
        if (caller.role === 'tablet') refuseConsoleRights(operation);
        if (operation.op === 'set_level') wantsStatus = operation.level !== 'none';
        else this.#handle(client, caller, operation);
      } catch (error) {
        if (wantsStatus)
          client.send(JSON.stringify({ op: 'status', level: 'error', id: operation.id, msg: messageOf(error) }));
        this.#onDropped(
          `Dropped a message${operation.topic ? ` on ${quote(operation.topic)}` : ''}: ${messageOf(error)}`,
        );
      }
    });
    client.on('error', (error: NodeJS.ErrnoException) => {
      const isTooBig = error.code === 'WS_ERR_UNSUPPORTED_MESSAGE_LENGTH';
      this.#onDropped(`Closed a socket: ${isTooBig ? 'it sent a message over the limit of 4 MB' : error.message}`);
    });
    client.on('close', () => {
      for (const [name, topic] of this.#topics) {
        topic.publishers.delete(client);
        topic.subscribers.delete(client);
        this.#forgetIfUnused(name, topic);
      }
    });
  }

  #handle(client: WebSocket, caller: Caller, operation: Operation): void {
    const { op, id, topic: spelling } = operation;
    if (op === 'call_service') {
      const { service, args } = operation;
      client.send(JSON.stringify({ op: 'service_response', id, service, ...this.#serve(service, args) }));
      return;
    }
    if (!['advertise', 'unadvertise', 'subscribe', 'unsubscribe', 'publish'].includes(String(op)))
      throw new Error(`the hub has no operation ${quote(op)}`);
    if (typeof spelling !== 'string' || !isTopicName(spelling)) throw new Error('that is not a ROS topic name');
    const name = absoluteName(spelling);
    const topic = this.#topics.get(name) ?? { type: undefined, seq: 0, publishers: new Set(), subscribers: new Map() };
    if (op === 'advertise' || (op === 'subscribe' && operation.type)) {
      const type = knownType(operation.type);
      if (topic.type && topic.type !== type) throw new Error(`the topic is a ${topic.type}, not a ${type}`);
      topic.type = type;
    }
    this.#topics.set(name, topic);
    const subscription = topic.subscribers.get(client) ?? { spelling, ids: new Set(), caller };
    if (op === 'advertise') topic.publishers.add(client);
    if (op === 'unadvertise') topic.publishers.delete(client);
    if (op === 'subscribe') topic.subscribers.set(client, { spelling, ids: subscription.ids.add(id), caller });
    if (op === 'unsubscribe') {
      subscription.ids.delete(id);
      if (id === undefined || subscription.ids.size === 0) topic.subscribers.delete(client);
    }
    this.#forgetIfUnused(name, topic);
    if (op === 'publish') this.#publish(name, topic, caller, operation.msg ?? {});
  }

  /** The one service is rosapi's list of a topic's subscribers, by which `opal send` learns that no tablet listens. */
  #serve(service: unknown, args: unknown): { result: boolean; values: unknown } {
    if (service !== SUBSCRIBERS_SERVICE || !isRecord(args))
      return { result: false, values: `The hub has no services but ${SUBSCRIBERS_SERVICE}.` };
    const length = this.#topics.get(absoluteName(String(args.topic)))?.subscribers.size ?? 0;
    return { result: true, values: { subscribers: Array.from({ length }, (_, index) => `/client_${index + 1}`) } };
  }

  #publish(name: string, topic: HubTopic, sender: Caller, given: unknown): void {
    if (!topic.type) throw new Error('nobody has advertised or subscribed to that topic with a type');
    const sent = fillTimes(fieldsOf(topic.type), given, stampNow());
    const problem = checkMessage(topic.type, sent);
    if (problem) throw new Error(problem);
    const message = conformMessage(topic.type, sent) as Record<string, unknown>;
    if (isRecord(message.header)) message.header = { seq: ++topic.seq, ...message.header };
    const json = JSON.stringify(message);
    const mayHear = this.#audience.of(name, message, sender);
    for (const [subscriber, { spelling, caller }] of topic.subscribers) {
      if (!mayHear(caller)) continue;
      if (subscriber.bufferedAmount > MAX_BACKLOG_BYTES) subscriber.terminate();
      else subscriber.send(`{"op":"publish","topic":${JSON.stringify(spelling)},"msg":${json}}`);
    }
  }

  #forgetIfUnused(name: string, { publishers, subscribers }: HubTopic): void {
    if (publishers.size + subscribers.size === 0) this.#topics.delete(name);
  }
}
