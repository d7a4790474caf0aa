import type { Prompt } from '../../../core/journal/records.ts';
import type { Hand } from '../../../core/stage/look.ts';
import type { Play } from '../play.ts';
import type { Response } from '../responses.ts';

export interface TurnPlan {
  kind: 'start' | 'answer' | 'order';
  /** As the activity gives them. The child's supports may lengthen them. */
  seconds: number;
  /** How many things there are to choose among. */
  options: number;
  /** The hand that shows the right answer, where there is one. */
  showAnswer(): Hand | undefined;
  /** The hand that shows how to answer, and gives nothing away. */
  showHow?: Hand;
  /** It is a test, so a silent child only hears the question again. */
  hasNoHint?: boolean;
  isOver?(): boolean;
}

/** The question again, and then a hint. */
const HELPS = 2;
/** A picture book helps sooner than these waits usually run out. */
const LONGEST_SILENCE_SECONDS = { start: 30, order: 15 };
const SCAN_ROUNDS = 3;
/** A prompt must come while there is time to follow it. */
const LATEST_PROMPT_SHARE = 0.8;

function secondsFor({ supports, isPictureBook }: Play, { kind, seconds, options }: TurnPlan): number {
  const usual = kind !== 'answer' && isPictureBook ? Math.min(seconds, LONGEST_SILENCE_SECONDS[kind]) : seconds;
  const set = supports.answer_seconds;
  if (set !== undefined) return kind === 'answer' ? set : Math.max(set, usual);
  const steps = options + Number(supports.say_again) + Number(supports.break_button);
  return supports.access === 'switch' ? Math.max(usual, steps * supports.scan_seconds * SCAN_ROUNDS) : usual;
}

/** The child's turn: waits for their responses, and gives the help that they ask for or that their silence calls for. */
export class Turn {
  readonly #play: Play;
  readonly #plan: TurnPlan;
  readonly #ms: number;

  constructor(play: Play, plan: TurnPlan) {
    this.#play = play;
    this.#plan = plan;
    this.#ms = secondsFor(play, plan) * 1000;
    // Only a resumed wait begins with a prompt given.
    if (play.state.prompt) this.#showAnswer(play.state.prompt);
  }

  /** When the prompt is due. After a wrong answer it comes at once. */
  get promptDelayMs(): number | undefined {
    const { supports, state, options } = this.#play;
    if (!supports.prompts || this.#plan.kind === 'start' || !this.#plan.showAnswer()) return undefined;
    return state.misses > 0 ? 0 : Math.min(options.prompting.delayMs, Math.round(this.#ms * LATEST_PROMPT_SHARE));
  }

  /** The next response. Undefined only once it `isOver`; a timeout just waits again when the game goes on. */
  async next(): Promise<Response | undefined> {
    const play = this.#play;
    const { responses, options, pace, isPictureBook } = play;
    for (;;) {
      await this.#sayAgainIfAsked();
      const hasHelpLeft = isPictureBook && play.silences < HELPS;
      options.toldOfTurn({ isWaiting: true, hasHelpLeft, ...(play.silences > 0 && { hasTimedOut: true }) });
      const found = await this.#wait();
      if (found === 'renewed') continue;
      if (found === undefined) {
        play.silences += 1;
        play.save();
        options.timedOut();
        await pace.sleep();
        if (isPictureBook && !responses.isHolding && !this.#plan.isOver?.()) await this.#help(play.silences);
        continue;
      }
      play.silences = 0;
      options.toldOfTurn({ isWaiting: false, hasHelpLeft: false });
      options.responded();
      return found === 'over' ? undefined : found;
    }
  }

  async #wait(): Promise<Response | 'over' | 'renewed' | undefined> {
    const play = this.#play;
    const { responses, pace } = play;
    const check = (): Response | 'over' | 'renewed' | undefined =>
      responses.take() ?? (this.#plan.isOver?.() ? 'over' : play.repeatWanted && 'renewed');
    responses.beginWait();
    if (this.#plan.kind !== 'start')
      play.note({ kind: 'question', event: 'waiting', waitMs: play.realMs(this.#ms), playLeftMs: play.playLeftMs });
    const delay = this.promptDelayMs;
    if (delay === undefined) return pace.until(check, this.#ms);
    const early = await pace.until(check, delay);
    if (early !== undefined) return early;
    this.#showAnswer('prompt');
    return pace.until(check, this.#ms - delay);
  }

  async #sayAgainIfAsked(): Promise<void> {
    const play = this.#play;
    if (play.responses.isHolding) play.repeatWanted = undefined;
    while (play.repeatWanted) await this.#askAgain(play.repeatWanted);
  }

  async #askAgain(after: 'silence' | 'button' | 'break'): Promise<void> {
    const play = this.#play;
    if (this.#plan.kind !== 'start') play.note({ kind: 'question', event: 'repeated', after });
    if (this.#plan.showHow && play.isPictureBook && !play.state.prompt) play.showHand(this.#plan.showHow);
    await play.sayAgain(play.questionLines);
  }

  /** Asks again after the first silence and hints after the second, and so on in turn if the manager keeps waiting. */
  async #help(silences: number): Promise<void> {
    const { kind, hasNoHint, showAnswer } = this.#plan;
    const isHintOff = !this.#play.teaching.hints && kind !== 'start' && showAnswer() !== undefined;
    if (silences % HELPS === 1 || hasNoHint || isHintOff) return this.#askAgain('silence');
    return this.#play.say(this.#showAnswer('hint') ? '{hint}' : '{hint to choose}');
  }

  /** The prompt is stored with the resume point, as a reload does not make the child forget the answer. */
  #showAnswer(prompt: Prompt): boolean {
    const play = this.#play;
    const hand = this.#plan.showAnswer();
    if (hand) play.showHand(hand);
    if (!hand || this.#plan.kind === 'start' || play.state.prompt) return hand !== undefined;
    play.state.prompt = prompt;
    play.save();
    play.note({ kind: 'question', event: 'prompted', prompt });
    return true;
  }
}
