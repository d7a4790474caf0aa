import type { Publisher } from '../../core/bus/bus.ts';
import type { Entry, QuestionEntry } from '../../core/journal/records.ts';
import { COMMAND } from '../../core/messages/constants.ts';
import type { OpalAction } from '../../core/messages/types.ts';
import type { Hand, Look, QuestionLook } from '../../core/stage/look.ts';
import type { SpokenLine } from '../../formats/books/passages.ts';
import type { Languages } from '../content/languages/languages.ts';
import { type StoryLanguage, spokenLanguageOf, wordingOf } from '../content/languages/story-language.ts';
import type { Wording } from '../content/languages/wording.ts';
import type { NodeContext } from '../nodes/node.ts';
import type { GivenTeaching } from '../nodes/plan-step.ts';
import type { ComingLines, SpeechLanguage } from '../nodes/speech-language.ts';
import type { TurnNews } from '../nodes/turn-news.ts';
import { fillPlaceholders } from '../study/names.ts';
import { NO_SUPPORTS, type Supports } from '../study/supports.ts';
import type { Arrangement } from './asking/arrangement.ts';
import { isLasting } from './command-roles.ts';
import { Pace } from './pace.ts';
import { isInActivity, type PlayState, type TabletCommand, type WaitPlace } from './play-state.ts';
import { Responses } from './responses.ts';
import { Voice } from './voice.ts';

/** Where a playing's commands, lines and news go. */
export interface PlayOutputs {
  toTablet: Publisher<'sar_opal_msgs/OpalCommand'>;
  toRobot: Publisher<'sar_robot_command_msgs/RobotCommand'>;
  toToucan: Publisher<'std_msgs/String'>;
  toVoice?: Publisher<'std_msgs/String'>;
  toLook(change: Partial<Look>): void;
  toldOfTurn(news: TurnNews): void;
}

export interface PlayOptions<State extends PlayState = PlayState> extends PlayOutputs {
  context: NodeContext;
  languages: Languages;
  language: StoryLanguage;
  isTutorial: boolean;
  /** The delay before the child's next prompt, which outlasts this playing. */
  prompting: { delayMs: number };
  /** Pauses the game until the manager says what to do. */
  timedOut(): void;
  responded(): void;
  /** Wraps a resume point for storage. Undefined stores nothing. */
  toCheckpoint(state: State): unknown;
}

const MAX_SCENE_COMMANDS = 5000;

/** One playing of an activity: its state, and its means of acting on the tablet, the robot and the journal. */
export class Play<State extends PlayState = PlayState, Options extends PlayOptions<State> = PlayOptions<State>> {
  readonly state: State;
  readonly options: Options;
  readonly pace: Pace;
  readonly voice: Voice;
  readonly responses: Responses;
  /** Where to go on from if this playing is cut off. */
  resumePoint: State;
  /** The pictures that are being put in order. */
  arrangement: Arrangement | undefined;
  /** Where a reload left those pictures, until their question is asked again. */
  leftOrdering: WaitPlace['ordering'];
  /** Puts back a piece that the stage has locked in its place, when that drop did not count. */
  undoDrop: (() => void) | undefined;
  /** How often the current wait has run out. */
  silences: number;
  /** The child wants to hear it again, or their break has cut it short. */
  repeatWanted: 'button' | 'break' | undefined;
  /** From a wrong answer until the next try is waited for. */
  isGivingFeedback = false;
  /** From a question's `asked` record until `endAsking`: each line is recorded as its wording. */
  recordsWording = false;
  /** The line being said is from a book's page, so a turn of the page cuts it short. */
  isReadingPage = false;
  /** The lines of the question in hand, while it is being asked and after. */
  #question: { lines: string[]; isBeingAsked: boolean } = { lines: [], isBeingAsked: false };
  #lastLine = '';
  #isHandShown = false;
  #look: Partial<QuestionLook> = {};
  /** The lines of each list in each language. They are kept, so that none is picked twice running. */
  readonly #choices = new Map<string, readonly string[]>();
  /** Set while the last line was from a book's page, which may be in a language of its own. */
  #pageLine: SpokenLine | undefined;
  #announcedSpeech = '';

  constructor(resumed: State, options: Options) {
    const { clock, settings, random } = options.context;
    const { wait } = resumed;
    this.state = { ...resumed, wait: undefined, seed: resumed.seed ?? random() };
    this.silences = wait?.silences ?? 0;
    this.leftOrdering = wait?.ordering;
    this.options = options;
    this.resumePoint = this.copyOfState();
    this.pace = new Pace(clock, settings.speed, resumed.elapsedMs);
    this.voice = new Voice(options.toRobot, this.pace, random);
    this.voice.rate = this.supports.speech_rate;
    this.responses = new Responses(this.pace, wait?.held);
  }

  get supports(): Supports {
    return this.options.context.settings.child?.supports ?? NO_SUPPORTS;
  }

  /** Outside a plan, and in a tutorial, all of it is on but the prompts, which are a support. */
  get teaching(): GivenTeaching {
    const { context, isTutorial } = this.options;
    const usual = { feedback: true, hints: true, prompts: this.supports.prompts, levels: true };
    return (!isTutorial && context.step?.teaching) || usual;
  }

  /** What is left of the minutes that a plan's step has. */
  get stepLeftMs(): number {
    return (this.options.context.step?.minutes ?? Number.POSITIVE_INFINITY) * 60_000 - this.pace.now();
  }

  /** Whether the stage is shown as a picture book, which also helps a silent child and draws a pause. */
  get isPictureBook(): boolean {
    return this.options.context.settings.telling !== 'plain';
  }

  get language(): StoryLanguage {
    return this.options.language;
  }

  get wording(): Wording {
    return wordingOf(this.language, this.options.languages);
  }

  /** The real time that is left, where the session has a time limit. */
  get playLeftMs(): number | undefined {
    return undefined;
  }

  get questionLines(): readonly string[] {
    return this.#question.lines;
  }

  /** Game time as real time. */
  realMs(gameMs: number): number {
    return Math.round(gameMs / this.options.context.settings.speed);
  }

  hear(action: OpalAction): void {
    // The tablet moves a picture even during a pause, so the arrangement must follow even then.
    const isPutRight = action.action === 'pancomplete' && action.message === 'CORRECT';
    if (isPutRight) this.arrangement?.putRight(action.objectName);
    const isHeld = this.responses.hear(action);
    if (isPutRight && !isHeld) this.undoDrop?.();
    // A response that is made while the robot speaks is recorded only later, and a reload must not lose it.
    if ((action.message !== '' && this.responses.isHolding) || (isPutRight && this.pace.isPaused)) this.save();
  }

  /** For the next shuffle. It has the session's number, as `seed=` gives every session the same random source. */
  nextSeed(): string {
    const { state, options } = this;
    state.shuffles = (state.shuffles ?? 0) + 1;
    return `${state.seed} ${options.context.settings.session} ${state.shuffles}`;
  }

  /** Sends commands to the tablet, and keeps those that a rebuilt scene would need. */
  show(...commands: TabletCommand[]): void {
    for (const command of commands) {
      if (command.command === COMMAND.CLEAR && command.properties === '') this.state.scene = [];
      else if (isLasting(command.command) && this.state.scene.length < MAX_SCENE_COMMANDS)
        this.state.scene.push(command);
      this.options.toTablet(command);
    }
  }

  showHand(hand: Hand | null): void {
    if (hand || this.#isHandShown) this.options.toLook({ hand });
    this.#isHandShown = hand !== null;
  }

  /** Sends the change only if it alters the look, as a story works out its look at every line. */
  changeLook(change: Partial<QuestionLook>): void {
    const keys = Object.keys(change) as (keyof QuestionLook)[];
    const differs = (key: keyof QuestionLook): boolean =>
      change[key] !== this.#look[key] && JSON.stringify(change[key]) !== JSON.stringify(this.#look[key]);
    if (keys.some(differs)) this.options.toLook(change);
    Object.assign(this.#look, change);
  }

  /** What is said from here until `endAsking` is the question. */
  beginAsking(): void {
    this.#question = { lines: [], isBeingAsked: true };
  }

  /** With nothing said since `beginAsking`, the line before it was the question. */
  endAsking(): void {
    const { lines } = this.#question;
    if (lines.length === 0) this.#recordWording(this.#lastLine);
    this.recordsWording = false;
    this.#question = { lines: lines.length > 0 ? lines : [this.#lastLine], isBeingAsked: false };
  }

  wantRepeat(cause: 'button' | 'break'): void {
    if (cause === 'break') this.voice.interrupt();
    this.repeatWanted = cause;
    this.pace.wake();
  }

  /** A press of "say it again" during these lines is dropped, as they are being said again already. */
  async sayAgain(lines: readonly string[]): Promise<void> {
    this.repeatWanted = undefined;
    for (const line of lines) if (!this.responses.isHolding) await this.#sayOnce(line);
    if (this.repeatWanted === 'button') this.repeatWanted = undefined;
  }

  /** A silence between lines, in which the child may ask for the last one again. */
  async rest(ms: number): Promise<void> {
    if (ms > 0) await this.pace.until(() => (this.responses.isListening ? undefined : this.repeatWanted), ms);
    await this.#repeatLastLine();
  }

  /** A name in braces, such as `{right}`, stands for one of the language's lines of that name. */
  say(text: string): Promise<void> {
    if (!text.startsWith('{'))
      return this.#speak(this.isNarrating && !this.#question.isBeingAsked ? text : this.forChild(text));
    const lines = this.#linesOf(`line ${text}`, [text]);
    return this.#speak(lines.length > 1 ? this.voice.pick(lines) : (lines[0] ?? ''));
  }

  /** Says a line that is printed on a book's page. Its brackets are no markup, and it gets no caption. */
  async sayFromPage(line: SpokenLine): Promise<void> {
    this.isReadingPage = true;
    await this.#speak(line.text.replace(/[<>[\]]/g, ' ').trim(), line);
    this.isReadingPage = false;
  }

  /** Says one line of a named list, and never the same twice running. */
  sayOneOf(list: string, texts: readonly string[]): Promise<void> {
    return this.#speak(this.voice.pick(this.#linesOf(`list ${list}`, texts)));
  }

  /** A child who uses switches is told to choose, and never to touch. */
  forChild(text: string): string {
    return this.supports.access === 'switch' ? this.wording.forSwitches(text) : text;
  }

  get makesVoiceAhead(): boolean {
    return this.options.toVoice !== undefined && this.options.context.settings.speed === 1;
  }

  /** Tells the toucan what it may be given next, so that the built-in voice has it ready. */
  announceLines(texts: readonly string[]): void {
    if (!this.makesVoiceAhead) return;
    const { wording } = this;
    const lines = texts.flatMap((text) => wording.linesFor(text)).map((text) => this.#filled(this.forChild(text)));
    const coming: ComingLines = { language: spokenLanguageOf(this.language), lines };
    this.options.toVoice?.({ data: JSON.stringify(coming) });
  }

  /** Makes the present state the resume point. A called activity draws its own scene again, so none is kept for it. */
  mark(): void {
    const scene = isInActivity(this.state) && { scene: [] };
    this.resumePoint = { ...this.copyOfState(), ...scene, elapsedMs: this.pace.now() };
  }

  /** Changes the state and the resume point alike, for what a question has gathered before it is over. */
  keep(changes: Partial<State>): void {
    Object.assign(this.state, changes);
    this.resumePoint = { ...this.resumePoint, ...changes };
  }

  /** The resume point, with what the child has done in the current wait. */
  get place(): State {
    const { resumePoint, responses, silences, arrangement, leftOrdering, state } = this;
    const ordering = arrangement ? { deal: [...arrangement.deal], drops: arrangement.drops } : leftOrdering;
    return { ...resumePoint, prompt: state.prompt, wait: { held: responses.toKeep, silences, ordering } };
  }

  save(): void {
    const checkpoint = this.options.toCheckpoint(this.place);
    if (checkpoint) this.options.context.memory.saveCheckpoint(checkpoint);
  }

  /** Stores an entry together with the resume point, so that a resumed session neither loses nor repeats it. */
  record(entry: Entry): Promise<void> {
    return this.options.context.memory.record(entry, this.options.toCheckpoint(this.place));
  }

  /** Nothing waits for these to be stored, as a resumed session records them again. */
  note(entry: QuestionEntry): void {
    void this.options.context.memory.record(entry);
  }

  /** Words that tell the child to do nothing stay as they were written, even for a child who uses switches. */
  protected get isNarrating(): boolean {
    return false;
  }

  /** Every line that is said takes a copy, so what is only ever replaced, and never changed, is shared. */
  protected copyOfState(): State {
    const { state } = this;
    return { ...state, answers: { ...state.answers }, scene: [...state.scene] };
  }

  #recordWording(line: string): void {
    if (this.recordsWording && line !== '' && !this.pace.isSkipping)
      this.note({ kind: 'question', event: 'said', text: this.#filled(line) });
  }

  #filled(text: string): string {
    return fillPlaceholders(text, this.options.context.settings.child?.values ?? {});
  }

  #linesOf(source: string, texts: readonly string[]): readonly string[] {
    const key = `${this.language.language} ${source}`;
    const wording = this.wording;
    const lines =
      this.#choices.get(key) ?? texts.flatMap((text) => wording.linesFor(text)).map((line) => this.forChild(line));
    this.#choices.set(key, lines);
    return lines;
  }

  async #speak(text: string, pageLine?: SpokenLine): Promise<void> {
    this.#pageLine = pageLine;
    if (text !== '') this.#lastLine = text;
    if (text !== '' && this.#question.isBeingAsked) this.#question.lines.push(text);
    this.#recordWording(text);
    await this.#sayOnce(text);
    if (this.repeatWanted) await this.#repeatLastLine();
  }

  /** Only outside a question: a question's `Turn` says the whole of it again. */
  async #repeatLastLine(): Promise<void> {
    while (this.repeatWanted && !this.responses.isListening) await this.sayAgain([this.#lastLine]);
  }

  async #sayOnce(text: string): Promise<void> {
    this.#announceLanguage();
    if (await this.voice.say(this.#filled(text))) return;
    const { log, session, step, settings } = this.options.context;
    log('The robot did not report finishing its line in time, so the game goes on.');
    // A planned session with a silent robot is not the one that the child was allocated to.
    if (step && !settings.hasToucan)
      session?.warn('The robot is not answering.', 'The child may be hearing nothing. Pause, and check the robot.');
  }

  #announceLanguage(): void {
    const speech: SpeechLanguage = {
      language: this.#pageLine?.language ?? spokenLanguageOf(this.language),
      child: this.wording.line('child'),
      guardian: this.wording.line('guardian'),
      ...(this.#pageLine && { isOnPage: true }),
    };
    const data = JSON.stringify(speech);
    if (data !== this.#announcedSpeech) this.options.toToucan({ data });
    this.#announcedSpeech = data;
  }
}
