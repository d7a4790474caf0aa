import { opalCommand } from '../../../core/messages/parse-command.ts';
import type { ActivityPlace, TabletCommand } from '../play-state.ts';
import { slotOf } from './entries.ts';
import { putInOrder } from './ordering.ts';
import { loadPiece, type Piece, pieceOf } from './pieces.ts';
import { checkOptions, type QuestionBasics, type Step, withResult, withTry } from './step.ts';

/** An activity's question that is answered by putting pictures in order. */

const USUAL_SECONDS = 45;

export interface OrderQuestion extends QuestionBasics {
  /** In their right order, in which they stay when the question is over. */
  pictures: readonly (string | Piece)[];
}

/** `deal[slot]` is an index of the pictures. With no deal, they are in order and locked. */
export function layOutPictures({ pictures }: OrderQuestion, deal?: number[]): TabletCommand[] {
  const pieces = pictures.map(pieceOf);
  const loads = (deal ?? [...pieces.keys()]).map((index, slot) =>
    loadPiece(pieces[index] as Piece, {
      slot: slot + 1,
      isAnswerSlot: false,
      draggable: index !== slot,
      correctSlot: index + 1,
    }),
  );
  return [opalCommand('SETUP_STORY_SCENE', { numScenes: pieces.length, scenesInOrder: false }), ...loads];
}

/** Resolves with false if END came before the pictures were in order. */
export function order({ play, id, name, random }: Step, question: OrderQuestion): Promise<boolean> {
  const { text, columns } = question;
  const names = question.pictures.map((picture) => pieceOf(picture).name);
  checkOptions(text, names, [], 2);
  const place = (): ActivityPlace => play.state.called as ActivityPlace;
  let msSoFar = 0;
  return putInOrder(play, {
    name: { ...name, questionType: 'arrange' },
    columns,
    names,
    random,
    seconds: question.seconds ?? USUAL_SECONDS,
    layOut: (deal) => layOutPictures(question, deal),
    ask: () => play.say(text),
    praise: () => play.say(question.ifRight ?? '{right}'),
    isOver: () => play.state.isEnding,
    detailsOf: (drop) => slotOf(drop, names.length),
    counted(entry) {
      // A drop's own time runs from the start of the question.
      const responseMs = (entry.responseMs ?? 0) - msSoFar;
      msSoFar += responseMs;
      play.keep({ called: withTry(place(), { ...entry, responseMs }, entry.response) });
    },
    settled: (isSolved) => play.keep({ called: withResult(place(), id, isSolved ? 'right' : 'skipped') }),
  });
}
