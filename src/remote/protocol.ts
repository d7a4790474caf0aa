import type { LinkState } from '../bus/link.ts';
import type { Alert } from '../client/alerts.ts';
import type { JournalRecord } from '../journal/records.ts';
import type { GameCommandName, GameStateName } from '../messages/constants.ts';
import { isRecord } from '../messages/fields.ts';
import { type Topic, topic } from '../messages/topics.ts';
import type { NodeStatus } from '../nodes/node.ts';
import type { Stage } from '../stage/state.ts';

/** What consoles and tablets say to each other: JSON in a std_msgs/String, so that any rosbridge carries it. */

export const PROTOCOL_VERSION = 1;

export const CONSOLE_TOPICS = {
  control: topic('/opal/console/control', 'std_msgs/String'),
  status: topic('/opal/console/status', 'std_msgs/String'),
  samples: topic('/opal/console/samples', 'std_msgs/String'),
  stream: topic('/opal/console/stream', 'std_msgs/String'),
} as const;

export function isConsoleTopic({ name }: Topic): boolean {
  return name.startsWith('/opal/console/');
}

/** Who plays a session: the tablet alone, the tablet's game with a robot's voice, or a controller on ROS. */
export type SessionMode = 'tablet' | 'robot' | 'controller';

/** What a console can ask of one tablet. Each has its handler in controls.ts. */
export interface Controls {
  start: { participant: string; session: number; cast: SessionMode };
  /** Answered with a `NextSession`. */
  standing: { participant: string };
  game: { command: GameCommandName };
  command: { command: number; properties: string };
  say: { text: string };
  marker: { name: string };
  sound: { sound: number; command: number; arg: string };
  uncover: Record<never, never>;
}

export type ControlMessage =
  /** Every tablet answers with its status, and the one being watched streams for a while longer. */
  | { kind: 'call'; watching: string; wantsSnapshot: boolean }
  /** That tablet sends its sensors' samples for a while longer. */
  | { kind: 'plotting'; to: string }
  /** Every tablet deletes this participant. */
  | { kind: 'delete'; participant: string }
  | { kind: 'control'; to: string; request: string; name: keyof Controls; details: unknown };

export interface TabletStatus {
  /** Of this page load. Controls are addressed to it. */
  id: string;
  name: string;
  device: string;
  build: string;
  participant: string;
  session: number;
  /** The robot's bridge that this tablet uses or remembers. Empty for none. */
  rosbridge: string;
  namespace: string;
  link: LinkState | 'none';
  game: GameStateName | undefined;
  hasHeardCommands: boolean;
  /** Why the child cannot see the stage, if they cannot. */
  screen: 'stage' | 'covered' | 'hidden' | 'exited';
  sound: string;
  nodes: Record<string, NodeStatus>;
  alerts: (Alert & { key: string })[];
  /** The `count` of its last stream message, by which a console notices that it has missed one. */
  streamed: number;
  /** The tablet's clock, which may differ from the console's. */
  now: number;
}

export interface Reply {
  problem?: string;
  result?: unknown;
}

export type StatusMessage =
  | { kind: 'status'; status: TabletStatus }
  | { kind: 'gone'; id: string }
  | ({ kind: 'reply'; request: string } & Reply);

export interface Update {
  /** When present, it already shows the effect of `records`, which are then the latest events. */
  stage?: Stage;
  records: JournalRecord[];
}

/** The JSON of an `Update`, in as many parts as keep each message small. */
export interface StreamMessage {
  kind: 'part';
  from: string;
  count: number;
  now: number;
  text: string;
  isFirst: boolean;
  isLast: boolean;
}

/** What each node has published since the last of these, as its time followed by its values. */
export interface SamplesMessage {
  kind: 'samples';
  from: string;
  now: number;
  samples: Record<string, number[][]>;
}

export function encode(message: ControlMessage | StatusMessage | StreamMessage | SamplesMessage): { data: string } {
  return { data: JSON.stringify({ version: PROTOCOL_VERSION, ...message }) };
}

/** Undefined for what is not a message of this version. */
export function decode<Message>({ data }: { data: string }): Message | undefined {
  try {
    const message: unknown = JSON.parse(data);
    return isRecord(message) && message.version === PROTOCOL_VERSION ? (message as Message) : undefined;
  } catch {
    return undefined;
  }
}
