import { Bus } from '../../core/bus/bus.ts';
import type { AskedEntry, Entry } from '../../core/journal/records.ts';
import { GAME_COMMAND, GAME_STATE, type GameCommandName } from '../../core/messages/constants.ts';
import { BOOK_PAGE, CHILD_TURN, GAME_TOPICS, SAR, STAGE_LOOK } from '../../core/messages/topics.ts';
import { apply, type Input } from '../../core/stage/apply.ts';
import { turnedPage } from '../../core/stage/book.ts';
import { slotBox } from '../../core/stage/layout.ts';
import { emptyStage } from '../../core/stage/state.ts';
import { messageOf } from '../../core/util/errors.ts';
import { seededRandom } from '../../core/util/random.ts';
import { VirtualClock } from '../../core/util/virtual-clock.ts';
import { isPageName } from '../../formats/books/page-names.ts';
import type { Content } from '../../formats/files/content.ts';
import { hasPicture } from '../content/questions/cards.ts';
import type { NodeContext } from '../nodes/node.ts';
import type { TurnNews } from '../nodes/turn-news.ts';
import type { Activity, SimulatedChild } from './activity.ts';
import { CommandQueue } from './command-queue.ts';
import { freeMove, type Move, nextMove } from './simulated-child.ts';
import { GLIDE_MS, simulatedContext, touchesOn } from './simulation.ts';
import { startActivity } from './start-activity.ts';

/** An activity that goes on until END is sent gets it after this many turns. */
const MOST_TURNS = 300;
const MOST_STEPS = 20_000;

export interface RehearsalPlan {
  content: Content;
  level: number;
  skill: number;
  seed: string;
  /** As in a URL, such as `find-it.rounds`. */
  options?: Record<string, string>;
}

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Plays an activity on the real stage, with a simulated child, robot and manager, in no time. */
export class Rehearsal {
  readonly records: Entry[] = [];
  /** What a child or the adult would have met, each once. */
  readonly faults = new Set<string>();
  readonly #activity: Activity;
  readonly #plan: RehearsalPlan;
  readonly #child: SimulatedChild;
  readonly #clock = new VirtualClock();
  readonly #bus = new Bus((error) => this.faults.add(messageOf(error)));
  #stage = emptyStage();
  #stageTime = 0;
  #state: number | undefined;
  #turn: TurnNews | undefined;
  #turns = 0;

  constructor(activity: Activity, plan: RehearsalPlan) {
    this.#activity = activity;
    this.#plan = plan;
    this.#child = { skill: plan.skill, random: seededRandom(`${plan.seed} child`) };
    const bus = this.#bus;
    const commands = new CommandQueue(
      () => plan.content,
      (input) => this.#apply({ ...input }),
    );
    bus.subscribe(SAR.command, (command) => commands.add(command));
    bus.subscribe(STAGE_LOOK, ({ data }) => this.#apply({ kind: 'look', change: JSON.parse(data) }));
    bus.subscribe(GAME_TOPICS.state, ({ state }) => this.#hearState(state));
    bus.subscribe(GAME_TOPICS.robotCommand, () => {
      for (const isBusy of [true, false]) bus.publish(GAME_TOPICS.robotState, { doing_action: isBusy });
    });
    bus.subscribe(CHILD_TURN, ({ data }) => {
      this.#turn = JSON.parse(data);
    });
  }

  async play(): Promise<void> {
    const find = async (): Promise<Activity> => this.#activity;
    try {
      await startActivity(this.#context(), this.#activity.name, find);
    } catch (error) {
      this.faults.add(messageOf(error));
      return;
    }
    for (let step = 0; this.#state !== GAME_STATE.END; step += 1) {
      await nextTask();
      if (step === MOST_STEPS || (this.#state !== GAME_STATE.END && !this.#clock.hasTimers)) {
        this.faults.add('It never ends. Does it await something other than the game’s own lines and questions?');
        return;
      }
      if (this.#turn?.isOpen) this.#playFreely();
      else if (!this.#turn?.isWaiting || !this.#takeTurn()) this.#clock.skipAhead();
    }
  }

  #hearState(state: number): void {
    this.#state = state;
    if (state === GAME_STATE.READY) this.#command('START');
    if (state === GAME_STATE.USER_TIMEOUT) this.#command('SKIP_RESPONSE');
  }

  #command(name: GameCommandName): void {
    const message = { game: this.#activity.game ?? 0, command: GAME_COMMAND[name] };
    queueMicrotask(() => this.#bus.publish(GAME_TOPICS.command, message));
  }

  #beginTurn(): void {
    this.#turn = undefined;
    this.#turns += 1;
    if (this.#turns === MOST_TURNS) this.#command('END');
  }

  /** A book turns its own pages. */
  #playFreely(): void {
    this.#beginTurn();
    const move = freeMove(this.#stage, this.#child.random);
    if (move) this.#touch(move);
    else this.#clock.skipAhead();
  }

  /** Whether the child did something. It does so once in each wait. */
  #takeTurn(): boolean {
    this.#beginTurn();
    const asked = this.records.findLast((entry) => entry.kind === 'question' && entry.event === 'asked');
    const move = nextMove(this.#stage, asked as AskedEntry | undefined, this.#child, this.#activity);
    if (move) this.#touch(move);
    return move !== undefined;
  }

  #touch({ object, toSlot }: Move): void {
    this.#stageTime += GLIDE_MS;
    const to = toSlot ? slotBox(this.#stage, toSlot, false) : undefined;
    for (const touch of touchesOn(object, this.#stage, this.#stageTime, to)) this.#apply({ ...touch });
  }

  #apply(input: Omit<Input, 'time'> & Record<string, unknown>): void {
    const { stage, effects, refusal } = apply(this.#stage, { ...input, time: this.#stageTime } as Input);
    this.#stage = stage;
    if (refusal) this.faults.add(`${refusal.command} is refused: ${refusal.cause}.`);
    const page = turnedPage(stage, effects);
    if (page) this.#bus.publish(BOOK_PAGE, { data: String(page) });
    for (const effect of effects) {
      if (effect.kind === 'action') this.#bus.publish(SAR.action, effect.action);
      else if (effect.kind === 'log') this.faults.add(`${effect.text}.`);
      else if (
        effect.kind === 'load' &&
        !/^words\//.test(effect.graphic) &&
        !isPageName(effect.graphic) &&
        !hasPicture(this.#plan.content, effect.graphic)
      )
        this.faults.add(`There is no picture named "${effect.graphic}".`);
    }
  }

  #context(): NodeContext {
    const { content, level, seed, options = {} } = this.#plan;
    const child = { condition: '', phase: '', values: {}, privateKeys: [], sessionLevel: level };
    const context = simulatedContext(content, seed, { options, child });
    return {
      ...context,
      bus: this.#bus,
      clock: this.#clock,
      memory: { ...context.memory, record: async (entry) => void this.records.push(entry as Entry) },
      log: (text) => this.faults.add(text),
    };
  }
}
