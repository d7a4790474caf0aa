import { type WorkerGroup, workerOf } from '../../../ros-nodes/registry.ts';
import type { Settings } from '../../client/settings.ts';

/** Workers that load their nodes' code while the page is still starting. They do nothing until a session takes them. */

// A script each, so that a worker has all of its code after one request.
const NEW_WORKER: Record<WorkerGroup, () => Worker> = {
  stories: () => new Worker(new URL('./stories-worker.ts', import.meta.url), { type: 'module', name: 'stories' }),
  sound: () => new Worker(new URL('./sound-worker.ts', import.meta.url), { type: 'module', name: 'sound' }),
  sensors: () => new Worker(new URL('./sensors-worker.ts', import.meta.url), { type: 'module', name: 'sensors' }),
};

const waiting = new Map<WorkerGroup, Worker>();

export function startWorkersEarly({ nodes, activity }: Pick<Settings, 'nodes' | 'activity'>): void {
  for (const group of new Set(nodes.flatMap((name) => workerOf(name, activity) ?? []))) {
    const worker = NEW_WORKER[group]();
    // The session then makes another, and reports that one's failure.
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      waiting.delete(group);
    };
    waiting.set(group, worker);
  }
}

export function workerForGroup(group: WorkerGroup): Worker {
  const worker = waiting.get(group) ?? NEW_WORKER[group]();
  waiting.delete(group);
  return worker;
}

export function dropEarlyWorkers(): void {
  for (const worker of waiting.values()) worker.terminate();
  waiting.clear();
}
