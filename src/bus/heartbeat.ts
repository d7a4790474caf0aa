import { type Cancel, type Clock, every } from './clock.ts';
import type { BridgeSocket } from './socket.ts';

const TOPIC = '/opal/heartbeat';
const PERIOD_MS = 2000;
const PATIENCE_MS = 5000;
const PROBE_PATIENCE_MS = 1500;

/** Notices a socket that looks open but carries nothing, by sending beats that the bridge returns. */
export class Heartbeat {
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
      if (sender === this.#sender) this.#returned = Number(count);
      this.heard();
    });
    socket.send({ op: 'subscribe', topic: TOPIC, type: 'std_msgs/String' });
    socket.send({ op: 'advertise', topic: TOPIC, type: 'std_msgs/String' });
    this.#stopBeating = every(clock, PERIOD_MS, () => this.beat());
  }

  /** Sends a beat, and gives its number. */
  beat(patienceMs = PATIENCE_MS): number {
    this.#sent += 1;
    // Silence is timed from a beat, because a hidden page may send none for a minute.
    this.#cancelDeadline ??= this.#clock.after(patienceMs, this.#onSilence);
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
    this.beat(PROBE_PATIENCE_MS);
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
