import { COMMAND, ROBOT_COMMAND } from '../../../core/messages/constants.ts';
import { isRefusal, parseCommand } from '../../../core/messages/parse-command.ts';
import { GAME_TOPICS } from '../../../core/messages/topics.ts';
import type { Cancel } from '../../../core/util/clock.ts';
import { Signal } from '../../../core/util/signal.ts';
import { readingMs } from '../../content/sentences.ts';
import type { SupportParts } from './parts.ts';

/** Whether anyone is speaking to the child, and what they last said, whatever controls the tablet. */
export class RobotTalk {
  readonly changed = new Signal();
  /** A line for the robot, or the sound of a SIDEKICK_SAY. */
  last: { text: string } | { sound: string } | undefined;
  readonly #parts: SupportParts;
  readonly #stops: Cancel[];
  #isRobotBusy = false;
  /** Set from a line until the robot says that it has begun. One that never reports is given the time to read it. */
  #cancelGuess: Cancel | undefined;

  constructor(parts: SupportParts) {
    const { bus, clock, settings, tablet } = parts;
    this.#parts = parts;
    const hearsRobot = parts.hasGame || ['any', 'sar'].includes(settings.profile);
    const robot = (): Cancel[] => [
      bus.subscribe(GAME_TOPICS.robotCommand, ({ command, properties: text }) => {
        if (command !== ROBOT_COMMAND.DO || text.trim() === '') return;
        this.last = { text };
        this.#guess(clock.after(readingMs(text) / settings.speed, () => this.#guess(undefined)));
      }),
      bus.subscribe(GAME_TOPICS.robotState, ({ doing_action, is_playing_sound }) => {
        const wasBusy = this.#isRobotBusy;
        this.#isRobotBusy = doing_action || is_playing_sound;
        if (this.#isRobotBusy !== wasBusy) this.#guess(undefined);
      }),
    ];
    this.#stops = [
      ...(hearsRobot ? robot() : []),
      tablet.applied.listen(({ input }) => {
        if (input.kind !== 'command' || input.command !== COMMAND.SIDEKICK_SAY) return;
        const command = parseCommand(input.command, input.properties);
        if (!isRefusal(command)) this.last = { sound: String(command.properties) };
      }),
      tablet.published.listen(({ output }) => output === 'audio' && this.changed.emit()),
    ];
  }

  get isTalking(): boolean {
    const { stage, speechOwed } = this.#parts.tablet;
    return this.#isRobotBusy || this.#cancelGuess !== undefined || stage.sidekick.talking || speechOwed > 0;
  }

  stop(): void {
    this.#cancelGuess?.();
    for (const stop of this.#stops) stop();
  }

  #guess(cancel: Cancel | undefined): void {
    this.#cancelGuess?.();
    this.#cancelGuess = cancel;
    this.changed.emit();
  }
}
