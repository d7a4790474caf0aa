import { COMMAND } from '../../../core/messages/constants.ts';
import { CHILD_REQUEST, CHILD_TURN, STAGE_COVERED, STAGE_HIDDEN, STAGE_QUERY } from '../../../core/messages/topics.ts';
import type { Input } from '../../../core/stage/apply.ts';
import { lookOf, type Target } from '../../../core/stage/look.ts';
import type { Cancel } from '../../../core/util/clock.ts';
import type { TurnNews } from '../../nodes/turn-news.ts';
import type { Chooser } from './chooser.ts';
import { OptionVoice } from './option-voice.ts';
import type { SupportParts } from './parts.ts';
import type { RobotTalk } from './robot-talk.ts';
import { alsoTouchable, askedFor, buttonsOn, placesFor } from './scan-options.ts';
import type { SwitchKey } from './switch-keys.ts';

/** Longer than the gap between two of a controller's commands, or two lines of one question. */
const SETTLE_MS = 400;
/** Then it rests, until a switch is pressed or the stage changes. */
const ROUNDS = 10;
const ROUNDS_WHEN_CALLED = 2;

/** Lights the options in turn for a child who uses one switch or two, and chooses the one that is lit. */
export class Scanner {
  readonly #parts: SupportParts;
  readonly #chooser: Chooser;
  readonly #talk: RobotTalk;
  readonly #voice: OptionVoice;
  readonly #stops: Cancel[];
  #options: Target[] = [];
  /** How many have lit since the scan began. */
  #steps = 0;
  #cancelStep: Cancel | undefined;
  /** The child pressed while nothing was asked of them, to reach their buttons or the rest of the stage. */
  #isCalled = false;
  #isGameWaiting = false;
  #isAnswered = false;
  #isHidden = false;
  #isCovered = false;
  #isStopped = false;

  constructor(parts: SupportParts, chooser: Chooser, talk: RobotTalk) {
    const { bus, tablet } = parts;
    this.#parts = parts;
    this.#chooser = chooser;
    this.#talk = talk;
    this.#voice = new OptionVoice(parts);
    this.#stops = [
      this.#voice.stopListening,
      talk.changed.listen(() => this.#updateSoon()),
      tablet.applied.listen(({ input }) => this.#hear(input)),
      bus.subscribe(CHILD_TURN, ({ data }) => {
        this.#isGameWaiting = (JSON.parse(data) as TurnNews).isWaiting;
        this.#updateSoon();
      }),
      bus.subscribe(STAGE_HIDDEN, ({ data }) => {
        this.#isHidden = data;
        this.#updateSoon();
      }),
      bus.subscribe(STAGE_COVERED, ({ data }) => {
        this.#isCovered = data;
        this.#updateSoon();
      }),
    ];
    bus.publish(STAGE_QUERY, {});
  }

  /** Whether the key was the child's. */
  press(key: SwitchKey): boolean {
    const { bus, settings, tablet } = this.#parts;
    const { lit, isOnBreak } = lookOf(tablet.stage);
    if (this.#isCovered || (this.#isHidden && !isOnBreak)) return false;
    if (this.#chooser.isTooSoon) return true;
    if (lit && (settings.supports.switches === 1 || key === 'enter')) {
      this.#isCalled = false;
      this.#restart([]);
      this.#chooser.choose(lit, 'switch');
      this.#updateSoon();
      return true;
    }
    this.#chooser.noteChoice();
    if (lit) bus.publish(CHILD_REQUEST, { data: 'choosing' });
    else {
      this.#isCalled = true;
      this.#restart(this.#wanted());
    }
    this.#step();
    return true;
  }

  stop(): void {
    this.#isStopped = true;
    this.#cancelStep?.();
    this.#voice.hush();
    for (const stop of this.#stops) stop();
  }

  #hear(input: Input): void {
    if (input.kind === 'command' && input.command === COMMAND.SHOW_CORRECT) this.#isAnswered = true;
    else if (
      input.kind === 'command' &&
      ([COMMAND.SET_CORRECT, COMMAND.LOAD_OBJECT] as number[]).includes(input.command)
    )
      this.#isAnswered = false;
    if (input.kind !== 'tick') this.#updateSoon();
  }

  #asked(): Target[] {
    const { tablet, games } = this.#parts;
    const isActivityBusy = games.followed.host === 'page' && !this.#isGameWaiting;
    const { picked } = this.#chooser;
    if (this.#talk.isTalking || !tablet.stage.touchEnabled || isActivityBusy) return [];
    return picked ? placesFor(tablet.stage, picked) : askedFor(tablet.stage, this.#isAnswered);
  }

  #wanted(): Target[] {
    const { stage } = this.#parts.tablet;
    const { isOnBreak, isPaused } = lookOf(stage);
    if (this.#isCovered) return [];
    if (isOnBreak) return buttonsOn(stage);
    if (this.#isHidden || isPaused || stage.exited) return [];
    const asked = this.#asked();
    if (asked.length > 0) {
      this.#isCalled = false;
      return [...asked, ...buttonsOn(stage)];
    }
    return this.#isCalled ? [...buttonsOn(stage), ...(stage.touchEnabled ? alsoTouchable(stage) : [])] : [];
  }

  /** Once whatever is changing the stage has finished, as this changes it too. */
  #updateSoon(): void {
    queueMicrotask(() => {
      const options = this.#isStopped ? this.#options : this.#wanted();
      if (JSON.stringify(options) === JSON.stringify(this.#options)) return;
      this.#restart(options);
      this.#cancelStep = this.#parts.clock.after(SETTLE_MS, () => this.#step());
    });
  }

  #restart(options: Target[]): void {
    this.#cancelStep?.();
    this.#voice.hush();
    this.#options = options;
    this.#steps = 0;
    this.#parts.tablet.changeLook({ lit: null });
  }

  #step(): void {
    const { clock, settings, tablet } = this.#parts;
    const { switches, scan_seconds } = settings.supports;
    const { length } = this.#options;
    const lit = this.#options[this.#steps % length];
    this.#cancelStep?.();
    if (!lit) return;
    if (switches === 1 && this.#steps >= length * (this.#isCalled ? ROUNDS_WHEN_CALLED : ROUNDS)) {
      this.#isCalled = false;
      this.#restart(this.#wanted());
      return;
    }
    this.#steps += 1;
    tablet.changeLook({ lit });
    if (!this.#talk.isTalking) this.#voice.say(lit);
    if (switches === 1 && (length > 1 || this.#isCalled))
      this.#cancelStep = clock.after(scan_seconds * 1000, () => this.#step());
  }
}
