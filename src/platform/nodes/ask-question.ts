import { loadAnswers } from '../../activities/stories/play/scenes.ts';
import type { AnswerEntry } from '../../core/journal/records.ts';
import { MAX_SLOTS } from '../../core/messages/command-schemas.ts';
import { opalCommand } from '../../core/messages/parse-command.ts';
import { toMilliseconds } from '../../core/messages/stamp.ts';
import { SAR, STAGE_HIDDEN, STAGE_QUERY } from '../../core/messages/topics.ts';
import type { Cancel } from '../../core/util/clock.ts';
import { quote } from '../../core/util/errors.ts';
import { ENGLISH, languageTag, notALanguage } from '../../formats/language-tag.ts';
import { Problems } from '../../formats/problems.ts';
import { readLanguages } from '../content/languages/languages.ts';
import { hasPicture } from '../content/questions/cards.ts';
import { type CompletedQuestion, completeQuestion } from '../content/questions/complete-question.ts';
import { meaningOf } from '../content/questions/question-kinds.ts';
import { questionLabel } from '../content/questions/question-label.ts';
import type { NodeContext } from './node.ts';

export interface NodeQuestion {
  text: string;
  /** Feelings, pictures or words, as in a spreadsheet. */
  answers: string[];
  /** The first answer by default. Empty for a question with no right answer. */
  right?: string[];
  /** Whose faces the feelings are shown on. */
  character?: string;
  type?: string;
  /** A code such as `es`. The child's by default. */
  language?: string;
  number?: number;
  story?: string;
  /** From when it has been spoken. */
  seconds?: number;
  /** Stored together with the answer. */
  checkpoint?: unknown;
}

const USUAL_SECONDS = 30;

function languageOf({ settings }: NodeContext, { language }: NodeQuestion): string | undefined {
  const tag = languageTag(language ?? '');
  if (language && !tag) throw new Error(notALanguage(language));
  return tag ?? settings.child?.language;
}

async function complete(context: NodeContext, question: NodeQuestion): Promise<CompletedQuestion> {
  const { text, answers, right = answers.slice(0, 1), character, type } = question;
  if (answers.length === 0 || answers.length > MAX_SLOTS)
    throw new Error(`A question needs from 1 to ${MAX_SLOTS} answers.`);
  const unknown = right.find((answer) => !answers.includes(answer));
  if (unknown !== undefined) throw new Error(`The right answer ${quote(unknown)} is not one of the answers.`);
  const content = await context.content();
  const languages = await readLanguages(content, new Problems());
  const completed = completeQuestion(
    {
      text,
      answers: answers.map((answer) => ({ text: answer, isRight: right.includes(answer) })),
      characters: character ? [character] : [],
      scenePictures: [],
      answerSlots: MAX_SLOTS,
      hasType: type !== undefined,
      wording: languages.wording(languageOf(context, question) ?? ENGLISH),
      hasPicture: (name) => hasPicture(content, name),
      warn: (_, message) => context.log(message),
      error: (_, message) => context.log(message),
    },
    { given: type === undefined ? undefined : questionLabel(type) },
  );
  if (!completed) throw new Error(`The question ${quote(text)} cannot be asked: a node's answers cannot be scenes.`);
  return completed;
}

/** Counts only while the child can see the stage, and starts again when it comes back. */
function afterSeen({ bus, clock }: NodeContext, ms: number, callback: () => void): Cancel {
  let cancel = clock.after(ms, callback);
  const unsubscribe = bus.subscribe(STAGE_HIDDEN, ({ data: isHidden }) => {
    cancel();
    if (!isHidden) cancel = clock.after(ms, callback);
  });
  bus.advertise(STAGE_QUERY)({});
  return () => {
    cancel();
    unsubscribe();
  };
}

/**
 * Shows a question's answers, says it, and records the first press as the story game would. Resolves with that record,
 * or with undefined when the time ran out. The answers stay on the stage, for any feedback, until the next question.
 */
export async function askQuestion(context: NodeContext, question: NodeQuestion): Promise<AnswerEntry | undefined> {
  const { bus, clock, memory, random, settings, speaker } = context;
  const { text, story = '', number = 0, checkpoint } = question;
  const seconds = settings.child?.supports?.answer_seconds ?? question.seconds ?? USUAL_SECONDS;
  const { type, options } = await complete(context, question);
  const names = options.map(({ name }) => name);
  const right = options.filter(({ isRight }) => isRight).map(({ name }) => name);
  const correct = right.length > 0 ? right : names;
  const commands = [
    opalCommand('CLEAR', 'ANSWERS'),
    ...loadAnswers(
      options.flatMap(({ picture }) => picture ?? []),
      random,
    ),
    opalCommand('SET_CORRECT', { correct, incorrect: names.filter((name) => !correct.includes(name)) }),
  ];
  const send = bus.advertise(SAR.command);
  for (const command of commands) send(command);
  const asked = { story, level: 0, questionType: type, questionNumber: number };
  void memory.record({
    kind: 'question',
    event: 'asked',
    ...asked,
    text,
    ...(right.length === 0 && { hasNoRightAnswer: true }),
  });

  const askedAt = clock.now();
  const speech = speaker.play({ kind: 'speech', text, byToucan: true, language: languageOf(context, question) });
  const stops: Cancel[] = [speech.stop];
  const press = await new Promise<{ picture: string; pressedAt: number } | undefined>((resolve) => {
    stops.push(
      bus.subscribe(SAR.action, ({ action, objectName, message, header }) => {
        if (action === 'press' && /CORRECT$/.test(message) && names.includes(objectName))
          resolve({ picture: objectName, pressedAt: Math.floor(toMilliseconds(header.stamp)) });
      }),
    );
    void speech.ended.then(() => {
      if (stops.length === 0) return;
      void memory.record({ kind: 'question', event: 'waiting', waitMs: Math.round((seconds * 1000) / settings.speed) });
      stops.push(afterSeen(context, seconds * 1000, () => resolve(undefined)));
    });
  });
  for (const stop of stops.splice(0)) stop();
  if (!press) {
    await memory.record({ kind: 'question', event: 'expired' }, checkpoint);
    return undefined;
  }
  const isRight = right.includes(press.picture);
  const marked = isRight ? 'correct' : 'incorrect';
  const answer: AnswerEntry = {
    kind: 'answer',
    ...asked,
    ...press,
    target: meaningOf(type, isRight ? press.picture : (right[0] ?? '')),
    response: meaningOf(type, press.picture),
    outcome: right.length === 0 ? 'answered' : marked,
    attempt: 1,
    responseMs: Math.round((clock.now() - askedAt) / settings.speed),
    ...(right.length > 0 && !isRight && { isLast: true }),
  };
  await memory.record(answer, checkpoint);
  return answer;
}
