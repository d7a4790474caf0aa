import { gameOf } from '../../../core/journal/game-turns.ts';
import type { JournalRecord, SkipCause } from '../../../core/journal/records.ts';
import { ActivityLog } from './activity-log.ts';
import {
  type Answer,
  type AskedQuestion,
  dropRightAnswer,
  type Given,
  isOnOption,
  meaningIn,
  nameOfQuestion,
  newQuestion,
  type Press,
  type QuestionName,
  type ShownOption,
} from './asked-question.ts';
import { PlayClock } from './play-clock.ts';

type RecordOf<Kind> = JournalRecord & { kind: Kind };
type Asked = RecordOf<'question'> & { event: 'asked' };
type Said = Omit<Answer, 'question' | 'picture' | 'press' | 'input' | keyof Given | keyof QuestionName>;

/** Works out what the records do not say. */
export interface Deriver {
  /** Why the last skip was made. */
  readonly skipCause: SkipCause;
  /** Hears each record before the log does. `press` is set if the record may be an answer. */
  hear(record: JournalRecord, isTutorial: boolean, press?: Press): void;
  optionsFor(record: Asked | RecordOf<'answer'>): ShownOption[];
  /** Gives the question of an answer that had no `asked` record. */
  askUnrecorded(question: AskedQuestion): AskedQuestion | undefined;
}

const RECENT_PRESSES = 100;

const isGesture = (record: JournalRecord): boolean =>
  record.kind === 'action' ? !record.action.startsWith('collide') : record.kind === 'touch' && record.phase === 'down';

const isSame = (a: AskedQuestion, b: AskedQuestion): boolean =>
  JSON.stringify(nameOfQuestion(a)) === JSON.stringify(nameOfQuestion(b));

/** The questions of one sitting and their answers, as they were recorded. A `Deriver` adds what was not. */
export class QuestionLog {
  readonly clock = new PlayClock();
  readonly activities = new ActivityLog();
  readonly questions: AskedQuestion[] = [];
  readonly answers: Answer[] = [];
  /** The presses and drops that became answers. */
  readonly counted = new WeakSet<JournalRecord>();
  /** The last that was asked, whether or not it is still open. */
  current: AskedQuestion | undefined;
  given: Given = { supports: '', telling: 'plain' };
  readonly #derived: Deriver;
  #run = '';
  #presses: Press[] = [];
  #input = '';
  #lastMade: { record: JournalRecord; input: string } | undefined;

  constructor(createDeriver: (log: QuestionLog) => Deriver) {
    this.#derived = createDeriver(this);
  }

  get open(): AskedQuestion | undefined {
    return this.current?.outcome === undefined ? this.current : undefined;
  }

  hear(record: JournalRecord, isTutorial: boolean): void {
    this.clock.hear(record);
    if (record.run !== this.#run && this.open) this.open.isResumed = true;
    this.#run = record.run;
    if ((record.kind === 'control' || record.kind === 'state') && gameOf(record) !== this.clock.game) return;
    this.#hearSetting(record);
    if (isGesture(record)) this.#lastMade = { record, input: this.#input };
    this.#derived.hear(record, isTutorial, this.#keepPress(record));
    if (record.kind === 'question' && record.event === 'asked') this.#hearAsked(record);
    else if (record.kind === 'answer') this.#hearAnswer(record);
    else if (this.open) this.#hearDuring(this.open, record);
  }

  /** What made the record just heard, if it is a gesture or an answer: `touch`, `switch`, `adult` and so on. */
  inputOf(record: JournalRecord): string | undefined {
    return this.#lastMade?.record === record ? this.#lastMade.input : undefined;
  }

  ask(question: AskedQuestion): void {
    this.questions.push(question);
    this.current = question;
  }

  /** Adds a line to the open question's wording, until it has been spoken or answered. */
  addWords(line: string): void {
    const { open } = this;
    if (open && !open.item && open.spokenAt === undefined && open.answers.length === 0 && !open.text.includes(line))
      open.text = `${open.text} ${line}`.trim();
  }

  /** A skipped start button is an answer with no question. */
  add(name: QuestionName, question: AskedQuestion | undefined, said: Said, press?: Press, picture = ''): void {
    const { outcome } = said;
    const skippedBy = outcome === 'skipped' ? (said.skippedBy ?? this.#derived.skipCause) : undefined;
    const made = { press, picture: press?.name ?? picture, input: press?.input ?? '', skippedBy };
    const answer = { ...nameOfQuestion(name), playing: name.playing, ...said, ...this.given, ...made, question };
    this.answers.push(answer);
    if (press) this.counted.add(press.record);
    if (!question) return;
    question.answers.push(answer);
    if (skippedBy) question.outcome = skippedBy === 'timeout' ? 'timed_out' : 'skipped';
    else if (outcome === 'answered' || outcome === 'passed') dropRightAnswer(question).outcome = outcome;
    else if (outcome === 'correct' && question.questionType !== 'arrange') question.outcome = 'right';
  }

  /** Takes back the questions and answers from these indexes on. */
  dropFrom(firstQuestion: number, firstAnswer: number): void {
    for (const question of this.questions.splice(firstQuestion))
      Object.assign(question, { answers: [], outcome: undefined });
    for (const { press } of this.answers.splice(firstAnswer)) if (press) this.counted.delete(press.record);
    this.current = this.questions.findLast(({ source }) => source === 'game');
  }

  #hearSetting(record: JournalRecord): void {
    const tell = (isBook?: boolean): void => {
      this.given.telling = isBook ? 'book' : 'plain';
    };
    if (record.kind === 'session' && 'controller' in record) this.given.supports = record.supports ?? '';
    else if ('teaching' in record)
      Object.assign(this.given, { step: record.step, teaching: record.teaching, supports: record.supports ?? '' });
    else if (record.kind === 'story') this.given.told = record;
    else if (record.kind === 'snapshot') tell(record.stage.look?.isBook);
    else if (record.kind === 'look' && record.change.isBook !== undefined) tell(record.change.isBook);
    else if (record.kind === 'touch' && record.phase === 'down') this.#input = record.input ?? '';
  }

  #keepPress(record: JournalRecord): Press | undefined {
    if (!isOnOption(record)) return undefined;
    const { now: at, isPaused } = this.clock;
    const press = { record, name: record.objectName, at, isPaused, input: this.#input };
    this.#presses = [...this.#presses.slice(-RECENT_PRESSES), press];
    return press;
  }

  #hearDuring(open: AskedQuestion, record: JournalRecord): void {
    if (record.kind === 'look' && record.change.chosen) open.saidBack = record.change.chosen;
    else if (record.kind === 'marker' && /^prompt(ed)?$/i.test(record.name)) open.isPrompted = true;
    else if (record.kind === 'state' && record.state === 'USER_TIMEOUT') open.timeouts += 1;
    else if (record.kind !== 'question') return;
    else if (record.event === 'said') this.addWords(record.text?.trim() ?? '');
    else if (record.event === 'waiting') open.spokenAt ??= this.clock.now;
    else if (record.event === 'repeated' && record.after) open.repeatsAfter[record.after] += 1;
    else if (record.event === 'repeated') open.isRepeated = true;
    else if (record.event === 'prompted') open.prompt ??= record.prompt;
    else if (record.event === 'solved') open.outcome = 'right';
    else if (record.event === 'expired') Object.assign(open, { outcome: 'timed_out', timeouts: open.timeouts + 1 });
  }

  #questionIn(record: Asked | RecordOf<'answer'>, startedAt?: number): AskedQuestion {
    const { story, level, questionType, questionNumber, tutorial, time } = record;
    const name = { story, level, questionType, questionNumber, isTutorial: tutorial === true, source: 'game' } as const;
    const options = this.#derived.optionsFor(record);
    const right = questionType === 'arrange' ? '' : (options.find(({ isRight }) => isRight)?.name ?? '');
    const question = newQuestion({ ...name, ...this.activities.of(record), ...this.given }, time, startedAt);
    return { ...question, options, target: meaningIn(name, right) };
  }

  #hearAsked(record: Asked): void {
    const { item, text = item?.wording ?? '', columns, slot, questionId, options } = record;
    const facts = { text, item, columns, slot, questionId, hasFacts: options !== undefined };
    const asked = { ...this.#questionIn(record, this.clock.now), ...facts };
    if (record.hasNoRightAnswer) dropRightAnswer(asked);
    const interrupted = this.questions.findLast(
      (other) => !other.outcome && !other.isTutorial && isSame(other, asked) && other.item?.id === item?.id,
    );
    // Wording that was cut off is said again from its start.
    if (interrupted && interrupted.spokenAt === undefined && interrupted.answers.length === 0) interrupted.text = text;
    if (interrupted) this.current = Object.assign(interrupted, { isResumed: true });
    else this.ask(asked);
  }

  #hearAnswer(record: RecordOf<'answer'>): void {
    const { time, target, response, outcome, responseMs, picture, pressedAt = time } = record;
    const { prompt, promptDelayMs, point, slot, skippedBy, questionType } = record;
    const { open } = this;
    const named = this.#questionIn(record);
    // The end of a pause is recorded a moment after the game counts presses again, so its word on a press stands.
    const isMeant = ({ name, isPaused }: Press): boolean =>
      picture ? name === picture : !isPaused && meaningIn(named, name) === response;
    const press =
      outcome === 'skipped'
        ? undefined
        : this.#presses.findLast((each) => isMeant(each) && each.record.time <= pressedAt);
    const isOrdering = questionType === 'arrange';
    const isOpen = open && isSame(open, named) && (record.attempt > 1 || open.answers.length === 0 || isOrdering);
    const question = isOpen ? open : this.#derived.askUnrecorded(Object.assign(named, { target }));
    // Earlier releases counted an ordering's drops from 1 again after a reload.
    const attempt = question && isOrdering ? question.answers.length + 1 : record.attempt;
    const said = {
      time,
      target,
      response,
      outcome,
      attempt,
      responseMs,
      prompt,
      promptDelayMs,
      point,
      slot,
      skippedBy,
    };
    this.add(named, question, said, press, picture);
    this.#lastMade = { record, input: press?.input ?? '' };
    if (record.isLast && this.open) this.open.outcome = 'wrong';
  }
}
