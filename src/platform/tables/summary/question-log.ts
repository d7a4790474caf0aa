import { gameOf } from '../../../core/journal/game-turns.ts';
import type { AnswerEntry, JournalRecord } from '../../../core/journal/records.ts';
import { onStageClock, steadyOf } from '../../../core/journal/sitting-clock.ts';
import { COMMAND } from '../../../core/messages/constants.ts';
import { apply } from '../../../core/stage/apply.ts';
import { emptyStage } from '../../../core/stage/state.ts';
import {
  type Answer,
  type AskedQuestion,
  dropRightAnswer,
  type Given,
  nameOfQuestion,
  newQuestion,
  type QuestionOutcome,
} from './asked-question.ts';
import { PlayClock } from './play-clock.ts';
import { describeStage, isFlagged, isScene, meaningIn, optionsOn } from './stage-question.ts';

type RecordOf<Kind> = JournalRecord & { kind: Kind };

interface Press {
  name: string;
  time: number;
  /** On the PlayClock. */
  at: number;
  input: string;
}

const RESUMED_LOG = 'stories: The interrupted session goes on';
const RECENT_PRESSES = 100;

const isGesture = (record: JournalRecord): boolean =>
  record.kind === 'action' ? !record.action.startsWith('collide') : record.kind === 'touch' && record.phase === 'down';

const isSame = (a: AskedQuestion, b: AskedQuestion): boolean =>
  JSON.stringify(nameOfQuestion(a)) === JSON.stringify(nameOfQuestion(b));

/**
 * The questions of one sitting, and their answers. A game in the page records its own. In a run that has no such game,
 * they are derived from what the stage showed and what was pressed.
 */
export class QuestionLog {
  readonly clock = new PlayClock();
  questions: AskedQuestion[] = [];
  answers: Answer[] = [];
  /** What made each gesture and each answer: `touch`, `switch`, `adult` and so on. */
  readonly inputs = new WeakMap<JournalRecord, string>();
  /** The last that was asked, whether or not it is still open. */
  current: AskedQuestion | undefined;
  #stage = emptyStage();
  /** The question that the flags on the stage suggest, with the ids of its right objects. */
  #shown: { question: AskedQuestion; rightIds: string; since: number } | undefined;
  #run = { name: '', isGame: false, firstQuestion: 0, firstAnswer: 0 };
  #presses: Press[] = [];
  #input = '';
  #lastLine = '';
  #hasTimedOut = false;
  /** END or the tutorial was asked for during this question. */
  #isCalledOff = false;
  /** The stage was emptied since the last answer, as it is before a resumed game rebuilds it. */
  #isCleared = false;
  #skipMeans: QuestionOutcome = 'skipped';
  #isTutorial = false;
  #supports = '';
  #isBook = false;

  hear(record: JournalRecord, isTutorial: boolean): void {
    this.#isTutorial = isTutorial;
    this.clock.hear(record);
    if (record.run !== this.#run.name) this.#beginRun(record.run);
    if ((record.kind === 'control' || record.kind === 'state') && gameOf(record) !== this.clock.game) return;
    if (record.kind === 'session' && 'controller' in record) this.#supports = record.supports ?? '';
    if (record.kind === 'snapshot' || record.kind === 'command') this.#followStage(record);
    else if (record.kind === 'look') this.#hearLook(record);
    else if (record.kind === 'touch' && record.phase === 'down') this.#input = record.input ?? '';
    else if (record.kind === 'action') this.#hearAction(record);
    else if (record.kind === 'control') this.#hearControl(record);
    else if (record.kind === 'question') this.#hearQuestion(record);
    else if (record.kind === 'answer') this.#hearAnswer(record);
    else this.#hearSurroundings(record);
    if (isGesture(record)) this.inputs.set(record, this.#input);
  }

  get #open(): AskedQuestion | undefined {
    return this.current?.outcome === undefined ? this.current : undefined;
  }

  get #given(): Given {
    return { supports: this.#supports, telling: this.#isBook ? 'book' : 'plain' };
  }

  #beginRun(name: string): void {
    this.#run = { name, isGame: false, firstQuestion: this.questions.length, firstAnswer: this.answers.length };
    if (this.#open) this.#open.isResumed = true;
  }

  /** Whatever was derived in this run so far, the game has recorded better. */
  #yieldToGame(): void {
    if (this.#run.isGame) return;
    this.#run.isGame = true;
    for (const question of this.questions.splice(this.#run.firstQuestion))
      Object.assign(question, { answers: [], outcome: undefined });
    this.answers.length = this.#run.firstAnswer;
    this.current = this.questions.findLast(({ source }) => source === 'game');
  }

  #hearSurroundings(record: JournalRecord): void {
    const open = this.#open;
    if (record.kind === 'robot') this.#hearLine(record.text.trim());
    else if (record.kind === 'spoken' && open?.text) open.spokenAt ??= this.clock.now;
    else if (record.kind === 'marker' && open && /^prompt(ed)?$/i.test(record.name)) open.isPrompted = true;
    else if (record.kind === 'state' && record.state === 'USER_TIMEOUT') {
      this.#hasTimedOut = true;
      const waiting = open ?? this.#shown?.question;
      if (waiting) waiting.timeouts += 1;
    } else if (
      record.kind === 'story' ||
      (record.kind === 'session' && 'controller' in record && record.controller === 'game') ||
      (record.kind === 'log' && record.text.startsWith(RESUMED_LOG))
    )
      this.#yieldToGame();
  }

  #hearLook({ change }: RecordOf<'look'>): void {
    this.#isBook = change.isBook ?? this.#isBook;
    if (change.chosen && this.#open) this.#open.saidBack = change.chosen;
  }

  #hearLine(text: string): void {
    if (text === '') return;
    this.#lastLine = text;
    const [open, shown] = [this.#open, this.#shown?.question];
    if (shown?.source === 'presses' && shown.answers.length === 0) shown.text ||= text;
    if (
      open?.source === 'game' &&
      !open.item &&
      open.spokenAt === undefined &&
      open.answers.length === 0 &&
      !open.text.includes(text)
    )
      open.text = `${open.text} ${text}`.trim();
  }

  #followStage(record: RecordOf<'snapshot' | 'command'>): void {
    if (record.kind === 'snapshot') this.#isBook = record.stage.look?.isBook ?? false;
    const { stage, refusal } = apply(this.#stage, onStageClock(record));
    // How it is shown changes no answer, and takes time to work out.
    this.#stage = stage.look ? { ...stage, look: undefined } : stage;
    const command = record.kind === 'command' && !refusal ? record.command : undefined;
    const rightIds = String(stage.objects.filter(({ isCorrect }) => isCorrect).map(({ id }) => id));
    const shown = this.#shown;
    if (command === COMMAND.CLEAR && stage.objects.length === 0) this.#isCleared = true;
    // Showing the answer ends a question, also where the game's last answer does not say so. In a stage that is being
    // rebuilt, the answer shown is an earlier question's.
    if (command === COMMAND.SHOW_CORRECT && !this.#isCleared && this.#open?.answers.length)
      this.#open.outcome = 'wrong';
    // A snapshot is a reload or the end screen, and neither is the controller moving on.
    const isMovingOn = record.kind === 'command';
    if (!stage.objects.some(isFlagged)) {
      if (isMovingOn) this.#closeShown();
      this.#shown = undefined;
    } else if (!shown || shown.rightIds !== rightIds || command === COMMAND.SET_CORRECT) {
      const isUntouched =
        shown?.question.source === 'presses' && shown.question.answers.length === 0 && !shown.question.outcome;
      // Options are flagged one at a time as they load, and a controller may set the same answer twice.
      const isSameQuestion =
        isUntouched && (command !== COMMAND.SET_CORRECT || ['', rightIds].includes(shown.rightIds));
      const question = isSameQuestion ? shown.question : this.#showQuestion(record.time);
      this.#shown = {
        question: Object.assign(question, describeStage(stage, steadyOf(record))),
        rightIds,
        since: this.clock.now,
      };
    } else if (command === COMMAND.SHOW_CORRECT) this.#closeShown();
    else if (command === COMMAND.LOAD_OBJECT && !shown.question.outcome)
      shown.question.options = optionsOn(stage, steadyOf(record));
  }

  #showQuestion(time: number): AskedQuestion {
    this.#closeShown();
    const name = { story: '', level: null, questionNumber: null, isTutorial: this.#isTutorial };
    const question = newQuestion(
      { ...name, ...this.#given, questionType: 'unnamed', source: 'presses' },
      time,
      this.clock.now,
    );
    if (!this.#run.isGame) this.#ask(question);
    return question;
  }

  /** A controller that moves on with no answer has stopped waiting for one. */
  #closeShown(): void {
    const question = this.#shown?.question;
    if (question?.source !== 'presses' || this.#run.isGame) return;
    const unanswered = this.#isCalledOff && question.timeouts === 0 ? 'skipped' : 'timed_out';
    question.outcome ??= question.answers.length > 0 ? 'wrong' : unanswered;
  }

  #ask(question: AskedQuestion): void {
    this.questions.push(question);
    this.current = question;
    this.#hasTimedOut = false;
    this.#isCalledOff = false;
  }

  #hearAction(record: RecordOf<'action'>): void {
    if (this.clock.isPaused || !/^(IN)?CORRECT$/.test(record.message)) return;
    if (record.action !== 'press' && record.action !== 'pancomplete') return;
    const press = { name: record.objectName, time: record.time, at: this.clock.now, input: this.#input };
    this.#presses = [...this.#presses.slice(-RECENT_PRESSES), press];
    if (record.action === 'press')
      this.#derive(record.time, record.message === 'CORRECT' ? 'correct' : 'incorrect', press);
  }

  #hearControl({ command, by, time }: RecordOf<'control'>): void {
    if (command === 'WAIT_FOR_RESPONSE' || command === 'CONTINUE') this.#hasTimedOut = false;
    if (command === 'END' || command === 'PLAY_TUTORIAL') this.#isCalledOff = true;
    if (command !== 'SKIP_RESPONSE' && command !== 'END') return;
    this.#skipMeans = this.#hasTimedOut && by !== 'console' ? 'timed_out' : 'skipped';
    if (command === 'SKIP_RESPONSE') this.#derive(time, 'skipped');
  }

  #derive(time: number, outcome: Answer['outcome'], press?: Press): void {
    const shown = this.#shown;
    if (!shown || shown.question.outcome || this.#run.isGame) return;
    const { question } = shown;
    const response = meaningIn(question, press?.name ?? '');
    const responseMs = press ? Math.round(press.at - shown.since) : null;
    shown.since = this.clock.now;
    question.isTutorial = this.#isTutorial;
    const target = outcome === 'correct' ? response : question.target;
    const said = { time, target, response, outcome, attempt: question.answers.length + 1, responseMs };
    this.#add(question, { ...nameOfQuestion(question), ...said }, press);
  }

  #hearQuestion(record: RecordOf<'question'>): void {
    const open = this.#open;
    if (record.event === 'asked') this.#hearAsked(record);
    else if (!open) return;
    else if (record.event === 'repeated' && record.after) open.repeatsAfter[record.after] += 1;
    else if (record.event === 'repeated') open.isRepeated = true;
    else if (record.event === 'prompted') open.prompt ??= record.prompt;
    else if (record.event === 'solved') open.outcome = 'right';
    else if (record.event === 'expired') Object.assign(open, { outcome: 'timed_out', timeouts: open.timeouts + 1 });
    else {
      open.spokenAt ??= this.clock.now;
      // Its words came before its options did.
      open.text ||= this.#lastLine;
    }
  }

  #hearAsked(record: RecordOf<'question'> & { event: 'asked' }): void {
    this.#yieldToGame();
    const { item, text = item?.wording ?? '' } = record;
    const asked = { ...this.#gameQuestion(record, this.clock.now), text, ...(item && { item }) };
    if (record.hasNoRightAnswer) dropRightAnswer(asked);
    const interrupted = this.questions.findLast(
      (other) => !other.outcome && !other.isTutorial && isSame(other, asked) && other.item?.id === item?.id,
    );
    // Wording that was cut off is said again from its start.
    if (interrupted && interrupted.spokenAt === undefined && interrupted.answers.length === 0) interrupted.text = text;
    if (interrupted) this.current = Object.assign(interrupted, { isResumed: true });
    else this.#ask(asked);
  }

  #gameQuestion(
    record: JournalRecord & Pick<AnswerEntry, 'story' | 'level' | 'questionType' | 'questionNumber' | 'tutorial'>,
    startedAt?: number,
  ): AskedQuestion {
    const { story, level, questionType, questionNumber, tutorial, time } = record;
    const name = { story, level, questionType, questionNumber, isTutorial: tutorial === true, source: 'game' } as const;
    const options = optionsOn(this.#stage, steadyOf(record), questionType === 'arrange' ? isScene : isFlagged);
    const right = questionType === 'arrange' ? '' : (options.find(({ isRight }) => isRight)?.name ?? '');
    return { ...newQuestion({ ...name, ...this.#given }, time, startedAt), options, target: meaningIn(name, right) };
  }

  #hearAnswer(record: RecordOf<'answer'>): void {
    this.#yieldToGame();
    const {
      time,
      target,
      response,
      outcome,
      attempt,
      responseMs,
      picture,
      pressedAt = time,
      prompt,
      promptDelayMs,
    } = record;
    const named = this.#gameQuestion(record);
    const isMeant = ({ name }: Press): boolean => name === picture || (!picture && meaningIn(named, name) === response);
    const press =
      outcome === 'skipped' ? undefined : this.#presses.findLast((each) => isMeant(each) && each.time <= pressedAt);
    const said = {
      ...nameOfQuestion(named),
      time,
      target,
      response,
      outcome,
      attempt,
      responseMs,
      prompt,
      promptDelayMs,
      point: record.point,
    };
    const question = this.#questionOf(record, named);
    // Earlier releases counted an ordering's drops from 1 again after a reload.
    if (question?.questionType === 'arrange') said.attempt = question.answers.length + 1;
    this.#add(question, said, press, picture);
    this.inputs.set(record, press?.input ?? '');
    if (record.isLast && this.#open) this.#open.outcome = 'wrong';
  }

  /** Earlier releases and users' nodes record answers alone, so their question is taken from the stage. */
  #questionOf({ questionType, attempt, target }: AnswerEntry, named: AskedQuestion): AskedQuestion | undefined {
    const open = this.#open;
    if (open && isSame(open, named) && (attempt > 1 || open.answers.length === 0 || questionType === 'arrange'))
      return open;
    if (questionType === 'start' || questionType === 'arrange') return undefined;
    if (open?.source === 'game' && open.answers.length > 0) open.outcome = 'wrong';
    const shown = this.#shown?.question;
    if (shown)
      Object.assign(named, {
        time: shown.time,
        startedAt: shown.startedAt,
        text: shown.text,
        timeouts: shown.timeouts,
      });
    this.#ask(Object.assign(named, { target }));
    return named;
  }

  #add(
    question: AskedQuestion | undefined,
    said: Omit<Answer, 'question' | 'picture' | 'pressedAt' | 'input' | keyof Given>,
    press?: Press,
    picture = '',
  ): void {
    const answer = {
      ...said,
      ...this.#given,
      question,
      picture: press?.name ?? picture,
      pressedAt: press?.at,
      input: press?.input ?? '',
    };
    this.answers.push(answer);
    this.#isCleared = false;
    this.#hasTimedOut = false;
    if (!question) return;
    question.answers.push(answer);
    if (answer.outcome === 'skipped') question.outcome = this.#skipMeans;
    else if (answer.outcome === 'answered' || answer.outcome === 'passed')
      dropRightAnswer(question).outcome = answer.outcome;
    else if (answer.outcome === 'correct' && question.questionType !== 'arrange') question.outcome = 'right';
  }
}
