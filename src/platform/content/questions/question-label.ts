import { distance } from 'fastest-levenshtein';
import { quote } from '../../../core/util/errors.ts';
import { QUESTION_TYPES, type QuestionLabel } from './question-kinds.ts';

/** The tables give these meanings of their own. */
const RESERVED = ['arrange', 'start', 'unnamed', 'feeling', 'probe', 'questionnaire', 'assent'];
const OWN_TYPE = /^\p{L}[\p{L}\p{M}\p{N} _-]{0,39}$/u;

/** A question's type as it is recorded. Throws for one that cannot be meant. */
export function questionLabel(typed: string): QuestionLabel {
  const label = typed.trim().toLowerCase().replace(/\s+/g, ' ');
  const kind = QUESTION_TYPES.find((type) => type.toLowerCase() === label);
  if (kind) return kind;
  // Taken for the lab's own, a slip would keep the child's level from moving.
  if (label === 'feelings' || (label.startsWith('e') && distance(label, 'emotion') <= 2))
    throw new Error(`${quote(typed)} is not a question type. Did you mean emotion?`);
  if (RESERVED.includes(label))
    throw new Error(`The tables use ${quote(label)} themselves. Give this type another name.`);
  if (OWN_TYPE.test(label)) return label;
  throw new Error(
    `A question type is ${QUESTION_TYPES.join(', ')}, or up to 40 letters and digits of your own, not ${quote(typed)}.`,
  );
}
