import type { Bus } from '../../core/bus/bus.ts';
import { STAGE_COVERED, STAGE_HIDDEN, STAGE_QUERY } from '../../core/messages/topics.ts';
import { Signal } from '../../core/util/signal.ts';

/** Whether the adult's screen or the PIN prompt covers the stage. It tells the nodes whenever the child cannot see the stage. */
export class StageCover {
  readonly changed = new Signal();
  readonly #bus: Bus;
  #isOn: boolean;
  #isPrompting = false;
  #isOnBreak = false;

  constructor(bus: Bus, isOn: boolean) {
    this.#bus = bus;
    this.#isOn = isOn;
    bus.subscribe(STAGE_QUERY, () => this.#tellNodes());
    document.addEventListener('visibilitychange', () => this.#tellNodes());
  }

  get isOn(): boolean {
    return this.#isOn;
  }

  get isPrompting(): boolean {
    return this.#isPrompting;
  }

  /** Either way, the PIN prompt goes. */
  set(isOn: boolean): void {
    this.#change(isOn, false);
  }

  /** The PIN prompt takes the place of any screen, with no moment of play between them. */
  prompt(): void {
    this.#change(false, true);
  }

  /** The child's break covers the stage too, so every node's timers stand still for it. */
  setOnBreak(isOnBreak: boolean): void {
    if (isOnBreak === this.#isOnBreak) return;
    this.#isOnBreak = isOnBreak;
    this.#tellNodes();
  }

  #change(isOn: boolean, isPrompting: boolean): void {
    this.#isOn = isOn;
    this.#isPrompting = isPrompting;
    this.#tellNodes();
    this.changed.emit();
  }

  #tellNodes(): void {
    const isCovered = this.#isOn || this.#isPrompting;
    this.#bus.publish(STAGE_COVERED, { data: isCovered });
    this.#bus.publish(STAGE_HIDDEN, { data: document.hidden || isCovered || this.#isOnBreak });
  }
}
