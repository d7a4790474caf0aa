import type { AnswerEntry } from '../../core/journal/records.ts';
import { MAX_SLOTS } from '../../core/messages/command-schemas.ts';
import { opalCommand } from '../../core/messages/parse-command.ts';
import { quote } from '../../core/util/errors.ts';
import type { Content } from '../../formats/files/content.ts';
import { ENGLISH, languageTag, notALanguage } from '../../formats/language-tag.ts';
import { Problems } from '../../formats/problems.ts';
import type { Languages } from '../content/languages/languages.ts';
import { readLanguages } from '../content/languages/languages.ts';
import { hasPicture } from '../content/questions/cards.ts';
import { type CompletedQuestion, completeQuestion } from '../content/questions/complete-question.ts';
import { meaningOf } from '../content/questions/question-kinds.ts';
import { questionLabel } from '../content/questions/question-label.ts';
import type { NodeContext } from '../nodes/node.ts';
import { noteAsked, optionsAmong } from './asking/entries.ts';
import { loadAnswers } from './asking/pieces.ts';
import { listenForOption } from './asking/put-question.ts';
import { takeTries } from './asking/tries.ts';
import { Turn } from './asking/turn.ts';
import { playForNode } from './node-play.ts';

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

function complete(
  context: NodeContext,
  question: NodeQuestion,
  content: Content,
  languages: Languages,
): CompletedQuestion {
  const { text, answers, right = answers.slice(0, 1), character, type } = question;
  if (answers.length === 0 || answers.length > MAX_SLOTS)
    throw new Error(`A question needs from 1 to ${MAX_SLOTS} answers.`);
  const unknown = right.find((answer) => !answers.includes(answer));
  if (unknown !== undefined) throw new Error(`The right answer ${quote(unknown)} is not one of the answers.`);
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

/**
 * Shows a question's answers, says it, and records the first press as an activity would. Resolves with that record, or
 * with undefined when the time ran out or the adult skipped it. The answers stay on the stage until the next question.
 */
export async function askQuestion(context: NodeContext, question: NodeQuestion): Promise<AnswerEntry | undefined> {
  const { text, story = '', number = 0, checkpoint } = question;
  const content = await context.content();
  const languages = await readLanguages(content, new Problems());
  const { type, options } = complete(context, question, content, languages);
  const names = options.map(({ name }) => name);
  const right = options.filter(({ isRight }) => isRight).map(({ name }) => name);
  const correct = right.length > 0 ? right : names;
  const pictures = options.flatMap(({ picture }) => picture ?? []);
  const name = { story, level: 0, questionType: type, questionNumber: number };
  let [isSettled, hasTimedOut] = [false, false];
  let answer: AnswerEntry | undefined;
  const { play, stop } = playForNode(context, {
    languages,
    language: languageOf(context, question),
    toCheckpoint: () => (isSettled ? checkpoint : undefined),
    timedOut() {
      hasTimedOut = true;
    },
  });
  try {
    play.show(opalCommand('CLEAR', 'ANSWERS'), ...loadAnswers(pictures, context.random));
    play.show(opalCommand('SET_CORRECT', { correct, incorrect: names.filter((each) => !correct.includes(each)) }));
    noteAsked(play, {
      ...name,
      text,
      options: optionsAmong(names, right),
      ...(right.length === 0 && { hasNoRightAnswer: true }),
    });
    play.beginAsking();
    // A press cuts the question short.
    listenForOption(play, names, { heard: () => play.voice.interrupt() });
    await play.say(text);
    play.endAsking();
    await takeTries(play, {
      name,
      turn: new Turn(play, {
        kind: 'answer',
        seconds: question.seconds ?? USUAL_SECONDS,
        options: names.length,
        showAnswer: () => (right[0] === undefined ? undefined : { kind: 'point', name: right[0] }),
        isOver: () => hasTimedOut,
      }),
      most: 1,
      listen: () => undefined,
      detailsOf: ({ message, name: pressed }) => ({
        target: meaningOf(type, right.includes(pressed) ? pressed : (right[0] ?? '')),
        response: meaningOf(type, pressed),
        ...(right.length === 0 && message !== 'SKIP' && { outcome: 'answered' }),
      }),
      dims: false,
      counted(entry) {
        isSettled = true;
        if (entry.outcome !== 'skipped') answer = entry.outcome === 'incorrect' ? { ...entry, isLast: true } : entry;
        return {};
      },
    });
    if (!isSettled) await context.memory.record({ kind: 'question', event: 'expired' }, checkpoint);
    return answer;
  } finally {
    stop();
  }
}
