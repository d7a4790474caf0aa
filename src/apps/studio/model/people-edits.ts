import { LIMITS } from '../../../art-kit/scenes/limits.ts';
import { quote } from '../../../core/util/errors.ts';
import { ownCastName } from '../../../platform/content/questions/subject.ts';
import type { Names } from '../../../platform/study/names.ts';
import type { Draft, Person } from './draft.ts';
import { withNamesHidden, withNamesShown, withRenamed } from './draft-names.ts';

/** Adding a person to a story, and changing one. */

export const LONGEST_NAME = 30;

/** Why a person cannot have this name. `key` is theirs, if they are in the story already. */
export function nameProblem({ people }: Draft, name: string, key?: string): string | undefined {
  const filed = ownCastName('', name);
  if (filed === '') return 'Give this person a name.';
  const other = people.find((person) => person.key !== key && ownCastName('', person.name) === filed);
  if (other) return `The story already has someone called ${quote(other.name)}.`;
  return key === undefined && people.length >= LIMITS.cast ? `A story may have ${LIMITS.cast} people.` : undefined;
}

export function freeKey({ people }: Draft): string {
  let number = people.length + 1;
  while (people.some(({ key }) => key === `person-${number}`)) number += 1;
  return `person-${number}`;
}

/** A new name replaces the old one all through the story, as a question finds its faces by it. */
export function withPerson(draft: Draft, person: Person): Draft {
  const old = draft.people.find(({ key }) => key === person.key);
  if (!old) return { ...draft, people: [...draft.people, person] };
  const renamed = withRenamed(draft, old.name, person.name);
  return { ...renamed, people: draft.people.map((each) => (each === old ? person : each)) };
}

/** The story's child becomes the new one, or is added as a person if it had none. */
export function withAudience(draft: Draft, onlyFor: string[], oldNames: Names, names: Names): Draft {
  const next = { ...withNamesShown(withNamesHidden(draft, oldNames), names), onlyFor };
  const name = names['child-name'];
  if (!name || nameProblem(next, name)) return next;
  return withPerson(next, { key: freeKey(next), name, isOwn: true, look: {} });
}

export const hasNoAppearanceYet = ({ look }: Person): boolean => look !== undefined && Object.keys(look).length === 0;
