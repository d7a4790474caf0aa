import { expose } from 'comlink';
import type { Bus } from '../../../core/bus/bus.ts';
import { serveWorker } from '../../../core/bus/ports.ts';
import type { Cancel } from '../../../core/util/clock.ts';
import type { WorkerGroup } from '../../../ros-nodes/registry.ts';
import type { PageServices, Supervision, WorkerPlan } from './protocol.ts';

const PING_MS = 2000;
// Counted in pings rather than in time, so that a tablet's sleep is not taken for a death.
const MISSED_PINGS = 2;
const MISSED_PINGS_WHILE_LOADING = 20;
const FIRST_RESTART_MS = 250;
const LONGEST_RESTART_MS = 10_000;
// Two deaths this close together are most likely the activity's own doing, such as an endless loop.
const SAME_FAULT_MS = 60_000;

// Each group has one script, so that its worker has all of its code after one request.
const NEW_WORKER: Record<WorkerGroup, () => Worker> = {
  stories: () => new Worker(new URL('./stories-worker.ts', import.meta.url), { type: 'module', name: 'stories' }),
  sound: () => new Worker(new URL('./sound-worker.ts', import.meta.url), { type: 'module', name: 'sound' }),
  sensors: () => new Worker(new URL('./sensors-worker.ts', import.meta.url), { type: 'module', name: 'sensors' }),
};

export interface WorkerOptions {
  name: string;
  /** A user's node is never started again, as it would begin its activity anew under the child's hands. */
  isOwn: boolean;
  plan: WorkerPlan;
  bus: Bus;
  /** New for each life of the worker. `release` frees what that life held. */
  services(): PageServices & { release(): void };
  died(cause: string): void;
}

/** One worker of nodes. If it throws, hangs or vanishes, it is reported, and built-in ones are started again. */
export class NodeWorker {
  readonly #options: WorkerOptions;
  #end: Cancel = () => undefined;
  #restartMs = FIRST_RESTART_MS;
  #diedAt = Number.NEGATIVE_INFINITY;

  constructor(options: WorkerOptions) {
    this.#options = options;
    this.#start();
  }

  stop(): void {
    this.#end();
  }

  #start(crashCause?: string): void {
    const { name, isOwn, plan, bus } = this.#options;
    const worker = isOwn
      ? new Worker(new URL('./own-worker.ts', import.meta.url), { type: 'module', name })
      : NEW_WORKER[name as WorkerGroup]();
    const services = this.#options.services();
    const leaveBus = serveWorker(bus, worker);
    expose(services, worker);
    const send = (message: Supervision): void => worker.postMessage(message);
    let pingsLeft = MISSED_PINGS_WHILE_LOADING;
    const watchdog = setInterval(
      () => (pingsLeft-- > 0 ? send({ ping: true }) : this.#died('it stopped answering')),
      PING_MS,
    );
    worker.onmessage = ({ data }: MessageEvent<Supervision>) => {
      if (data.ping) pingsLeft = data.hasStarted ? MISSED_PINGS : MISSED_PINGS_WHILE_LOADING;
    };
    worker.onerror = (event) => {
      event.preventDefault();
      this.#died(event.message || 'it could not be loaded');
    };
    this.#end = () => {
      clearInterval(watchdog);
      worker.onerror = null;
      worker.terminate();
      leaveBus();
      services.release();
    };
    send({ plan: { ...plan, settings: { ...plan.settings, ...(crashCause && { crashCause }) } }, ping: true });
  }

  #died(cause: string): void {
    this.#end();
    const crashCause = performance.now() - this.#diedAt < SAME_FAULT_MS ? `it crashed twice (${cause})` : undefined;
    this.#diedAt = performance.now();
    const timer = this.#options.isOwn ? undefined : setTimeout(() => this.#start(crashCause), this.#restartMs);
    this.#end = () => clearTimeout(timer);
    this.#restartMs = Math.min(LONGEST_RESTART_MS, this.#restartMs * 2);
    this.#options.died(cause);
  }
}
