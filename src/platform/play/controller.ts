import type { Publisher } from '../../core/bus/bus.ts';
import type { SkipCause } from '../../core/journal/records.ts';
import { GAME_STATE, type GameCommandName, type GameStateName } from '../../core/messages/constants.ts';
import { opalCommand } from '../../core/messages/parse-command.ts';
import { NO_QUESTION, type QuestionLook } from '../../core/stage/look.ts';
import { messageOf } from '../../core/util/errors.ts';
import type { NodeContext } from '../nodes/node.ts';
import { Abandoned } from './pace.ts';
import type { Play, PlayOptions, PlayOutputs } from './play.ts';
import type { Closing, PlayState } from './play-state.ts';

export interface Outputs extends PlayOutputs {
  toManager: Publisher<'sar_game_command_msgs/GameState'>;
}

/** What a controller plays: one activity on its own, the story game's script, or a plan's steps. */
export interface Program<State extends PlayState = PlayState, Playing extends Play<State> = Play<State>> {
  /** Where a reload left the session. */
  resumed?: { state: State; isPaused: boolean };
  /** Where the child's earlier answers have left the delay before a prompt. */
  promptDelayMs?: number;
  /** The state that a session starts in. `askedLevel` is that of START, or 0. */
  begin(askedLevel: number): State;
  /** The state that the tutorial starts in, or why there is no tutorial. */
  tutorial(): State | string;
  createPlay(state: State, options: Omit<PlayOptions<State>, 'languages' | 'language'>): Playing;
  /** What the stage is to hide as a playing begins. */
  lookOf?(play: Playing): Partial<QuestionLook>;
  run(play: Playing): Promise<void>;
  /** The state of the playing that follows this one in the same session, if one does. */
  after?(state: State): State | undefined;
  /** The stories that a playing has told, which a later step must not tell again. */
  toldIn?(state: State): string[];
  /** The checkpoint to store. Undefined stores none. */
  store(state: State, isPaused: boolean): unknown;
  /** The `performance` of END. */
  performanceOf(state: State): Record<string, number>;
  endingOf(state: State): Closing;
}

/** Why play stands still: a PAUSE, a wait that ran out, or a stage that the child cannot see. */
type Hold = 'adult' | 'timeout' | 'hidden';

/** Obeys the seven GameCommands for any activity, and reports its GameStates. */
export class Controller<State extends PlayState = PlayState, Playing extends Play<State> = Play<State>> {
  /** The session or the tutorial, while one is playing. */
  play: Playing | undefined;
  /** The SAR game number that it answers to. */
  readonly game: number;
  readonly #context: NodeContext;
  readonly #program: Program<State, Playing>;
  readonly #outputs: Outputs;
  readonly #holds = new Set<Hold>();
  readonly #prompting: { delayMs: number };
  #isPauseRecorded = false;
  #isPauseShown = false;
  #reported: GameStateName | undefined;
  /** A session that the tutorial broke into, which START takes up again. */
  #setAside: State | undefined;

  constructor(context: NodeContext, program: Program<State, Playing>, outputs: Outputs, game: number) {
    this.#context = context;
    this.#program = program;
    this.game = game;
    this.#outputs = outputs;
    this.#prompting = { delayMs: program.promptDelayMs ?? 0 };
  }

  /** A resumed session needs no START: its manager believes that it is running still. */
  open(): void {
    const { resumed } = this.#program;
    this.#outputs.toldOfTurn({ isWaiting: false, hasHelpLeft: false, game: this.game });
    if (!resumed) {
      this.#outputs.toLook({ ...NO_QUESTION, isPaused: false, hand: null, strip: null });
      this.#report('READY');
      return;
    }
    this.#context.log('The interrupted session goes on from where it stopped.');
    if (resumed.isPaused) this.#holds.add('adult');
    this.#begin(resumed.state, 'resumed');
  }

  setHidden(isHidden: boolean): void {
    this.#setHold('hidden', isHidden);
  }

  hearChild(request: string): void {
    if (request === 'choosing') this.play?.responses.renew();
    else if (request === 'break') this.play?.wantRepeat('break');
    else if (this.#holds.size === 0) this.play?.wantRepeat('button');
  }

  obey(command: GameCommandName, level: number, isByConsole = false): void {
    const { play } = this;
    const skipCause = this.#holds.has('timeout') && !isByConsole ? 'timeout' : 'adult';
    if (command === 'START') this.#start(level);
    else if (command === 'PLAY_TUTORIAL') this.#playTutorial();
    else if (command === 'END') this.#end(skipCause);
    else if (!play) this.#ignore(command, 'no game is running');
    else if (command === 'PAUSE') this.#setHold('adult', true);
    else if (command === 'CONTINUE') this.#release();
    else if (!play.responses.isListening) this.#ignore(command, 'the game is not waiting for a response');
    else if (command === 'SKIP_RESPONSE') {
      play.responses.skip(skipCause);
      this.#setHold('timeout', false);
      if (play.responses.isHolding) play.save();
    } else {
      // The game stays reported as PAUSED until the child answers.
      this.#holds.delete('timeout');
      play.responses.renew();
      this.#applyHolds();
    }
  }

  #start(level: number): void {
    if (this.#reported !== 'READY' && !this.play?.options.isTutorial) {
      this.#ignore('START', 'the game has already started');
      return;
    }
    const state = this.#setAside ?? this.#program.begin(level);
    this.#report('START');
    this.#holds.delete('adult');
    this.#begin(state, this.#setAside ? 'resumed' : 'fresh');
    this.#setAside = undefined;
  }

  #playTutorial(): void {
    const tutorial = this.#reported === 'END' ? 'the session has ended' : this.#program.tutorial();
    if (typeof tutorial === 'string') {
      this.#ignore('PLAY_TUTORIAL', tutorial);
      return;
    }
    if (this.play && !this.play.options.isTutorial) this.#setAside = this.play.place;
    this.#holds.delete('adult');
    this.#begin(tutorial, 'tutorial');
  }

  #end(skipCause: SkipCause): void {
    const { play } = this;
    if (play && !play.options.isTutorial) {
      play.state.isEnding = true;
      play.resumePoint.isEnding = true;
      if (this.#holds.has('timeout')) play.responses.skip(skipCause);
      this.#release();
    } else if (this.#reported !== 'END') {
      play?.pace.abandon();
      this.#finish({ ...(this.#setAside ?? this.#program.begin(0)), isEnding: true });
    }
  }

  #begin(state: State, kind: 'fresh' | 'resumed' | 'tutorial'): void {
    const isTutorial = kind === 'tutorial';
    const scene = this.play || kind === 'resumed' ? [opalCommand('CLEAR'), ...state.scene] : [];
    this.play?.pace.abandon();
    const play = this.#program.createPlay(state, {
      ...this.#outputs,
      context: this.#context,
      isTutorial,
      prompting: this.#prompting,
      toCheckpoint: (point) => (isTutorial ? undefined : this.#program.store(point, this.#holds.has('adult'))),
      timedOut: () => {
        this.#holds.add('timeout');
        this.#applyHolds();
        this.#report('USER_TIMEOUT');
        this.#report('PAUSED');
      },
      responded: () => this.#reportPlay(),
    });
    this.play = play;
    // Before the scene, so that no untold picture shows for a moment.
    play.changeLook({ ...NO_QUESTION, ...this.#program.lookOf?.(play), dimmed: state.tried ?? [] });
    for (const command of scene) this.#outputs.toTablet(command);
    this.#outputs.toLook({ isBook: play.isPictureBook, isPaused: this.#isPauseShown, hand: null });
    this.#outputs.toldOfTurn({ isWaiting: false, hasHelpLeft: false });
    this.#setHold('timeout', false);
    void this.#run(play);
  }

  async #run(play: Playing): Promise<void> {
    let failure: string | undefined;
    try {
      await this.#program.run(play);
    } catch (error) {
      if (error instanceof Abandoned) return;
      failure = messageOf(error);
      this.#context.log(`The game stopped early: ${failure}`);
    }
    if (this.play !== play) return;
    const next = failure === undefined && !play.options.isTutorial && this.#program.after?.(play.state);
    if (next) return this.#begin(next, 'fresh');
    this.play = undefined;
    if (play.options.isTutorial) this.#report('READY');
    else this.#finish(play.state, failure);
  }

  #finish(state: State, failure?: string): void {
    this.play = undefined;
    this.#setAside = undefined;
    this.#showPause();
    this.#outputs.toLook(NO_QUESTION);
    this.#context.memory.saveCheckpoint(null);
    this.#report('END', JSON.stringify(this.#program.performanceOf(state)));
    const { ending, detail } =
      failure === undefined ? this.#program.endingOf(state) : { ending: 'failed' as const, detail: failure };
    this.#context.session?.close(ending, detail);
  }

  #release(): void {
    this.#holds.delete('timeout');
    this.#setHold('adult', false);
  }

  #setHold(hold: Hold, isOn: boolean): void {
    if (isOn) this.#holds.add(hold);
    else this.#holds.delete(hold);
    this.#applyHolds();
    if (hold === 'adult') this.play?.save();
    this.#reportPlay();
  }

  /** Records each pause too. The GameState cannot say when presses count, as it stays PAUSED through a renewed wait. */
  #applyHolds(): void {
    this.play?.pace.setPaused(this.#holds.size > 0);
    // A manager in this worker ends a timeout's pause at once, and that is no pause to record.
    queueMicrotask(() => {
      this.#showPause();
      const isOn = this.play !== undefined && this.#holds.size > 0;
      if (isOn === this.#isPauseRecorded) return;
      this.#isPauseRecorded = isOn;
      void this.#context.memory.record({ kind: 'pause', isOn });
    });
  }

  #showPause(): void {
    const isPaused = this.play?.isPictureBook === true && (this.#holds.has('adult') || this.#holds.has('timeout'));
    if (isPaused !== this.#isPauseShown) this.#outputs.toLook({ isPaused });
    this.#isPauseShown = isPaused;
  }

  #reportPlay(): void {
    if (!this.play) return;
    const playing = this.play.options.isTutorial ? 'TUTORIAL' : 'IN_PROGRESS';
    const state = this.#holds.size > 0 ? 'PAUSED' : playing;
    if (state !== this.#reported) this.#report(state);
  }

  #report(state: GameStateName, performance = ''): void {
    this.#reported = state;
    this.#outputs.toManager({ game: this.game, state: GAME_STATE[state], performance });
  }

  #ignore(command: GameCommandName, reason: string): void {
    this.#context.log(`${command} was ignored: ${reason}.`);
  }
}
