import type { Topic } from '../messages/topics.ts';
import { type Cancel, type Clock, systemClock } from '../util/clock.ts';
import { Signal } from '../util/signal.ts';
import type { Bus, Declaration, Envelope } from './bus.ts';
import { Connection } from './connection.ts';
import { DEFAULT_DIALECT, type Dialect } from './dialect.ts';
import { Outbox } from './outbox.ts';
import { type BridgeSocket, type Dial, dialWithRoslib } from './socket.ts';
import { TypeCheck, type TypeVerdict } from './type-check.ts';

const CONNECT_TIMEOUT_MS = 1500;
// Every few tries wait longer, so that a slow network connects in the end.
const LONG_CONNECT_TIMEOUT_MS = 6000;
const LONG_TRY_EVERY = 8;
const FIRST_REDIAL_MS = 100;
const LONGEST_REDIAL_MS = 1000;
// ROS 1 subscribers take a moment to find a new publisher, and miss what is sent before.
const SETTLE_MS = 400;

export type LinkState = 'connecting' | 'connected' | 'retrying' | 'closed';

export interface LinkOptions extends Partial<Dialect> {
  /** Which topics cross this link. All do by default. */
  carries?: (topic: Topic) => boolean;
  /** Which messages on those topics go out. All do by default. */
  sends?: (envelope: Envelope) => boolean;
  /** Which arriving messages reach the bus. All do by default. */
  admits?: (envelope: Envelope) => boolean;
  /** Hears of each message that was refused, coming or going. */
  onProblem?: (text: string) => void;
  /** Finds out on each socket whether the bridge has the tablet's message package. Off by default. */
  checksTypes?: boolean;
  clock?: Clock;
  dial?: Dial;
}

/** Joins a bus to a rosbridge, and keeps it joined. */
export class Link {
  readonly changed = new Signal<LinkState>();
  readonly typesChanged = new Signal<TypeVerdict>();
  readonly url: string;
  readonly #bus: Bus;
  readonly #options: Required<LinkOptions>;
  readonly #outbox: Outbox;
  readonly #detach: Cancel[];
  readonly #echoed = new Signal();
  readonly #unsettled = new Set<string>();
  #state: LinkState = 'connecting';
  #types: TypeVerdict = 'unknown';
  #socket: BridgeSocket | undefined;
  #connection: Connection | undefined;
  #cancelTimer: Cancel | undefined;
  #failures = 0;

  constructor(bus: Bus, url: string, options: LinkOptions = {}) {
    this.url = url;
    this.#bus = bus;
    const defaults = {
      carries: () => true,
      sends: () => true,
      admits: () => true,
      onProblem: console.warn,
      checksTypes: false,
      clock: systemClock(),
      dial: dialWithRoslib,
    };
    this.#options = { ...DEFAULT_DIALECT, ...defaults, ...options };
    this.#outbox = new Outbox(this.#options.clock);
    const { carries, sends } = this.#options;
    this.#detach = [
      bus.observe(
        (envelope) => envelope.via !== this && carries(envelope.topic) && sends(envelope) && this.#send(envelope),
      ),
      bus.declared.listen((declaration) => carries(declaration.topic) && this.#declareLate(declaration)),
      bus.abandoned.listen((topic) => this.#connection?.unsubscribe(topic)),
    ];
    this.#dial();
  }

  get state(): LinkState {
    return this.#state;
  }

  /** What `checksTypes` has found on this socket. */
  get types(): TypeVerdict {
    return this.#types;
  }

  /** Whether a heartbeat has come back on this socket, which shows that the bridge has read its subscriptions. */
  get isListening(): boolean {
    return this.#connection?.heartbeat.hasReturned(1) ?? false;
  }

  /** Resolves with whether the link is up, as soon as it is or when `timeoutMs` has passed. */
  async connected(timeoutMs: number): Promise<boolean> {
    if (this.#state !== 'connected')
      await this.changed.next((state) => state !== 'retrying', timeoutMs, this.#options.clock);
    return this.#state === 'connected';
  }

  /** Resolves with `isListening`, as soon as that is true or when `timeoutMs` has passed. */
  async listening(timeoutMs: number): Promise<boolean> {
    if (!this.isListening) await this.#echoed.next(() => true, timeoutMs, this.#options.clock);
    return this.isListening;
  }

  /** Checks at once that the socket still works. After a screen lock it often does not. */
  probe(): void {
    this.#connection?.heartbeat.probe();
  }

  close(): void {
    if (this.#connection) this.#flush();
    for (const detach of this.#detach) detach();
    this.#hangUp();
    this.#setState('closed');
  }

  #dial(): void {
    const { dial } = this.#options;
    const isLongTry = this.#failures % LONG_TRY_EVERY === LONG_TRY_EVERY - 1;
    const timeoutMs = isLongTry ? LONG_CONNECT_TIMEOUT_MS : CONNECT_TIMEOUT_MS;
    const socket: BridgeSocket = dial(this.url, {
      opened: () => this.#socket === socket && this.#open(socket),
      closed: () => this.#socket === socket && this.#redial(),
    });
    this.#socket = socket;
    this.#schedule(timeoutMs, () => this.#redial(0));
  }

  #open(socket: BridgeSocket): void {
    const { clock, carries, admits, onProblem } = this.#options;
    const connection = new Connection(socket, this.#options, clock, {
      received: (envelope) => admits(envelope) && this.#bus.deliver({ ...envelope, via: this }),
      problem: onProblem,
      silent: () => this.#redial(0),
    });
    this.#connection = connection;
    for (const declaration of this.#bus.declarations) if (carries(declaration.topic)) connection.declare(declaration);
    if (this.#options.checksTypes) {
      const check = new TypeCheck(socket, this.#options, clock, (verdict) => this.#setTypes(verdict));
      connection.heartbeat.echoed.listen(() => check.advance());
    }
    connection.heartbeat.echoed.listen(() => this.#echoed.emit());
    connection.heartbeat.beat();
    this.#flushOnceSettled();
    this.#setState('connected');
  }

  #declareLate(declaration: Declaration): void {
    if (!this.#connection) return;
    this.#connection.declare(declaration);
    if (declaration.role !== 'publisher' || declaration.topic.offline !== 'keep') return;
    this.#unsettled.add(declaration.topic.name);
    this.#flushOnceSettled();
  }

  /** What must arrive, such as a node's READY, waits until ROS has had time to find its new publisher. */
  #send(envelope: Envelope): void {
    const mayGo = this.#outbox.isEmpty && !this.#unsettled.has(envelope.topic.name);
    if (this.#connection && mayGo) this.#connection.send(envelope);
    else this.#outbox.hold(envelope, this.#connection !== undefined);
  }

  #flushOnceSettled(): void {
    this.#schedule(SETTLE_MS, () => {
      this.#failures = 0;
      this.#unsettled.clear();
      this.#flush();
    });
  }

  #flush(): void {
    for (const envelope of this.#outbox.take()) this.#connection?.send(envelope);
  }

  #redial(delayMs = Math.min(LONGEST_REDIAL_MS, FIRST_REDIAL_MS * 2 ** this.#failures)): void {
    if (this.#connection) this.#outbox.putBack(this.#connection.unconfirmed);
    this.#hangUp();
    this.#failures += 1;
    this.#schedule(delayMs, () => this.#dial());
    this.#setState('retrying');
  }

  #hangUp(): void {
    const socket = this.#socket;
    this.#cancelTimer?.();
    this.#connection?.heartbeat.stop();
    this.#connection = undefined;
    this.#socket = undefined;
    socket?.close();
    this.#setTypes('unknown');
  }

  #schedule(ms: number, callback: () => void): void {
    this.#cancelTimer?.();
    this.#cancelTimer = this.#options.clock.after(ms, callback);
  }

  #setTypes(types: TypeVerdict): void {
    if (types === this.#types) return;
    this.#types = types;
    this.typesChanged.emit(types);
  }

  #setState(state: LinkState): void {
    if (state === this.#state) return;
    this.#state = state;
    this.changed.emit(state);
  }
}
