import { withoutAccents } from './name-patterns.ts';
import { cellOf, type Roster } from './roster.ts';

/** An id is in every record and export, so one that is a child's name must be caught before it is used. */

export interface NameInId {
  /** The children on the roster who have that name. */
  meant: string[];
  /** The id is nothing but the name, as `ana` is, and `ana2` is not. */
  isOnlyName: boolean;
}

/** Lower case and without accents. A single cased letter is an initial, or the p of p01. */
export function plainWords(text: string): string[] {
  const words = withoutAccents(text.normalize('NFKC').toLowerCase()).match(/[\p{L}\p{M}]+/gu) ?? [];
  return words.filter((word) => !/^\p{Cased}$/u.test(word));
}

/** Whether an id is a name, has a word of it, or neither. */
export function nameIn(id: string, name: string): 'all' | 'part' | undefined {
  const [words, names] = [plainWords(id), plainWords(name)];
  const shared = words.filter((word) => names.includes(word) || word === names.join(''));
  if (shared.length === 0) return undefined;
  return shared.length === words.length && !/\d/.test(id) ? 'all' : 'part';
}

/** Undefined for an id that is on the roster, or holds no name from it. */
export function childrenNamed(id: string, { children }: Pick<Roster, 'children'>): NameInId | undefined {
  if (children.has(id)) return undefined;
  const words = plainWords(id);
  const matches = [...children.values()]
    .map((child) => ({ participant: child.participant, how: nameIn(id, cellOf(child, 'name')) }))
    // With children kid1 and kid2, both called Kid, the id kid3 only follows the lab's pattern.
    .filter(
      ({ participant, how }) =>
        how === 'all' || (how === 'part' && !plainWords(participant).some((word) => words.includes(word))),
    );
  const whole = matches.filter(({ how }) => how === 'all');
  const meant = (whole.length > 0 ? whole : matches).map(({ participant }) => participant);
  return meant.length > 0 ? { meant, isOnlyName: whole.length > 0 } : undefined;
}

export const MOST_SUGGESTED = 4;

/** `subject` begins the sentence. It is the id in quotes, unless the sentence may leave this device. */
export function describeNameInId(subject: string, { meant, isOnlyName }: NameInId): string {
  const choices = meant.slice(0, MOST_SUGGESTED).join(' or ');
  return `${subject} ${isOnlyName ? 'is' : 'holds'} a child’s name, and an id goes into every record and export. Did you mean ${choices}?`;
}
