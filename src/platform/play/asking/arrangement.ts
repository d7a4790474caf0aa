import { shuffled } from '../../../core/util/random.ts';
import type { WaitPlace } from '../play-state.ts';

/** Follows pictures as the child puts them in order, by the stage's own rule: a right drop swaps two. */
export class Arrangement {
  /** `deal[slot]` is the index of the picture now in that slot. */
  readonly deal: number[];
  /** How many drops have been recorded. */
  drops: number;
  readonly #names: readonly string[];

  /** Unless they were `left` partly in order, it deals so that no picture starts in its place. It needs two or more. */
  constructor(names: readonly string[], random: () => number, left?: WaitPlace['ordering']) {
    this.#names = names;
    const ring = shuffled([...names.keys()], random);
    const dealt = [...names.keys()].map((slot) => ring[(ring.indexOf(slot) + 1) % ring.length] ?? slot);
    this.deal = left?.deal.length === names.length ? [...left.deal] : dealt;
    this.drops = left?.drops ?? 0;
  }

  get isDone(): boolean {
    return this.deal.every((picture, slot) => picture === slot);
  }

  /** The move that puts right the first slot that is wrong. Slots count from 1. */
  get nextMove(): { from: number; to: number } | undefined {
    const slot = this.deal.findIndex((picture, index) => picture !== index);
    return slot < 0 ? undefined : { from: this.deal.indexOf(slot) + 1, to: slot + 1 };
  }

  has(name: string): boolean {
    return this.#names.includes(name);
  }

  putRight(name: string): void {
    const from = this.deal.findIndex((picture, slot) => this.#names[picture] === name && picture !== slot);
    const picture = this.deal[from];
    if (picture === undefined) return;
    this.deal[from] = this.deal[picture] ?? picture;
    this.deal[picture] = picture;
  }
}
