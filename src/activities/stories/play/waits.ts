import type { AnswerEntry, AskedEntry } from '../../../core/journal/records.ts';
import { opalCommand } from '../../../core/messages/parse-command.ts';
import type { Hand } from '../../../core/stage/look.ts';
import { meaningOf } from '../../../platform/content/questions/question-kinds.ts';
import type { Response } from '../../../platform/play/responses.ts';
import { promptDelayAfter } from '../../../platform/study/prompt-delay.ts';
import type { Play } from './play.ts';
import type { PlayState } from './play-state.ts';
import { isNoStoryAhead } from './stories-left.ts';
import { Turn } from './turn.ts';

/** Waits for the start button, an answer or a choice. */

export const ANSWER_SHOWN_MS = 2000;
const PRAISE_SHOWN_MS = 400;
/** A second answer that is pressed this soon, with the first still held, is the same hand landing. */
const SAME_HAND_MS = 250;
const REFUSALS: Record<string, PlayState['refusal']> = { NO: 'declined', SKIP: 'absent' };
const OUTCOMES: Record<string, AnswerEntry['outcome']> = {
  CORRECT: 'correct',
  INCORRECT: 'incorrect',
  SKIP: 'skipped',
};

export function listenFor(
  play: Play,
  event: 'START' | 'CORRECT_INCORRECT' | 'CHOICE',
  counts = (_name: string) => true,
): void {
  const words = event === 'START' ? ['START', 'NO'] : ['CORRECT', 'INCORRECT'];
  play.responses.listen(({ action, message, objectName }) => {
    const { correct, incorrect, earlier } = play.state.answers;
    const isStale = earlier.includes(objectName) && ![...correct, ...incorrect].includes(objectName);
    return action === 'press' && words.includes(message) && !isStale && counts(objectName);
  });
}

function questionNow(
  play: Play,
): Pick<AnswerEntry, 'story' | 'level' | 'questionType' | 'questionNumber' | 'tutorial'> {
  const { story, question } = play.state;
  const tutorial = play.options.isTutorial && ({ tutorial: true } as const);
  return {
    story: story?.name ?? '',
    level: play.level,
    questionType: question.type,
    questionNumber: question.number,
    ...tutorial,
  };
}

export function noteAsked(play: Play, details: Partial<Omit<AskedEntry, 'kind' | 'event'>>): void {
  play.note({ kind: 'question', event: 'asked', ...questionNow(play), ...details });
}

function answerTurn(play: Play, seconds: number, hasRightAnswer: boolean): Turn {
  const { correct, incorrect } = play.state.answers;
  const [name] = hasRightAnswer ? correct : [];
  play.endAsking();
  return new Turn(play, {
    kind: 'answer',
    seconds,
    options: correct.length + incorrect.length,
    showAnswer: () => (name === undefined ? undefined : { kind: 'point', name }),
  });
}

export function entryFor(
  play: Play,
  { message, name, time, afterMs }: Response,
  details: Partial<AnswerEntry>,
): AnswerEntry {
  return {
    kind: 'answer',
    ...questionNow(play),
    target: '',
    response: '',
    outcome: OUTCOMES[message] ?? 'skipped',
    attempt: play.state.misses + 1,
    responseMs: message === 'SKIP' ? null : play.realMs(afterMs),
    ...(message !== 'SKIP' && { picture: name, pressedAt: time }),
    ...(play.state.prompt && { prompt: play.state.prompt }),
    ...details,
  };
}

/** A child who sees their mistake need not wait for the feedback to end. A second tap on a dimmed answer is no new try. */
function listenDuringFeedback(play: Play, wrong: Response): void {
  play.isGivingFeedback = true;
  const sameHandUntil = play.pace.now() + SAME_HAND_MS;
  listenFor(play, 'CORRECT_INCORRECT', (name) => {
    const isSameHand = play.responses.down.has(wrong.name) && play.pace.now() < sameHandUntil;
    return !play.isGivingFeedback || !(isSameHand || play.state.tried?.includes(name));
  });
}

/** Counts a response and stores it, with a resume point past the wait if it is the last. Resolves with whether it is. */
async function recordAnswer(play: Play, response: Response, promptDelayMs?: number): Promise<boolean> {
  const { state } = play;
  const { type } = state.question;
  const meaning = (name = ''): string => meaningOf(type, name);
  const isRight = response.message === 'CORRECT';
  const target = meaning(isRight ? response.name : state.answers.correct[0]);
  const entry = entryFor(play, response, { target, response: meaning(response.name) });
  if (promptDelayMs !== undefined && entry.attempt === 1 && !entry.tutorial) {
    entry.promptDelayMs = promptDelayMs;
    play.options.prompting.delayMs = promptDelayAfter(entry);
  }
  if (entry.outcome !== 'skipped' && !entry.prompt) {
    const { correct, presses } = (Object.hasOwn(state.tallies, type) && state.tallies[type]) || {
      correct: 0,
      presses: 0,
    };
    state.tallies[type] = { correct: correct + Number(isRight), presses: presses + 1 };
  }
  const isLast = entry.outcome !== 'incorrect' || entry.attempt >= state.limits.MAX_INCORRECT_RESPONSES;
  state.misses = isLast ? 0 : entry.attempt;
  const tried = entry.outcome === 'incorrect' ? [...(state.tried ?? []), response.name] : (state.tried ?? []);
  play.changeLook({ dimmed: tried });
  state.tried = isLast ? undefined : tried;
  if (isLast) state.prompt = undefined;
  if (isLast) play.mark();
  else play.resumePoint = { ...play.resumePoint, misses: state.misses, tried, tallies: { ...state.tallies } };
  if (!isLast) listenDuringFeedback(play, response);
  await play.record(isLast && entry.outcome === 'incorrect' ? { ...entry, isLast } : entry);
  return isLast;
}

/** A right answer is praised and no more, and a child who has no try left is not told to look again. */
async function replyInBook(play: Play, { message }: Response): Promise<void> {
  play.show(opalCommand('SHOW_CORRECT'));
  await play.sayFrom(message === 'CORRECT' ? 'CORRECT_RESPONSES' : 'ANSWER_FEEDBACK');
  await play.rest(message === 'CORRECT' ? PRAISE_SHOWN_MS : ANSWER_SHOWN_MS);
}

async function replyPlainly(play: Play, { message }: Response): Promise<void> {
  await play.sayFrom(message === 'CORRECT' ? 'CORRECT_RESPONSES' : 'INCORRECT_RESPONSES');
  play.show(opalCommand('SHOW_CORRECT'));
  await play.sayFrom('ANSWER_FEEDBACK');
  await play.rest(ANSWER_SHOWN_MS);
}

export async function waitForAnswer(play: Play, seconds: number): Promise<void> {
  const turn = answerTurn(play, seconds, true);
  for (;;) {
    listenFor(play, 'CORRECT_INCORRECT');
    play.isGivingFeedback = false;
    const response = await turn.next();
    play.responses.stop();
    if (!response) return;
    if (await recordAnswer(play, response, turn.promptDelayMs)) {
      play.showHand(null);
      await play.pace.sleep();
      await (play.isBook ? replyInBook : replyPlainly)(play, response);
      play.changeLook({ dimmed: [] });
      return play.show(opalCommand('HIDE_CORRECT'));
    }
    await play.sayFrom('INCORRECT_RESPONSES');
  }
}

/** A question with no right answer. The first press is taken, and is neither praised nor marked. */
export async function waitForChoice(play: Play, seconds: number): Promise<void> {
  listenFor(play, 'CHOICE');
  const response = await answerTurn(play, seconds, false).next();
  play.responses.stop();
  if (!response) return;
  const outcome = response.message === 'SKIP' ? 'skipped' : 'answered';
  const entry = entryFor(play, response, { outcome, response: meaningOf(play.state.question.type, response.name) });
  play.mark();
  await play.record(entry);
}

export async function waitForStart(play: Play, seconds: number): Promise<void> {
  const { state } = play;
  // No story is under way, so END has nothing to wait for.
  const isOver = (): boolean => state.isEnding && !state.stack.some(({ script }) => script === null);
  const showAnswer = (): Hand | undefined => {
    const name = /"name":\s*"([^"]*start_button[^"]*)"/.exec(
      state.scene.map(({ properties }) => properties).join(),
    )?.[1];
    return name === undefined ? undefined : { kind: 'point', name };
  };
  const turn = new Turn(play, { kind: 'start', seconds, options: 2, showAnswer, isOver });
  play.endAsking();
  for (;;) {
    listenFor(play, 'START');
    const response = await turn.next();
    play.responses.stop();
    play.showHand(null);
    if (!response) return play.leaveRepeat();
    const { message } = response;
    const entry = entryFor(play, response, { story: '', questionType: 'start', questionNumber: 0 });
    const isLast = message !== 'NO' || entry.attempt >= state.limits.MAX_INCORRECT_RESPONSES;
    state.refusal = REFUSALS[message];
    state.misses = isLast ? 0 : entry.attempt;
    // The choice is stored before the reply, so that a reload never offers the button to a child who has refused it.
    if (isLast && message !== 'START') play.leaveRepeat();
    if (isLast) play.mark();
    else play.resumePoint = { ...play.resumePoint, misses: state.misses, refusal: state.refusal };
    if (message === 'SKIP') await play.record(entry);
    else play.save();
    // The time may have run out while the button waited.
    if (message === 'START') return play.isBook && isNoStoryAhead(play) ? undefined : play.sayFrom('START_RESPONSES');
    await play.sayFrom('NO_RESPONSES');
    if (isLast) return;
  }
}
