import { EventEmitter, once } from 'node:events';

const DEFAULT_TIMEOUT_MS = 15_000;

/** A test of a message, or the fields that it must have. */
export type Match<Message> = ((message: Message) => boolean) | Partial<Message>;

/** The messages heard on one topic. */
export class Inbox<Message extends object> {
  /** Everything heard, oldest first. */
  readonly all: Message[] = [];
  readonly #name: string;
  readonly #arrivals = new EventEmitter();
  #read = 0;

  constructor(name: string) {
    this.#name = name;
  }

  add(message: Message): void {
    this.all.push(message);
    this.#arrivals.emit('message');
  }

  /** The first match after the one that this last gave, whether it has come already or is still to come. */
  async next(match: Match<Message> = {}, timeoutMs = DEFAULT_TIMEOUT_MS): Promise<Message> {
    const matches = (message: Message): boolean =>
      typeof match === 'function'
        ? match(message)
        : Object.entries(match).every(([key, value]) => message[key as keyof Message] === value);
    const signal = AbortSignal.timeout(timeoutMs);
    for (let index = this.#read; ; index += 1) {
      if (index === this.all.length) {
        await once(this.#arrivals, 'message', { signal }).catch(() => {
          const wanted = typeof match === 'function' ? String(match) : JSON.stringify(match);
          throw new Error(
            `Nothing matching ${wanted} came on ${this.#name} in ${timeoutMs} ms. The last heard: ${JSON.stringify(this.all.slice(-3))}`,
          );
        });
      }
      const message = this.all[index] as Message;
      if (!matches(message)) continue;
      this.#read = index + 1;
      return message;
    }
  }
}
