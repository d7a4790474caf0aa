import type { Identity, JournalRecord } from '../../core/journal/records.ts';
import { PASS_BUTTON } from '../../core/stage/measure-names.ts';
import { isMeasure, isStoryGame } from '../tables/summary/activity-log.ts';
import { type AskedQuestion, meaningIn, type ShownOption } from '../tables/summary/asked-question.ts';
import { firstTimeCountOf, markedQuestions } from '../tables/summary/scores.ts';
import { Summary } from '../tables/summary/summary.ts';
import type { ChildPlace } from './protocol.ts';

/** In the adult's words. A scene's own name is its file's. */
function labelOf(question: AskedQuestion, { name, sceneSlot }: ShownOption): string {
  if (name === PASS_BUTTON) return 'pass';
  return sceneSlot ? `Picture ${sceneSlot}` : meaningIn(question, name);
}

/** Follows one sitting's records, to tell a console where the child is. */
export class PlaceFollower {
  /** The robot's last line, for saying again. */
  lastLine = '';
  readonly #summary: Summary;
  readonly #lastSeq = new Map<string, number>();
  #lastTime = 0;
  /** Of the activity in play, unless it is a story game or a measure, which show the story's. */
  #activityLevel: number | undefined;
  /** On the PlayClock. */
  #waitEnds: { question: AskedQuestion | undefined; at: number } | undefined;
  #playEnds: number | undefined;

  constructor({ participant, session }: Identity) {
    this.#summary = new Summary({
      id: '',
      participant,
      session,
      sitting: 1,
      isDemo: false,
      runNumber: 0,
      start: 0,
      runs: [],
    });
  }

  /** In order. One that it has heard already is passed over. */
  hear(record: JournalRecord): void {
    if (record.seq <= (this.#lastSeq.get(record.run) ?? 0)) return;
    this.#lastSeq.set(record.run, record.seq);
    this.#lastTime = record.steady;
    this.#summary.hear(record);
    const { clock, current } = this.#summary.log;
    if (record.kind === 'robot' && record.text.trim() !== '') this.lastLine = record.text;
    if ('playLeftMs' in record && record.playLeftMs !== undefined) this.#playEnds = clock.now + record.playLeftMs;
    if (record.kind === 'question' && record.event === 'waiting')
      this.#waitEnds = { question: current, at: clock.now + record.waitMs };
    if (record.kind === 'activity')
      this.#activityLevel =
        record.event === 'began' && !isStoryGame(record) && !isMeasure(record) ? record.level : undefined;
    if (record.kind === 'answer') this.#waitEnds = undefined;
  }

  /** `time` is by `steadyNow`. */
  placeAt(time: number): ChildPlace {
    const { log, main, stories, level, ending } = this.#summary;
    const { clock, current } = log;
    const now = clock.now + (clock.isPaused ? 0 : time - this.#lastTime);
    const leftUntil = (end: number | undefined): number | undefined =>
      end === undefined || ending ? undefined : Math.max(0, Math.round(end - now));
    const { scored, rightFirstTime } = firstTimeCountOf(markedQuestions(main.questions));
    const open = current && !current.outcome && !ending ? current : undefined;
    // The adult can enter a press for the child, but not a drag.
    const options = open?.questionType === 'arrange' || open?.slot ? [] : (open?.options ?? []);
    const rightScene = options.find(({ isRight, sceneSlot }) => isRight && sceneSlot);
    return {
      story: stories.at(-1) ?? '',
      level: this.#activityLevel ?? level,
      question: open && {
        text: open.text,
        target: rightScene && open.target ? labelOf(open, rightScene) : open.target,
        options: options.map((option) => ({
          name: option.name,
          isRight: option.isRight,
          meaning: labelOf(open, option),
        })),
        waitLeftMs: leftUntil(this.#waitEnds?.question === open ? this.#waitEnds.at : undefined),
      },
      done: scored,
      rightFirstTime,
      playLeftMs: leftUntil(this.#playEnds),
      isPaused: clock.isPaused,
      ...(clock.isOnBreak && { isOnBreak: true }),
      hasSpoken: this.lastLine !== '',
    };
  }
}
