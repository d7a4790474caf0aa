import type { Problem } from '../../../formats/problems.ts';
import type { NameUse } from './name-uses.ts';
import type { Field } from './write-sheet.ts';

export interface FieldProblem extends Field, Pick<Problem, 'severity' | 'message'> {
  /** Only not done yet, which needs no saying until the story is saved. */
  isUnfinished?: boolean;
  /** A word that may be the child's name, which the author is asked about. */
  doubt?: NameUse;
}
