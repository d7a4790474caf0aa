import type { AnswerEntry, JournalRecord, QuestionName } from '../../core/journal/records.ts';
import type { Closing } from '../../core/journal/session-step.ts';
import { PASS_BUTTON, YES } from '../../core/stage/measure-names.ts';
import { NO_ASSENT } from '../play/no-assent.ts';
import { PlayClock } from '../tables/summary/play-clock.ts';

/**
 * Follows a session's records for a refusal at assent. The game takes some seconds to say it back and to say goodbye,
 * and the refusal must stand if the adult stops the game meanwhile.
 */
export class AssentWatch {
  /** How the session is ending, once the child has refused. */
  declined: Closing | undefined;
  /** A no or a pass that can still be changed, which the game has yet to record. */
  unrecorded: AnswerEntry | undefined;
  readonly #clock = new PlayClock();
  #question: QuestionName | undefined;
  /** From when a press counted, on the PlayClock. */
  #askedAt = 0;
  #isEnding = false;

  hear(record: JournalRecord): void {
    this.#clock.hear(record);
    if (record.kind === 'control') this.#isEnding ||= record.command === 'END';
    else if (record.kind === 'question' && record.event === 'asked') {
      const { activity, story, level, questionType, questionNumber, item } = record;
      this.#question =
        questionType === 'assent' ? { activity, story, level, questionType, questionNumber, item } : undefined;
    } else if (record.kind === 'look') {
      if (record.change.answersWait === false) this.#askedAt = this.#clock.now;
      if (record.change.chosen) this.#hearChoice(record.change.chosen);
    } else if (record.kind === 'answer' && record.questionType === 'assent') {
      // A skip that END causes is the adult's doing.
      const isRefusal = record.response !== YES && !(record.outcome === 'skipped' && this.#isEnding);
      this.unrecorded = undefined;
      this.declined = isRefusal ? NO_ASSENT[record.outcome as keyof typeof NO_ASSENT] : undefined;
    }
  }

  #hearChoice(picture: string): void {
    this.declined = undefined;
    this.unrecorded = undefined;
    if (!this.#question || picture === YES) return;
    const [outcome, response] = picture === PASS_BUTTON ? (['passed', ''] as const) : (['answered', picture] as const);
    const given = { outcome, response, picture, attempt: 1, responseMs: Math.round(this.#clock.now - this.#askedAt) };
    this.declined = NO_ASSENT[outcome];
    this.unrecorded = { kind: 'answer', ...this.#question, target: '', ...given };
  }
}
