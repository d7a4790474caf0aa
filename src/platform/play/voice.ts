import type { Publisher } from '../../core/bus/bus.ts';
import { ROBOT_COMMAND } from '../../core/messages/constants.ts';
import type { RobotState } from '../../core/messages/types.ts';
import { readingMs } from '../content/sentences.ts';
import type { Pace } from './pace.ts';

// Robots report many times a second, so an idle report may have been on its way before the command arrived.
const IDLE_COUNTS_AFTER_MS = 1000;
const LONGEST_LINE_MS = 30_000;
// A passage that takes that long to read is given longer.
const SLOWEST_PACE = 1.5;

/** Gives the robot its lines, and waits for it to finish each. */
export class Voice {
  readonly #send: Publisher<'sar_robot_command_msgs/RobotCommand'>;
  readonly #pace: Pace;
  readonly #random: () => number;
  readonly #lastSaid = new Map<readonly string[], string>();
  #wasBusy = false;
  #isIdle = false;
  isSpeaking = false;
  /** The child's speech rate. */
  rate = 1;

  constructor(send: Publisher<'sar_robot_command_msgs/RobotCommand'>, pace: Pace, random: () => number) {
    this.#send = send;
    this.#pace = pace;
    this.#random = random;
  }

  hear({ doing_action, is_playing_sound }: RobotState): void {
    this.#isIdle = !doing_action && !is_playing_sound;
    this.#wasBusy ||= !this.#isIdle;
    this.#pace.wake();
  }

  command(name: 'SLEEP' | 'WAKEUP'): void {
    this.#send({ command: ROBOT_COMMAND[name] });
  }

  interrupt(): void {
    this.#send({ command: ROBOT_COMMAND.DO, interrupt: true });
  }

  /** Resolves with whether the robot reported that it had finished. */
  async say(text: string): Promise<boolean> {
    await this.#pace.sleep();
    if (text === '' || this.#pace.isSkipping) return true;
    this.isSpeaking = true;
    this.#wasBusy = false;
    this.#isIdle = false;
    this.#send({ command: ROBOT_COMMAND.DO, properties: text });
    const limit = (): number => Math.max(LONGEST_LINE_MS, readingMs(text) * SLOWEST_PACE) / Math.min(1, this.rate);
    const finished =
      (await this.#pace.until(() => (this.#wasBusy && this.#isIdle) || undefined, IDLE_COUNTS_AFTER_MS)) ??
      (await this.#pace.until(() => this.#isIdle || undefined, limit() - IDLE_COUNTS_AFTER_MS));
    this.isSpeaking = false;
    return finished ?? this.#pace.isSkipping;
  }

  /** One of the lines at random, and not the same twice running. */
  pick(lines: readonly string[]): string {
    const others = lines.filter((line) => line !== this.#lastSaid.get(lines));
    const line = others[Math.floor(this.#random() * others.length)] ?? lines[0] ?? '';
    this.#lastSaid.set(lines, line);
    return line;
  }
}
