import { type Cancel, type Clock, every } from '../util/clock.ts';
import { Signal } from '../util/signal.ts';
import type { BridgeSocket } from './socket.ts';

const TOPIC = '/opal/heartbeat';
const PERIOD_MS = 2000;
const TIMEOUT_MS = 5000;
const PROBE_TIMEOUT_MS = 1500;

/** Notices a socket that looks open but carries nothing, by sending beats that the bridge returns. */
export class Heartbeat {
  /** One of our own beats has come back. */
  readonly echoed = new Signal();
  readonly #socket: BridgeSocket;
  readonly #clock: Clock;
  readonly #onSilence: () => void;
  readonly #sender = Math.random().toString(36).slice(2);
  readonly #stopBeating: Cancel;
  #cancelDeadline: Cancel | undefined;
  #sent = 0;
  #returned = 0;

  constructor(socket: BridgeSocket, clock: Clock, onSilence: () => void) {
    this.#socket = socket;
    this.#clock = clock;
    this.#onSilence = onSilence;
    socket.listen(TOPIC, (message) => {
      const [sender, count] = String((message as { data?: unknown } | null)?.data).split(' ');
      this.heard();
      if (sender !== this.#sender) return;
      this.#returned = Number(count);
      this.echoed.emit();
    });
    socket.send({ op: 'subscribe', topic: TOPIC, type: 'std_msgs/String' });
    socket.send({ op: 'advertise', topic: TOPIC, type: 'std_msgs/String' });
    this.#stopBeating = every(clock, PERIOD_MS, () => this.beat());
  }

  /** Sends a beat, and gives its number. */
  beat(timeoutMs = TIMEOUT_MS): number {
    this.#sent += 1;
    // Silence is timed from a beat, because a hidden page may send none for a minute.
    this.#cancelDeadline ??= this.#clock.after(timeoutMs, this.#onSilence);
    this.#socket.send({ op: 'publish', topic: TOPIC, msg: { data: `${this.#sender} ${this.#sent}` } });
    return this.#sent;
  }

  /** Whether the bridge has had everything that was sent before this beat. */
  hasReturned(beat: number): boolean {
    return this.#returned >= beat;
  }

  /** A quick check, for when the tablet wakes. */
  probe(): void {
    this.heard();
    this.beat(PROBE_TIMEOUT_MS);
  }

  /** Any message shows that the socket is alive. */
  heard(): void {
    this.#cancelDeadline?.();
    this.#cancelDeadline = undefined;
  }

  stop(): void {
    this.#stopBeating();
    this.heard();
  }
}
