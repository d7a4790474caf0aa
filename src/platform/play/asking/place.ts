import { MAX_SLOTS } from '../../../core/messages/command-schemas.ts';
import { opalCommand } from '../../../core/messages/parse-command.ts';
import { quote } from '../../../core/util/errors.ts';
import { shuffled } from '../../../core/util/random.ts';
import type { TabletCommand } from '../play-state.ts';
import { noteAsked, slotOf } from './entries.ts';
import { loadPiece, type Piece, pieceOf } from './pieces.ts';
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

/** An activity's question that is answered by moving one piece to one of the places. */

/** No row of places is this long, so the stage judges every drop of a wrong piece to be wrong. */
const NOWHERE = MAX_SLOTS;
export const MOST_PLACES = NOWHERE - 1;

export interface PlaceQuestion extends QuestionBasics {
  /** The piece that is wanted. */
  piece: string | Piece;
  /** The pieces that are offered beside it. */
  others?: readonly (string | Piece)[];
  /** Its place, from 1 at the left. */
  to: number;
  tries?: number;
  ifWrong?: string;
}

/** The piece stays in its place when the question is over, however the child answered. */
export function loadPlaced({ piece, to }: PlaceQuestion, isCorrect = false): TabletCommand {
  return loadPiece(pieceOf(piece), { slot: to, isAnswerSlot: false, isCorrect });
}

/** Resolves with false if END came before an answer. */
export async function place(step: Step, question: PlaceQuestion, places: number): Promise<boolean> {
  const { play, name } = step;
  const { text, to, columns } = question;
  const wanted = pieceOf(question.piece);
  const all = [wanted, ...(question.others ?? []).map(pieceOf)];
  checkOptions(
    text,
    all.map((piece) => piece.name),
    [],
  );
  if (!Number.isInteger(to) || to < 1 || to > places)
    throw new Error(`The question ${quote(text)} asks for place ${to}, and showPlaces has shown ${places}.`);
  const isWanted = (piece: Piece): boolean => piece === wanted;
  const pieces = shuffled(fewerOptions(all, isWanted, play.supports.max_options), step.random);
  const loads = pieces.map((piece, index) =>
    loadPiece(piece, {
      slot: index + 1,
      isAnswerSlot: true,
      draggable: true,
      correctSlot: isWanted(piece) ? to : NOWHERE,
    }),
  );
  const options = pieces.map((piece) => ({ name: piece.name, isRight: isWanted(piece) }));
  const listen = (): void =>
    play.responses.listen(
      ({ action, message, objectName }) =>
        action === 'pancomplete' && message !== '' && options.some((option) => option.name === objectName),
    );

  play.show(...loads);
  play.undoDrop = () => play.show(opalCommand('CLEAR', 'ANSWERS'), ...loads);
  noteAsked(play, { ...name, options, slot: to, ...(columns && { columns }) });
  const from = pieces.indexOf(wanted) + 1;
  const turn = new Turn(play, {
    kind: 'answer',
    seconds: question.seconds ?? USUAL_SECONDS,
    options: pieces.length + places,
    showAnswer: () => ({ kind: 'slide', from, to, carries: true, isFromAnswers: true }),
    isOver: () => play.state.isEnding,
  });
  play.repeatWanted = undefined;
  play.beginAsking();
  // The stage moves a piece whenever it is dragged, so a drop counts while the question is still being said.
  listen();
  await play.say(text);
  play.endAsking();
  const response = await takeTries(play, {
    name,
    turn,
    most: question.tries ?? USUAL_TRIES,
    listen,
    detailsOf: (drop) => ({ target: wanted.name, response: drop.name, ...slotOf(drop, places) }),
    dims: false,
    counted: (entry, drop, isLast) => countTry(step, entry, drop.name, isLast),
    sayWrong: () => play.say(question.ifWrong ?? '{wrong}'),
  });
  play.undoDrop = undefined;
  if (!response) return false;
  const wasFound = response.message === 'CORRECT';
  await play.pace.sleep();
  play.show(opalCommand('CLEAR', 'ANSWERS'));
  if (wasFound || play.teaching.feedback) play.show(loadPlaced(question, true));
  await replyTo(play, response, () => play.say(wasFound ? (question.ifRight ?? '{right}') : '{answer shown}'));
  play.show(opalCommand('CLEAR', 'ANSWERS'));
  return true;
}
