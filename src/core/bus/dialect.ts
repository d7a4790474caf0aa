import { snakeCase } from '../messages/conform-message.ts';
import { isRecord } from '../messages/fields.ts';
import { ACTION_TYPES } from '../messages/robot-types.ts';
import type { Topic } from '../messages/topics.ts';

/** How one ROS installation spells our topics, types and fields. */
export interface Dialect {
  ros: 1 | 2;
  /** What the installation calls `sar_opal_msgs`. */
  package: string;
  /** Put before every topic name, so that several tablets can share one ROS graph. */
  namespace: string;
}

export const DEFAULT_DIALECT: Dialect = { ros: 1, package: 'sar_opal_msgs', namespace: '' };

/** ROS 2 has no ROS 1 actions, and its bridge would refuse their topics. */
export function existsIn({ ros }: Dialect, { type }: Topic): boolean {
  return ros === 1 || !Object.hasOwn(ACTION_TYPES, type);
}

/** Topics under `/opal/` carry the tablet's name already, and the console finds them there. */
export function wireName({ name }: Topic, { namespace }: Dialect): string {
  return namespace && !name.startsWith('/opal/') ? `/${namespace.replace(/^\/|\/$/g, '')}${name}` : name;
}

export function wireType({ type }: Topic, dialect: Dialect): string {
  return type.replace(/^sar_opal_msgs(?=\/)/, dialect.package);
}

// Left to its defaults, rosbridge keeps 10 or 100 messages, and a burst of loads is longer.
export const QUEUE_SIZE = 5000;
const STREAM_DEPTH = 10;
const STREAM_TYPES = /^(sensor|nav|geometry)_msgs\//;

/**
 * What a subscription asks of ROS 2. A bridge that does not know `qos` ignores it. Sensors often publish best-effort,
 * which a reliable subscriber would not hear.
 */
export function wireQos({ type }: Topic, { ros }: Dialect): { qos?: object } {
  if (ros === 1) return {};
  const [reliability, depth] = STREAM_TYPES.test(type) ? ['best_effort', STREAM_DEPTH] : ['reliable', QUEUE_SIZE];
  return { qos: { history: 'keep_last', depth, reliability, durability: 'volatile' } };
}

function snakeCaseKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(snakeCaseKeys);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [snakeCase(key), snakeCaseKeys(inner)]));
}

export function wireMessage(message: unknown, { ros }: Dialect): unknown {
  return ros === 2 ? snakeCaseKeys(message) : message;
}
