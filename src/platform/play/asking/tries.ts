import type { AnswerEntry, QuestionName } from '../../../core/journal/records.ts';
import { opalCommand } from '../../../core/messages/parse-command.ts';
import { promptDelayAfter } from '../../study/prompt-delay.ts';
import type { Play } from '../play.ts';
import type { PlayState } from '../play-state.ts';
import type { Response } from '../responses.ts';
import { entryFor } from './entries.ts';
import type { Turn } from './turn.ts';

/** Takes a child's tries at one question, and records each. Every choice and every placing goes through here. */

export const ANSWER_SHOWN_MS = 2000;
const PRAISE_SHOWN_MS = 400;
/** A second answer that is pressed this soon, with the first still held, is the same hand landing. */
const SAME_HAND_MS = 250;

export interface Tries<State extends PlayState> {
  name: QuestionName;
  /** The child's turn, or another source of their responses. */
  turn: Pick<Turn, 'next' | 'promptDelayMs'>;
  /** How many tries the child has. */
  most: number;
  /** Starts listening, unless it has already. A response counts only if `counts` accepts its object's name. */
  listen(counts?: (name: string) => boolean): void;
  /** What the record says of a response, beyond the usual. */
  detailsOf(response: Response): Partial<AnswerEntry>;
  /** Whether a wrong answer is dimmed. */
  dims: boolean;
  /** The changes to the state that are to be stored with this answer. */
  counted?(entry: AnswerEntry, response: Response, isLast: boolean): Partial<State>;
  /** Said after a wrong answer, when there is a try left. */
  sayWrong?(): Promise<void>;
}

/** A child who sees their mistake need not wait for the feedback to end. A second tap on a dimmed answer is no new try. */
function listenDuringFeedback(play: Play, listen: Tries<PlayState>['listen'], wrong: Response): void {
  play.isGivingFeedback = true;
  const sameHandUntil = play.pace.now() + SAME_HAND_MS;
  listen((name) => {
    const isSameHand = play.responses.down.has(wrong.name) && play.pace.now() < sameHandUntil;
    return !play.isGivingFeedback || !(isSameHand || play.state.tried?.includes(name));
  });
}

/** Stores a response, with a resume point past the question if it is the last. Resolves with whether it is. */
async function recordTry<State extends PlayState>(
  play: Play<State>,
  tries: Tries<State>,
  response: Response,
): Promise<boolean> {
  const { state } = play;
  const entry = entryFor(play, response, { ...tries.name, ...tries.detailsOf(response) });
  const { promptDelayMs } = tries.turn;
  if (promptDelayMs !== undefined && entry.attempt === 1 && !entry.tutorial) {
    entry.promptDelayMs = promptDelayMs;
    play.options.prompting.delayMs = promptDelayAfter(entry);
  }
  const isWrong = entry.outcome === 'incorrect';
  // A second try, or a dimmed answer, would tell the child that they were wrong.
  const { feedback } = play.teaching;
  const isLast = !isWrong || !feedback || entry.attempt >= tries.most;
  const tried = [...(state.tried ?? []), ...(isWrong && tries.dims ? [response.name] : [])];
  if (tries.dims && feedback) play.changeLook({ dimmed: tried });
  const left = isLast ? { misses: 0, tried: undefined, prompt: undefined } : { misses: entry.attempt, tried };
  play.keep({ ...tries.counted?.(entry, response, isLast), ...left } as Partial<State>);
  if (isLast) play.mark();
  else listenDuringFeedback(play, tries.listen, response);
  await play.record(isLast && isWrong ? { ...entry, isLast } : entry);
  return isLast;
}

/** Resolves with the last response, or with undefined if the turn was over before one came. */
export async function takeTries<State extends PlayState>(
  play: Play<State>,
  tries: Tries<State>,
): Promise<Response | undefined> {
  for (;;) {
    tries.listen();
    play.isGivingFeedback = false;
    const response = await tries.turn.next();
    play.responses.stop();
    if (!response || (await recordTry(play, tries, response))) {
      play.showHand(null);
      return response;
    }
    await tries.sayWrong?.();
  }
}

/** The same for a right answer as for a wrong one. */
async function thank(play: Play, response: Response | undefined): Promise<void> {
  await play.pace.sleep();
  if (response && response.message !== 'SKIP') await play.say('{thanks}');
  await play.rest(PRAISE_SHOWN_MS);
}

/**
 * Marks the right answer while `reply` is said. A child who did not find it is given longer to look.
 * With feedback off, the child is only thanked.
 */
export async function replyTo(play: Play, response: Response | undefined, reply: () => Promise<void>): Promise<void> {
  if (!play.teaching.feedback) return thank(play, response);
  const wasFound = response?.message === 'CORRECT';
  // A skip during a pause is recorded at once, but the answer is shown only when play goes on.
  await play.pace.sleep();
  play.show(opalCommand('SHOW_CORRECT'));
  await reply();
  await play.rest(wasFound ? PRAISE_SHOWN_MS : ANSWER_SHOWN_MS);
  play.changeLook({ dimmed: [] });
  play.show(opalCommand('HIDE_CORRECT'));
}
