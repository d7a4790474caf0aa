import * as v from 'valibot';
import { fits, parseAs, type TypeOf, VERSIONED } from '../../core/util/shapes.ts';
import { KNOWN_TABLET } from '../../platform/study/study-api.ts';
import { parseOrUndefined } from './disk.ts';
import { FolderFault } from './disk-faults.ts';
import type { KeptFile } from './kept-file.ts';
import { restoreTablets } from './restore.ts';
import { SAVED_ACCESS, TabletAccess } from './tablet-access.ts';

const TABLETS_VERSION = 1;

/** What `tablets.json` holds. */
const SAVED_TABLETS = v.object({
  version: v.literal(TABLETS_VERSION),
  tablets: v.array(KNOWN_TABLET),
  ...SAVED_ACCESS.entries,
});
export type SavedTablets = TypeOf<typeof SAVED_TABLETS>;

export function noTablets(): SavedTablets {
  return { version: TABLETS_VERSION, tablets: [], withdrawn: [], pairings: [], limits: {} };
}

export const tabletsText = (saved: SavedTablets): string => `${JSON.stringify(saved, null, 2)}\n`;

/** Undefined for text that this version cannot use. */
export function parseTablets(text: string): SavedTablets | undefined {
  const saved = restoreTablets(parseOrUndefined(text));
  return fits(SAVED_TABLETS, saved) ? saved : undefined;
}

export async function readTablets(file: KeptFile): Promise<SavedTablets> {
  const text = await file.read();
  if (text === undefined) return noTablets();
  const saved = parseTablets(text);
  if (saved) return saved;
  if (parseAs(VERSIONED, text)?.version === TABLETS_VERSION) throw file.lost('damaged');
  throw new FolderFault(`${file.path} is from a newer Opal Tablet. Use that one with this folder.`);
}

/** Adds another version of the file to `saved`, in place. A token that either has withdrawn stays withdrawn. */
export function joinTablets(saved: SavedTablets, other: SavedTablets): void {
  const access = new TabletAccess(saved);
  for (const decision of new TabletAccess(other).decisions) access.apply(decision);
  saved.tablets.push(...other.tablets.filter(({ device }) => !saved.tablets.some((own) => own.device === device)));
  saved.admitsOnlyListed ||= other.admitsOnlyListed;
}
