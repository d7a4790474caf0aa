import { createHmac } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { KnownTablet, TabletReport } from '../study/study-api.ts';
import { coalesced } from '../util/coalesce.ts';
import { loadOnce } from '../util/once.ts';
import { randomId } from '../util/random-id.ts';
import { Signal } from '../util/signal.ts';
import { isSameSecret } from './access.ts';
import { ifMissing, parseOrUndefined, replaceFile } from './disk.ts';
import type { StudyFolder } from './study-folder.ts';

const TABLETS_VERSION = 1;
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

interface Saved {
  version: number;
  tablets: KnownTablet[];
  withdrawn: string[];
}

/**
 * A study's tablets, in `tablets.json`, and their tokens. A token is signed with the operator's token and the study's
 * id, so the data folder holds no secret, and one study's token is worthless in another.
 */
export class Tablets {
  /** This token id no longer admits anyone. */
  readonly withdrawn = new Signal<string>();
  readonly #study: StudyFolder;
  readonly #operatorToken: string;
  readonly #path: string;
  #savedAt = 0;

  constructor(study: StudyFolder, operatorToken = '') {
    this.#study = study;
    this.#operatorToken = operatorToken;
    this.#path = join(study.root, 'tablets.json');
  }

  readonly #load = loadOnce(async (): Promise<Saved> => {
    const text = await readFile(this.#path, 'utf8').catch(ifMissing(undefined));
    if (text === undefined) return { version: TABLETS_VERSION, tablets: [], withdrawn: [] };
    const saved = parseOrUndefined(text) as Saved | undefined;
    if (saved?.version === TABLETS_VERSION) return saved;
    throw new Error(
      `${this.#path} is damaged, or from a newer Opal Tablet. Removing it lets unpaired tablets back in.`,
    );
  });

  readonly #save = coalesced(async () => {
    this.#savedAt = Date.now();
    await replaceFile(this.#path, `${JSON.stringify(await this.#load(), null, 2)}\n`);
  });

  async list(): Promise<KnownTablet[]> {
    return (await this.#load()).tablets;
  }

  async tokenFor(tokenId: string): Promise<string> {
    return `t.${tokenId}.${(await this.#sign(tokenId)).toString('base64url').slice(0, 22)}`;
  }

  /** The QR code's token in a form that can be typed: 60 bits, with no letters that look like digits. */
  async pairingCode(): Promise<string> {
    const letters = [...(await this.#sign('typed code')).subarray(0, 12)].map((byte) => CODE_LETTERS[byte % 32]);
    return letters.join('').replace(/(.{4})(?=.)/g, '$1-');
  }

  /** The id in a token that this study gave out and has not withdrawn. */
  async idIn(token: string): Promise<string | undefined> {
    if (isSameSecret(plainCode(token), plainCode(await this.pairingCode()))) return PAIRING_ID;
    const tokenId = /^t\.(\w+)\./.exec(token)?.[1];
    if (tokenId === undefined || !isSameSecret(token, await this.tokenFor(tokenId))) return undefined;
    return (await this.#load()).withdrawn.includes(tokenId) ? undefined : tokenId;
  }

  async pair(report: TabletReport): Promise<string> {
    const tokenId = randomId(6);
    await this.note(report, 0, tokenId);
    return this.tokenFor(tokenId);
  }

  async note({ device, name }: TabletReport, recordsWaiting: number, tokenId: string | undefined): Promise<void> {
    const saved = await this.#load();
    const before = saved.tablets.find((tablet) => tablet.device === device);
    const tablet = {
      device,
      name,
      lastSeen: Date.now(),
      recordsWaiting,
      tokenId: tokenId === PAIRING_ID ? undefined : tokenId,
    };
    saved.tablets = [...saved.tablets.filter((other) => other !== before).slice(1 - MAX_TABLETS), tablet];
    const isNews = !before || before.tokenId !== tablet.tokenId || (recordsWaiting === 0 && before.recordsWaiting > 0);
    if (isNews || Date.now() - this.#savedAt > SAVE_AFTER_MS) await this.#save();
  }

  async unpair(device: string): Promise<boolean> {
    const saved = await this.#load();
    const tokenId = saved.tablets.find((tablet) => tablet.device === device)?.tokenId;
    if (tokenId === undefined) return false;
    saved.withdrawn.push(tokenId);
    // An installed iPad app and the browser that installed it share one token.
    for (const tablet of saved.tablets) if (tablet.tokenId === tokenId) tablet.isUnpaired = true;
    await this.#save();
    this.withdrawn.emit(tokenId);
    return true;
  }

  async #sign(text: string): Promise<Buffer> {
    const { id } = await this.#study.identity();
    return createHmac('sha256', this.#operatorToken).update(`${id} ${text}`).digest();
  }
}
