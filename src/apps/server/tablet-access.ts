import * as v from 'valibot';
import { byName, FLAG, TEXT, TEXTS, type TypeOf } from '../../core/util/shapes.ts';
import { TABLET_LIMIT, type TabletLimit } from '../../platform/study/study-api.ts';
import { mayBeUnlisted } from './restore.ts';

export const TOKEN_ID_BYTES = 8;
const MAX_PAIRINGS = 10_000;

/** One fact about a token. Applying it a second time changes nothing, so it can be applied again after a restore. */
export const ACCESS_DECISION = v.variant('kind', [
  v.object({ kind: v.literal('paired'), tokenId: TEXT, device: TEXT }),
  v.object({ kind: v.literal('unpaired'), tokenId: TEXT }),
  v.object({ kind: v.literal('limited'), tokenId: TEXT, limit: TABLET_LIMIT }),
]);
export type AccessDecision = TypeOf<typeof ACCESS_DECISION>;

/** The part of `tablets.json` that says what each token may do. */
export const SAVED_ACCESS = v.object({
  withdrawn: TEXTS,
  pairings: v.array(v.object({ tokenId: TEXT, device: TEXT })),
  limits: byName(TABLET_LIMIT),
  /** The file was once lost, so a token that is in no pairing may be an unpaired tablet's. */
  admitsOnlyListed: v.optional(FLAG),
});
type SavedAccess = TypeOf<typeof SAVED_ACCESS>;

/** Which tablet has had which tokens, which of those have ended, and their limits. It edits `saved` in place. */
export class TabletAccess {
  readonly withdrawn: string[];
  readonly #saved: SavedAccess;

  constructor(saved: SavedAccess) {
    this.#saved = saved;
    this.withdrawn = saved.withdrawn;
  }

  get decisions(): AccessDecision[] {
    return [
      ...this.#saved.pairings.map((pairing) => ({ kind: 'paired' as const, ...pairing })),
      ...this.withdrawn.map((tokenId) => ({ kind: 'unpaired' as const, tokenId })),
      ...Object.entries(this.#saved.limits).map(([tokenId, limit]) => ({ kind: 'limited' as const, tokenId, limit })),
    ];
  }

  /** A token that was never listed with its tablet may be an unpaired tablet's, so any unpairing ends it. */
  admits(tokenId: string): boolean {
    if (this.#saved.admitsOnlyListed && this.#devicesWith(tokenId).length === 0) return false;
    const isStray = mayBeUnlisted(tokenId) && this.#devicesWith(tokenId).length === 0;
    return isStray ? this.withdrawn.length === 0 : !this.withdrawn.includes(tokenId);
  }

  /** An installed iPad app is a new device with its browser's token. No token can join a tablet that has others. */
  mayShare(tokenId: string, device: string): boolean {
    return (
      this.#devicesWith(tokenId).length === 0 || !this.#saved.pairings.some((pairing) => pairing.device === device)
    );
  }

  /** Every token of a tablet. Devices that have shared a token are one tablet. */
  tokensOf(device: string): string[] {
    const [devices, tokenIds] = [new Set([device]), new Set<string>()];
    for (const each of devices) {
      for (const { tokenId } of this.#saved.pairings.filter((pairing) => pairing.device === each)) {
        tokenIds.add(tokenId);
        for (const other of this.#devicesWith(tokenId)) devices.add(other);
      }
    }
    return [...tokenIds];
  }

  /** A token, and the others of the same tablet. */
  tokensBeside(tokenId: string): string[] {
    const [device] = this.#devicesWith(tokenId);
    return device === undefined ? [tokenId] : this.tokensOf(device);
  }

  limitOf(tokenId: string | undefined): TabletLimit | undefined {
    const { limits } = this.#saved;
    return tokenId !== undefined && Object.hasOwn(limits, tokenId) ? limits[tokenId] : undefined;
  }

  latestLimit(tokenIds: readonly string[]): TabletLimit | undefined {
    return tokenIds.flatMap((tokenId) => this.limitOf(tokenId) ?? []).sort((a, b) => b.time - a.time)[0];
  }

  /** The decisions that give these tokens a new limit, even if the clock has gone back. */
  limiting(tokenIds: readonly string[], limit: Omit<TabletLimit, 'time'>): AccessDecision[] {
    const time = Math.max(Date.now(), (this.latestLimit(tokenIds)?.time ?? 0) + 1);
    return tokenIds.map((tokenId) => ({ kind: 'limited', tokenId, limit: { ...limit, time } }));
  }

  /** Applies a decision, and says whether that changed anything. */
  apply(decision: AccessDecision): boolean {
    const { tokenId } = decision;
    if (decision.kind === 'paired') {
      if (this.#devicesWith(tokenId).includes(decision.device)) return false;
      if (this.#saved.pairings.length >= MAX_PAIRINGS)
        throw new Error('This study is at its limit of 10,000 pairings.');
      this.#saved.pairings.push({ tokenId, device: decision.device });
    } else if (decision.kind === 'unpaired') {
      if (this.withdrawn.includes(tokenId)) return false;
      this.withdrawn.push(tokenId);
    } else {
      if (decision.limit.time <= (this.limitOf(tokenId)?.time ?? 0)) return false;
      this.#saved.limits[tokenId] = decision.limit;
    }
    return true;
  }

  #devicesWith(tokenId: string): string[] {
    return this.#saved.pairings.filter((pairing) => pairing.tokenId === tokenId).map(({ device }) => device);
  }
}
