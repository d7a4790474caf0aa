import type { Peer } from '../../core/bus/bus.ts';
import { COMMAND } from '../../core/messages/constants.ts';
import { ADULT_PRESS, BOOK_PAGE, type TopicFamily } from '../../core/messages/topics.ts';
import type { Draft } from '../../core/messages/types.ts';
import { whyNoAdultAnswer } from '../../core/stage/adult-answer.ts';
import { apply, type Input, type Outcome } from '../../core/stage/apply.ts';
import { turnedPage } from '../../core/stage/book.ts';
import { type Lens, NO_LENS, toShown, toWire } from '../../core/stage/framing.ts';
import type { Point } from '../../core/stage/geometry.ts';
import { type ChildButton, isFramed, type Look, lookOf, type Target } from '../../core/stage/look.ts';
import { hasGlides } from '../../core/stage/motion.ts';
import { findObject } from '../../core/stage/objects.ts';
import type { Shapes } from '../../core/stage/outline.ts';
import { aimAt, framingAt, placeOf } from '../../core/stage/shown.ts';
import type { SidekickCue } from '../../core/stage/sidekick.ts';
import type { Stage } from '../../core/stage/state.ts';
import type { Effect } from '../../core/stage/step.ts';
import type { Cancel, Clock } from '../../core/util/clock.ts';
import { quote } from '../../core/util/errors.ts';
import { Signal } from '../../core/util/signal.ts';
import { steadyNow } from '../../core/util/steady-time.ts';
import type { Content } from '../../formats/files/content.ts';
import type { AudioOutput } from '../audio/output.ts';
import type { Settings } from '../client/settings.ts';
import { CommandQueue } from '../play/command-queue.ts';
import type { PointerReport } from '../view/pointers.ts';
import { SidekickSpeech } from './sidekick-speech.ts';
import { type Output, TabletTopics, type TopicSettings } from './tablet-topics.ts';

const TICK_MS = 33;
// No real pointer has this number.
const MADE_POINTER = -2;

export interface TabletParts {
  bus: Peer;
  clock: Clock;
  audio: Pick<AudioOutput, 'play'>;
  pictures: Shapes & { load(name: string): Promise<string | undefined> };
  content(): Content;
  /** In stage units, if the stage filled the screen from side to side. */
  screenHeight?(): number;
  /** The stage's time. By default it is the page's. */
  now?(): number;
}

/** Holds the stage: feeds it commands and touches, and carries out their effects. */
export class Tablet {
  /** An input and its outcome, before its effects are carried out. */
  readonly applied = new Signal<{ input: Input; before: Stage } & Outcome>();
  /** The same, after its effects: for what a press should not wait for on its way to the wire. */
  readonly done = new Signal<{ input: Input } & Outcome>();
  /** Emits each outgoing message once, even when it is published under several topic prefixes. */
  readonly published = new Signal<{ output: Output; message: object }>();
  readonly buttonPressed = new Signal<ChildButton>();
  readonly exited = new Signal();
  readonly topics: TabletTopics;
  stage: Stage;
  /** The SIDEKICK_SAY requests that have not had their audio-done yet. */
  speechOwed = 0;
  /** Why the last command's book could not be opened, where it is there but cannot be read. */
  bookProblem: string | undefined;
  readonly #parts: TabletParts;
  readonly #now: () => number;
  readonly #publishesLog: boolean;
  readonly #commands: CommandQueue;
  readonly #speech: SidekickSpeech;
  /** The objects whose sound is playing. */
  readonly #sounding = new Set<number>();
  /** A finger keeps the lens of what it landed on, so that its positions on the wire run smoothly. */
  readonly #lenses = new Map<number, Lens>();
  readonly #isHurried: boolean;
  #cancelTick: Cancel | undefined;
  #isClosed = false;

  constructor(parts: TabletParts, settings: TopicSettings & Pick<Settings, 'log' | 'speed'>, stage: Stage) {
    this.#parts = parts;
    this.#now = parts.now ?? steadyNow;
    this.#publishesLog = settings.log;
    this.#isHurried = settings.speed > 1;
    this.stage = stage;
    this.#commands = new CommandQueue(parts.content, (input, bookProblem) => {
      this.bookProblem = bookProblem;
      if (bookProblem) this.log(`STORY_SELECTION: ${bookProblem}`);
      this.#apply({ ...input, time: this.#now() });
    });
    this.topics = new TabletTopics(parts.bus, settings, (command) => this.command(command));
    this.#speech = new SidekickSpeech(parts.audio, {
      talking: (talking) => this.cue({ talking }),
      failed: (cause) => this.log(`SIDEKICK_SAY: ${cause}`),
      done: () => {
        this.speechOwed -= 1;
        this.#publish('audio', { data: true });
      },
    });
    this.#keepTicking();
  }

  get isOpeningBook(): boolean {
    return this.#commands.isOpeningBook;
  }

  command(command: { command: number; properties: string }): void {
    this.#commands.add(command);
  }

  /** What a finger at this point of the screen would land on. */
  aim(point: Point): ReturnType<typeof aimAt> {
    return aimAt(this.stage, point, this.#now(), this.#parts.pictures);
  }

  touch({ phase, pointer, point: shownAt, input }: PointerReport): void {
    const aim = phase === 'down' ? this.aim(shownAt) : undefined;
    const lens = aim?.lens ?? this.#lenses.get(pointer) ?? NO_LENS;
    if (phase === 'down') this.#lenses.set(pointer, lens);
    else if (phase !== 'move') this.#lenses.delete(pointer);
    const point = toWire(lens, shownAt);
    const touch = { kind: 'touch', time: this.#now(), pointer, point, ...(point !== shownAt && { shownAt }) } as const;
    if (phase !== 'down') this.#apply({ ...touch, phase });
    else this.#apply({ ...touch, phase, input, target: aim?.target ?? null });
  }

  /** Records a touch that a support has passed over, or that landed on nothing. */
  noteTouch({ point, input }: PointerReport, ignored?: 'too short' | 'too soon'): void {
    const touch = { kind: 'touch', time: this.#now(), pointer: MADE_POINTER, point } as const;
    this.#apply({ ...touch, phase: 'down', input, target: null, ignored });
    this.#apply({ ...touch, phase: 'up' });
  }

  /** Taps the middle of a thing as a finger would, or drags it from there to the middle of another. */
  actOn(target: Target, input: string, destination?: Target | Point): void {
    const time = this.#now();
    const placed = (each: Target | Point): { point: Point; shownAt?: Point } | undefined => {
      if (!('kind' in each)) return { point: each };
      const place = placeOf(this.stage, framingAt(this.stage, time), each, time, this.#parts.pictures.sizeOf);
      const point: Point | undefined = place && [place.box.x, place.box.y];
      return point && { point, ...(place && place.lens !== NO_LENS && { shownAt: toShown(place.lens, point) }) };
    };
    const [from, to] = [placed(target), placed(destination ?? target)];
    if (!from || !to) return;
    const touch = { kind: 'touch', time, pointer: MADE_POINTER } as const;
    this.#apply({ ...touch, ...from, phase: 'down', input, target });
    this.#apply({ ...touch, ...to, phase: 'up' });
  }

  /** Presses an object for a child who pointed at it or said it. */
  pressForChild(name: string): void {
    const object = findObject(this.stage, name);
    if (!object) throw new Error(`${quote(name)} is no longer on the stage`);
    const problem = whyNoAdultAnswer(this.stage, object.name);
    if (problem) throw new Error(problem);
    this.#parts.bus.advertise(ADULT_PRESS)({});
    this.actOn({ kind: 'object', id: object.id }, 'adult');
  }

  /** Only what differs is applied, with the screen's shape where the stage is to fill it. */
  changeLook(wanted: Partial<Look>): void {
    const look = lookOf(this.stage);
    const screen = { screenHeight: this.#parts.screenHeight?.() ?? look.screenHeight, isInstant: this.#isHurried };
    const changes = Object.entries({ ...wanted, ...(isFramed({ ...look, ...wanted }) && screen) }).filter(
      // A hand that is shown again moves again.
      ([key, value]) => JSON.stringify(value) !== JSON.stringify(look[key as keyof Look]) || (key === 'hand' && value),
    );
    if (changes.length > 0 && !this.stage.exited)
      this.#apply({ kind: 'look', time: this.#now(), change: Object.fromEntries(changes) });
  }

  replaceStage(stage: Stage): void {
    this.#apply({ kind: 'snapshot', time: this.#now(), stage });
  }

  cue(cue: SidekickCue): void {
    this.#apply({ kind: 'cue', time: this.#now(), cue });
  }

  log(text: string): void {
    this.#publish('log', { data: text });
  }

  /** Gives a robot the audio-done messages that an earlier page did not live to send. */
  endLostSpeech(count: number): void {
    for (let left = count; left > 0; left -= 1) this.#say(null);
  }

  close(): void {
    this.#speech.stop();
    this.#isClosed = true;
    this.#cancelTick?.();
    this.topics.close();
  }

  #apply(input: Input): void {
    if (this.#isClosed) return;
    const before = this.stage;
    const outcome = apply(before, input, this.#parts.pictures);
    this.stage = outcome.stage;
    this.applied.emit({ input, before, ...outcome });
    for (const effect of outcome.effects) this.#carryOut(effect);
    const page = turnedPage(outcome.stage, outcome.effects);
    if (page) this.#parts.bus.advertise(BOOK_PAGE)({ data: String(page) });
    this.done.emit({ input, ...outcome });
    // A load starts no glide, and looking for one after each of a thousand would take long.
    if (input.kind !== 'command' || input.command !== COMMAND.LOAD_OBJECT) this.#keepTicking();
  }

  /** Collisions are checked on a timer, as a hidden page gets no frames. */
  #keepTicking(): void {
    if (this.#cancelTick || this.#isClosed || !hasGlides(this.stage)) return;
    this.#cancelTick = this.#parts.clock.after(TICK_MS, () => {
      this.#cancelTick = undefined;
      this.#apply({ kind: 'tick', time: this.#now() });
    });
  }

  #publish<Role extends Output>(output: Role, message: Draft<TopicFamily[Role]['type']>): void {
    if (this.#isClosed) return;
    this.published.emit({ output, message: message as object });
    if (output !== 'log' || this.#publishesLog) this.topics.publish(output, message);
  }

  #carryOut(effect: Effect): void {
    if (effect.kind === 'action') this.#publish('action', effect.action);
    else if (effect.kind === 'keyframe') this.#publish('scene', { objects: effect.objects });
    else if (effect.kind === 'storybook') this.#publish('storybook', effect.state);
    else if (effect.kind === 'log') this.log(effect.text);
    else if (effect.kind === 'load') void this.#load(effect.graphic, effect.by);
    else if (effect.kind === 'sound') void this.#sound(effect.id, effect.name);
    else if (effect.kind === 'button') this.buttonPressed.emit(effect.name);
    else if (effect.kind === 'say') this.#say(effect.name);
    else {
      this.#speech.stop();
      this.exited.emit();
    }
  }

  #say(name: string | null): void {
    this.speechOwed += 1;
    this.#speech.say(name);
  }

  async #load(graphic: string, by: string): Promise<void> {
    const { pictures, content } = this.#parts;
    // A served picture may have been written or changed a moment ago.
    const [first] = await Promise.all([pictures.load(graphic), content().lookAgain?.()]);
    const problem = first && content().lookAgain ? await pictures.load(graphic) : first;
    if (problem) this.log(`${by}: ${problem}`);
  }

  async #sound(id: number, name: string): Promise<void> {
    if (this.#sounding.has(id)) return;
    this.#sounding.add(id);
    const { outcome, detail } = await this.#parts.audio.play({ kind: 'file', name }).ended;
    this.#sounding.delete(id);
    if (outcome === 'failed') this.log(`audioFile: ${detail}`);
  }
}
