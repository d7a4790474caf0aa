import type { Publisher } from '../../../core/bus/bus.ts';
import type { AnswerEntry, QuestionEntry, StoryEntry } from '../../../core/journal/records.ts';
import { COMMAND } from '../../../core/messages/constants.ts';
import type { OpalAction } from '../../../core/messages/types.ts';
import type { Hand, Look, QuestionLook } from '../../../core/stage/look.ts';
import { type StoryLanguage, spokenLanguageOf, wordingOf } from '../../../platform/content/languages/story-language.ts';
import type { Wording } from '../../../platform/content/languages/wording.ts';
import type { NodeContext } from '../../../platform/nodes/node.ts';
import type { SpeechLanguage } from '../../../platform/nodes/speech-language.ts';
import type { TurnNews } from '../../../platform/nodes/turn-news.ts';
import { Pace } from '../../../platform/play/pace.ts';
import { Responses } from '../../../platform/play/responses.ts';
import { Voice } from '../../../platform/play/voice.ts';
import { fillPlaceholders } from '../../../platform/study/names.ts';
import type { Progress } from '../../../platform/study/progress.ts';
import { NO_SUPPORTS, placesByChoosing, type Supports } from '../../../platform/study/supports.ts';
import type { Game } from '../game/game.ts';
import type { StoryScript } from '../model/story-script.ts';
import type { ListName } from '../scripts/script.ts';
import { isLasting } from './command-roles.ts';
import type { PlayState, WaitPlace } from './play-state.ts';
import { copyOfState } from './play-state.ts';
import type { Arrangement, TabletCommand } from './scenes.ts';

export interface PlayOptions {
  context: NodeContext;
  game: Game;
  /** Undefined for the demo and the tutorial, which know nothing of the child. */
  progress: Progress | undefined;
  isTutorial: boolean;
  toTablet: Publisher<'sar_opal_msgs/OpalCommand'>;
  toRobot: Publisher<'sar_robot_command_msgs/RobotCommand'>;
  toToucan: Publisher<'std_msgs/String'>;
  toLook(change: Partial<Look>): void;
  toldOfTurn(news: TurnNews): void;
  /** The delay before the child's next prompt, which outlasts this playing. */
  prompting: { delayMs: number };
  /** Pauses the game until the manager says what to do. */
  timedOut(): void;
  responded(): void;
  toVoice?: Publisher<'std_msgs/String'>;
  /** Wraps a resume point for storage. Undefined stores nothing. */
  toCheckpoint(state: PlayState): unknown;
}

const MAX_SCENE_COMMANDS = 5000;

/** One playing of a script: its state, and its means of acting on the tablet, the robot and the journal. */
export class Play {
  readonly state: PlayState;
  readonly options: PlayOptions;
  readonly pace: Pace;
  readonly voice: Voice;
  readonly responses: Responses;
  /** Where to go on from if this playing is cut off. */
  resumePoint: PlayState;
  /** The scenes being put in order, during WAIT ORDER. */
  arrangement: Arrangement | undefined;
  /** Where the scenes were left, until WAIT ORDER takes them up again. */
  leftOrdering: WaitPlace['ordering'];
  /** How often the current wait has run out. */
  silences: number;
  /** The child wants to hear it again, or their break has cut it short. */
  repeatWanted: 'button' | 'break' | undefined;
  /** From a wrong answer until the next try is waited for. */
  isGivingFeedback = false;
  /** The lines of the question in hand, while it is being asked and after. */
  #question: { lines: string[]; isBeingAsked: boolean } = { lines: [], isBeingAsked: false };
  #lastLine = '';
  #isHandShown = false;
  #look: Partial<QuestionLook> = {};
  /** The lines of each list in each language. They are kept, so that none is picked twice running. */
  readonly #choices = new Map<string, readonly string[]>();
  #announcedLanguage: string | undefined;

  constructor({ wait, ...state }: PlayState, options: PlayOptions) {
    const { clock, settings, random } = options.context;
    state.seed ??= random();
    this.state = state;
    this.silences = wait?.silences ?? 0;
    this.leftOrdering = wait?.ordering;
    this.options = options;
    this.resumePoint = copyOfState(state);
    this.pace = new Pace(clock, settings.speed, state.elapsedMs);
    this.voice = new Voice(options.toRobot, this.pace, random);
    this.voice.rate = this.supports.speech_rate;
    this.responses = new Responses(this.pace, wait?.held);
  }

  get story(): StoryScript | undefined {
    const { story } = this.state;
    return this.options.game.stories.find(({ name, level }) => name === story?.name && level === story.level);
  }

  get level(): number {
    return (
      this.options.progress?.level ?? this.options.context.settings.child?.sessionLevel ?? this.state.limits.DEMO_LEVEL
    );
  }

  get supports(): Supports {
    return this.options.context.settings.child?.supports ?? NO_SUPPORTS;
  }

  /** An upgrade must not change a running study, so a lab's own scripts and robots have to ask for it. */
  get isBook(): boolean {
    const { telling = 'auto', hasToucan = false } = this.options.context.settings;
    if (telling !== 'auto') return telling === 'book';
    return this.state.isBook ?? (hasToucan && this.options.game.usesBundledScripts);
  }

  get questionLines(): readonly string[] {
    return this.#question.lines;
  }

  get isOutOfTime(): boolean {
    return this.pace.now() >= this.state.limits.MAX_GAME_TIME * 60_000;
  }

  /** Game time as real time. */
  realMs(gameMs: number): number {
    return Math.round(gameMs / this.options.context.settings.speed);
  }

  get playLeftMs(): number {
    return this.realMs(Math.max(0, this.state.limits.MAX_GAME_TIME * 60_000 - this.pace.now()));
  }

  hear(action: OpalAction): void {
    // The tablet moves a scene even during a pause, so the arrangement must follow even then.
    const isPutRight = action.action === 'pancomplete' && action.message === 'CORRECT';
    if (isPutRight) this.arrangement?.putRight(action.objectName);
    this.responses.hear(action);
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

  /** Sends only what differs, as the story's look is worked out at every line. */
  changeLook(change: Partial<QuestionLook>): void {
    const look = { ...this.#look, ...change };
    if (JSON.stringify(look) !== JSON.stringify(this.#look)) this.options.toLook(change);
    this.#look = look;
  }

  /** What is said from here until `endAsking` is the question. */
  beginAsking(): void {
    this.#question = { lines: [], isBeingAsked: true };
  }

  /** A script may say its question before it shows the answers. */
  endAsking(): void {
    const { lines } = this.#question;
    this.#question = { lines: lines.length > 0 ? lines : [this.#lastLine], isBeingAsked: false };
  }

  wantRepeat(cause: 'button' | 'break'): void {
    if (cause === 'break') this.voice.interrupt();
    this.repeatWanted = cause;
    this.pace.wake();
  }

  /** A press of the button meanwhile is for what is being said again already. */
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

  say(text: string): Promise<void> {
    if (!text.startsWith('{')) return this.#speak(this.#isNarrating ? text : this.forChild(text));
    const lines = this.#linesOf(`line ${text}`, [text]);
    return this.#speak(lines.length > 1 ? this.voice.pick(lines) : (lines[0] ?? ''));
  }

  sayFrom(list: ListName): Promise<void> {
    const file = this.state.lists[list] ?? '';
    const texts = (this.options.game.lists.get(file) ?? []).map((text) =>
      text === '{put in order}' && placesByChoosing(this.supports) ? '{put in order by choosing}' : text,
    );
    return this.#speak(this.voice.pick(this.#linesOf(`list ${file}`, texts)));
  }

  /** A story's own language lasts until the next one's. */
  get language(): StoryLanguage {
    return this.story ?? this.options.game.language;
  }

  get wording(): Wording {
    return wordingOf(this.language, this.options.game.languages);
  }

  /** A child who uses switches is told to choose, and never to touch. */
  forChild(text: string): string {
    return this.supports.access === 'switch' ? this.wording.forSwitches(text) : text;
  }

  /** A story's own words tell the child to do nothing, so they stay as they were written. */
  get #isNarrating(): boolean {
    return !this.#question.isBeingAsked && this.state.stack.at(-1)?.script === null;
  }

  #linesOf(source: string, texts: readonly string[]): readonly string[] {
    const key = `${this.language.language} ${source}`;
    const wording = this.wording;
    const lines =
      this.#choices.get(key) ?? texts.flatMap((text) => wording.linesFor(text)).map((line) => this.forChild(line));
    this.#choices.set(key, lines);
    return lines;
  }

  async #speak(text: string): Promise<void> {
    if (text !== '') this.#lastLine = text;
    if (text !== '' && this.#question.isBeingAsked) this.#question.lines.push(text);
    await this.#sayOnce(text);
    if (this.repeatWanted) await this.#repeatLastLine();
  }

  /** A question is said again whole, by its turn. */
  async #repeatLastLine(): Promise<void> {
    while (this.repeatWanted && !this.responses.isListening) await this.sayAgain([this.#lastLine]);
  }

  async #sayOnce(text: string): Promise<void> {
    this.#announceLanguage();
    if (!(await this.voice.say(fillPlaceholders(text, this.options.context.settings.child?.values ?? {}))))
      this.options.context.log('The robot did not report finishing its line in time, so the game goes on.');
  }

  #announceLanguage(): void {
    const language = spokenLanguageOf(this.language);
    if (language === this.#announcedLanguage) return;
    this.#announcedLanguage = language;
    const speech: SpeechLanguage = {
      language,
      child: this.wording.line('child'),
      guardian: this.wording.line('guardian'),
    };
    this.options.toToucan({ data: JSON.stringify(speech) });
  }

  /** Makes the next line the resume point, or the one before it with `linesBack` 1. */
  mark(linesBack = 0): void {
    this.resumePoint = { ...copyOfState(this.state), elapsedMs: this.pace.now() };
    const frame = this.resumePoint.stack.at(-1);
    if (frame) frame.index -= linesBack;
  }

  /** The resume point, with what the child has done in the current wait. */
  get place(): PlayState {
    const { resumePoint, responses, silences, arrangement, leftOrdering, state } = this;
    const ordering = arrangement ? { deal: [...arrangement.deal], drops: arrangement.drops } : leftOrdering;
    return { ...resumePoint, prompt: state.prompt, wait: { held: responses.toKeep, silences, ordering } };
  }

  save(): void {
    const checkpoint = this.options.toCheckpoint(this.place);
    if (checkpoint) this.options.context.memory.saveCheckpoint(checkpoint);
  }

  /** Stores an entry together with the resume point, so that a resumed session neither loses nor repeats it. */
  record(entry: StoryEntry | AnswerEntry): Promise<void> {
    return this.options.context.memory.record(entry, this.options.toCheckpoint(this.place));
  }

  /** Nothing waits for these to be stored, as a resumed session records them again. */
  note(entry: QuestionEntry): void {
    void this.options.context.memory.record(entry);
  }

  /** Leaves the innermost REPEAT. Outside any, play just goes on. */
  leaveRepeat(): void {
    const index = this.state.stack.findLastIndex(({ repeatsLeft }) => repeatsLeft !== undefined);
    if (index >= 0) this.state.stack.length = index;
  }
}
