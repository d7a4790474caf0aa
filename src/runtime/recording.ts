import type { Bus, Envelope } from '../bus/bus.ts';
import type { Recorder } from '../journal/journal.ts';
import type { Entry } from '../journal/records.ts';
import { GAME_COMMAND, GAME_STATE, nameOf, ROBOT_COMMAND, STORYTELLING } from '../messages/constants.ts';
import { MAX_PROPERTIES_BYTES } from '../messages/parse-command.ts';
import { GAME_TOPICS } from '../messages/topics.ts';
import type { GameCommand, GameState, OpalAction, RobotCommand } from '../messages/types.ts';
import type { Input, Outcome } from '../stage/apply.ts';
import type { Stage } from '../stage/state.ts';
import type { Action } from '../stage/step.ts';
import type { Cancel, Clock } from '../util/clock.ts';
import type { Tablet } from './tablet.ts';

// A finger reports up to 120 moves a second. Its latest is recorded this often, and before any other input.
const MOVE_INTERVAL_MS = 33;

function entryFor({ topic, message, via }: Envelope): Entry | undefined {
  const named = (constants: Record<string, number>, value: number): string => nameOf(constants, value) ?? String(value);
  if (topic.type === 'sar_robot_command_msgs/RobotCommand') {
    const { command, properties } = message as RobotCommand;
    return { kind: 'robot', command: named(ROBOT_COMMAND, command), text: properties };
  }
  if (topic.type === 'sar_game_command_msgs/GameState') {
    const { game, state, performance } = message as GameState;
    return game === STORYTELLING ? { kind: 'state', state: named(GAME_STATE, state), performance } : undefined;
  }
  if (topic.type === 'sar_game_command_msgs/GameCommand') {
    const { game, command } = message as GameCommand;
    return game === STORYTELLING ? { kind: 'control', command: named(GAME_COMMAND, command) } : undefined;
  }
  if (topic.type === 'sar_opal_msgs/OpalAction' && via) {
    const { header: _, ...action } = message as OpalAction;
    return { kind: 'action', ...(action as Action) };
  }
  return topic.type === 'sar_opal_msgs/OpalSpeechResult' ? { kind: 'message', topic: topic.name, message } : undefined;
}

/** Writes all that happens on one tablet into the journal, in an order that a replay can fold. */
export class Recording {
  readonly recorder: Recorder;
  readonly #clock: Clock;
  readonly #detach: Cancel[];
  readonly #heldMoves = new Map<number, Input>();
  /** Held back until something happens, so that a visit to the start screen leaves no run. */
  #opening: Stage | undefined;
  #cancelMoveTimer: Cancel | undefined;

  constructor(recorder: Recorder, tablet: Tablet, bus: Bus, clock: Clock, hearsGame: boolean) {
    this.recorder = recorder;
    this.#clock = clock;
    this.#opening = tablet.stage;
    // Subscribing makes the link ask for what a controller on the robot says.
    const overheard = [
      ...tablet.topics.families.map((family) => family.speech_result),
      ...(hearsGame ? Object.values(GAME_TOPICS) : []),
    ];
    this.#detach = [
      ...overheard.map((topic) => bus.subscribe(topic, () => undefined)),
      bus.observe((envelope) => this.add(entryFor(envelope))),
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
    if (stage) this.recorder.append({ kind: 'snapshot', stage }, time);
    this.recorder.append(entry, time);
  }

  stop(): void {
    this.#addHeldMoves();
    for (const detach of this.#detach) detach();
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
