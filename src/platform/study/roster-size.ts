import type { RosterChange } from './roster.ts';

/** A tablet keeps the roster in localStorage. Safari has room there for 2.6 million characters, and other things need some. */
const MAX_ROSTER_CHARACTERS = 1_500_000;

const inMillions = (characters: number): string => `${Math.ceil(characters / 100_000) / 10} million`;

/** An import is a change to several children at once. */
export const isImport = (changes: readonly RosterChange[]): boolean =>
  changes.filter(({ kind }) => kind === 'enrol' || kind === 'edit').length > 1;

/** Throws for an import that would not fit on a tablet. One child can always be added, so that no session is blocked. */
export function requireRoomFor(fresh: readonly RosterChange[], present: readonly RosterChange[]): void {
  if (!isImport(fresh)) return;
  const size = JSON.stringify([...present, ...fresh]).length;
  if (size > MAX_ROSTER_CHARACTERS)
    throw new Error(
      `With its earlier changes, the roster would have ${inMillions(size)} characters. The limit is ${inMillions(MAX_ROSTER_CHARACTERS)}, so that a tablet can keep it offline. Leave out the columns that sessions do not need, and join them to the tables afterwards.`,
    );
}
