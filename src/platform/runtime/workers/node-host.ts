import type { Bus } from '../../../core/bus/bus.ts';
import type { Cancel, Clock } from '../../../core/util/clock.ts';
import { groupBy } from '../../../core/util/group-by.ts';
import { Signal } from '../../../core/util/signal.ts';
import { workerOf } from '../../../ros-nodes/registry.ts';
import type { Settings } from '../../client/settings.ts';
import type { NodeStatus } from '../../nodes/node.ts';
import type { ChildProfile } from '../../study/child-profile.ts';
import type { Tablet } from '../tablet.ts';
import { NodeWorker } from './node-worker.ts';
import { pageServices, type ServiceParts } from './page-services.ts';

const OWN_START_TIMEOUT_MS = 10_000;

/** Runs a session's nodes: the built-in ones in a worker for each group, and each of the user's own in another. */
export class NodeHost {
  readonly statuses = new Map<string, NodeStatus>();
  readonly changed = new Signal<string>();
  /** Settles when every node is running or has failed. */
  readonly started: Promise<void>;
  readonly #tablet: Tablet;
  readonly #activity: string;
  readonly #workers: NodeWorker[];
  readonly #cancelStartTimeout: Cancel;

  constructor(parts: ServiceParts & { bus: Bus; clock: Clock }, settings: Settings, child: ChildProfile) {
    const { nodes, activity, ownActivities, participant, session, speed, robot, options, seed, telling } = settings;
    const hasToucan = nodes.includes('robot');
    this.#tablet = parts.tablet;
    this.#activity = activity;
    for (const name of nodes) this.statuses.set(name, { state: 'starting', detail: '' });
    this.started = new Promise((resolve) => {
      const check = (): unknown => [...this.statuses.values()].every(({ state }) => state !== 'starting') && resolve();
      this.changed.listen(check);
      check();
    });
    const groups = groupBy(nodes, (name) => workerOf(name, activity) ?? `own ${name}`);
    this.#workers = [...groups].map(([group, members]) => {
      const isOwn = group.startsWith('own ');
      return new NodeWorker({
        name: group,
        isOwn,
        plan: {
          nodes: members,
          ownActivities,
          settings: { participant, session, speed, robot, options, child, telling, hasToucan },
          seed,
        },
        bus: parts.bus,
        services: () =>
          pageServices(
            parts,
            (name, status) => this.#setStatus(name, status),
            members.includes(activity) ? activity : '',
          ),
        died: (cause) => {
          const detail = `Its worker died (${cause})${isOwn ? '' : ' and is being restarted'}.`;
          for (const name of members) this.#setStatus(name, { state: 'failed', detail });
        },
      });
    });
    this.#cancelStartTimeout = parts.clock.after(OWN_START_TIMEOUT_MS, () => this.#stopWaitingForOwnNodes());
  }

  stop(): void {
    this.#cancelStartTimeout();
    for (const worker of this.#workers) worker.stop();
  }

  /** One that starts later after all is then reported as running. */
  #stopWaitingForOwnNodes(): void {
    const detail = `It has not started in ${OWN_START_TIMEOUT_MS / 1000} s.`;
    for (const [name, { state }] of this.statuses)
      if (state === 'starting' && !workerOf(name, this.#activity)) this.#setStatus(name, { state: 'failed', detail });
  }

  #setStatus(name: string, status: NodeStatus): void {
    this.statuses.set(name, status);
    if (status.state === 'failed') this.#tablet.log(`${name}: ${status.detail}`);
    this.changed.emit(name);
  }
}
