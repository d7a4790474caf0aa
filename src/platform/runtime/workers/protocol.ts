import type { NewAttachment } from '../../../core/journal/attachments.ts';
import type { Ending, Entry, ProgressRecord } from '../../../core/journal/records.ts';
import type { SidekickCue } from '../../../core/stage/sidekick.ts';
import type { ContentFile } from '../../../formats/files/content.ts';
import type {
  NodeSettings,
  NodeStatus,
  PlanControl,
  SoundEnding,
  SoundRequest,
  SoundState,
  VoiceChoice,
} from '../../nodes/node.ts';

/** What a worker may ask of the page. */
export interface PageServices extends PlanControl {
  codeOf(ownNode: string): Promise<string>;
  listContent(): Promise<Pick<ContentFile, 'path' | 'version' | 'drawnFaces' | 'text'>[][]>;
  readContent(layer: number, path: string): Promise<Uint8Array>;
  play(id: number, request: SoundRequest): Promise<SoundEnding>;
  /** Resolves with whether that request got as far as starting. */
  started(id: number): Promise<boolean>;
  stop(id: number): void;
  prepare(texts: readonly string[], choice?: VoiceChoice): void;
  soundState(): Promise<SoundState>;
  past(): Promise<{ history: ProgressRecord[]; toldBefore: string[]; activityLevels: Map<string, number> }>;
  close(ending: Ending, detail: string): void;
  warn(text: string, tip: string): void;
  record(node: string, entry: Entry, checkpoint: unknown): Promise<void>;
  attach(file: NewAttachment): Promise<void>;
  loadCheckpoint(node: string): Promise<unknown>;
  saveCheckpoint(node: string, checkpoint: unknown): void;
  cue(cue: SidekickCue): void;
  log(text: string): void;
  report(node: string, status: NodeStatus): void;
}

export interface WorkerPlan {
  /** Built-in nodes of one group, or one of the user's own. */
  nodes: string[];
  ownActivities: readonly string[];
  settings: NodeSettings;
  seed: string;
}

/** The page sends a plan once, and then pings, each of which the worker returns. */
export interface Supervision {
  plan?: WorkerPlan;
  ping?: true;
  /** Set on a returned ping once every node has started. Until then a worker may be busy for long. */
  hasStarted?: boolean;
}
