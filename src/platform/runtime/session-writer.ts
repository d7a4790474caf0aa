import type { Bus, Envelope } from '../../core/bus/bus.ts';
import type { RunWriter } from '../../core/journal/journal.ts';
import type { Entry } from '../../core/journal/records.ts';
import { GAME_COMMAND, GAME_STATE, nameOf, ROBOT_COMMAND, STORYTELLING } from '../../core/messages/constants.ts';
import { MAX_PROPERTIES_BYTES } from '../../core/messages/parse-command.ts';
import { CONSOLE_FRAME, GAME_TOPICS } from '../../core/messages/topics.ts';
import type { GameCommand, GameState, OpalAction, RobotCommand, RobotState } from '../../core/messages/types.ts';
import type { Input, Outcome } from '../../core/stage/apply.ts';
import { withUnfilledCaption } from '../../core/stage/sidekick.ts';
import type { Stage } from '../../core/stage/state.ts';
import type { Action } from '../../core/stage/step.ts';
import type { Cancel, Clock } from '../../core/util/clock.ts';
import { hideNames, type Names } from '../study/names.ts';
import type { Tablet } from './tablet.ts';

// A finger reports up to 120 moves a second. Its latest is recorded this often, and before any other input.
const MOVE_INTERVAL_MS = 33;

function entryFor({ topic, message, via }: Envelope): Entry | undefined {
  const named = (constants: Record<string, number>, value: number): string => nameOf(constants, value) ?? String(value);
  const numbered = (game: number): { game?: number } => (game === STORYTELLING ? {} : { game });
  if (topic.type === 'sar_robot_command_msgs/RobotCommand') {
    const { command, properties } = message as RobotCommand;
    return { kind: 'robot', command: named(ROBOT_COMMAND, command), text: properties };
  }
  if (topic.type === 'sar_game_command_msgs/GameState') {
    const { game, state, performance } = message as GameState;
    return { kind: 'state', state: named(GAME_STATE, state), performance, ...numbered(game) };
  }
  if (topic.type === 'sar_game_command_msgs/GameCommand') {
    const { game, command, level, header } = message as GameCommand;
    const by = header.frame_id === CONSOLE_FRAME && ({ by: 'console' } as const);
    const asked = command === GAME_COMMAND.START && level > 0 && { level };
    return { kind: 'control', command: named(GAME_COMMAND, command), ...by, ...asked, ...numbered(game) };
  }
  if (topic.type === 'sar_opal_msgs/OpalAction' && via) {
    const { header: _, ...action } = message as OpalAction;
    return { kind: 'action', ...(action as Action) };
  }
  return topic.type === 'sar_opal_msgs/OpalSpeechResult' ? { kind: 'message', topic: topic.name, message } : undefined;
}

/** Text that an adult typed, or that came from outside the page, may name the child. */
function withoutNames(entry: Entry, names: Names, isScripted: boolean): Entry {
  if (entry.kind === 'marker') return { ...entry, name: hideNames(entry.name, names) };
  if (entry.kind === 'attachment') return { ...entry, label: hideNames(entry.label, names) };
  // A story's character may share the child's name, and its lines stay as they were written.
  if (entry.kind === 'note' || (!isScripted && (entry.kind === 'robot' || entry.kind === 'log')))
    return { ...entry, text: hideNames(entry.text, names) };
  if (isScripted) return entry;
  if (entry.kind === 'question' && (entry.event === 'asked' || entry.event === 'said') && entry.text)
    return { ...entry, text: hideNames(entry.text, names) };
  if (entry.kind === 'cue' && entry.cue.caption)
    return { ...entry, cue: withUnfilledCaption(entry.cue, hideNames(entry.cue.caption, names)) };
  return entry.kind === 'snapshot'
    ? { ...entry, stage: { ...entry.stage, caption: hideNames(entry.stage.caption, names) } }
    : entry;
}

export interface SessionWriterOptions {
  hearsGame: boolean;
  /** Whether it is the turn of an activity in the page. */
  isScripted?(): boolean;
  names?: Names;
  /** Goes on each answer, whichever node records it, unless a plan's step has given it others. */
  supports?: string;
}

/** Writes all that happens on one tablet into the journal, in an order that a replay can fold. */
export class SessionWriter {
  readonly runWriter: RunWriter;
  readonly #clock: Clock;
  readonly #options: SessionWriterOptions;
  readonly #detach: Cancel[];
  readonly #heldMoves = new Map<number, Input>();
  /** Held back until something happens, so that a visit to the start screen leaves no run. */
  #opening: Stage | undefined;
  #cancelMoveTimer: Cancel | undefined;
  #isRobotBusy = false;

  constructor(runWriter: RunWriter, tablet: Tablet, bus: Bus, clock: Clock, options: SessionWriterOptions) {
    this.#options = options;
    this.runWriter = runWriter;
    this.#clock = clock;
    this.#opening = tablet.stage;
    // Subscribing makes the link ask for what a controller on the robot says.
    const overheard = [
      ...tablet.topics.families.map((family) => family.speech_result),
      ...(options.hearsGame ? Object.values(GAME_TOPICS) : []),
    ];
    this.#detach = [
      ...overheard.map((topic) => bus.subscribe(topic, () => undefined)),
      bus.observe((envelope) => this.add(entryFor(envelope) ?? this.#endOfLine(envelope))),
      tablet.applied.listen(({ input, before, ...outcome }) => this.#addInput(input, before, outcome)),
      tablet.published.listen(({ output, message }) => {
        if (output === 'action') this.add({ kind: 'action', ...(message as Action) });
        else if (output === 'log') this.add({ kind: 'log', text: (message as { data: string }).data });
        else this.add({ kind: 'message', topic: output, message });
      }),
    ];
  }

  add(entry: Entry | undefined, time?: number): void {
    if (!entry) return;
    const stage = this.#opening;
    this.#opening = undefined;
    if (stage) this.runWriter.append({ kind: 'snapshot', stage }, time);
    const { names = {}, isScripted, supports } = this.#options;
    const whole = entry.kind === 'answer' && supports ? { supports, ...entry } : entry;
    this.runWriter.append(withoutNames(whole, names, isScripted?.() ?? false), time);
  }

  stop(): void {
    this.#addHeldMoves();
    for (const detach of this.#detach) detach();
  }

  /** A controller on ROS never says when it has finished asking, but its robot does. */
  #endOfLine({ topic, message }: Envelope): Entry | undefined {
    if (topic.type !== 'sar_robot_command_msgs/RobotState' || this.#options.isScripted?.()) return undefined;
    const { doing_action, is_playing_sound } = message as RobotState;
    const wasBusy = this.#isRobotBusy;
    this.#isRobotBusy = doing_action || is_playing_sound;
    return wasBusy && !this.#isRobotBusy ? { kind: 'spoken' } : undefined;
  }

  #addInput(input: Input, before: Stage, { stage, effects, refusal }: Outcome): void {
    if (input.kind === 'tick') return;
    if (input.kind === 'touch' && input.phase === 'move') {
      if (stage === before) return;
      const stateOf = ({ touches }: Stage) => touches.find(({ pointer }) => pointer === input.pointer)?.state;
      if (effects.length === 0 && stateOf(stage) === stateOf(before)) {
        this.#heldMoves.set(input.pointer, input);
        this.#cancelMoveTimer ??= this.#clock.after(MOVE_INTERVAL_MS, () => this.#addHeldMoves());
        return;
      }
      this.#heldMoves.delete(input.pointer);
    }
    this.#addHeldMoves();
    if (input.kind === 'touch' && !before.touchEnabled) this.add({ ...input, blocked: true }, input.time);
    else if (input.kind === 'command' && refusal) {
      // One character past the limit is enough to be refused again in a replay.
      const properties = input.properties.slice(0, MAX_PROPERTIES_BYTES + 1);
      this.add({ ...input, properties, refused: refusal.cause }, input.time);
    } else this.add(input, input.time);
  }

  #addHeldMoves(): void {
    this.#cancelMoveTimer?.();
    this.#cancelMoveTimer = undefined;
    for (const move of this.#heldMoves.values()) if (move.kind === 'touch') this.add(move, move.time);
    this.#heldMoves.clear();
  }
}
