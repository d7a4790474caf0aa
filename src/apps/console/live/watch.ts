import { isEvent } from '../../../core/journal/events.ts';
import type { JournalRecord } from '../../../core/journal/records.ts';
import { restore, restoreStage } from '../../../core/journal/restore.ts';
import { fold, type Showing, showingOf } from '../../../core/journal/showing.ts';
import { Signal } from '../../../core/util/signal.ts';
import type { StreamMessage, Update } from '../../../platform/remote/protocol.ts';

const KEPT_EVENTS = 2000;
const CLOCK_SAMPLES = 10;

/** One tablet's screen and events, rebuilt from its stream. */
export class Watch {
  readonly changed = new Signal();
  showing: Showing = showingOf();
  events: JournalRecord[] = [];
  /** False until a snapshot has come, and again after a message is missed. */
  isInStep = false;
  #count = 0;
  #announced = 0;
  #text: string | undefined;
  #clockLeads: number[] = [0];

  /** The tablet's time. The message that took least long to come gives the best estimate. */
  now(): number {
    return Date.now() + Math.max(...this.#clockLeads);
  }

  reset(): void {
    Object.assign(this, { showing: showingOf(), events: [], isInStep: false });
    this.#text = undefined;
    this.#announced = 0;
    this.changed.emit();
  }

  /** The tablet says how many messages it has sent. On ROS that can overtake them, so they get until it next says. */
  expect(count: number, now: number): void {
    if (this.#count < this.#announced) this.isInStep = false;
    this.#announced = count;
    this.#sampleClock(now);
  }

  hear({ count, now, text, isFirst, isLast }: StreamMessage): void {
    if (count !== this.#count + 1) {
      this.isInStep = false;
      this.#text = undefined;
    }
    this.#count = count;
    this.#sampleClock(now);
    if (isFirst) this.#text = '';
    if (this.#text === undefined) return;
    this.#text += text;
    if (!isLast) return;
    const json = this.#text;
    this.#text = undefined;
    this.#update(JSON.parse(json));
  }

  #sampleClock(now: number): void {
    this.#clockLeads = [...(this.isInStep ? this.#clockLeads.slice(-CLOCK_SAMPLES) : []), now - Date.now()];
  }

  /** The tablet's page may be of an earlier release. */
  #update({ stage, records: sent }: Update): void {
    const records = sent.map(restore);
    if (stage) {
      const [first] = records;
      const earlier = this.events.filter(({ run, seq }) => run === first?.run && seq < first.seq);
      Object.assign(this, {
        showing: showingOf(restoreStage(stage)),
        events: [...earlier, ...records],
        isInStep: true,
      });
    } else if (this.isInStep) {
      this.showing = records.reduce(fold, this.showing);
      const events = records.filter(isEvent);
      if (events.length > 0) this.events = [...this.events, ...events].slice(-KEPT_EVENTS);
    }
    this.changed.emit();
  }
}
