import { coalesced } from '../../core/util/coalesce.ts';
import { loadOnce } from '../../core/util/once.ts';
import { randomId } from '../../core/util/random-id.ts';
import { Signal } from '../../core/util/signal.ts';
import { isWithin, type KnownTablet, type TabletLimit, type TabletReport } from '../../platform/study/study-api.ts';
import { isSameSecret } from './access.ts';
import type { Caller } from './respond.ts';
import { joinTablets, readTablets, tabletsText } from './saved-tablets.ts';
import type { Signer } from './signer.ts';
import type { StudyFolder } from './study-folder.ts';
import { type AccessDecision, TabletAccess, TOKEN_ID_BYTES } from './tablet-access.ts';

const MAX_TABLETS = 1000;
const SAVE_AFTER_MS = 60_000;
/** The id in the token that the QR code holds. A tablet trades that token for one of its own. */
export const PAIRING_ID = 'pair';

const CODE_LETTERS = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

function plainCode(typed: string): string {
  return typed
    .toUpperCase()
    .replace(/[^A-Z\d]/g, '')
    .replaceAll('O', '0')
    .replace(/[IL]/g, '1');
}

/**
 * A study's tablets, in `tablets.json`, and their tokens. A token is signed with the operator's token and the study's
 * id, so the data folder holds no secret, and one study's token is worthless in another.
 */
export class Tablets {
  /** This token id no longer admits anyone. */
  readonly withdrawn = new Signal<string>();
  readonly #signer: Signer;
  readonly #study: StudyFolder;
  readonly #onDecided: (decisions: AccessDecision[]) => Promise<void>;
  #access: TabletAccess | undefined;
  /** The file as this server last read or wrote it. */
  #text: string | undefined;
  #savedAt = 0;
  #isUnsaved = false;

  constructor(study: StudyFolder, signer: Signer, onDecided: (decisions: AccessDecision[]) => Promise<void>) {
    this.#signer = signer;
    this.#onDecided = onDecided;
    this.#study = study;
  }

  readonly #load = loadOnce(() => readTablets(this.#study.tabletsFile));

  readonly #save = coalesced(async () => {
    const { data, tabletsFile, identity } = this.#study;
    this.#savedAt = Date.now();
    await identity();
    await data.exclusively(async () => {
      await this.access();
      const text = tabletsText(await this.#load());
      await tabletsFile.write(text);
      this.#text = text;
    });
  });

  /** The tokens' rights, with anything that `opal repair` has added to the file since it was last read. */
  async access(): Promise<TabletAccess> {
    const [saved, { tabletsFile }] = [await this.#load(), this.#study];
    this.#access ??= new TabletAccess(saved);
    const text = await tabletsFile.read();
    if (text === this.#text) return this.#access;
    const other = await readTablets(tabletsFile);
    const ended = other.withdrawn.filter((tokenId) => !saved.withdrawn.includes(tokenId));
    joinTablets(saved, other);
    this.#text = text;
    for (const tokenId of ended) this.withdrawn.emit(tokenId);
    return this.#access;
  }

  /** Call it only for a token that has been admitted, which loads the file that the limits are in. */
  limitOf(tokenId: string | undefined): TabletLimit | undefined {
    return this.#access?.limitOf(tokenId);
  }

  isWithdrawn(tokenId: string | undefined): boolean {
    return tokenId !== undefined && (this.#access?.withdrawn.includes(tokenId) ?? false);
  }

  async list(): Promise<KnownTablet[]> {
    const access = await this.access();
    return (await this.#load()).tablets.map((tablet) => {
      const tokenIds = access.tokensOf(tablet.device);
      const canUnpair = tokenIds.some((tokenId) => !this.isWithdrawn(tokenId));
      const isUnpaired = tablet.tokenId !== undefined && !canUnpair;
      return {
        ...tablet,
        canUnpair,
        isUnpaired: isUnpaired || undefined,
        children: access.latestLimit(tokenIds)?.children,
      };
    });
  }

  async tokenFor(tokenId: string): Promise<string> {
    return `t.${tokenId}.${(await this.#signer.sign(tokenId)).toString('base64url').slice(0, 22)}`;
  }

  /** The QR code's token in a form that can be typed: 60 bits, with no letters that look like digits. */
  async pairingCode(): Promise<string> {
    const letters = [...(await this.#signer.sign('typed code')).subarray(0, 12)].map((byte) => CODE_LETTERS[byte % 32]);
    return letters.join('').replace(/(.{4})(?=.)/g, '$1-');
  }

  /** The rights of a token that this study gave out and has not withdrawn. */
  async callerWith(token: string): Promise<Caller | undefined> {
    if (isSameSecret(plainCode(token), plainCode(await this.pairingCode())))
      return { role: 'tablet', tokenId: PAIRING_ID };
    const tokenId = /^t\.(\w+)\./.exec(token)?.[1];
    if (tokenId === undefined || !isSameSecret(token, await this.tokenFor(tokenId))) return undefined;
    if (tokenId !== PAIRING_ID && !(await this.access()).admits(tokenId)) return undefined;
    return { role: 'tablet', tokenId, children: this.limitOf(tokenId)?.children };
  }

  /** A tablet that pairs again keeps its limit. */
  async pair(report: TabletReport): Promise<string> {
    const access = await this.access();
    const tokenId = randomId(TOKEN_ID_BYTES);
    const limit = access.latestLimit(access.tokensOf(report.device));
    await this.decide([
      { kind: 'paired', tokenId, device: report.device },
      ...(limit ? [{ kind: 'limited' as const, tokenId, limit }] : []),
    ]);
    await this.note(report, 0, tokenId);
    return this.tokenFor(tokenId);
  }

  async note(report: TabletReport, recordsWaiting: number, givenId: string | undefined): Promise<void> {
    const { device, name, home } = report;
    const hasSharedToken = givenId === PAIRING_ID || undefined;
    const tokenId = hasSharedToken ? undefined : givenId;
    await this.hear(report, tokenId);
    const saved = await this.#load();
    const before = saved.tablets.find((tablet) => tablet.device === device);
    const tablet = {
      device,
      name,
      home: home || undefined,
      lastSeen: Date.now(),
      recordsWaiting,
      tokenId,
      hasSharedToken,
    };
    saved.tablets = [...saved.tablets.filter((other) => other !== before).slice(1 - MAX_TABLETS), tablet];
    const isNews = !before || before.tokenId !== tablet.tokenId || (recordsWaiting === 0 && before.recordsWaiting > 0);
    // A full disk must not fail a sync over when a tablet was last seen. The folder's notices give the cause.
    if (isNews || Date.now() - this.#savedAt > SAVE_AFTER_MS) await this.#save().catch(() => undefined);
  }

  /** Notes which device has a token, and limits a tablet to its child when it is first given a home. */
  async hear({ device, home }: TabletReport, tokenId: string | undefined): Promise<void> {
    if (tokenId === undefined || tokenId === PAIRING_ID) return;
    const access = await this.access();
    if (access.mayShare(tokenId, device)) await this.decide([{ kind: 'paired', tokenId, device }]);
    const limit = this.limitOf(tokenId);
    if (home === undefined || home === (limit?.home ?? '')) return;
    const children = home === '' ? limit?.children : [home].filter((child) => isWithin(limit?.children, child));
    await this.decide(access.limiting(access.tokensBeside(tokenId), { children, home }));
  }

  /** Narrows a tablet's limit to the later one that it remembers, which a restore has lost. Says whether it did. */
  async recallLimit(remembered: TabletLimit, tokenId: string | undefined): Promise<boolean> {
    if (tokenId === undefined || tokenId === PAIRING_ID) return false;
    const [access, limit] = [await this.access(), this.limitOf(tokenId)];
    if (remembered.time <= (limit?.time ?? 0) || !remembered.children) return false;
    const children = remembered.children.filter((child) => isWithin(limit?.children, child));
    await this.decide(access.limiting(access.tokensBeside(tokenId), { children, home: remembered.home }));
    return true;
  }

  /** With no children, the tablet gets them all. False if it has no token of its own. */
  async limit(device: string, children: string[] | undefined): Promise<boolean> {
    const access = await this.access();
    const tokenIds = access.tokensOf(device);
    await this.decide(access.limiting(tokenIds, { children, home: access.latestLimit(tokenIds)?.home ?? '' }));
    return tokenIds.length > 0;
  }

  /** Ends every token that the tablet ever had. False if it had none. */
  async unpair(device: string): Promise<boolean> {
    const tokenIds = (await this.access()).tokensOf(device);
    await this.decide(tokenIds.map((tokenId) => ({ kind: 'unpaired', tokenId })));
    return tokenIds.length > 0;
  }

  /** Carries out the decisions that are new, and gives those. They hold at once, even if the disk then fails. */
  async decide(decisions: readonly AccessDecision[]): Promise<AccessDecision[]> {
    const access = await this.access();
    const fresh = decisions.filter((decision) => access.apply(decision));
    for (const { kind, tokenId } of fresh) if (kind === 'unpaired') this.withdrawn.emit(tokenId);
    this.#isUnsaved ||= fresh.length > 0;
    if (!this.#isUnsaved) return fresh;
    await this.#onDecided(fresh);
    await this.#save();
    this.#isUnsaved = false;
    return fresh;
  }
}
