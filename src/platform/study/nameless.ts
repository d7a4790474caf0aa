import { privateCells } from './child-profile.ts';
import { withoutAccents } from './name-patterns.ts';
import { hideNames, hideOtherNames, type Names } from './names.ts';
import { cellOf, type Roster } from './roster.ts';

/** What an adult has typed, without the roster's names. `own` are those of the child whom it is about. */
export function hideNamesInNote(text: string, roster: Roster, own: Names = {}): string {
  return hideOtherNames(hideNames(text.trim(), own), privateCells(roster));
}

/** A marker is typed in a hurry and then used for other children, so a child's name is hidden in small letters too. */
export function hideNamesInMarker(text: string, roster: Roster, own: Names = {}): string {
  const plain = (words: string): string => withoutAccents(words).toLowerCase();
  const typed = plain(text);
  return [...roster.children.values()]
    .flatMap((child) => [cellOf(child, 'name'), cellOf(child, 'guardian')])
    .filter((name) => name.split(/\s+/).some((part) => part.length > 1 && typed.includes(plain(part))))
    .reduce(
      (rest, name) => hideNames(rest, { 'child-name': name }, { as: '[someone]' }),
      hideNamesInNote(text, roster, own),
    );
}
