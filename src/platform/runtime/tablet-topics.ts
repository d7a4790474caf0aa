import type { Peer, Publisher } from '../../core/bus/bus.ts';
import { FAMILY_NAMES, SAR, type Topic, type TopicFamily, topicFamily } from '../../core/messages/topics.ts';
import type { Draft, OpalCommand } from '../../core/messages/types.ts';
import type { Cancel } from '../../core/util/clock.ts';
import { isBuiltInNode } from '../../ros-nodes/registry.ts';
import type { Settings } from '../client/settings.ts';

export type Output = 'action' | 'scene' | 'storybook' | 'audio' | 'log';
const OUTPUTS: Output[] = ['action', 'scene', 'storybook', 'audio', 'log'];

export type TopicSettings = Pick<Settings, 'profile' | 'topics' | 'nodes' | 'activity' | 'rosbridge'>;

/** The families that a tablet listens on. The first takes any renamed topics. */
export function familiesFor({ profile, topics, nodes, activity }: TopicSettings): TopicFamily[] {
  const names = profile === 'any' ? FAMILY_NAMES : [profile];
  const families = names.map((name, index) => topicFamily(name, index === 0 ? topics : {}));
  const hearsNodes = families.some(
    ({ command, action }) => command.name === SAR.command.name && action.name === SAR.action.name,
  );
  const hasController = activity !== '' || nodes.some((name) => !isBuiltInNode(name));
  return hasController && !hearsNodes ? [...families, SAR] : families;
}

/** Listens on every family, and answers on each that has sent a command, or on the first until one has. */
export class TabletTopics {
  readonly families: TopicFamily[];
  /** When the last command came on each topic. */
  readonly heard = new Map<string, number>();
  readonly #publishers = new Map<string, Publisher<never>>();
  /** A user's node may only listen, and so may a script on a page with no link, so their families are always answered on. */
  readonly #alwaysAnswered: TopicFamily[];
  readonly #subscriptions: Cancel[];

  constructor(bus: Peer, settings: TopicSettings, onCommand: (command: OpalCommand) => void) {
    this.families = familiesFor(settings);
    this.#alwaysAnswered = [
      ...(settings.nodes.every(isBuiltInNode) ? [] : [SAR]),
      ...(settings.rosbridge === '' && settings.activity !== '' ? this.families.slice(0, 1) : []),
    ];
    for (const family of [...this.families, ...this.#alwaysAnswered]) {
      for (const output of OUTPUTS)
        this.#publishers.set(family[output].name, bus.advertise(family[output]) as Publisher<never>);
    }
    const commandTopics = new Map(this.families.map(({ command }) => [command.name, command]));
    this.#subscriptions = [...commandTopics.values()].map((topic) =>
      bus.subscribe(topic, (command) => {
        this.heard.set(topic.name, Date.now());
        onCommand(command);
      }),
    );
  }

  publish<Role extends Output>(output: Role, message: Draft<TopicFamily[Role]['type']>): void {
    const active = this.families.filter(({ command }) => this.heard.has(command.name));
    const answered = [...(active.length > 0 ? active : this.families.slice(0, 1)), ...this.#alwaysAnswered];
    const names = answered.map((family) => family[output].name);
    for (const name of new Set(names)) this.#publishers.get(name)?.(message as never);
  }

  isCommand({ name }: Topic): boolean {
    return this.families.some(({ command }) => command.name === name);
  }

  close(): void {
    for (const cancel of this.#subscriptions) cancel();
  }
}
