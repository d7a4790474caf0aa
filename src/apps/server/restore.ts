import * as v from 'valibot';
import { fits, TEXT } from '../../core/util/shapes.ts';

/** Brings what earlier releases wrote in a data folder to today's shapes. Records are restored in `core/journal`. */

const WITH_TABLETS = v.object({ tablets: v.array(v.object({ device: TEXT, tokenId: v.optional(TEXT) })) });

/** `tablets.json` had no limits at first, and named only each tablet's latest token. */
export function restoreTablets(saved: unknown): unknown {
  if (!fits(WITH_TABLETS, saved)) return saved;
  const pairings = saved.tablets.flatMap(({ tokenId, device }) => (tokenId === undefined ? [] : { tokenId, device }));
  return Object.assign(saved, { pairings, limits: {}, ...saved });
}

/** Whether a token is from before every pairing was listed, which shows in the length of its id. */
export function mayBeUnlisted(tokenId: string): boolean {
  return tokenId.length === 12;
}
