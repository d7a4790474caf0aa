import { deletedMessage, isDeletable } from '../../core/journal/deletion.ts';
import { quote } from '../../core/util/errors.ts';
import { childrenNamed, describeNameInId } from './name-as-id.ts';
import { likenessOf } from './near-match.ts';
import { hasLostDigits, KEEP_IDS_AS_TEXT, RewrittenIds } from './rewritten-ids.ts';
import type { Roster } from './roster.ts';
import { MAX_CELL_LENGTH } from './roster-limits.ts';

export interface IdRules {
  /** Ids that have records but may not be on the roster, and ids that were deleted. */
  withRecords?: readonly string[];
  deleted?: readonly string[];
}

/** A set of ids, which finds the one that another id is a slip for, or a spreadsheet's rewriting of. */
class SimilarIds {
  readonly #byLikeness = new Map<string, string>();
  readonly #rewritten = new RewrittenIds();

  add(id: string): void {
    if (!this.#byLikeness.has(likenessOf(id))) this.#byLikeness.set(likenessOf(id), id);
    this.#rewritten.add(id);
  }

  find(id: string): { other: string; habit?: string } | undefined {
    const other = this.#byLikeness.get(likenessOf(id));
    return this.#rewritten.find(id) ?? (other === undefined ? undefined : { other });
  }
}

/** Gives a function that takes a file's or a form's ids in turn, and says why each cannot be used, if it cannot. */
export function idChecker(
  roster: Roster,
  { withRecords = [], deleted = [] }: IdRules,
): (id: string, place?: string) => string | undefined {
  const known = new Set([...roster.children.keys(), ...withRecords]);
  const [inStudy, inFile, gone] = [new SimilarIds(), new SimilarIds(), new RewrittenIds(deleted)];
  for (const id of known) inStudy.add(id);
  const places = new Map<string, string | undefined>();

  function problemOf(id: string): string | undefined {
    if (id === '') return 'The participant is missing.';
    if (id.length > MAX_CELL_LENGTH) return `The participant is past the limit of ${MAX_CELL_LENGTH} characters.`;
    if (!isDeletable(id)) return `${quote(id)} is the name of the demo. Use another.`;
    if (deleted.includes(id)) return deletedMessage(id);
    if (places.has(id)) return `${quote(id)} is also in ${places.get(id)}.`;
    if (known.has(id)) return undefined;
    const advice = (habit: string | undefined, otherwise: string): string =>
      habit ? `${habit} ${KEEP_IDS_AS_TEXT}` : otherwise;
    const twin = inFile.find(id);
    if (twin)
      return `${quote(id)} looks like ${quote(twin.other)} in ${places.get(twin.other)}. ${advice(twin.habit, 'Make them differ clearly.')}`;
    const similar = inStudy.find(id);
    if (similar)
      return `${quote(id)} looks like ${quote(similar.other)}, who is in the study already. ${advice(similar.habit, 'Use that spelling, or one that differs clearly.')}`;
    const ghost = gone.find(id);
    if (ghost) return `${quote(id)} looks like ${quote(ghost.other)}, who was deleted. ${advice(ghost.habit, '')}`;
    if (hasLostDigits(id))
      return `${quote(id)} is a long number that a spreadsheet has rounded, so its last digits are lost. ${KEEP_IDS_AS_TEXT}`;
    const named = /\d/.test(id) ? undefined : childrenNamed(id, roster);
    return named?.isOnlyName ? describeNameInId(quote(id), named) : undefined;
  }

  return (id, place) => {
    const problem = problemOf(id);
    if (!places.has(id) && id.length <= MAX_CELL_LENGTH) {
      places.set(id, place?.toLowerCase());
      inFile.add(id);
    }
    return problem;
  };
}
