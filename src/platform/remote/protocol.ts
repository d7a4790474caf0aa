import type { LinkState } from '../../core/bus/link.ts';
import type { GameHost } from '../../core/journal/game-turns.ts';
import type { Ending, Identity, JournalRecord } from '../../core/journal/records.ts';
import type { StepName } from '../../core/journal/session-step.ts';
import type { GameCommandName, GameStateName } from '../../core/messages/constants.ts';
import { isRecord } from '../../core/messages/fields.ts';
import type { Stage } from '../../core/stage/state.ts';
import type { Alert } from '../client/alerts.ts';
import type { NodeStatus } from '../nodes/node.ts';

/** What consoles and tablets say to each other: JSON in a std_msgs/String, so that any rosbridge carries it. */

export const PROTOCOL_VERSION = 1;

/** Who plays a session: the tablet alone, the tablet's game with a robot's voice, or a controller on ROS. */
export type SessionMode = 'tablet' | 'robot' | 'controller';

/** In characters: a marker's name, and a note or a line for the robot. */
export const LONGEST_TEXT = { marker: 200, line: 2000 };

export type SessionName = Pick<Identity, 'participant' | 'session'>;

export function isSameSession(a: SessionName, b: SessionName): boolean {
  return a.participant === b.participant && a.session === b.session;
}

/** Why a control is refused by a tablet that is no longer in the session that it was meant for. */
export function movedOnProblem(meantFor: SessionName, now: SessionName): string {
  const describe = ({ participant, session }: SessionName): string =>
    participant ? `${participant}, session ${session}` : 'a visit with no participant';
  return `that was meant for ${describe(meantFor)}, and the tablet has moved on to ${describe(now)}`;
}

/** What a console can ask of one tablet. Each has its handler in controls.ts. */
export interface Controls {
  start: { participant: string; session: number; cast: SessionMode };
  /** Answered with a `NextSession`. */
  standing: { participant: string };
  game: { command: GameCommandName };
  command: { command: number; properties: string };
  say: { text: string };
  /** Answered with the name as it was recorded. */
  marker: { name: string };
  note: { text: string };
  /** Takes back the note that is this record. */
  withdraw: { run: string; seq: number };
  stop: Record<never, never>;
  /** Says the open question again, or else the last line. */
  repeat: Record<never, never>;
  /** The option that the child pointed at or said. */
  answer: { name: string };
  /** Answered with the paths of the pictures in the tablet's pack, and with a `PicturePiece` of one. */
  pictures: Record<never, never>;
  picture: { path: string; offset: number };
  sound: { sound: number; command: number; arg: string };
  uncover: Record<never, never>;
}

export interface PicturePiece {
  base64: string;
  isLast: boolean;
}

/** On a bridge that others may share, a tablet in a study obeys only a message that names that study. */
export type ControlMessage = {
  study?: string;
} /** Every tablet answers with its status, and the one being watched streams for a while longer. */ & (
  | { kind: 'call'; watching: string; wantsSnapshot: boolean }
  /** That tablet sends its sensors' samples for a while longer. */
  | { kind: 'plotting'; to: string }
  /** Every tablet asks its own server what has changed. `delete` means no more than that, whoever it names. */
  | { kind: 'changed' | 'delete' }
  /** With `meantFor`, it is refused once the tablet has moved on to another session. A note still goes to its own. */
  | { kind: 'control'; to: string; request: string; name: keyof Controls; details: unknown; meantFor?: SessionName }
);

/** Where the child is in their session. */
export interface ChildPlace {
  story: string;
  level: number | null;
  /** The one that is open. `waitLeftMs` is undefined until it has been spoken, and under a controller on ROS. */
  question?: {
    text: string;
    target: string;
    options: { name: string; meaning: string; isRight: boolean }[];
    waitLeftMs?: number;
  };
  /** Of the questions that are over, those that were right at the first press. */
  done: number;
  rightFirstTime: number;
  playLeftMs?: number;
  isPaused: boolean;
  /** The child has asked for a break. */
  isOnBreak?: boolean;
  hasSpoken: boolean;
}

export interface TabletStatus {
  /** Of this page load. Controls are addressed to it. */
  id: string;
  name: string;
  device: string;
  build: string;
  /** Undefined for a tablet that is in no study yet. */
  study?: string;
  participant: string;
  session: number;
  /** `open` from the first thing played until it ends. */
  sitting?: 'open' | Ending;
  step: StepName;
  /** It heeds `meantFor`, and so gives a note on an earlier session to that session. Earlier releases do not. */
  takesLateNotes?: true;
  /** Sent only to a console that is watching this tablet. */
  place?: ChildPlace;
  /** The id of the pack that it has imported, if it uses one. */
  pack?: string;
  /** The robot's bridge that this tablet uses or remembers. Empty for none. */
  rosbridge: string;
  namespace: string;
  link: LinkState | 'none';
  /** The state of the game to which controls go, its SAR number, and what runs it. */
  game: GameStateName | undefined;
  gameNumber: number;
  gameHost: GameHost;
  /** The name of the activity in play in the page, or waiting there for its turn. Empty for none. */
  activity: string;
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

type AddedFields = 'step' | 'gameNumber' | 'gameHost' | 'activity';

/** A status as it arrives. A tablet may still run an earlier release, which sends fewer fields. */
export type SentStatus = Omit<TabletStatus, AddedFields> & Partial<Pick<TabletStatus, AddedFields>>;

/** Fills in what an earlier release does not send. It followed only game 0, and its one activity was `stories`. */
export function restoreStatus(status: SentStatus): TabletStatus {
  const { sitting, nodes = {}, link } = status;
  const outside = link === 'none' ? 'none' : 'controller';
  const begun = sitting === 'open' ? 'playing' : 'ended';
  return {
    step: sitting === undefined ? 'waiting' : begun,
    gameNumber: 0,
    gameHost: 'stories' in nodes ? 'page' : outside,
    activity: 'stories' in nodes ? 'stories' : '',
    ...status,
  };
}

export interface Reply {
  problem?: string;
  result?: unknown;
}

export type StatusMessage =
  { kind: 'status'; status: SentStatus } | { kind: 'gone'; id: string } | ({ kind: 'reply'; request: string } & Reply);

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
