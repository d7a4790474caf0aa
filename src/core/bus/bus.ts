import { conformMessage } from '../messages/conform-message.ts';
import { isRecord } from '../messages/fields.ts';
import { stampNow } from '../messages/stamp.ts';
import type { Topic } from '../messages/topics.ts';
import { type Draft, fieldsOf, type Message, type MessageType } from '../messages/types.ts';
import type { Cancel } from '../util/clock.ts';
import { Signal } from '../util/signal.ts';

export interface Envelope<T extends MessageType = MessageType> {
  topic: Topic<T>;
  message: Message<T>;
  /** The bridge that brought it in, which must not send it back. Absent when it was published here. */
  via?: object;
}

export interface Declaration {
  role: 'publisher' | 'subscriber';
  topic: Topic;
}

export type Publisher<T extends MessageType> = (message: Draft<T>) => void;

/** What a node sees of the bus. */
export interface Peer {
  /** Declares a topic ahead of use: ROS loses the first messages on a topic that it has only just heard of. */
  advertise<T extends MessageType>(topic: Topic<T>): Publisher<T>;
  subscribe<T extends MessageType>(topic: Topic<T>, callback: (message: Message<T>) => void): Cancel;
}

/** Delivers synchronously, and in one order for everyone: what a subscriber publishes waits its turn. */
export class Bus implements Peer {
  /** A topic gained its first publisher or subscriber. */
  readonly declared = new Signal<Declaration>();
  /** A topic lost its last subscriber. */
  readonly abandoned = new Signal<Topic>();
  readonly #publishers = new Map<string, Topic>();
  readonly #subscribers = new Map<string, { topic: Topic; callbacks: ((envelope: Envelope) => void)[] }>();
  #observers: ((envelope: Envelope) => void)[] = [];
  readonly #queue: Envelope[] = [];
  readonly #onError: (error: unknown) => void;

  /** A subscriber that throws is reported to `onError`, and the others still hear the message. */
  constructor(onError: (error: unknown) => void = console.error) {
    this.#onError = onError;
  }

  get declarations(): Declaration[] {
    return [
      ...[...this.#subscribers.values()].map(({ topic }): Declaration => ({ role: 'subscriber', topic })),
      ...[...this.#publishers.values()].map((topic): Declaration => ({ role: 'publisher', topic })),
    ];
  }

  find(name: string): Topic | undefined {
    return this.#publishers.get(name) ?? this.#subscribers.get(name)?.topic;
  }

  advertise<T extends MessageType>(topic: Topic<T>): Publisher<T> {
    if (!this.#publishers.has(topic.name)) {
      this.#publishers.set(topic.name, topic);
      this.declared.emit({ role: 'publisher', topic });
    }
    const hasHeader = fieldsOf(topic.type).header === 'header';
    return (draft) => {
      const given: Record<string, unknown> = draft as object as Record<string, unknown>;
      const header = isRecord(given.header) ? given.header : {};
      const stamped = hasHeader && !header.stamp ? { ...given, header: { ...header, stamp: stampNow() } } : given;
      this.deliver({ topic, message: conformMessage(topic.type, stamped) as Message<T> });
    };
  }

  publish<T extends MessageType>(topic: Topic<T>, message: Draft<T>): void {
    this.advertise(topic)(message);
  }

  subscribe<T extends MessageType>(topic: Topic<T>, callback: (message: Message<T>) => void): Cancel {
    return this.listen(topic, ({ message }) => callback(message));
  }

  /** Like `subscribe`, for bridges, which need to know where a message came from. */
  listen<T extends MessageType>(topic: Topic<T>, callback: (envelope: Envelope<T>) => void): Cancel {
    const hear = (envelope: Envelope): void => callback(envelope as Envelope<T>);
    const existing = this.#subscribers.get(topic.name);
    const entry = existing ?? { topic, callbacks: [] };
    entry.callbacks = [...entry.callbacks, hear];
    if (!existing) {
      this.#subscribers.set(topic.name, entry);
      this.declared.emit({ role: 'subscriber', topic });
    }
    return () => {
      if (!entry.callbacks.includes(hear)) return;
      entry.callbacks = entry.callbacks.filter((other) => other !== hear);
      if (entry.callbacks.length > 0) return;
      this.#subscribers.delete(topic.name);
      this.abandoned.emit(topic);
    };
  }

  /** Hears every message, before its subscribers do, without asking ROS for any topic. */
  observe(observer: (envelope: Envelope) => void): Cancel {
    this.#observers = [...this.#observers, observer];
    return () => {
      this.#observers = this.#observers.filter((other) => other !== observer);
    };
  }

  /** Hands on a message that is already whole. */
  deliver<T extends MessageType>(envelope: Envelope<T>): void {
    if (this.#queue.push(envelope as Envelope) > 1) return;
    for (const next of this.#queue) {
      this.#notify(this.#observers, next);
      this.#notify(this.#subscribers.get(next.topic.name)?.callbacks ?? [], next);
    }
    this.#queue.length = 0;
  }

  #notify(callbacks: ((envelope: Envelope) => void)[], envelope: Envelope): void {
    for (const callback of callbacks) {
      try {
        callback(envelope);
      } catch (error) {
        this.#onError(error);
      }
    }
  }
}
