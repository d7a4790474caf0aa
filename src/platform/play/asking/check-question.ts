import { quote } from '../../../core/util/errors.ts';
import { suggestion } from '../../../core/util/spelling.ts';
import type { ChooseQuestion } from './choose.ts';
import type { OrderQuestion } from './order.ts';
import type { PlaceQuestion } from './place.ts';
import type { QuestionBasics } from './step.ts';

const BASICS = ['text', 'id', 'type', 'seconds', 'columns', 'ifRight'] as const;

const MEMBERS = {
  choose: [...BASICS, 'options', 'among', 'right', 'isInOrder', 'tries', 'isTest', 'ifWrong', 'measuring'],
  place: [...BASICS, 'piece', 'others', 'to', 'tries', 'ifWrong'],
  order: [...BASICS, 'pictures'],
} satisfies { choose: (keyof ChooseQuestion)[]; place: (keyof PlaceQuestion)[]; order: (keyof OrderQuestion)[] };

export type QuestionKind = keyof typeof MEMBERS;

/** Throws at a mistake that would otherwise go unnoticed until the tables are read, such as a misspelt `right`. */
export function checkQuestion(kind: QuestionKind, question: QuestionBasics, declared: readonly string[]): void {
  const members: readonly string[] = MEMBERS[kind];
  const unknown = Object.keys(question).find((key) => !members.includes(key));
  if (unknown) {
    const documented = members.filter((key) => key !== 'measuring');
    const help = suggestion(unknown, documented) || ` It takes: ${documented.join(', ')}.`;
    throw new Error(`game.${kind} has no ${quote(unknown)}.${help}`);
  }
  if (typeof question.text !== 'string') throw new Error('A question needs its text.');
  for (const [name, value] of Object.entries(question.columns ?? {})) {
    if (!declared.includes(name))
      throw new Error(`The column ${quote(name)} is not declared.${suggestion(name, declared)}`);
    if (!['string', 'boolean'].includes(typeof value) && !Number.isFinite(value))
      throw new Error(`The column ${name} takes text, a number or a boolean, not ${quote(value)}.`);
  }
}
