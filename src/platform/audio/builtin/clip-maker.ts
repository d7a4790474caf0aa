import type { Cancel, Clock } from '../../../core/util/clock.ts';
import type { Clip, Order, Report } from './protocol.ts';

/** About three minutes of speech. */
const KEPT_BYTES = 6e6;
const MOST_KEPT = 200;
const MOST_AHEAD = 32;
const LOAD_SILENCE_MS = 30_000;
const MAKE_TIMEOUT_MS = 15_000;
const FIRST_RETRY_MS = 5000;
const LONGEST_RETRY_MS = 300_000;

export interface VoiceStatus {
  /** `failed` lasts through each new try, until one works. */
  state: 'unused' | 'loading' | 'ready' | 'failed';
  /** Whether it is kept for offline use, once that is known. */
  isStored?: boolean;
}

export type Made = Clip | 'unsayable' | 'failed';

interface Job {
  order: Order;
  /** Those who need it now. A job with none is only ahead of its turn. */
  waiting: ((made: Made) => void)[];
}

const keyOf = ({ text, rate }: Order): string => `${rate} ${text}`;

function startWorker(): Worker {
  return new Worker(new URL('./voice-worker.ts', import.meta.url), { type: 'module', name: 'voice' });
}

/** Has the worker make one sentence at a time, keeps the latest, and replaces a worker that fails or hangs. */
export class ClipMaker {
  #status: VoiceStatus = { state: 'loading' };
  readonly #clock: Clock;
  readonly #onStatus: (status: VoiceStatus) => void;
  /** Least recently wanted first. */
  readonly #kept = new Map<string, Clip | 'unsayable'>();
  #queue: Job[] = [];
  #current: Job | undefined;
  #worker: Worker | undefined;
  #cancelTimer: Cancel | undefined;
  #retryMs = FIRST_RETRY_MS;

  constructor(clock: Clock, onStatus: (status: VoiceStatus) => void) {
    this.#clock = clock;
    this.#onStatus = onStatus;
    this.tryAgain();
  }

  /** Goes before all that is only being made ahead. */
  make(order: Order): Promise<Made> {
    const known = this.#recall(order);
    if (known) return Promise.resolve(known);
    if (this.#status.state === 'failed') return Promise.resolve('failed');
    return new Promise((resolve) => {
      const job = this.#jobFor(order) ?? { order, waiting: [] };
      job.waiting.push(resolve);
      if (job !== this.#current) this.#enqueue([job]);
    });
  }

  /** The newest plan goes first, as the game may have left the older ones behind. */
  prepare(orders: readonly Order[]): void {
    const distinct = new Map(orders.slice(0, MOST_AHEAD).map((order) => [keyOf(order), order]));
    const jobs = [...distinct.values()]
      .filter((order) => !this.#recall(order))
      .map((order) => this.#jobFor(order) ?? { order, waiting: [] });
    const urgent = this.#queue.filter(({ waiting }) => waiting.length > 0).slice(0, 1);
    this.#enqueue([...urgent, ...jobs.filter((job) => job !== this.#current)]);
  }

  /** Drops what was made for one child, whose name is in it. */
  forget(): void {
    this.#kept.clear();
    this.#abandon(this.#queue.splice(0));
  }

  /** Starts a worker, unless one is running. */
  tryAgain(): void {
    if (this.#worker) return;
    this.#failAfter(LOAD_SILENCE_MS);
    try {
      const worker = startWorker();
      this.#worker = worker;
      worker.onmessage = ({ data }: MessageEvent<Report>) => worker === this.#worker && this.#hear(data);
      worker.onerror = (event) => {
        event.preventDefault();
        if (worker === this.#worker) this.#fail();
      };
    } catch {
      this.#fail();
    }
  }

  #recall(order: Order): Made | undefined {
    const key = keyOf(order);
    const known = this.#kept.get(key);
    this.#kept.delete(key);
    if (known) this.#kept.set(key, known);
    return known;
  }

  #jobFor(order: Order): Job | undefined {
    return [this.#current, ...this.#queue].find((job) => job && keyOf(job.order) === keyOf(order));
  }

  #enqueue(first: Job[]): void {
    this.#queue = [...new Set([...first, ...this.#queue])];
    this.#abandon(this.#queue.splice(MOST_AHEAD));
    this.#makeNext();
  }

  #abandon(jobs: Job[]): void {
    for (const resolve of jobs.flatMap(({ waiting }) => waiting)) resolve('failed');
  }

  #makeNext(): void {
    if (this.#current || this.#status.state !== 'ready') return;
    this.#cancelTimer?.();
    this.#current = this.#queue.shift();
    if (!this.#current) return;
    this.#failAfter(MAKE_TIMEOUT_MS);
    this.#worker?.postMessage(this.#current.order);
  }

  #hear(report: Report): void {
    if (report.kind === 'failed') this.#fail();
    else if (report.kind === 'made') this.#finish(report.clip ?? 'unsayable');
    else if (report.kind === 'ready') this.#setStatus({ state: 'ready' });
    else if (report.kind === 'stored') this.#setStatus({ isStored: report.isStored });
    else if (this.#status.state !== 'ready') this.#failAfter(LOAD_SILENCE_MS);
    this.#makeNext();
  }

  #finish(made: Clip | 'unsayable'): void {
    const job = this.#current;
    if (!job) return;
    this.#current = undefined;
    this.#retryMs = FIRST_RETRY_MS;
    this.#kept.set(keyOf(job.order), made);
    let bytes = 0;
    for (const [index, [key, clip]] of [...this.#kept].reverse().entries()) {
      bytes += clip === 'unsayable' ? 0 : clip.wav.length;
      if (bytes > KEPT_BYTES || index >= MOST_KEPT) this.#kept.delete(key);
    }
    for (const resolve of job.waiting) resolve(made);
  }

  #failAfter(ms: number): void {
    this.#cancelTimer?.();
    this.#cancelTimer = this.#clock.after(ms, () => this.#fail());
  }

  #fail(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#abandon([...(this.#current ? [this.#current] : []), ...this.#queue.splice(0)]);
    this.#current = undefined;
    this.#cancelTimer?.();
    this.#cancelTimer = this.#clock.after(this.#retryMs, () => this.tryAgain());
    this.#retryMs = Math.min(LONGEST_RETRY_MS, this.#retryMs * 2);
    this.#setStatus({ state: 'failed' });
  }

  #setStatus(changes: Partial<VoiceStatus>): void {
    this.#status = { ...this.#status, ...changes };
    this.#onStatus(this.#status);
  }
}
