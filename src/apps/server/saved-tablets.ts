import type { KnownTablet } from '../../platform/study/study-api.ts';
import { parseOrUndefined } from './disk.ts';
import { FolderFault } from './disk-faults.ts';
import type { KeptFile } from './kept-file.ts';
import { type SavedAccess, TabletAccess } from './tablet-access.ts';

const TABLETS_VERSION = 1;

/** What `tablets.json` holds. */
export interface SavedTablets extends SavedAccess {
  version: number;
  tablets: KnownTablet[];
}

export const noTablets = (): SavedTablets => ({ version: TABLETS_VERSION, tablets: [], withdrawn: [] });

export const tabletsText = (saved: SavedTablets): string => `${JSON.stringify(saved, null, 2)}\n`;

/** Undefined for text that this version cannot use. */
export function parseTablets(text: string): SavedTablets | undefined {
  const saved = parseOrUndefined(text) as SavedTablets | undefined;
  const isWhole = saved?.version === TABLETS_VERSION && Array.isArray(saved.tablets) && Array.isArray(saved.withdrawn);
  return isWhole ? saved : undefined;
}

export async function readTablets(file: KeptFile): Promise<SavedTablets> {
  const text = await file.read();
  const saved = text === undefined ? noTablets() : parseTablets(text);
  if (saved) return saved;
  if ((parseOrUndefined(text ?? '') as SavedTablets).version === TABLETS_VERSION) throw file.lost('damaged');
  throw new FolderFault(`${file.path} is from a newer Opal Tablet. Use that one with this folder.`);
}

/** Adds another version of the file to `saved`, in place. A token that either has withdrawn stays withdrawn. */
export function joinTablets(saved: SavedTablets, other: SavedTablets): void {
  const access = new TabletAccess(saved, saved.tablets);
  for (const decision of new TabletAccess(other, other.tablets).decisions) access.apply(decision);
  saved.tablets.push(...other.tablets.filter(({ device }) => !saved.tablets.some((own) => own.device === device)));
  saved.admitsOnlyListed ||= other.admitsOnlyListed;
}
