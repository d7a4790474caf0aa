import { isRecord } from '../messages/fields.ts';

const MOST_UNFINISHED = 32;

interface Unfinished {
  id: unknown;
  total: number;
  parts: string[];
}

function fragmentIn(frame: unknown): Record<string, unknown> | undefined {
  if (typeof frame !== 'string' || !frame.includes('"fragment"')) return undefined;
  try {
    const operation: unknown = JSON.parse(frame);
    return isRecord(operation) && operation.op === 'fragment' ? operation : undefined;
  } catch {
    return undefined;
  }
}

/** Joins the pieces of messages longer than a bridge's `max_message_size`. */
export class Fragments {
  #unfinished: Unfinished[] = [];

  /** Gives a frame that is no fragment as it is, and a joined message's text with its last fragment. */
  join(frame: unknown): unknown {
    const operation = fragmentIn(frame);
    if (!operation) return frame;
    const { id, num, total, data } = operation;
    if (typeof total !== 'number' || typeof data !== 'string') return undefined;
    if (num === 0) this.#unfinished = [...this.#unfinished.slice(1 - MOST_UNFINISHED), { id, total, parts: [] }];
    // Every topic's messages have id 0, and two can be under way at once. Each one's fragments come in order.
    const message = this.#unfinished.find(
      (each) => each.id === id && each.total === total && each.parts.length === num,
    );
    // On Python 3, rosbridge leaves a fraction on the total.
    if (!message || message.parts.push(data) < Math.floor(total)) return undefined;
    this.#unfinished = this.#unfinished.filter((each) => each !== message);
    return message.parts.join('');
  }
}
