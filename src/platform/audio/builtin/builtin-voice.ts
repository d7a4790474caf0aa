import { systemClock } from '../../../core/util/clock.ts';
import { loadOnce } from '../../../core/util/once.ts';
import { Signal } from '../../../core/util/signal.ts';
import { delay } from '../playback.ts';
import type { ClipMaker, VoiceStatus } from './clip-maker.ts';
import type { Clip, Order } from './protocol.ts';

/** A stored voice is up by then, so a short first line is not lost. */
const START_GRACE_MS = 4000;

/** The page's handle on the built-in voice. The rest of it is fetched when it is first needed, and never before `allow`. */
export class BuiltinVoice {
  /** `status`, `isLate` or `metUnsayable` has changed. */
  readonly changed = new Signal();
  status: VoiceStatus = { state: 'unused' };
  /** The last sentence was only captioned, as it was not made in time. */
  isLate = false;
  /** This session had a sentence that it cannot say. */
  metUnsayable = false;
  /** Called once the stage is ready. */
  allow: () => void = () => undefined;
  readonly #allowed = new Promise<void>((resolve) => {
    this.allow = resolve;
  });
  #graceEnds = 0;
  #maker: ClipMaker | undefined;

  readonly #start = loadOnce(async () => {
    if (this.status.state === 'unused') {
      this.#graceEnds = performance.now() + START_GRACE_MS;
      this.#set({ status: { state: 'loading' } });
    }
    try {
      await this.#allowed;
      const { ClipMaker } = await import('./clip-maker.ts');
      this.#maker = new ClipMaker(systemClock(), (status) => this.#set({ status, isLate: false }));
      return this.#maker;
    } catch (error) {
      this.#set({ status: { state: 'failed' } });
      throw error;
    }
  });

  /** With no orders, it only loads the voice. */
  prepare(orders: readonly Order[]): void {
    this.#start().then(
      (maker) => maker.prepare(orders),
      () => undefined,
    );
  }

  /** Gives nothing if the clip has not come by `deadline`, on the clock of `performance`. */
  async clip(order: Order, deadline: number, signal: AbortSignal): Promise<Clip | undefined> {
    const making = this.#start().then(
      (maker) => maker.make(order),
      () => 'failed' as const,
    );
    const made = await Promise.race([making, delay(Math.max(deadline, this.#graceEnds) - performance.now(), signal)]);
    if (!signal.aborted) this.#set({ isLate: !made, metUnsayable: this.metUnsayable || made === 'unsayable' });
    return typeof made === 'object' ? made : undefined;
  }

  /** Does not wait for the next try of a voice that failed. */
  tryAgain(): void {
    this.#maker?.tryAgain();
  }

  forget(): void {
    this.#maker?.forget();
    this.#set({ isLate: false, metUnsayable: false });
  }

  #set(changes: Partial<Pick<BuiltinVoice, 'status' | 'isLate' | 'metUnsayable'>>): void {
    Object.assign(this, changes);
    this.changed.emit();
  }
}
