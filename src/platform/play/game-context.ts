import { checkedAttachment, type NewAttachment } from '../../core/journal/attachments.ts';
import type { PropertiesOf } from '../../core/messages/command-schemas.ts';
import { COMMAND, type CommandName } from '../../core/messages/constants.ts';
import { describeRefusal, isRefusal, opalCommand, parseCommand } from '../../core/messages/parse-command.ts';
import { quote } from '../../core/util/errors.ts';
import { seededRandom, shuffled } from '../../core/util/random.ts';
import { suggestion } from '../../core/util/spelling.ts';
import type { SpokenLine } from '../../formats/books/passages.ts';
import { spokenLanguageOf } from '../content/languages/story-language.ts';
import type { Wording } from '../content/languages/wording.ts';
import type { Options, OptionValues } from '../nodes/options.ts';
import type { GivenTeaching } from '../nodes/plan-step.ts';
import type { Supports } from '../study/supports.ts';
import { checkQuestion, type QuestionKind } from './asking/check-question.ts';
import { type ChooseQuestion, choose } from './asking/choose.ts';
import { layOutPictures, type OrderQuestion, order } from './asking/order.ts';
import { loadPiece, type Piece, type Placing, pieceOf } from './asking/pieces.ts';
import { loadPlaced, MOST_PLACES, type PlaceQuestion, place } from './asking/place.ts';
import type { QuestionBasics, Step } from './asking/step.ts';
import { isLasting } from './command-roles.ts';
import type { Happening, OpenPlay } from './open-play.ts';
import type { Play } from './play.ts';
import type { ActivityPlace, Closing, Result, TabletCommand } from './play-state.ts';

/** Thrown out of an activity's next line or question, once END has been sent or its step's minutes are over. */
export class Ended extends Error {}

export interface GameSetting<Declared extends Options, Material> {
  options: OptionValues<Declared>;
  material: Material;
  /** The names of the activity's own columns. */
  columns: readonly string[];
  openPlay: OpenPlay;
}

/**
 * What an activity's `play` is given. After a reload `play` runs again from its start, with the same random numbers.
 * Until it has caught up, nothing is said or shown, and each question gives its stored result at once.
 */
export class GameContext<Declared extends Options = Options, Material = unknown> {
  readonly options: OptionValues<Declared>;
  /** What the activity's `prepare` gave. */
  readonly material: Material;
  /** In [0, 1), and the same again after a reload. */
  readonly random: () => number;
  readonly #play: Play;
  readonly #openPlay: OpenPlay;
  readonly #columns: readonly string[];
  readonly #askedIds = new Set<string>();
  /** The stored results and saves that the activity has not come to again. */
  readonly #ahead: Set<string>;
  /** The scene that it has drawn while catching up. */
  #unsent: TabletCommand[] = [];
  #places = 0;
  /** How many questions have been put, and are not over. */
  #unanswered = 0;
  /** Lines and questions take their turns here, so that a missing `await` cannot make two overlap. */
  #queue: Promise<unknown> = Promise.resolve();

  constructor(play: Play, { options, material, columns, openPlay }: GameSetting<Declared, Material>) {
    this.#play = play;
    this.#openPlay = openPlay;
    this.options = options;
    this.material = material;
    this.#columns = columns;
    const { seed, results, saved } = this.#place;
    this.random = seededRandom(seed);
    this.#ahead = new Set([
      ...results.map(({ id }) => `asked ${id}`),
      ...Object.keys(saved).map((key) => `saved ${key}`),
    ]);
  }

  get level(): number {
    return this.#place.level;
  }

  /** The text that `random` starts from. */
  get seed(): string {
    return this.#place.seed;
  }

  /** Its number among the activities that the session has called, from 1. */
  get number(): number {
    return this.#place.number;
  }

  get supports(): Supports {
    return this.#play.supports;
  }

  /** The questions follow it by themselves. An activity that praises in lines of its own should look at `feedback`. */
  get teaching(): GivenTeaching {
    return this.#play.teaching;
  }

  /** A code such as `es`. */
  get language(): string {
    return spokenLanguageOf(this.#play.language);
  }

  get wording(): Wording {
    return this.#play.wording;
  }

  /** The time that it has been played for, less any pause. */
  get seconds(): number {
    return (this.#play.pace.now() - (this.#place.beganMs ?? 0)) / 1000;
  }

  /** What `keep` was last given, also before a reload. */
  get kept(): unknown {
    return this.#place.kept;
  }

  /** END has been sent, so the next line or question ends the activity. */
  get isEnding(): boolean {
    return this.#play.state.isEnding;
  }

  /** Resolves when all that has been asked for so far is done. */
  get done(): Promise<unknown> {
    return this.#queue;
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    return shuffled(items, this.random);
  }

  /** Sends any of the tablet's commands. */
  send(command: CommandName, properties?: unknown): void {
    if (!Object.hasOwn(COMMAND, command))
      throw new Error(`${quote(command)} is not a command.${suggestion(String(command), Object.keys(COMMAND))}`);
    this.#draw(opalCommand(command, properties));
  }

  /** Loads a picture, with any of LOAD_OBJECT's properties. It cannot be dragged unless they say so. */
  show(name: string, properties: Partial<PropertiesOf<'LOAD_OBJECT'>> = {}): void {
    this.send('LOAD_OBJECT', { name, draggable: false, ...properties });
  }

  /** Loads a piece into a slot: of the answers' row at the bottom, or of the row of places above it. */
  showPiece(piece: string | Piece, placing: Placing): void {
    this.#draw(loadPiece(pieceOf(piece), placing));
  }

  /** Shows a row of places for `place`: so many empty ones, or one with each of these pictures. */
  showPlaces(places: number | readonly (string | Piece)[]): void {
    this.#refuseDuringQuestion('showPlaces');
    const pictures = typeof places === 'number' ? [] : places;
    this.#places = typeof places === 'number' ? places : places.length;
    if (this.#places > MOST_PLACES) throw new Error(`A row has room for ${MOST_PLACES} places, not ${this.#places}.`);
    this.#play.changeLook({ isPlacing: true });
    this.send('SETUP_STORY_SCENE', { numScenes: this.#places, scenesInOrder: pictures.length > 0 });
    for (const [index, piece] of pictures.entries()) this.showPiece(piece, { slot: index + 1, isAnswerSlot: false });
  }

  clear(): void {
    this.#refuseDuringQuestion('clear');
    this.send('CLEAR');
    if (this.#places > 0) this.#play.changeLook({ isPlacing: false });
    this.#places = 0;
  }

  /** Takes the toucan off the stage until the next line, as it would cover a picture. */
  hideToucan(): void {
    this.#play.options.context.cue({ leaves: true });
  }

  /** Says a line, by the robot or the toucan. */
  say(text: string): Promise<void> {
    return this.#whenCaughtUp(() => this.#play.say(String(text)));
  }

  /** Reads out the lines of the open book's page, with no caption, until the child turns it. */
  async readPage(lines: readonly SpokenLine[]): Promise<void> {
    for (const line of lines)
      await this.#whenCaughtUp(async () => void (this.#openPlay.isPageTurned || (await this.#play.sayFromPage(line))));
  }

  /** Waits for the child to tap, drop or turn something, with no question asked. Undefined when the time runs out. */
  watch(seconds = Number.POSITIVE_INFINITY): Promise<Happening | undefined> {
    return this.#inTurn(async () => {
      this.#catchUp();
      const happening = await this.#openPlay.next(Math.min(seconds * 1000, this.#play.stepLeftMs));
      if (!happening && this.#isOver) throw new Ended();
      return happening;
    });
  }

  rest(seconds: number): Promise<void> {
    return this.#whenCaughtUp(() => this.#play.rest(seconds * 1000));
  }

  /** Names lines that are about to be said, so that the built-in voice has them ready. */
  prepareLines(texts: readonly string[]): void {
    if (this.#ahead.size === 0) this.#play.announceLines(texts);
  }

  choose(question: ChooseQuestion): Promise<Result> {
    return this.#ask('choose', question, (step) => choose(step, question));
  }

  order(question: OrderQuestion): Promise<Result> {
    const leaves = (): TabletCommand[] => layOutPictures(question);
    return this.#ask('order', question, (step) => order(step, question), leaves);
  }

  place(question: PlaceQuestion): Promise<Result> {
    const [places, leaves] = [this.#places, (): TabletCommand[] => [loadPlaced(question)]];
    return this.#ask('place', question, (step) => place(step, question, places), leaves);
  }

  /** Marks a point that a reload goes on from, as each answer does. It gives the value first saved under this name. */
  save<Value>(name: string, value?: Value): Value {
    const play = this.#play;
    const { saved } = this.#place;
    this.#pass(`saved ${name}`);
    if (Object.hasOwn(saved, name)) return saved[name] as Value;
    this.#catchUp();
    const stored = JSON.parse(JSON.stringify(value ?? null));
    play.keep({ called: { ...this.#place, saved: { ...saved, [name]: stored } } });
    play.save();
    return stored;
  }

  /** Stores one value that changes as the child plays, such as where the toys lie, and the time played so far. */
  keep(value: unknown): void {
    const play = this.#play;
    play.keep({
      called: { ...this.#place, kept: JSON.parse(JSON.stringify(value ?? null)) },
      elapsedMs: play.pace.now(),
    });
    play.save();
  }

  /** As a node's `memory.attach`. While catching up it does nothing, as the file was attached before the reload. */
  async attach(file: NewAttachment): Promise<void> {
    if (this.#ahead.size === 0) await this.#play.options.context.memory.attach?.(checkedAttachment(file));
  }

  /** Has the whole session end when this activity does. END no longer cuts its last lines off. */
  endSession(closing: Closing): void {
    this.#play.keep({ closing });
    this.#play.save();
  }

  /** A few words for the adult's console, such as "Round 2 of 5". */
  report(text: string): void {
    this.#play.options.context.report(String(text));
  }

  get #place(): ActivityPlace {
    return this.#play.state.called as ActivityPlace;
  }

  get #isOver(): boolean {
    return this.isEnding || this.#play.stepLeftMs <= 0;
  }

  #draw(...commands: TabletCommand[]): void {
    for (const command of commands) {
      const parsed = parseCommand(command.command, command.properties);
      if (isRefusal(parsed)) throw new Error(describeRefusal(parsed));
      if (this.#ahead.size === 0) this.#play.show(command);
      else if (command.command === COMMAND.CLEAR && command.properties === '') this.#unsent = [];
      else if (isLasting(command.command)) this.#unsent.push(command);
    }
  }

  #pass(point: string): void {
    if (this.#ahead.delete(point) && this.#ahead.size === 0) this.#catchUp();
  }

  #catchUp(): void {
    this.#ahead.clear();
    this.#play.show(...this.#unsent.splice(0));
  }

  #inTurn<Value>(act: () => Promise<Value>): Promise<Value> {
    const turn = this.#queue.then(act);
    this.#queue = turn;
    // A failure that the activity does not await is met at its next line, or at its end.
    turn.catch(() => undefined);
    return turn;
  }

  #whenCaughtUp(act: () => Promise<void>): Promise<void> {
    return this.#inTurn(async () => {
      if (this.#ahead.size > 0) return;
      if (this.#isOver && !this.#play.state.closing && !this.#play.state.refusing) throw new Ended();
      await act();
    });
  }

  /** `leaves` gives what the question leaves on the stage, which is drawn again when it is passed after a reload. */
  #ask(
    kind: QuestionKind,
    question: QuestionBasics,
    ask: (step: Step) => Promise<boolean>,
    leaves?: () => TabletCommand[],
  ): Promise<Result> {
    this.#unanswered += 1;
    const asking = this.#inTurn(async () => {
      const play = this.#play;
      this.#openPlay.stopWatching();
      const questionNumber = this.#askedIds.size + 1;
      const id = String(question.id ?? questionNumber);
      checkQuestion(kind, question, this.#columns);
      if (this.#askedIds.has(id)) throw new Error(`Two questions have the id ${quote(id)}.`);
      this.#askedIds.add(id);
      const resultNow = (): Result | undefined => this.#place.results.find((result) => result.id === id);
      if (resultNow()) {
        this.#draw(...(leaves?.() ?? []));
        this.#pass(`asked ${id}`);
        return resultNow() as Result;
      }
      // An edited activity may ask something new before it has come to all that is stored.
      this.#catchUp();
      const { name: activity, level, seed } = this.#place;
      // A measure's question is named by its item.
      const named = question.id !== undefined && !('measuring' in question) && { questionId: id };
      const name = {
        activity,
        story: '',
        level,
        questionType: String(question.type ?? activity),
        questionNumber,
        ...named,
      };
      // END does not undo a no at assent that was being said back.
      const isAsked = !this.#isOver || play.state.refusing;
      if (!isAsked || !(await ask({ play, id, name, random: seededRandom(`${seed} ${id}`) }))) throw new Ended();
      return resultNow() as Result;
    });
    const isOver = (): unknown => this.#unanswered--;
    asking.then(isOver, isOver);
    return asking;
  }

  #refuseDuringQuestion(member: string): void {
    if (this.#unanswered > 0)
      throw new Error(`game.${member}() would take away a question that is not over. Put await before the question.`);
  }
}
