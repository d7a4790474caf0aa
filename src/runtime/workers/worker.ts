import { Bus } from '../../bus/bus.ts';
import { joinPage } from '../../bus/ports.ts';
import type { StartNode } from '../../nodes/node.ts';
import { isBuiltInNode, NODES } from '../../nodes/registry.ts';
import { messageOf } from '../../util/errors.ts';
import type { Supervision, WorkerPlan } from './protocol.ts';
import { awaitPlan, contextFor, page, StatusReporter } from './worker-side.ts';

/** The entry point of a worker of built-in nodes. */

async function run(name: string, start: StartNode, plan: WorkerPlan, bus: Bus): Promise<void> {
  const status = new StatusReporter(name);
  try {
    await start(contextFor(name, plan, bus, status));
    await status.run();
  } catch (error) {
    await status.fail(error);
  }
}

function serve(): void {
  const bus = new Bus((error) => void page.log(`A node failed on a message: ${messageOf(error)}`));
  joinPage(bus, self);

  self.addEventListener('message', ({ data: { load = [] } }: MessageEvent<Supervision>) => {
    for (const name of load) void NODES[name].load();
  });

  awaitPlan(async (plan) => {
    // All load before any starts, so that none misses another's first message.
    const loading = plan.nodes.filter(isBuiltInNode).map(async (name) => ({ name, ...(await NODES[name].load()) }));
    await Promise.all((await Promise.all(loading)).map(({ name, start }) => run(name, start, plan, bus)));
  });

  // The page hears of uncaught errors, but not of rejections, and a node may be stuck after either.
  self.addEventListener('unhandledrejection', ({ reason }) => {
    throw reason;
  });
}

// The nodes' code imports from this script, and a browser that takes it for another module then runs it again.
if (!('isServingNodes' in self)) serve();
Object.assign(self, { isServingNodes: true });
