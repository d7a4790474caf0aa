import type { Clock } from '../util/clock.ts';
import type { Envelope } from './bus.ts';

// Longer than a silent socket lives, so that an echo cannot come after it is forgotten.
const REMEMBER_MS = 15_000;

interface Expected {
  envelope: Envelope;
  fingerprint: string;
  sent: number;
}

function fingerprint({ message }: Envelope): string {
  // ROS hands float32 fields back rounded. Whole numbers, stamps among them, come back exact.
  return JSON.stringify(message, (_key, value) =>
    typeof value === 'number' && !Number.isInteger(value) ? Math.fround(value) : value,
  );
}

/** rosbridge returns our own messages on topics that we subscribe to. In-page subscribers have had them already. */
export class Echoes {
  readonly #clock: Clock;
  readonly #expected = new Map<string, Expected[]>();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  expect(envelope: Envelope): void {
    const { name } = envelope.topic;
    const queue = this.#recent(name);
    queue.push({ envelope, fingerprint: fingerprint(envelope), sent: this.#clock.now() });
    this.#expected.set(name, queue);
  }

  /** The message of ours that this is an echo of, if any. Each message sent excuses one that comes back. */
  claim(envelope: Envelope): Envelope | undefined {
    const queue = this.#recent(envelope.topic.name);
    if (queue.length === 0) return undefined;
    const incoming = fingerprint(envelope);
    const index = queue.findIndex((entry) => entry.fingerprint === incoming);
    return index < 0 ? undefined : queue.splice(index, 1)[0]?.envelope;
  }

  #recent(name: string): Expected[] {
    const queue = this.#expected.get(name) ?? [];
    const oldest = this.#clock.now() - REMEMBER_MS;
    while (queue[0] && queue[0].sent < oldest) queue.shift();
    return queue;
  }
}
