import type { Clock } from '../util/clock.ts';
import { type Dialect, wireMessage } from './dialect.ts';
import type { BridgeSocket } from './socket.ts';

const RETRY_MS = 1000;
// ROS 1 loses the first message on a new topic, so one lost try proves nothing.
const TRIES = 2;
// The bridge logs an error for each try that it refuses.
const RETRY_AFTER_VERDICT_MS = 10_000;

/** Whether a bridge carries the tablet's messages. With `other fields`, it has the package but spells them otherwise. */
export type TypeVerdict = 'unknown' | 'carried' | 'no package' | 'other fields';

/**
 * rosbridge refuses a type that it lacks without telling the client. This finds out by sending a bare and a whole
 * OpalAction on a topic that no controller hears, and seeing which come back.
 */
export class TypeCheck {
  readonly #socket: BridgeSocket;
  readonly #dialect: Dialect;
  readonly #clock: Clock;
  readonly #onVerdict: (verdict: TypeVerdict) => void;
  readonly #topic: string;
  readonly #sender = Math.random().toString(36).slice(2);
  readonly #returned = new Set<unknown>();
  #tries = 0;
  #nextTry = Number.NEGATIVE_INFINITY;

  constructor(socket: BridgeSocket, dialect: Dialect, clock: Clock, onVerdict: (verdict: TypeVerdict) => void) {
    this.#socket = socket;
    this.#dialect = dialect;
    this.#clock = clock;
    this.#onVerdict = onVerdict;
    // A topic has one type, and tablets on one bridge may name different packages.
    this.#topic = `/opal/type_check/${dialect.package}`;
    socket.listen(this.#topic, (message) => {
      const [sender, kind] = String((message as { message?: unknown } | null)?.message).split(' ');
      if (sender === this.#sender) this.#returned.add(kind);
      if (this.#returned.has('whole')) onVerdict('carried');
    });
    const type = `${dialect.package}/OpalAction`;
    for (const op of ['subscribe', 'advertise']) socket.send({ op, topic: this.#topic, type });
  }

  /** Called for each heartbeat that returns, so that a dead socket is never taken for a missing package. */
  advance(): void {
    if (this.#returned.has('whole') || this.#clock.now() < this.#nextTry) return;
    const hasFailed = this.#tries >= TRIES;
    if (hasFailed) this.#onVerdict(this.#returned.has('bare') ? 'other fields' : 'no package');
    this.#tries += 1;
    this.#nextTry = this.#clock.now() + (hasFailed ? RETRY_AFTER_VERDICT_MS : RETRY_MS);
    this.#send('bare', {});
    this.#send('whole', { objectName: '', objectTwoName: '', action: '', position: [], positionTwo: [] });
  }

  #send(kind: 'bare' | 'whole', fields: object): void {
    const msg = wireMessage({ ...fields, message: `${this.#sender} ${kind}` }, this.#dialect);
    this.#socket.send({ op: 'publish', topic: this.#topic, msg });
  }
}
