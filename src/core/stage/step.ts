import type { OpalAction, OpalStorybook } from '../messages/types.ts';
import type { ChildButton } from './look.ts';
import type { Shapes } from './outline.ts';
import type { Stage, StageObject } from './state.ts';

export type ActionName = 'press' | 'tap' | 'release' | 'pan' | 'pancomplete' | 'collide' | 'collideEnd' | 'flick';
export type Action = Omit<OpalAction, 'header'> & { action: ActionName };
type ActionDetails = Partial<Pick<Action, 'objectTwoName' | 'positionTwo' | 'message'>>;

/** What the world outside the stage must do about a change. */
export type Effect =
  | { kind: 'action'; action: Action }
  | { kind: 'keyframe'; objects: string[] }
  | { kind: 'storybook'; state: Omit<OpalStorybook, 'header'> }
  | { kind: 'log'; text: string }
  | { kind: 'load'; graphic: string; by: string }
  | { kind: 'sound'; id: number; name: string }
  /** With no name, nothing plays, but the robot still hears that it is done. */
  | { kind: 'say'; name: string | null }
  | { kind: 'button'; name: ChildButton }
  | { kind: 'exit' };

/** Thrown by a command to leave the stage as it was. */
export class Refused extends Error {}

/** Several times as quick as a spread, and every input makes a few. A field that is left out fails to compile. */
function copyOf(stage: Stage): Stage {
  return {
    rules: stage.rules,
    objects: stage.objects,
    background: stage.background,
    foreground: stage.foreground,
    nextId: stage.nextId,
    setup: stage.setup,
    rows: stage.rows,
    answersUsed: stage.answersUsed,
    highlight: stage.highlight,
    feedbackShown: stage.feedbackShown,
    fade: stage.fade,
    touchEnabled: stage.touchEnabled,
    touches: stage.touches,
    book: stage.book,
    arrowsShown: stage.arrowsShown,
    sidekick: stage.sidekick,
    caption: stage.caption,
    exited: stage.exited,
    look: stage.look,
  } satisfies Record<keyof Stage, unknown>;
}

/** One change under way: the stage so far, and the effects so far. The stage that it began with is never altered. */
export class Step {
  stage: Stage;
  readonly effects: Effect[] = [];
  readonly time: number;
  readonly shapes: Shapes;

  constructor(stage: Stage, time: number, shapes: Shapes) {
    this.stage = stage;
    this.time = time;
    this.shapes = shapes;
  }

  set(changes: Partial<Stage>): void {
    this.stage = Object.assign(copyOf(this.stage), changes);
  }

  object(id: number): StageObject | undefined {
    return this.stage.objects.find((object) => object.id === id);
  }

  change(id: number, changes: Partial<StageObject>): void {
    this.set({ objects: this.stage.objects.map((object) => (object.id === id ? { ...object, ...changes } : object)) });
  }

  publish(action: ActionName, objectName: string, position: readonly number[], rest: ActionDetails = {}): void {
    const [x = 0, y = 0, z = 0] = position;
    const { objectTwoName = '', positionTwo = [], message = '' } = rest;
    this.effects.push({
      kind: 'action',
      action: { action, objectName, position: [x, y, z], objectTwoName, positionTwo, message },
    });
  }

  log(text: string): void {
    this.effects.push({ kind: 'log', text });
  }
}
