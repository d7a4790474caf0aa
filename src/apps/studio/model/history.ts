const MOST_STEPS = 200;
const ONE_STEP_MS = 1500;

/** Undo and redo. Quick changes to one thing, such as the letters of a word, are one step. */
export class History<State> {
  #states: State[];
  #at = 0;
  #last: { thing: string; time: number } | undefined;

  constructor(first: State) {
    this.#states = [first];
  }

  get state(): State {
    return this.#states[this.#at] as State;
  }

  get canUndo(): boolean {
    return this.#at > 0;
  }

  get canRedo(): boolean {
    return this.#at < this.#states.length - 1;
  }

  add(state: State, thing?: string): void {
    const time = Date.now();
    const isSameStep = thing !== undefined && this.#last?.thing === thing && time - this.#last.time < ONE_STEP_MS;
    this.#states = [...this.#states.slice(0, this.#at + Number(!isSameStep)), state].slice(-MOST_STEPS);
    this.#at = this.#states.length - 1;
    this.#last = thing === undefined ? undefined : { thing, time };
  }

  /** Back for -1, and forward for 1. */
  step(by: -1 | 1): void {
    this.#at = Math.min(this.#states.length - 1, Math.max(0, this.#at + by));
    this.#last = undefined;
  }
}
