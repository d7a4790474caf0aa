import type { Clock } from '../../core/util/clock.ts';
import type { NodeContext } from './node.ts';

/** The node's clock without the `speed` setting, for what concerns the machine rather than the simulation. */
export function realTime({ clock, settings: { speed } }: Pick<NodeContext, 'clock' | 'settings'>): Clock {
  return { now: () => clock.now() / speed, after: (ms, callback) => clock.after(ms * speed, callback) };
}
