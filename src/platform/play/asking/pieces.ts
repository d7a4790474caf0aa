import { objectNameOf } from '../../../core/messages/names.ts';
import { opalCommand } from '../../../core/messages/parse-command.ts';
import { pathSaying } from '../../../core/stage/measure-names.ts';
import { shuffled } from '../../../core/util/random.ts';
import type { TabletCommand } from '../play-state.ts';

/** The tablet commands that lay out a question's options. */

export interface Piece {
  /** What the stage and the tables call it. */
  name: string;
  picture: string;
  /** What is said as it lights, for a child who uses switches. By default its name. */
  label?: string;
}

/** A picture's name is short for a piece that is named after it. */
export function pieceOf(given: string | Piece): Piece {
  return typeof given === 'string' ? { name: objectNameOf(given), picture: given } : given;
}

export interface Placing {
  slot: number;
  isAnswerSlot: boolean;
  draggable?: boolean;
  correctSlot?: number;
  isCorrect?: boolean;
}

export function loadPiece({ name, picture, label }: Piece, placing: Placing): TabletCommand {
  const path = label === undefined ? name : pathSaying(label, name);
  return opalCommand('LOAD_OBJECT', { name: path, graphic: picture, tag: 'PlayObject', draggable: false, ...placing });
}

/** The slots that put `count` answers evenly about the middle of a longer row, where that can be done. */
function evenSlots(count: number, row: number): number[] {
  const first = Math.max(0, Math.floor((row - count) / 2)) + 1;
  const skipsMiddle = row > count && row % 2 === 1 && count % 2 === 0;
  return Array.from({ length: count }, (_, index) => first + index + Number(skipsMiddle && index >= count / 2));
}

/** Loads pictures as answers, in a random order. With no `row`, they fill the slots from the left. */
export function loadAnswers(answers: string[], random: () => number, row = 0): TabletCommand[] {
  const slots = evenSlots(answers.length, row);
  return shuffled(answers, random).map((name, index) =>
    opalCommand('LOAD_OBJECT', { name, tag: 'PlayObject', slot: slots[index], draggable: false, isAnswerSlot: true }),
  );
}
