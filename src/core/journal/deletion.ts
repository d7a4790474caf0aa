import { quote } from '../util/errors.ts';
import { isDemo } from './records.ts';

/** A deleted participant's name is retired for good, as a stray copy of their records may turn up at any time. */

/** Demos and unnamed visits share their names with all that come later, so those cannot be retired. */
export function isDeletable(participant: unknown): participant is string {
  return typeof participant === 'string' && !isDemo({ participant, session: 1 });
}

export function deletedMessage(participant: string): string {
  return `${quote(participant)} was deleted, so nothing can be recorded under that name. Use another.`;
}
