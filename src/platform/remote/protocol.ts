import * as v from 'valibot';
import type { LinkState } from '../../core/bus/link.ts';
import type { GameHost } from '../../core/journal/game-turns.ts';
import type { Ending, JournalRecord } from '../../core/journal/records.ts';
import type { StepName } from '../../core/journal/session-step.ts';
import type { GameStateName } from '../../core/messages/constants.ts';
import type { Stage } from '../../core/stage/state.ts';
import {
  anyName,
  anyObject,
  byName,
  FLAG,
  fits,
  NUMBER,
  parseAs,
  type Shape,
  TEXT,
  type TypeOf,
} from '../../core/util/shapes.ts';
import type { Alert } from '../client/alerts.ts';
import type { Restore } from '../client/stored.ts';
import type { NodeStatus } from '../nodes/node.ts';
import type { Controls } from './control-details.ts';

/** What consoles and tablets say to each other: JSON in a std_msgs/String, so that any rosbridge carries it. */

export const PROTOCOL_VERSION = 1;

export { type Controls, LONGEST_TEXT, type SessionMode } from './control-details.ts';

const SESSION_NAME = v.object({ participant: TEXT, session: NUMBER });
export type SessionName = TypeOf<typeof SESSION_NAME>;

export function isSameSession(a: SessionName, b: SessionName): boolean {
  return a.participant === b.participant && a.session === b.session;
}

/** Why a control is refused by a tablet that is no longer in the session that it was meant for. */
export function movedOnProblem(meantFor: SessionName, now: SessionName): string {
  const describe = ({ participant, session }: SessionName): string =>
    participant ? `${participant}, session ${session}` : 'a visit with no participant';
  return `that was meant for ${describe(meantFor)}, and the tablet has moved on to ${describe(now)}`;
}

export interface PicturePiece {
  base64: string;
  isLast: boolean;
}

/** On a bridge that others may share, a tablet in a study obeys only a message that names that study. */
const study = v.optional(TEXT);

export const CONTROL_MESSAGE = v.variant('kind', [
  // Every tablet answers with its status, and the one being watched streams for a while longer.
  v.object({ kind: v.literal('call'), study, watching: v.optional(TEXT), wantsSnapshot: v.optional(FLAG) }),
  // That tablet sends its sensors' samples for a while longer.
  v.object({ kind: v.literal('plotting'), study, to: TEXT }),
  // Every tablet asks its own server what has changed. `delete` means no more than that, whoever it names.
  v.object({ kind: v.picklist(['changed', 'delete']), study }),
  v.object({
    kind: v.literal('control'),
    study,
    to: TEXT,
    request: TEXT,
    // The name and the details are checked as the control is run, so that the console hears what is wrong with them.
    name: anyName<keyof Controls>(),
    details: v.optional(v.unknown()),
    /** It is refused once the tablet has moved on to another session. A note still goes to its own. */
    meantFor: v.optional(SESSION_NAME),
  }),
]);
export type ControlMessage = TypeOf<typeof CONTROL_MESSAGE>;

/** Where the child is in their session. */
const CHILD_PLACE = v.object({
  story: TEXT,
  level: v.nullable(NUMBER),
  /** The one that is open. `waitLeftMs` is undefined until it has been spoken, and under a controller on ROS. */
  question: v.optional(
    v.object({
      text: TEXT,
      target: TEXT,
      options: v.array(v.object({ name: TEXT, meaning: TEXT, isRight: FLAG })),
      waitLeftMs: v.optional(NUMBER),
    }),
  ),
  /** Of the questions that are over, those that were right at the first press. */
  done: NUMBER,
  rightFirstTime: NUMBER,
  playLeftMs: v.optional(NUMBER),
  isPaused: FLAG,
  /** The child has asked for a break. */
  isOnBreak: v.optional(FLAG),
  hasSpoken: FLAG,
});
export type ChildPlace = TypeOf<typeof CHILD_PLACE>;

const TABLET_STATUS = v.object({
  /** Of this page load. Controls are addressed to it. */
  id: TEXT,
  name: TEXT,
  device: TEXT,
  build: TEXT,
  /** Undefined for a tablet that is in no study yet. */
  study,
  ...SESSION_NAME.entries,
  /** `open` from the first thing played until it ends. */
  sitting: v.optional(anyName<'open' | Ending>()),
  step: anyName<StepName>(),
  /** Set for a session that follows the plan: its phase's title, and which of the phase's sessions it is. */
  planned: v.optional(v.object({ phase: TEXT, number: NUMBER })),
  /** The tablet obeys `meantFor`, so a note about an earlier session is filed under that session. */
  takesLateNotes: FLAG,
  /** Sent only to a console that is watching this tablet. */
  place: v.optional(CHILD_PLACE),
  /** The id of the pack that it has imported, if it uses one. */
  pack: v.optional(TEXT),
  /** The robot's bridge that this tablet uses or remembers. Empty for none. */
  rosbridge: TEXT,
  namespace: TEXT,
  link: anyName<LinkState | 'none'>(),
  /** The state of the game to which controls go, its SAR number, and what runs it. */
  game: v.optional(anyName<GameStateName>()),
  gameNumber: NUMBER,
  gameHost: anyName<GameHost>(),
  /** The name of the activity in play in the page, or waiting there for its turn. Empty for none. */
  activity: TEXT,
  /** The names of the lab's own activities that the tablet has. */
  ownActivities: v.optional(v.array(TEXT)),
  hasHeardCommands: FLAG,
  /** Why the child cannot see the stage, if they cannot. */
  screen: anyName<'stage' | 'covered' | 'hidden' | 'exited'>(),
  sound: TEXT,
  nodes: byName(anyObject<NodeStatus>()),
  alerts: v.array(anyObject<Alert & { key: string }>()),
  /** The `count` of its last stream message, by which a console notices that it has missed one. */
  streamed: NUMBER,
  /** The tablet's clock, which may differ from the console's. */
  now: NUMBER,
});
export type TabletStatus = TypeOf<typeof TABLET_STATUS>;

const REPLY = v.object({ problem: v.optional(TEXT), result: v.optional(v.unknown()) });
export type Reply = TypeOf<typeof REPLY>;

export const STATUS_MESSAGE = v.variant('kind', [
  v.object({ kind: v.literal('status'), status: TABLET_STATUS }),
  v.object({ kind: v.literal('gone'), id: TEXT }),
  v.object({ kind: v.literal('reply'), request: TEXT, ...REPLY.entries }),
]);
export type StatusMessage = TypeOf<typeof STATUS_MESSAGE>;

export interface Update {
  /** When present, it already shows the effect of `records`, which are then the latest events. */
  stage?: Stage;
  records: JournalRecord[];
}

/** The JSON of an `Update`, in as many parts as keep each message small. */
export const STREAM_MESSAGE = v.object({
  kind: v.literal('part'),
  from: TEXT,
  count: NUMBER,
  now: NUMBER,
  text: TEXT,
  isFirst: FLAG,
  isLast: FLAG,
});
export type StreamMessage = TypeOf<typeof STREAM_MESSAGE>;

/** What each node has published since the last of these, as its time followed by its values. */
export const SAMPLES_MESSAGE = v.object({
  kind: v.literal('samples'),
  from: TEXT,
  now: NUMBER,
  // A sensor's NaN arrives as null, and must not cost the other samples.
  samples: byName(v.array(v.custom<number[]>(Array.isArray))),
});
export type SamplesMessage = TypeOf<typeof SAMPLES_MESSAGE>;

const THIS_VERSION = v.object({ version: v.literal(PROTOCOL_VERSION) });

export function encode(message: ControlMessage | StatusMessage | StreamMessage | SamplesMessage): { data: string } {
  return { data: JSON.stringify({ version: PROTOCOL_VERSION, ...message }) };
}

/** Undefined for what is not a message of this version and shape. */
export function decode<Message>(
  shape: Shape<Message>,
  { data }: { data: string },
  restore?: Restore,
): Message | undefined {
  const sent = parseAs(THIS_VERSION, data);
  const message = sent && restore ? restore(sent as never) : sent;
  return fits(shape, message) ? message : undefined;
}
