import * as v from 'valibot';
import { CONSOLE_TOPICS } from '../../core/messages/console-topics.ts';
import { parseAs, type Shape, TEXT } from '../../core/util/shapes.ts';
import type { Caller } from './respond.ts';

const MAX_PAGES = 10_000;

const STATUS = v.object({ status: v.object({ id: TEXT }) });
const ADDRESSED = v.object({ to: v.unknown() });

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
    const sentOn = <Sent>({ name }: { name: string }, shape: Shape<Sent>): Sent | undefined =>
      topic === name ? parseAs(shape, String(message.data)) : undefined;
    this.#noteOwner(sentOn(CONSOLE_TOPICS.status, STATUS)?.status.id, sender);
    return ({ tokenId }) => {
      if (!this.#isLimited(tokenId)) return true;
      if (sender.role === 'tablet') return sender.tokenId === tokenId;
      const to = sentOn(CONSOLE_TOPICS.control, ADDRESSED)?.to;
      return to === undefined || this.#owners.get(to) === tokenId;
    };
  }

  #noteOwner(page: string | undefined, { tokenId }: Caller): void {
    if (page === undefined || this.#owners.has(page)) return;
    this.#owners.set(page, tokenId);
    if (this.#owners.size > MAX_PAGES) this.#owners.delete(this.#owners.keys().next().value);
  }
}
