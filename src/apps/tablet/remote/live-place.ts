import { collect } from '../../../core/journal/archive.ts';
import type { JournalRecord } from '../../../core/journal/records.ts';
import { restore } from '../../../core/journal/restore.ts';
import { inRunOrder } from '../../../core/journal/run-order.ts';
import type { BrowserStore } from '../../../core/journal/store.ts';
import type { Cancel } from '../../../core/util/clock.ts';
import { Signal } from '../../../core/util/signal.ts';
import { withTimeout } from '../../../core/util/timeout.ts';
import { PlaceFollower } from '../../../platform/remote/place-follower.ts';
import type { Session } from '../../../platform/runtime/session.ts';

const READ_TIMEOUT_MS = 2000;

/** Where the child is. It reads the sitting's records only once a console asks, and follows them until `stop`. */
export class LivePlace {
  readonly changed = new Signal();
  /** Undefined until the records so far have been read. */
  follower: PlaceFollower | undefined;
  readonly #store: BrowserStore;
  #following: { run: string; ready: Promise<PlaceFollower>; stop: Cancel } | undefined;

  constructor(store: BrowserStore) {
    this.#store = store;
  }

  follow({ sitting, journal }: Session): Promise<PlaceFollower> {
    if (this.#following?.run === sitting.run) return this.#following.ready;
    this.stop();
    const { identity, run } = sitting;
    const follower = new PlaceFollower(identity);
    const isOurs = (each: { sitting?: string }): boolean => each.sitting === identity.sitting;
    const early = journal.unwritten.filter(isOurs).map(restore);
    const stop = journal.appended.listen((record) => {
      if (!isOurs(record)) return;
      if (this.follower !== follower) early.push(record);
      else follower.hear(record);
      if (['question', 'answer', 'story', 'pause', 'button', 'control', 'robot'].includes(record.kind))
        this.changed.emit();
    });
    const read = async (): Promise<JournalRecord[]> => {
      const runs = (await this.#store.runs()).filter(isOurs).sort(inRunOrder);
      return (await Promise.all(runs.map((each) => collect(this.#store.read(each))))).flat().map(restore);
    };
    // With its storage failing, the tablet can still say where the child is from now on.
    const ready = withTimeout(read(), READ_TIMEOUT_MS)
      .catch(() => [])
      .then((stored) => {
        for (const record of [...stored, ...early.splice(0)]) follower.hear(record);
        if (this.#following?.run === run) this.follower = follower;
        this.changed.emit();
        return follower;
      });
    this.#following = { run, ready, stop };
    return ready;
  }

  stop(): void {
    this.#following?.stop();
    this.#following = undefined;
    this.follower = undefined;
  }
}
