import type { Peer } from '../../core/bus/bus.ts';
import type { NewAttachment } from '../../core/journal/attachments.ts';
import type { Ending, Entry, HistoryRecord, Planned, ProgressRecord } from '../../core/journal/records.ts';
import type { SidekickCue } from '../../core/stage/sidekick.ts';
import type { Stage } from '../../core/stage/state.ts';
import type { Clock } from '../../core/util/clock.ts';
import type { Before } from '../../core/util/shapes.ts';
import type { Content } from '../../formats/files/content.ts';
import type { Telling } from '../content/telling.ts';
import type { ChildProfile } from '../study/child-profile.ts';
import type { StepContext } from './plan-step.ts';

export type SoundRequest = {
  volume?: number;
  /** Called when the sound starts, or would have if it were not locked. Speech first waits its turn. */
  started?(): void;
} /** An absolute path is taken for a robot's, and matched to the content by its longest known tail. */ & (
  | { kind: 'file'; name: string; loop?: boolean; byToucan?: boolean }
  /**
   * With `byToucan`, the toucan's beak moves. Only a voice of its `language` speaks it. It is captioned, unless
   * `isOnPage` says that it is shown already. With `isQuiet` it is only heard, and the stage is left as it is.
   */
  | {
      kind: 'speech';
      text: string;
      voice?: string;
      language?: string;
      byToucan?: boolean;
      isOnPage?: boolean;
      isQuiet?: true;
    }
);

/** Every request ends exactly once. `detail` says why it failed, or why it was finished in silence. */
export interface SoundEnding {
  outcome: 'finished' | 'stopped' | 'failed' | 'timed out';
  detail?: string;
}

/** `locked` lasts until the first touch. */
export type SoundState = 'ready' | 'locked' | 'no device';

export interface Playback {
  ended: Promise<SoundEnding>;
  stop(): void;
}

export interface VoiceChoice {
  voice?: string;
  language?: string;
}

/** The page's one audio output. A worker cannot make sound. */
export interface Speaker {
  play(request: SoundRequest): Playback;
  state(): Promise<SoundState>;
  /** Says what may be spoken soon, likeliest first, so that the built-in voice has it ready. With no texts it only loads. */
  prepare?(texts: readonly string[], choice?: VoiceChoice): void;
}

/** No node can record a snapshot, but the released types let one that names no rules compile. */
type ReleasedSnapshot = { kind: 'snapshot'; stage: Before<Stage, 'rules'> };

/** The journal, for the current participant and session. */
export interface Memory {
  history(): Promise<ProgressRecord[]>;
  /** Stores the entry and the checkpoint together, and resolves when they are stored. */
  record(entry: Entry | ReleasedSnapshot, checkpoint?: unknown): Promise<void>;
  /** Stores a file and a record that names it, or rejects and stores neither. Absent in a dry run, which keeps nothing. */
  attach?(file: NewAttachment): Promise<void>;
  loadCheckpoint(): Promise<unknown>;
  /** Null removes it. */
  saveCheckpoint(checkpoint: unknown): void;
}

export interface NodeSettings {
  /** Set when the worker keeps dying. The activity that it was playing then ends as failed, and is not tried again. */
  crashCause?: string;
  participant: string;
  session: number;
  /** How many times faster than real time the node's clock runs. */
  speed: number;
  /** The `{robot}` in topic names. */
  robot: string;
  /** The URL parameters with a dot in their name, such as `force.max`. */
  options: Record<string, string>;
  /** What the roster says of the participant. */
  child?: ChildProfile;
  /** The `telling` setting, and whether the toucan speaks rather than a robot. */
  telling?: Telling;
  hasToucan?: boolean;
}

export interface NodeStatus {
  state: 'starting' | 'running' | 'failed';
  detail: string;
}

/** What playing a study's plan needs of the sitting. */
export interface PlanControl {
  sitting(): Promise<{ isOpened: boolean; planned?: Planned }>;
  /** All of the child's past, with how each sitting opened and closed. */
  history(): Promise<HistoryRecord[]>;
  /** Gives the sitting its place in the plan, and that phase's name. A sitting that has been opened keeps its own. */
  follow(planned: Planned, phase: string): Promise<void>;
}

/** The sitting that the page is running. */
export interface SessionControl {
  /** Closes it, and says how. Only the first call counts. */
  close(ending: Ending, detail?: string): void;
  /** Tells the adult of something that does not stop play. */
  warn(text: string, tip: string): void;
  /** The stories told in this session's sittings that never ended, on any tablet. */
  toldBefore(): Promise<string[]>;
  /** The child's own level in each activity that has set one. */
  activityLevels?(): Promise<Map<string, number>>;
  plan?: PlanControl;
}

/** All that a node may use. With these as arguments, it runs alike in a worker, in Node and under a fake clock. */
export interface NodeContext {
  bus: Peer;
  clock: Clock;
  /** In [0, 1), and seeded when the `seed` setting is. */
  random(): number;
  settings: NodeSettings;
  speaker: Speaker;
  memory: Memory;
  /** Absent outside a page. */
  session?: SessionControl;
  /** Set for an activity that plays a step of a plan. */
  step?: StepContext;
  content(): Promise<Content>;
  cue(cue: SidekickCue): void;
  /** One line for the tablet's log topic and the journal. */
  log(text: string): void;
  /** A few words on what the node is doing, for the adult. */
  report(detail: string): void;
}

/** A node declares its topics before its first `await`. If it throws, the adult sees the message. */
export type StartNode = (context: NodeContext) => void | Promise<void>;
