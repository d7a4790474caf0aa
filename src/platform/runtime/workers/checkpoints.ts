import type { Journal } from '../../../core/journal/journal.ts';
import { isRecord } from '../../../core/messages/fields.ts';
import type { Sitting } from '../sitting.ts';

/** The story game's checkpoint has been stored under no name since the first release. */
export const checkpointKey = (node: string): string | undefined => (node === 'stories' ? undefined : node);

/** Each node's own place in this session. A lab's own node gets back just what it stored. */
export class Checkpoints {
  readonly #journal: Journal;
  readonly #sitting: Sitting;
  readonly #activity: string;

  constructor(journal: Journal, sitting: Sitting, activity: string) {
    this.#journal = journal;
    this.#sitting = sitting;
    this.#activity = activity;
  }

  save(node: string, value: unknown): void {
    const isStamped = node === this.#activity && checkpointKey(node) !== undefined && isRecord(value);
    this.#sitting.checkpoint(
      isStamped ? { ...value, sitting: this.#sitting.identity.sitting } : value,
      checkpointKey(node),
    );
  }

  /** An activity's place is void in any other sitting than the one that stored it. */
  async load(node: string): Promise<unknown> {
    const { participant, session, sitting } = this.#sitting.identity;
    const place = await this.#journal.checkpoint(participant, session, checkpointKey(node));
    if (node !== this.#activity || !isRecord(place)) return place;
    if (checkpointKey(node) !== undefined && place.sitting !== sitting) return undefined;
    return this.#sitting.isOpen ? { ...place, isCurrent: true } : place;
  }
}
