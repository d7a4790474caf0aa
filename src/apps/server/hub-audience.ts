import { CONSOLE_TOPICS } from '../../core/messages/console-topics.ts';
import { isRecord } from '../../core/messages/fields.ts';
import { parseOrUndefined } from './disk.ts';
import type { Caller } from './respond.ts';

const MAX_PAGES = 10_000;

/** Keeps a limited tablet from hearing other tablets on the hub, or the controls that a console sends to them. */
export class HubAudience {
  readonly #isLimited: (tokenId: string | undefined) => boolean;
  /** The token that first reported each page's id. Controls are addressed to that id. */
  readonly #owners = new Map<unknown, string | undefined>();

  constructor(isLimited: (tokenId: string | undefined) => boolean) {
    this.#isLimited = isLimited;
  }

  /** Gives the test of who may hear a message. */
  of(topic: string, message: Record<string, unknown>, sender: Caller): (listener: Caller) => boolean {
    const sentOn = ({ name }: { name: string }): Record<string, unknown> => {
      const sent = topic === name && parseOrUndefined(String(message.data));
      return isRecord(sent) ? sent : {};
    };
    this.#noteOwner(sentOn(CONSOLE_TOPICS.status).status, sender);
    return ({ tokenId }) => {
      if (!this.#isLimited(tokenId)) return true;
      if (sender.role === 'tablet') return sender.tokenId === tokenId;
      const { to } = sentOn(CONSOLE_TOPICS.control);
      return to === undefined || this.#owners.get(to) === tokenId;
    };
  }

  #noteOwner(status: unknown, { tokenId }: Caller): void {
    const page = isRecord(status) && status.id;
    if (typeof page !== 'string' || this.#owners.has(page)) return;
    this.#owners.set(page, tokenId);
    if (this.#owners.size > MAX_PAGES) this.#owners.delete(this.#owners.keys().next().value);
  }
}
