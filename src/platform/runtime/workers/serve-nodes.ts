import { Bus } from '../../../core/bus/bus.ts';
import { joinPage } from '../../../core/bus/ports.ts';
import { messageOf } from '../../../core/util/errors.ts';
import type { LoadedNode, NodeOfGroup, WorkerGroup } from '../../../ros-nodes/registry.ts';
import type { StartNode } from '../../nodes/node.ts';
import type { WorkerPlan } from './protocol.ts';
import { awaitPlan, contextFor, page, StatusReporter } from './worker-side.ts';

async function run(name: string, start: StartNode, plan: WorkerPlan, bus: Bus): Promise<void> {
  const status = new StatusReporter(name);
  try {
    await start(contextFor(name, plan, bus, status));
    await status.run();
  } catch (error) {
    await status.fail(error);
  }
}

/** Serves a group of built-in nodes. It does not compile unless it is given every one of them. */
export function serveGroup<Group extends WorkerGroup>(nodes: Record<NodeOfGroup<Group>, LoadedNode>): void {
  serveNodes((name) => nodes[name as NodeOfGroup<Group>].start);
}

/** Makes this worker run the nodes that the page asks for. */
export function serveNodes(startOf: (name: string, plan: WorkerPlan) => StartNode): void {
  // Code that loads later imports from the worker's script, and a browser that takes it for another module runs it again.
  if ('isServingNodes' in self) return;
  Object.assign(self, { isServingNodes: true });

  const bus = new Bus((error) => void page.log(`A node failed on a message: ${messageOf(error)}`));
  joinPage(bus, self);
  awaitPlan(async (plan) => {
    await Promise.all(plan.nodes.map((name) => run(name, startOf(name, plan), plan, bus)));
  });

  // The page hears of uncaught errors, but not of rejections, and a node may be stuck after either.
  self.addEventListener('unhandledrejection', ({ reason }) => {
    throw reason;
  });
}
