import { Bus } from '../../../core/bus/bus.ts';
import { joinPage } from '../../../core/bus/ports.ts';
import { messageOf } from '../../../core/util/errors.ts';
import type { StartNode } from '../../nodes/node.ts';
import { checkedContext } from '../../nodes/own/checked-context.ts';
import { importOwnModule } from './own-module.ts';
import { awaitPlan, contextFor, StatusReporter } from './worker-side.ts';

/** The entry point of the worker of one of the user's own nodes. */

async function load(name: string): Promise<StartNode> {
  const { start } = await importOwnModule(name);
  if (typeof start !== 'function') throw new Error('Its file must export a function named start.');
  return start as StartNode;
}

awaitPlan(async (plan) => {
  const [name = ''] = plan.nodes;
  const status = new StatusReporter(name);
  // As in ROS, one callback that throws does not stop the others.
  const failed = (error: unknown): unknown => (status.hasFailed ? context.log(messageOf(error)) : status.fail(error));
  const bus = new Bus(failed);
  const context = checkedContext(contextFor(name, plan, bus, status));
  joinPage(bus, self);
  self.addEventListener('error', (event) => {
    event.preventDefault();
    failed(event.error ?? event.message);
  });
  self.addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    failed(event.reason);
  });
  try {
    // It is not waited for, as an async `start` may run the whole activity.
    Promise.resolve((await load(name))(context)).catch(failed);
    // One that throws at once has done so by now.
    await undefined;
    await status.run();
  } catch (error) {
    failed(error);
  }
});
