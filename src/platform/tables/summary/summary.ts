import { type Archive, readSession, type SessionInfo } from '../../../core/journal/archive.ts';
import { isEvent } from '../../../core/journal/events.ts';
import { CONTROLLER, gameOf, gameUnderWay, hasOtherGames, withReport } from '../../../core/journal/game-turns.ts';
import { Remarks } from '../../../core/journal/notes.ts';
import { makesSitting, usesSession } from '../../../core/journal/played.ts';
import {
  type Ending,
  type JournalRecord,
  LAST_DATE_MS,
  RESUME_WITHIN_MS,
  type SessionEntry,
  type SessionFacts,
  type StoryEntry,
} from '../../../core/journal/records.ts';
import { signOfPlay } from '../../../core/journal/session-step.ts';
import { SittingClock } from '../../../core/journal/sitting-clock.ts';
import { JUMP_MS } from '../../../core/util/steady-time.ts';
import { isStoryGame, type Playing, STORIES } from './activity-log.ts';
import type { Answer, AskedQuestion } from './asked-question.ts';
import { DerivedQuestions, showsFailure } from './derived-questions.ts';
import { QuestionLog } from './question-log.ts';
import { Speakers } from './speakers.ts';

/** Whether a record shows that the session was going on. A page left open writes the others by itself. */
function isActivity(record: JournalRecord): boolean {
  if (record.kind === 'session') return isEvent(record);
  return !['log', 'snapshot', 'look', 'clock', 'pause', 'withdrawal'].includes(record.kind);
}

/** Some of a sitting's questions, with their answers. */
interface Asked {
  questions: AskedQuestion[];
  answers: Answer[];
}

/** What one sitting comes to, gathered a record at a time. After its end, only notes and markers are counted. */
export class Summary {
  readonly info: SessionInfo;
  readonly log = new QuestionLog((log) => new DerivedQuestions(log));
  readonly clock = new SittingClock();
  readonly remarks = new Remarks();
  readonly speakers = new Speakers();
  readonly builds = new Set<string>();
  readonly devices = new Set<string>();
  readonly contentDigests = new Set<string>();
  readonly runs = new Set<string>();
  /** What it was opened with. Earlier releases did not say. */
  facts: JournalRecord<SessionEntry & SessionFacts> | undefined;
  /** Undefined until it is closed, or is between games: it is `finished` then, unless another game follows. */
  ending: Ending | undefined;
  endingDetail = '';
  hasReportedEnd = false;
  /** Whether the record last heard was part of the tutorial. */
  isTutorial = false;
  /** Imported sessions have answers, but no screen to replay. */
  hasScreen = false;
  /** The last that was told. A lab's own node's counts only where no activity plays in the page. */
  story: StoryEntry | undefined;
  hasChosenStory = false;
  /** False for a visit in which nothing was played, asked or ended. */
  isSitting = false;
  usesSession = false;
  /** From its first record to the last thing that happened in it. */
  durationMs = 0;
  records = 0;
  presses = 0;
  breaks = 0;
  readonly #told: { story: string; place: number }[] = [];
  /** How far the tablet's date has moved from where `clock` would have it. */
  #dateLead = 0;
  #isClosed = false;
  #isBetweenGames = false;
  #hasFailed = false;
  #isAdultPressing = false;

  constructor(info: SessionInfo) {
    this.info = info;
  }

  /** The date of the last thing that happened in it, unless the date was set back meanwhile. */
  get end(): number {
    const lead = this.#dateLead > -JUMP_MS ? this.#dateLead : 0;
    return Math.min(LAST_DATE_MS, this.info.start + this.durationMs + lead);
  }

  get answers(): readonly Answer[] {
    return this.log.answers;
  }

  /** A derived question with neither a right answer nor a press was only a flag on a picture. */
  get questions(): AskedQuestion[] {
    return this.log.questions.filter(
      ({ source, target, answers }) => source === 'game' || target !== '' || answers.length > 0,
    );
  }

  /** A controller that never reported a state is known only by its questions. */
  get playings(): Playing[] {
    return this.log.activities.playings.filter(
      (playing) =>
        playing.activity !== CONTROLLER || playing.basis !== 'questions' || this.of(playing).questions.length > 0,
    );
  }

  /** What the sitting's scores are of: the story game where it was played, and else all but the probes. */
  get main(): Asked {
    const hasStories = this.log.activities.playings.some(({ activity }) => activity === STORIES);
    return this.#where(
      ({ activity, questionType }) => questionType !== 'probe' && (!hasStories || activity === STORIES),
    );
  }

  get storyGame(): Asked {
    return this.#where((asked) => asked.questionType !== 'probe' && isStoryGame(asked.playing ?? asked));
  }

  get markers(): number {
    return this.remarks.markers;
  }

  get notes(): number {
    return this.remarks.notes;
  }

  get level(): number | null {
    return this.story?.level ?? null;
  }

  get stories(): string[] {
    const listed = new Set(this.questions.filter(({ source, isTutorial }) => source === 'presses' && !isTutorial));
    const derived = this.log.questions.flatMap((question, place) =>
      listed.has(question) && question.story ? { story: question.story, place } : [],
    );
    return [...new Set([...this.#told, ...derived].sort((a, b) => a.place - b.place).map(({ story }) => story))];
  }

  of(wanted: Playing): Asked {
    return this.#where(({ playing }) => playing === wanted);
  }

  hear(record: JournalRecord): void {
    this.remarks.hear(record);
    const elapsed = this.clock.hear(record);
    const isStamped = record.sitting !== undefined;
    if (this.#isClosed || (isStamped && this.facts && elapsed - this.durationMs >= RESUME_WITHIN_MS)) return;
    this.records += 1;
    // The adult may start the next session hours after the last game ended, and only that closes this one.
    const isLateClosing = this.#isBetweenGames && record.kind === 'session';
    const goesOn = isStamped ? isActivity(record) && !isLateClosing : !this.#isTouchAfterEnd(record);
    const isLatest = elapsed >= this.durationMs && goesOn;
    if (isLatest) this.durationMs = elapsed;
    if (isLatest || record.kind === 'clock') this.#dateLead = record.time - this.info.start - elapsed;
    this.isSitting ||= makesSitting(record);
    this.usesSession ||= usesSession(record);
    this.builds.add(record.build);
    this.devices.add(record.device);
    this.runs.add(record.run);
    this.#count(record);
    this.speakers.hear(record);
    const sign = this.#isBetweenGames ? signOfPlay(record) : undefined;
    if (sign === 'game' || sign === 'question') this.#setBetweenGames(false);
    if (record.kind === 'state') this.#hearState(record, isStamped);
    else if (record.kind === 'session') this.#hearSession(record);
    else if (showsFailure(record)) this.#hasFailed = true;
    else if (
      record.kind === 'story' &&
      !this.isTutorial &&
      !(record.activity && this.log.activities.hasActivityInPage)
    ) {
      this.story = record;
      this.hasChosenStory ||= record.storyChoice !== undefined;
    }
    this.log.activities.hear(record, elapsed);
    this.log.hear(record, this.isTutorial);
    if (record === this.story) this.#told.push({ story: record.story, place: this.log.questions.length });
  }

  #where(isWanted: (asked: AskedQuestion | Answer) => boolean): Asked {
    return { questions: this.questions.filter(isWanted), answers: this.answers.filter(isWanted) };
  }

  #isTouchAfterEnd({ kind }: JournalRecord): boolean {
    return this.ending !== undefined && (kind === 'touch' || kind === 'action');
  }

  #count(record: JournalRecord): void {
    if (record.kind === 'snapshot') this.hasScreen = true;
    else if (record.kind === 'button' && record.name === 'break') this.breaks += 1;
    else if (record.kind === 'touch' && record.phase === 'down') this.#isAdultPressing = record.input === 'adult';
    else if (record.kind === 'action' && record.action === 'press' && !this.#isAdultPressing) this.presses += 1;
  }

  /** In the records of earlier releases, END is all that says how a session ended, and it could be played on. */
  #hearState(record: JournalRecord & { kind: 'state' }, isStamped: boolean): void {
    const { state } = record;
    const reports = withReport(this.log.clock.reports, { game: gameOf(record), state });
    // A game that reports out of its turn says nothing of the one that is playing.
    if ((gameUnderWay(reports)?.game ?? gameOf(record)) !== gameOf(record)) return;
    if (state === 'END') this.hasReportedEnd = true;
    else if (hasOtherGames(reports) && signOfPlay(record)) this.hasReportedEnd = false;
    if (state === 'END' && hasOtherGames(reports) && this.facts?.controller === 'other') this.#setBetweenGames(true);
    if (state === 'END' && !isStamped) this.ending = this.#hasFailed ? 'failed' : 'finished';
    if (state === 'START') this.ending = undefined;
    if (state !== 'PAUSED' && state !== 'USER_TIMEOUT') this.isTutorial = state === 'TUTORIAL';
  }

  #setBetweenGames(isBetweenGames: boolean): void {
    this.#isBetweenGames = isBetweenGames;
    this.ending = isBetweenGames ? 'finished' : undefined;
  }

  #hearSession(record: JournalRecord<SessionEntry>): void {
    if (record.event === 'opened' || record.event === 'resumed') this.facts ??= record;
    if (record.event === 'content') this.contentDigests.add(record.digest);
    if (record.event !== 'closed') return;
    this.ending = record.ending;
    this.endingDetail = record.detail;
    this.#isClosed = true;
  }
}

/** Undefined while it may still be going on. `laterStart` is the date of a later sitting of the same child. */
export function endingAt(
  { ending, end }: { ending?: Ending | undefined; end: number },
  now: number,
  laterStart = end,
): Ending | undefined {
  // The tablet's date may be ahead of `now`, and then only a later sitting on another day shows that this one was left.
  const idleMs = Math.max(now - end, Math.abs(laterStart - end));
  return ending ?? (idleMs >= RESUME_WITHIN_MS ? 'abandoned' : undefined);
}

export async function summarise(archive: Archive, info: SessionInfo): Promise<Summary> {
  const summary = new Summary(info);
  for await (const batch of readSession(archive, info)) for (const record of batch) summary.hear(record);
  return summary;
}
