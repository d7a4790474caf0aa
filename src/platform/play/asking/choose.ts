import type { AnswerEntry, QuestionName } from '../../../core/journal/records.ts';
import { objectNameOf } from '../../../core/messages/names.ts';
import { opalCommand } from '../../../core/messages/parse-command.ts';
import { shuffled } from '../../../core/util/random.ts';
import type { Play } from '../play.ts';
import type { Response } from '../responses.ts';
import { loadPiece, type Piece, pieceOf } from './pieces.ts';
import { type Asking, listenForOption, type OptionListening, putQuestion } from './put-question.ts';
import {
  checkOptions,
  countTry,
  fewerOptions,
  type QuestionBasics,
  type Step,
  USUAL_SECONDS,
  USUAL_TRIES,
} from './step.ts';
import { replyTo, takeTries } from './tries.ts';
import { Turn } from './turn.ts';

/** An activity's question that is answered by touching one option. */

/** An empty moment after an answer that gets no feedback, so that a second tap does not answer the next. */
export const GAP_MS = 800;

/** Puts the question, and gives the first response. The engine goes on listening. */
export type Ask = (listening?: OptionListening) => Promise<Response | undefined>;

/** What a probe or a questionnaire adds to a choice. */
export interface Measuring {
  name: Partial<QuestionName>;
  detailsOf(response: Response): Partial<AnswerEntry>;
  /** Says what follows the question, during which the child may answer. */
  explain?(play: Play): Promise<void>;
  /** Decides which response stands, where the first need not. */
  settle?(play: Play, ask: Ask, asking: Asking): Promise<Response | undefined>;
}

export interface ChooseQuestion extends QuestionBasics {
  /** Pictures to show in a row, and to take away afterwards. */
  options?: readonly (string | Piece)[];
  /** In place of `options`: the names of objects that are on the stage already. */
  among?: readonly string[];
  /** Left out where no answer is right. */
  right?: string | readonly string[];
  /** By default the options are shuffled. */
  isInOrder?: boolean;
  tries?: number;
  /** A test has one try, and no hint, prompt or feedback. */
  isTest?: boolean;
  /** Said after a wrong answer that leaves another try. */
  ifWrong?: string;
  measuring?: Measuring;
}

/** Loads a question's own options, and gives their names. */
function showOptions({ play, random }: Step, question: ChooseQuestion, right: readonly string[]): string[] {
  const all = (question.options ?? []).map(pieceOf);
  checkOptions(question.text, question.among ?? all.map(({ name }) => name), right);
  if (question.among) return [...question.among];
  const most = question.isTest ? undefined : play.supports.max_options;
  const kept = fewerOptions(all, ({ name }) => right.includes(name), most);
  const pieces = question.isInOrder ? kept : shuffled(kept, random);
  play.show(...pieces.map((piece, index) => loadPiece(piece, { slot: index + 1, isAnswerSlot: true })));
  return pieces.map(({ name }) => name);
}

function rightNames({ right = [], options = [], among = [] }: ChooseQuestion): string[] {
  const names = [...among, ...options.map((option) => pieceOf(option).name)];
  return [right].flat().map((given) => (names.includes(given) ? given : objectNameOf(given)));
}

async function reply(play: Play, question: ChooseQuestion, response: Response, isMarked: boolean): Promise<void> {
  const wasFound = response.message === 'CORRECT';
  if (isMarked && !question.isTest)
    await replyTo(play, response, () => play.say(wasFound ? (question.ifRight ?? '{right}') : '{answer shown}'));
  if (question.among) return;
  if (!isMarked) {
    play.show(opalCommand('HIGHLIGHT_OBJECT', response.name));
    await play.pace.sleep(GAP_MS);
  }
  play.show(opalCommand('CLEAR', 'ANSWERS'));
  if (isMarked && question.isTest) await play.pace.sleep(GAP_MS);
}

/** Resolves with false if END came before an answer. */
export async function choose(step: Step, question: ChooseQuestion): Promise<boolean> {
  const { play } = step;
  const { text, isTest = false, measuring, columns } = question;
  const right = rightNames(question);
  const options = showOptions(step, question, right);
  const [isMarked, isTaught] = [right.length > 0, right.length > 0 && !isTest];
  const name = { ...step.name, ...measuring?.name, ...(isTest && play.options.context.step && { teaching: 'none' }) };
  const asked = { ...name, ...(columns && { columns }) };
  const asking: Asking = { asked, options, right, text, explain: async () => measuring?.explain?.(play) };
  const turn = new Turn(play, {
    kind: 'answer',
    seconds: question.seconds ?? USUAL_SECONDS,
    options: options.length,
    showAnswer: () => (isTaught ? { kind: 'point', name: right[0] ?? '' } : undefined),
    hasNoHint: isMarked && isTest,
    isOver: () => play.state.isEnding,
  });
  const ask: Ask = async (listening) => {
    await putQuestion(play, asking, listening);
    return turn.next();
  };
  const { settle } = measuring ?? {};
  if (!settle) await putQuestion(play, asking);
  const response = await takeTries(play, {
    name,
    turn: settle ? { next: () => settle(play, ask, asking), promptDelayMs: undefined } : turn,
    most: isTaught ? (question.tries ?? USUAL_TRIES) : 1,
    listen: (accepts) => settle || listenForOption(play, options, { accepts }),
    detailsOf: (made) => ({
      target: made.message === 'CORRECT' && isMarked ? made.name : (right[0] ?? ''),
      response: made.name,
      ...(!isMarked && made.message !== 'SKIP' && { outcome: 'answered' }),
      ...measuring?.detailsOf(made),
    }),
    dims: isTaught,
    counted: (entry, made, isLast) => countTry(step, entry, made.name, isLast),
    sayWrong: () => play.say(question.ifWrong ?? '{wrong}'),
  });
  if (response) await reply(play, question, response, isMarked);
  return response !== undefined;
}
