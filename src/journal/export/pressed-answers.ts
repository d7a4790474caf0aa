import { emotionMeant, emotionOf, emotionWordIn } from '../../content/questions/emotions.ts';
import { COMMAND } from '../../messages/constants.ts';
import { apply } from '../../stage/apply.ts';
import { emptyStage, type StageObject } from '../../stage/state.ts';
import type { AnswerEntry, JournalRecord } from '../records.ts';

/** An answer as the tables have it. What a controller on ROS never tells the tablet is null. */
export interface Answer extends Omit<AnswerEntry, 'kind' | 'level' | 'questionType' | 'questionNumber' | 'tutorial'> {
  time: number;
  level: number | null;
  /** `feeling` is an emotion or a ToM question: on the stage they look alike. */
  questionType: AnswerEntry['questionType'] | 'feeling';
  questionNumber: number | null;
  isTutorial: boolean;
  source: 'game' | 'presses';
}

interface Question {
  correct: StageObject[];
  since: number;
  attempts: number;
  isOver: boolean;
}

const SCENE_PICTURE = /^(.+)-[a-z]+-[pb]$/i;
const isScene = ({ slot, isAnswerSlot }: StageObject): boolean => slot > 0 && !isAnswerSlot;

/** Works answers out from presses, for a session whose controller was on ROS and so recorded none here. */
export class PressedAnswers {
  #stage = emptyStage();
  #question: Question | undefined;
  #pausedAt: number | undefined;

  hear(record: JournalRecord, isTutorial: boolean): Answer | undefined {
    if (record.kind === 'snapshot' || record.kind === 'command') this.#follow(record);
    if (record.kind === 'control') this.#pause(record.command === 'PAUSE', record.time);
    const question = this.#question;
    if (!question || question.isOver || this.#pausedAt !== undefined) return undefined;
    if (record.kind === 'control' && record.command === 'SKIP_RESPONSE')
      return this.#answer(question, record.time, '', 'skipped', isTutorial);
    if (record.kind !== 'action' || record.action !== 'press') return undefined;
    if (record.message !== 'CORRECT' && record.message !== 'INCORRECT') return undefined;
    const outcome = record.message === 'CORRECT' ? 'correct' : 'incorrect';
    return this.#answer(question, record.time, record.objectName, outcome, isTutorial);
  }

  #follow(record: JournalRecord & { kind: 'snapshot' | 'command' }): void {
    const { stage, refusal } = apply(this.#stage, record);
    this.#stage = stage;
    const command = record.kind === 'command' && !refusal ? record.command : undefined;
    const flagged = stage.objects.filter(({ isCorrect, isIncorrect }) => isCorrect || isIncorrect);
    const correct = flagged.filter(({ isCorrect }) => isCorrect);
    const question = this.#question;
    const isSame = question && String(question.correct.map(({ id }) => id)) === String(correct.map(({ id }) => id));
    if (flagged.length === 0) this.#question = undefined;
    else if (!isSame || command === COMMAND.SET_CORRECT)
      this.#question = { correct, since: record.time, attempts: 0, isOver: false };
    else if (command === COMMAND.SHOW_CORRECT) question.isOver = true;
  }

  /** Any other game command ends a pause. */
  #pause(isPaused: boolean, time: number): void {
    const question = this.#question;
    if (question && this.#pausedAt !== undefined) question.since += time - Math.max(this.#pausedAt, question.since);
    this.#pausedAt = isPaused ? time : undefined;
  }

  #answer(question: Question, time: number, pressed: string, outcome: Answer['outcome'], isTutorial: boolean): Answer {
    const right = question.correct.find(({ name }) => name === pressed) ?? question.correct[0];
    const isFeeling = right !== undefined && emotionMeant(emotionWordIn(right.name) ?? '') !== undefined;
    const meaning = (name = ''): string => (isFeeling && name ? emotionOf(name) : name);
    const story = SCENE_PICTURE.exec(this.#stage.objects.find(isScene)?.name ?? '')?.[1];
    const responseMs = outcome === 'skipped' ? null : time - question.since;
    Object.assign(question, { since: time, attempts: question.attempts + 1, isOver: outcome !== 'incorrect' });
    return {
      time,
      story: story ? `story-${story.toLowerCase()}` : '',
      level: null,
      questionType: isFeeling ? 'feeling' : right && isScene(right) ? 'order' : 'unnamed',
      questionNumber: null,
      target: meaning(right?.name),
      response: meaning(pressed),
      outcome,
      attempt: question.attempts,
      responseMs,
      isTutorial,
      source: 'presses',
    };
  }
}
