import type { Publisher } from '../../../core/bus/bus.ts';
import {
  GAME_STATE,
  type GameCommandName,
  type GameStateName,
  STORYTELLING,
} from '../../../core/messages/constants.ts';
import { opalCommand } from '../../../core/messages/parse-command.ts';
import { NO_QUESTION } from '../../../core/stage/look.ts';
import { messageOf } from '../../../core/util/errors.ts';
import type { NodeContext } from '../../../platform/nodes/node.ts';
import { Abandoned } from '../../../platform/play/pace.ts';
import type { Progress } from '../../../platform/study/progress.ts';
import type { Game } from '../game/game.ts';
import { type StoredPlay, storePlay } from './checkpoint.ts';
import { runScript } from './interpreter.ts';
import { Play, type PlayOptions } from './play.ts';
import { endingOf, initialState, type PlayState, performanceOf } from './play-state.ts';
import { storyLookOf } from './story-look.ts';

export interface Outputs
  extends Pick<PlayOptions, 'toTablet' | 'toRobot' | 'toToucan' | 'toVoice' | 'toLook' | 'toldOfTurn'> {
  toManager: Publisher<'sar_game_command_msgs/GameState'>;
}

/** Why play stands still: a PAUSE, a wait that ran out, or a stage that the child cannot see. */
type Hold = 'adult' | 'timeout' | 'hidden';

/** Obeys game commands and reports game states. */
export class Controller {
  /** The session or the tutorial, while one is playing. */
  play: Play | undefined;
  /** What earlier sittings that never ended have used of the session's limits. */
  usedUp: Partial<Pick<PlayState, 'told' | 'elapsedMs'>> = {};
  /** A dry run is never resumed. */
  keepsCheckpoints = true;
  readonly #context: NodeContext;
  readonly #game: Game;
  readonly #progress: Progress | undefined;
  readonly #outputs: Outputs;
  readonly #holds = new Set<Hold>();
  readonly #prompting: { delayMs: number };
  #isPauseRecorded = false;
  #isPauseShown = false;
  #reported: GameStateName | undefined;
  /** A session that the tutorial broke into, which START takes up again. */
  #setAside: PlayState | undefined;

  constructor(context: NodeContext, game: Game, progress: Progress | undefined, outputs: Outputs) {
    this.#context = context;
    this.#game = game;
    this.#progress = progress;
    this.#outputs = outputs;
    this.#prompting = { delayMs: progress?.promptDelayMs ?? 0 };
  }

  /** A resumed session needs no START: its manager believes that it is running still. */
  open(stored: StoredPlay | undefined): void {
    if (!stored) {
      this.#outputs.toLook({ ...NO_QUESTION, isPaused: false, hand: null, strip: null });
      this.#report('READY');
      return;
    }
    this.#context.log('The interrupted session goes on from where it stopped.');
    if (stored.isPaused) this.#holds.add('adult');
    this.#begin(stored.state, false);
  }

  setHidden(isHidden: boolean): void {
    this.#setHold('hidden', isHidden);
  }

  hearChild(request: string): void {
    if (request === 'choosing') this.play?.responses.renew();
    else if (request === 'break') this.play?.wantRepeat('break');
    else if (this.#holds.size === 0) this.play?.wantRepeat('button');
  }

  obey(command: GameCommandName, level: number): void {
    const { play } = this;
    if (command === 'START') this.#start(level);
    else if (command === 'PLAY_TUTORIAL') this.#playTutorial();
    else if (command === 'END') this.#end();
    else if (!play) this.#ignore(command, 'no game is running');
    else if (command === 'PAUSE') this.#setHold('adult', true);
    else if (command === 'CONTINUE') this.#release();
    else if (!play.responses.isListening) this.#ignore(command, 'the game is not waiting for a response');
    else if (command === 'SKIP_RESPONSE') {
      play.responses.skip();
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
    const own = this.#progress?.level ?? 1;
    if (level > 0 && level !== own)
      this.#context.log(`START asks for level ${level}, but this child's level is ${own}, which stands.`);
    this.#report('START');
    this.#holds.delete('adult');
    this.#begin(this.#setAside ?? { ...initialState(this.#game.main), ...this.usedUp }, false);
    this.#setAside = undefined;
  }

  #playTutorial(): void {
    const { tutorial } = this.#game;
    if (!tutorial || this.#reported === 'END') {
      this.#ignore('PLAY_TUTORIAL', tutorial ? 'the session has ended' : 'there is no tutorial.txt');
      return;
    }
    if (this.play && !this.play.options.isTutorial) this.#setAside = this.play.place;
    this.#holds.delete('adult');
    this.#begin(initialState(tutorial), true);
  }

  #end(): void {
    const { play } = this;
    if (play && !play.options.isTutorial) {
      play.state.isEnding = true;
      play.resumePoint.isEnding = true;
      if (this.#holds.has('timeout')) play.responses.skip();
      this.#release();
    } else if (this.#reported !== 'END') {
      play?.pace.abandon();
      this.#finish({ ...(this.#setAside ?? initialState(this.#game.main)), isEnding: true });
    }
  }

  #begin(state: PlayState, isTutorial: boolean): void {
    const isResuming = state.stack.length > 1 || state.stack[0]?.index !== 0;
    const scene = this.play || isResuming ? [opalCommand('CLEAR'), ...state.scene] : [];
    this.play?.pace.abandon();
    const play = new Play(state, {
      ...this.#outputs,
      context: this.#context,
      game: this.#game,
      progress: isTutorial ? undefined : this.#progress,
      isTutorial,
      prompting: this.#prompting,
      toCheckpoint: (point) =>
        isTutorial || !this.keepsCheckpoints ? undefined : storePlay(this.#game, point, this.#holds.has('adult')),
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
    play.changeLook({ ...NO_QUESTION, ...storyLookOf(play), dimmed: state.tried ?? [] });
    for (const command of scene) this.#outputs.toTablet(command);
    this.#outputs.toLook({ isBook: play.isBook, isPaused: this.#isPauseShown, hand: null });
    this.#outputs.toldOfTurn({ isWaiting: false, hasHelpLeft: false });
    this.#setHold('timeout', false);
    void this.#run(play);
  }

  async #run(play: Play): Promise<void> {
    let failure: string | undefined;
    try {
      await runScript(play);
    } catch (error) {
      if (error instanceof Abandoned) return;
      failure = messageOf(error);
      this.#context.log(`The game stopped early: ${failure}`);
    }
    if (this.play !== play) return;
    this.play = undefined;
    if (play.options.isTutorial) this.#report('READY');
    else this.#finish(play.state, failure);
  }

  #finish(state: PlayState, failure?: string): void {
    this.play = undefined;
    this.#setAside = undefined;
    this.#showPause();
    this.#outputs.toLook(NO_QUESTION);
    this.#context.memory.saveCheckpoint(null);
    this.#report('END', performanceOf(state));
    const { ending, detail } = failure === undefined ? endingOf(state) : { ending: 'failed' as const, detail: failure };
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

  /** The reported state cannot say when presses count, as it stays PAUSED through a renewed wait, so a record does. */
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
    const isPaused = this.play?.isBook === true && (this.#holds.has('adult') || this.#holds.has('timeout'));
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
    this.#outputs.toManager({ game: STORYTELLING, state: GAME_STATE[state], performance });
  }

  #ignore(command: GameCommandName, reason: string): void {
    this.#context.log(`${command} was ignored: ${reason}.`);
  }
}
