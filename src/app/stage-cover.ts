import type { Bus } from '../bus/bus.ts';
import { STAGE_HIDDEN, STAGE_QUERY } from '../messages/topics.ts';
import { Signal } from '../util/signal.ts';

/** Whether the adult's screen covers the stage. It tells the nodes whenever the child cannot see the stage. */
export class StageCover {
  readonly changed = new Signal();
  readonly #bus: Bus;
  #isOn: boolean;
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

  set(isOn: boolean): void {
    this.#isOn = isOn;
    this.#tellNodes();
    this.changed.emit();
  }

  /** The child's break covers the stage too, so every node's timers stand still for it. */
  setOnBreak(isOnBreak: boolean): void {
    if (isOnBreak === this.#isOnBreak) return;
    this.#isOnBreak = isOnBreak;
    this.#tellNodes();
  }

  #tellNodes(): void {
    this.#bus.publish(STAGE_HIDDEN, { data: document.hidden || this.#isOn || this.#isOnBreak });
  }
}
