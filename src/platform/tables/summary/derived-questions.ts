import { CONTROLLER } from '../../../core/journal/game-turns.ts';
import type { AnswerEntry, AskedEntry, JournalRecord, SkipCause } from '../../../core/journal/records.ts';
import { onStageClock } from '../../../core/journal/sitting-clock.ts';
import { COMMAND } from '../../../core/messages/constants.ts';
import { apply } from '../../../core/stage/apply.ts';
import { positionAt } from '../../../core/stage/layout.ts';
import { findObject } from '../../../core/stage/objects.ts';
import { emptyStage, type Stage, type StageObject } from '../../../core/stage/state.ts';
import { emotionMeant, emotionWordIn } from '../../content/questions/emotions.ts';
import { type AskedQuestion, meaningIn, newQuestion, type Press, type ShownOption } from './asked-question.ts';
import type { Deriver, QuestionLog } from './question-log.ts';

type RecordOf<Kind> = JournalRecord & { kind: Kind };

/** In the first release's records, only these log lines show that the story game was resumed, or that it failed. */
const FIRST_RELEASE_RESUMED = 'stories: The interrupted session goes on';
const FIRST_RELEASE_FAILED = 'stories: The game stopped early';
const SCENE_PICTURE = /^(.+)-[a-z]+-[pb]$/i;

const isScene = ({ slot, isAnswerSlot }: StageObject): boolean => slot > 0 && !isAnswerSlot;
const isFlagged = ({ isCorrect, isIncorrect }: StageObject): boolean => isCorrect || isIncorrect;

/** From left to right. */
function optionsOf(objects: StageObject[], stage: Stage, time: number): ShownOption[] {
  const options = objects.map((object) => {
    const [x, y] = positionAt(stage, object, time);
    const { name, isCorrect: isRight, slot } = object;
    return { name, x: Math.round(x), y: Math.round(y), isRight, ...(isScene(object) && { sceneSlot: slot }) };
  });
  return options.sort((a, b) => a.x - b.x || b.y - a.y);
}

function describeStage(stage: Stage): Pick<AskedQuestion, 'story' | 'questionType' | 'target'> {
  const right = stage.objects.find(({ isCorrect }) => isCorrect);
  const story = SCENE_PICTURE.exec(stage.objects.find(isScene)?.name ?? '')?.[1];
  let questionType = right && isScene(right) ? 'order' : 'unnamed';
  if (right && emotionMeant(emotionWordIn(right.name) ?? '')) questionType = 'feeling';
  return {
    story: story ? `story-${story.toLowerCase()}` : '',
    questionType,
    target: meaningIn({ questionType }, right?.name ?? ''),
  };
}

export function showsFailure(record: JournalRecord): boolean {
  return record.kind === 'log' && record.sitting === undefined && record.text.startsWith(FIRST_RELEASE_FAILED);
}

function showsGameInPage(record: JournalRecord): boolean {
  if (record.kind === 'log') return record.sitting === undefined && record.text.startsWith(FIRST_RELEASE_RESUMED);
  if (record.kind === 'session') return 'controller' in record && record.controller === 'game';
  return record.kind === 'question' ? record.event === 'asked' : record.kind === 'story' || record.kind === 'answer';
}

/**
 * Works out from the stage, the robot's lines and the presses what no record says: the whole of a question under a
 * controller on ROS, and the facts that are missing from the records of earlier releases and of labs' own nodes.
 */
export class DerivedQuestions implements Deriver {
  skipCause: SkipCause = 'adult';
  readonly #log: QuestionLog;
  /** The question that the flags on the stage suggest, with the ids of its right objects. */
  #shown: { question: AskedQuestion; rightIds: string; since: number } | undefined;
  #stage = emptyStage();
  #run = { name: '', isGame: false, firstQuestion: 0, firstAnswer: 0 };
  #lastLine = '';
  #hasTimedOut = false;
  /** END or the tutorial was asked for during this question. */
  #isCalledOff = false;
  /** The stage was emptied since the last answer, as it is before a resumed game rebuilds it. */
  #isCleared = false;
  #isTutorial = false;

  constructor(log: QuestionLog) {
    this.#log = log;
  }

  hear(record: JournalRecord, isTutorial: boolean, press?: Press): void {
    const log = this.#log;
    const { open } = log;
    this.#isTutorial = isTutorial;
    if (record.run !== this.#run.name)
      this.#run = {
        name: record.run,
        isGame: false,
        firstQuestion: log.questions.length,
        firstAnswer: log.answers.length,
      };
    // Whatever was derived in this run so far, the game has recorded better.
    if (!this.#run.isGame && showsGameInPage(record)) {
      this.#run.isGame = true;
      log.dropFrom(this.#run.firstQuestion, this.#run.firstAnswer);
    }
    if (record.kind === 'snapshot' || record.kind === 'command') this.#followStage(record);
    else if (record.kind === 'control') this.#hearControl(record);
    else if (record.kind === 'robot') this.#hearLine(record.text.trim());
    else if (record.kind === 'spoken' && open?.text) open.spokenAt ??= log.clock.now;
    else if (record.kind === 'answer') this.#noteAnswer();
    else if (press && !press.isPaused && record.kind === 'action' && record.action === 'press')
      this.#derive(record.time, record.message === 'CORRECT' ? 'correct' : 'incorrect', press);
    else if (record.kind === 'state' && record.state === 'USER_TIMEOUT') {
      this.#hasTimedOut = true;
      if (!open && this.#shown) this.#shown.question.timeouts += 1;
    } else if (record.kind === 'question' && record.event === 'asked') this.#hasTimedOut = false;
    // Its words came before its options did.
    else if (record.kind === 'question' && record.event === 'waiting' && open?.hasFacts === false)
      open.text ||= this.#lastLine;
  }

  /** Where a record's options stand. Unless it names them as the stage does, they are the flagged objects or the scenes. */
  optionsFor(record: JournalRecord & Partial<Pick<AskedEntry, 'options' | 'questionType'>>): ShownOption[] {
    const stage = this.#stage;
    const named = record.options?.flatMap(({ name, isRight }) => {
      const object = findObject(stage, name);
      return object ? { ...object, isCorrect: isRight } : [];
    });
    if (named && named.length === record.options?.length) return optionsOf(named, stage, record.steady);
    const objects = stage.objects.filter(record.questionType === 'arrange' ? isScene : isFlagged);
    return optionsOf(objects, stage, record.steady);
  }

  /** The first release and labs' own nodes may record an answer alone, so its question is taken from the stage. */
  askUnrecorded(question: AskedQuestion): AskedQuestion | undefined {
    if (question.questionType === 'start' || question.questionType === 'arrange') return undefined;
    const { open } = this.#log;
    if (open?.source === 'game' && open.answers.length > 0) open.outcome = 'wrong';
    const { time, startedAt, text, timeouts } = this.#shown?.question ?? question;
    this.#log.ask(Object.assign(question, { time, startedAt, text, timeouts }));
    return question;
  }

  #noteAnswer(): void {
    this.#isCleared = false;
    this.#hasTimedOut = false;
  }

  #hearLine(text: string): void {
    if (text === '') return;
    this.#lastLine = text;
    const [open, shown] = [this.#log.open, this.#shown?.question];
    if (shown?.answers.length === 0) shown.text ||= text;
    if (open?.source === 'game' && !open.hasFacts) this.#log.addWords(text);
  }

  #followStage(record: RecordOf<'snapshot' | 'command'>): void {
    const { stage, refusal } = apply(this.#stage, onStageClock(record));
    // How it is shown changes no answer, and takes time to work out.
    this.#stage = stage.look ? { ...stage, look: undefined } : stage;
    const command = record.kind === 'command' && !refusal ? record.command : undefined;
    const rightIds = String(stage.objects.filter(({ isCorrect }) => isCorrect).map(({ id }) => id));
    const shown = this.#shown;
    const { open, clock } = this.#log;
    const options = (): ShownOption[] => optionsOf(stage.objects.filter(isFlagged), stage, record.steady);
    if (command === COMMAND.CLEAR && stage.objects.length === 0) this.#isCleared = true;
    // Showing the answer ends a question, unless the stage is being rebuilt and the answer is an earlier question's.
    if (command === COMMAND.SHOW_CORRECT && !this.#isCleared && open?.answers.length && !open.hasFacts)
      open.outcome = 'wrong';
    if (!stage.objects.some(isFlagged)) {
      // A snapshot is a reload or the end screen, and neither is the controller moving on.
      if (record.kind === 'command') this.#closeShown();
      this.#shown = undefined;
    } else if (!shown || shown.rightIds !== rightIds || command === COMMAND.SET_CORRECT) {
      const isUntouched = shown?.question.answers.length === 0 && !shown.question.outcome;
      // Options are flagged one at a time as they load, and a controller may set the same answer twice.
      const isSame = isUntouched && (command !== COMMAND.SET_CORRECT || ['', rightIds].includes(shown.rightIds));
      const question = isSame ? shown.question : this.#showQuestion(record.time);
      Object.assign(question, describeStage(stage), { options: options() });
      this.#shown = { question, rightIds, since: clock.now };
    } else if (command === COMMAND.SHOW_CORRECT) this.#closeShown();
    else if (command === COMMAND.LOAD_OBJECT && !shown.question.outcome) shown.question.options = options();
  }

  #showQuestion(time: number): AskedQuestion {
    const { clock, given, activities } = this.#log;
    this.#closeShown();
    const name = { activity: CONTROLLER, story: '', level: null, questionNumber: null, isTutorial: this.#isTutorial };
    const question = newQuestion({ ...name, ...given, questionType: 'unnamed', source: 'presses' }, time, clock.now);
    if (this.#run.isGame) return question;
    if (!this.#isTutorial) question.playing = activities.ofController(clock.game);
    this.#log.ask(question);
    this.#hasTimedOut = false;
    this.#isCalledOff = false;
    return question;
  }

  /** A controller that moves on with no answer has stopped waiting for one. */
  #closeShown(): void {
    const question = this.#shown?.question;
    if (!question || this.#run.isGame) return;
    const unanswered = this.#isCalledOff && question.timeouts === 0 ? 'skipped' : 'timed_out';
    question.outcome ??= question.answers.length > 0 ? 'wrong' : unanswered;
  }

  #hearControl({ command, by, time }: RecordOf<'control'>): void {
    if (command === 'WAIT_FOR_RESPONSE' || command === 'CONTINUE') this.#hasTimedOut = false;
    if (command === 'END' || command === 'PLAY_TUTORIAL') this.#isCalledOff = true;
    if (command !== 'SKIP_RESPONSE' && command !== 'END') return;
    this.skipCause = this.#hasTimedOut && by !== 'console' ? 'timeout' : 'adult';
    if (command === 'SKIP_RESPONSE') this.#derive(time, 'skipped');
  }

  #derive(time: number, outcome: AnswerEntry['outcome'], press?: Press): void {
    const shown = this.#shown;
    if (!shown || shown.question.outcome || this.#run.isGame) return;
    const { question } = shown;
    const response = meaningIn(question, press?.name ?? '');
    const responseMs = press ? Math.round(press.at - shown.since) : null;
    shown.since = this.#log.clock.now;
    question.isTutorial = this.#isTutorial;
    const target = outcome === 'correct' ? response : question.target;
    const said = { time, target, response, outcome, attempt: question.answers.length + 1, responseMs };
    this.#log.add(question, question, said, press);
    this.#noteAnswer();
  }
}
