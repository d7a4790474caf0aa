import { COMMAND, GAME_STATE, STORYTELLING } from '../../../core/messages/constants.ts';
import { isRefusal, parseCommand } from '../../../core/messages/parse-command.ts';
import type { OpalAction, RobotState } from '../../../core/messages/types.ts';
import { apply, type CommandInput, type TouchInput } from '../../../core/stage/apply.ts';
import { findObject } from '../../../core/stage/objects.ts';
import { emptyStage } from '../../../core/stage/state.ts';
import type { Effect } from '../../../core/stage/step.ts';
import { quote } from '../../../core/util/errors.ts';
import { suggestion } from '../../../core/util/spelling.ts';
import { VirtualClock } from '../../../core/util/virtual-clock.ts';
import { isPageName } from '../../../formats/books/page-names.ts';
import type { Place } from '../../../formats/problems.ts';
import type { Checking } from '../../../platform/check/checking.ts';
import type { NodeContext } from '../../../platform/nodes/node.ts';
import { Controller, type Outputs } from '../../../platform/play/controller.ts';
import { GLIDE_MS, simulatedContext } from '../../../platform/play/simulation.ts';
import type { Progress } from '../../../platform/study/progress.ts';
import type { Game } from '../game/game.ts';
import { flagsSetBy } from '../model/story-script.ts';
import { storyProgram } from '../play/program.ts';
import type { StoryPlay } from '../play/story-play.ts';
import type { StoryState } from '../play/story-state.ts';
import type { Line } from '../scripts/script.ts';
import { touchesFor, wantedBy, whyStuck } from './child.ts';

type Parts = Pick<Checking, 'content' | 'problems' | 'media' | 'lines' | 'pagesOf'>;

const MAX_STEPS = 20_000;
const STEPS_PER_WAIT = 10;
// Far more turns than the controller takes between one timer and the next.
const MAX_TURNS = 1_000_000;
const BUSY_THEN_IDLE = [true, false].map((isBusy) => ({ doing_action: isBusy, is_playing_sound: false }) as RobotState);

/** Plays a game with the real controller on the real stage, with a simulated child and robot, in no time. */
export class DryRun {
  hasEnded = false;
  readonly #parts: Parts;
  readonly #game: Game;
  readonly #clock = new VirtualClock();
  readonly #controller: Controller<StoryState, StoryPlay>;
  #stage = emptyStage();
  #stageTime = 0;
  #steps = 0;
  #hasTimedOut = false;
  /** An answer that is not on the stage was reported, so the WAIT that it spoils need not be. */
  #isExplained = false;

  /** Without `session`, it is played as the demo. */
  constructor(game: Game, parts: Parts, session?: number) {
    this.#game = game;
    this.#parts = parts;
    const progress: Progress | undefined = session === undefined ? undefined : { level: 1, practice: [], heard: [] };
    const context: NodeContext = {
      ...simulatedContext(parts.content, 'dry run', { session: session ?? 0 }),
      clock: this.#clock,
      log: (text) => parts.problems.error(this.#place, text),
    };
    // A dry run is never resumed.
    const program = { ...storyProgram(context, { game, progress }), store: () => undefined };
    const outputs: Outputs = {
      toTablet: ({ command = 0, properties = '' }) => this.#command({ kind: 'command', command, properties }),
      toRobot: ({ properties }) => {
        if (properties) parts.lines.add(properties, this.#place);
        this.#steps += 1;
        for (const state of BUSY_THEN_IDLE) this.#controller.play?.voice.hear(state);
      },
      toToucan: () => undefined,
      toLook: () => undefined,
      toldOfTurn: () => undefined,
      toManager: ({ state }) => {
        this.#hasTimedOut ||= state === GAME_STATE.USER_TIMEOUT;
        this.hasEnded ||= state === GAME_STATE.END;
      },
    };
    this.#controller = new Controller(context, program, outputs, STORYTELLING);
  }

  async play(): Promise<void> {
    this.#controller.open();
    this.#controller.obey('START', 0);
    while (await this.#untilWaiting()) {
      this.#steps += STEPS_PER_WAIT;
      if (this.#hasTimedOut) this.#skip();
      else if (!this.#respond()) this.#clock.skipAhead();
    }
    if (this.hasEnded || this.#stage.exited) this.hasEnded = true;
    else this.#parts.problems.warn(this.#place, 'The dry run had still not ended here, so the rest is not checked.');
    this.#controller.play?.pace.abandon();
  }

  /** The controller sets a timer whenever it waits, and until then needs only promises to settle. */
  async #untilWaiting(): Promise<boolean> {
    for (let turn = 0; turn < MAX_TURNS; turn += 1) {
      if (this.hasEnded || this.#stage.exited || this.#steps > MAX_STEPS) return false;
      if (this.#clock.hasTimers || this.#hasTimedOut) return true;
      await undefined;
    }
    return false;
  }

  get #line(): Line | undefined {
    const { play } = this.#controller;
    const frame = play?.state.stack.at(-1);
    if (!frame) return undefined;
    return (frame.script === null ? play?.story?.lines : this.#game.scripts.get(frame.script))?.[frame.index - 1];
  }

  get #place(): Place {
    return this.#line?.place ?? this.#game.scripts.get(this.#game.main)?.[0]?.place ?? { file: this.#game.main };
  }

  /** Whether the child did something that the controller heard. */
  #respond(): boolean {
    const wanted = wantedBy(this.#line);
    if (!wanted || !this.#controller.play?.responses.isListening) return false;
    this.#stageTime += GLIDE_MS;
    for (const touch of touchesFor(wanted, this.#stage, this.#stageTime))
      for (const effect of this.#apply(touch))
        if (effect.kind === 'action') this.#controller.play?.hear(effect.action as OpalAction);
    return !this.#clock.hasTimers;
  }

  #skip(): void {
    const line = this.#line;
    const wanted = wantedBy(line);
    this.#hasTimedOut = false;
    if (line?.op === 'wait' && line.seconds === 0)
      this.#parts.problems.warn(line.place, 'A WAIT of 0 seconds runs out before a child can answer.');
    else if (line && wanted && !this.#isExplained)
      this.#parts.problems.error(line.place, whyStuck(wanted, this.#stage));
    this.#isExplained = false;
    this.#controller.obey('SKIP_RESPONSE', 0);
  }

  #apply(input: CommandInput | TouchInput): Effect[] {
    const { stage, effects, refusal } = apply(this.#stage, Object.assign(input, { time: this.#stageTime }));
    this.#stage = stage;
    if (!refusal) return effects;
    if (!stage.exited) this.#parts.problems.error(this.#place, `${refusal.command} is refused: ${refusal.cause}.`);
    return [];
  }

  #command(input: CommandInput): void {
    const { pagesOf, media, problems } = this.#parts;
    this.#steps += 1;
    const book = input.command === COMMAND.STORY_SELECTION ? parseCommand(input.command, input.properties) : undefined;
    const pages = book && !isRefusal(book) ? pagesOf(String(book.properties)) : undefined;
    for (const effect of this.#apply(pages ? { ...input, pages } : input)) {
      if (effect.kind === 'load') this.#noteLoad(effect.graphic);
      else if (effect.kind === 'say' && effect.name) media.sound(effect.name, this.#place);
      else if (effect.kind === 'log' && input.command === COMMAND.SET_CORRECT) this.#reportAbsentAnswers();
      else if (effect.kind === 'log') problems.warn(this.#place, `${effect.text}.`);
    }
  }

  #noteLoad(graphic: string): void {
    if (isPageName(graphic)) return;
    const story = this.#controller.play?.story;
    const scene = story?.scenes.findIndex((name) => graphic === `scenes/${name}`) ?? -1;
    const place = story && scene >= 0 ? (story.scenePlaces?.[scene] ?? story.source) : this.#place;
    const audioFile = this.#stage.objects.at(-1)?.audioFile;
    this.#parts.media.picture(graphic, place);
    if (audioFile) this.#parts.media.sound(audioFile, place);
  }

  #reportAbsentAnswers(): void {
    const { problems } = this.#parts;
    const { correct = [], incorrect = [] } = (this.#line && flagsSetBy(this.#line)) ?? {};
    const isAbsent = (name: string): boolean => !findObject(this.#stage, name);
    const unmarked = this.#stage.objects.filter((each) => !each.isCorrect && !each.isIncorrect).map(({ name }) => name);
    const absent = (name: string): string => `answer ${quote(name)} is not on the stage.${suggestion(name, unmarked)}`;
    for (const name of correct.filter(isAbsent)) problems.error(this.#place, `The right ${absent(name)}`);
    for (const name of incorrect.filter(isAbsent)) problems.warn(this.#place, `The wrong ${absent(name)}`);
    this.#isExplained = correct.some(isAbsent);
  }
}
