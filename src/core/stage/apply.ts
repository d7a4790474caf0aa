import { COMMAND } from '../messages/constants.ts';
import { describeRefusal, isRefusal, parseSharedCommand, type Refusal } from '../messages/parse-command.ts';
import type { FoundBook } from './book.ts';
import { runCommand } from './commands.ts';
import type { Point } from './geometry.ts';
import { cancelTouches, fingerDown, fingerMove, fingerUp } from './gestures.ts';
import type { Target } from './look.ts';
import { changedLook, type Look, lookOf } from './look.ts';
import { advanceGlides } from './motion.ts';
import { NO_SHAPES, type Shapes } from './outline.ts';
import { glideToNewFraming } from './shown.ts';
import { cueSidekick, type SidekickCue } from './sidekick.ts';
import type { Stage } from './state.ts';
import { type Effect, Refused, Step } from './step.ts';

export interface CommandInput extends FoundBook {
  kind: 'command';
  command: number;
  properties: string;
  /** In a record: why it was refused. A replay refuses it again, though a later release might take it. */
  refused?: string;
}

/**
 * `input` names what pressed, such as `touch`, `switch` or `adult`. `shownAt` is where the finger was on the screen, if
 * not at `point`, and `ignored` why a touch support passed it over. These change nothing, and are only recorded.
 */
export type TouchInput = { kind: 'touch'; pointer: number; point: Point; shownAt?: Point } & (
  | { phase: 'down'; target: Target | null; input?: string; ignored?: 'too short' | 'too soon' }
  | { phase: 'move' | 'up' | 'cancel' }
);

/** Everything that can change a stage. Folding the same inputs through `apply` always gives the same scene. */
export type Input = { time: number } & (
  | CommandInput
  | TouchInput
  | { kind: 'cue'; cue: SidekickCue }
  | { kind: 'look'; change: Partial<Look> }
  | { kind: 'snapshot'; stage: Stage }
  | { kind: 'tick' }
);

export interface Outcome {
  stage: Stage;
  effects: Effect[];
  refusal?: Refusal;
}

function refuse(stage: Stage, { command }: CommandInput, refusal: Refusal): Outcome {
  const effects: Effect[] = [{ kind: 'log', text: describeRefusal(refusal) }];
  // The robot is waiting for audio-done whatever became of its request.
  if (command === COMMAND.SIDEKICK_SAY) effects.push({ kind: 'say', name: null });
  return { stage, effects, refusal };
}

function applyCommand(step: Step, input: CommandInput): Outcome {
  const { stage } = step;
  const command = parseSharedCommand(input.command, input.properties);
  if (isRefusal(command)) return refuse(stage, input, command);
  try {
    if (input.refused) throw new Refused(input.refused);
    if (stage.exited) throw new Refused('the tablet has exited');
    runCommand(step, command, input);
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    return refuse(stage, input, { command: command.name, cause: error.message });
  }
  glideToNewFraming(step, stage);
  return { stage: step.stage, effects: step.effects };
}

function applyTouch(step: Step, input: TouchInput): void {
  const { pointer, point } = input;
  if (input.phase === 'down') fingerDown(step, pointer, point, input.target);
  else if (input.phase === 'move') fingerMove(step, pointer, point);
  else if (input.phase === 'up') fingerUp(step, pointer, point);
  else cancelTouches(step, (touch) => touch.pointer === pointer);
}

function applyLook(step: Step, change: Partial<Look>): void {
  const before = step.stage;
  if (change.isOnBreak) cancelTouches(step, () => true);
  step.set({ look: changedLook(lookOf(before), change, step.time) });
  glideToNewFraming(step, before);
}

/** The one way that a stage changes. Pictures' shapes affect only which collisions are reported. */
export function apply(stage: Stage, input: Input, shapes: Shapes = NO_SHAPES): Outcome {
  const step = new Step(stage, input.time, shapes);
  if (input.kind === 'command') return applyCommand(step, input);
  if (input.kind === 'touch') applyTouch(step, input);
  else if (input.kind === 'cue') cueSidekick(step, input.cue);
  else if (input.kind === 'look') applyLook(step, input.change);
  else if (input.kind === 'snapshot') step.stage = input.stage;
  else advanceGlides(step);
  return { stage: step.stage, effects: step.effects };
}
