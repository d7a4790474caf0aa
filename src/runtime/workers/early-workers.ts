import { isBuiltInNode, NODES } from '../../nodes/registry.ts';
import { groupBy } from '../../util/group-by.ts';
import type { Supervision } from './protocol.ts';

/** Workers that load their nodes' code while the page is still starting. They do nothing until a session takes them. */

const waiting = new Map<string, Worker>();

const newWorker = (name: string): Worker =>
  new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name });

export function startWorkersEarly(nodes: readonly string[]): void {
  for (const [group, members] of groupBy(nodes.filter(isBuiltInNode), (name) => NODES[name].worker)) {
    const worker = newWorker(group);
    // The session then makes another, and reports that one's failure.
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      waiting.delete(group);
    };
    worker.postMessage({ load: members } satisfies Supervision);
    waiting.set(group, worker);
  }
}

export function workerForGroup(group: string): Worker {
  const worker = waiting.get(group) ?? newWorker(group);
  waiting.delete(group);
  return worker;
}

export function dropEarlyWorkers(): void {
  for (const worker of waiting.values()) worker.terminate();
  waiting.clear();
}
