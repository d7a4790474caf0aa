import type { RunWriter } from '../../core/journal/journal.ts';
import {
  type Entry,
  type Identity,
  type JournalRecord,
  RECORD_VERSION,
  type SessionFacts,
} from '../../core/journal/records.ts';
import { type Closing, signOfPlay } from '../../core/journal/session-step.ts';
import { SIMULATED_DEVICE } from '../../core/journal/simulated.ts';

export interface RunParts extends Pick<Identity, 'participant' | 'session'> {
  id: string;
  facts: SessionFacts;
  /** Of the content. */
  digest: string;
  now(): number;
}

/** The records of one simulated sitting, which has no reload, and so is one run. */
export class SimulatedRun implements RunWriter {
  readonly identity: Identity;
  readonly run: string;
  readonly runNumber: number;
  readonly records: JournalRecord[] = [];
  closing: Closing | undefined;
  readonly #parts: RunParts;
  #isOpened = false;

  constructor(parts: RunParts) {
    const { participant, session, id } = parts;
    this.#parts = parts;
    this.identity = { participant, session, sitting: id, device: SIMULATED_DEVICE, build: SIMULATED_DEVICE };
    this.run = id;
    this.runNumber = parts.now();
  }

  append(entry: Entry, time = this.#parts.now()): void {
    if (!this.#isOpened && signOfPlay(entry)) {
      this.#isOpened = true;
      this.append({ kind: 'session', event: 'opened', ...this.#parts.facts }, time);
      this.append({ kind: 'session', event: 'content', digest: this.#parts.digest }, time);
    }
    const { run, runNumber, identity, records } = this;
    const seq = records.length + 1;
    records.push({ version: RECORD_VERSION, run, runNumber, seq, ...identity, ...entry, time, steady: time });
  }

  checkpoint(): void {
    // Nothing interrupts a simulated sitting, so it is never resumed.
  }

  /** Only the first call counts. */
  close(closing: Closing): void {
    if (!this.closing) this.append({ kind: 'session', event: 'closed', ...closing });
    this.closing ??= closing;
  }
}
