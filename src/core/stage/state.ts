import type { Point } from './geometry.ts';
import type { Target, TimedLook } from './look.ts';
import type { GestureName } from './sidekick-gestures.ts';
import type { WordTime } from './spoken-words.ts';

/** The whole scene as plain JSON data. Times are milliseconds on whatever clock the inputs use. */

export type Position = readonly [x: number, y: number, z: number];

export interface Glide {
  readonly from: Position;
  /** Null is the object's slot, which may itself move. */
  readonly to: Position | null;
  readonly start: number;
  readonly duration: number;
}

export interface StageObject {
  readonly id: number;
  readonly name: string;
  /** The `name` that loaded it, as given. */
  readonly path: string;
  readonly graphic: string;
  readonly tag: 'PlayObject' | 'Background' | 'Foreground';
  /** Null while it rests in its slot. During a glide, where it was when collisions were last checked. */
  readonly position: Position | null;
  readonly glide: Glide | null;
  readonly scale: Position;
  readonly draggable: boolean;
  readonly audioFile: string;
  readonly slot: number;
  readonly isAnswerSlot: boolean;
  readonly correctSlot: number;
  readonly isCorrect: boolean;
  readonly isIncorrect: boolean;
  /** What RESET returns to. */
  readonly loaded: Pick<StageObject, 'position' | 'slot' | 'draggable'>;
}

interface Finger {
  readonly pointer: number;
  readonly target: Target;
  /** The name that its press gave, kept because the target may go before the finger does. */
  readonly name: string;
  readonly origin: Point;
  readonly point: Point;
}

export type Drag = Finger & { readonly state: 'dragging'; readonly grip: Point; readonly lastPan: number };

/** `pressing` can still become a tap or a drag. `sliding` has moved on something that it cannot drag. */
export type Touch = (Finger & { readonly state: 'pressing' | 'sliding' }) | Drag;

export interface ShownBook {
  readonly name: string;
  readonly pages: readonly string[];
  /** Its next page lies to the left. */
  readonly isRightToLeft?: true;
  /** From 1. */
  readonly page: number;
}

export type SidekickMode = 'auto' | 'on' | 'off';

export interface Sidekick {
  readonly mode: SidekickMode;
  readonly summoned: boolean;
  readonly asleep: boolean;
  readonly talking: boolean;
  readonly gesture: { readonly name: GestureName; readonly start: number } | null;
  /** When the caption's words are said, and how loud the voice is, where those are known. */
  readonly words?: { readonly times: readonly WordTime[]; readonly start: number };
  readonly mouth?: { readonly track: string; readonly start: number };
  /** Its last MOVE_OBJECT. It stays where that ends. */
  readonly move?: { readonly from: Point; readonly to: Point; readonly start: number };
}

/** The values of the `stage` setting. The first is the default. */
export const RULES_NAMES = ['opal', 'unity'] as const;
export type RulesName = (typeof RULES_NAMES)[number];

export interface Stage {
  /** `first-release` is only for replaying that release's journals. */
  readonly rules: RulesName | 'first-release';
  /** Play objects, oldest first. */
  readonly objects: readonly StageObject[];
  readonly background: StageObject | null;
  readonly foreground: StageObject | null;
  readonly nextId: number;
  /** What SETUP_STORY_SCENE asked for. */
  readonly setup: { readonly scenes: number; readonly answers: number; readonly inOrder: boolean } | null;
  /** The slots in each row: those of the setup, or more when something was loaded past the end. */
  readonly rows: { readonly scenes: number; readonly answers: number };
  /** Stays true between one question's answers and the next's, so that the sidekick does not hop to and fro. */
  readonly answersUsed: boolean;
  readonly highlight:
    | { readonly id: number }
    | { readonly sceneSlot: number }
    | { readonly answerSlot: number }
    | { readonly sidekick: true }
    | null;
  readonly feedbackShown: boolean;
  readonly fade: { readonly on: boolean; readonly since: number };
  readonly touchEnabled: boolean;
  readonly touches: readonly Touch[];
  readonly book: ShownBook | null;
  readonly arrowsShown: boolean;
  readonly sidekick: Sidekick;
  readonly caption: string;
  readonly exited: boolean;
  /** Absent while it has the usual one. */
  readonly look?: TimedLook;
}

export function emptyStage(sidekick: SidekickMode = 'auto', rules: RulesName = 'opal'): Stage {
  return {
    rules,
    objects: [],
    background: null,
    foreground: null,
    nextId: 1,
    setup: null,
    rows: { scenes: 0, answers: 0 },
    answersUsed: false,
    highlight: null,
    feedbackShown: false,
    fade: { on: false, since: -1e9 },
    touchEnabled: true,
    touches: [],
    book: null,
    arrowsShown: false,
    sidekick: { mode: sidekick, summoned: false, asleep: false, talking: false, gesture: null },
    caption: '',
    exited: false,
  };
}

/** It holds nothing that CLEAR would remove. */
export function isBare({ objects, background, foreground, setup, book }: Stage): boolean {
  return objects.length === 0 && !background && !foreground && !setup && !book;
}
