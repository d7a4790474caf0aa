import { coalesced } from '../../core/util/coalesce.ts';
import { messageOf } from '../../core/util/errors.ts';
import { byName, checked, TEXT } from '../../core/util/shapes.ts';
import { waitAtMost } from '../../core/util/timeout.ts';
import type { Layer } from '../../formats/files/content.ts';
import { isUsable, nameOnly } from '../../formats/files/file-kinds.ts';
import { type FileList, remoteLayer } from '../../formats/files/remote.ts';
import { APP_URL, fetchFromServer, withToken } from '../client/server.ts';
import { copiedList, preferringCopy, updateCopy } from './served-copy.ts';

// A browser has six connections to a host for all its tabs, so the list is asked for and no connection is held.
const POLL_MS = 2000;
const EMPTY_POLL_MS = 5000;
// A large folder takes the server a while to list, and is asked for that much less often.
const POLL_SHARE = 10;
const LONGEST_POLL_MS = 30_000;
const REQUEST_TIMEOUT_MS = 15_000;
const OPEN_TIMEOUT_MS = 3000;
const LOOK_TIMEOUT_MS = 1500;

/** The folder that `opal serve --content` shares, as it changes. */
export class ServedFolder {
  /** Undefined while neither the server nor an earlier visit has given a list. */
  layer: Layer | undefined;
  /** Why the server gave no list when last asked. */
  problem: string | undefined;
  copy: 'saving' | 'saved' | 'failed' = 'saving';
  readonly #changed: () => void;
  readonly #keepsCopy: boolean;
  #list: FileList = {};
  #tag: string | undefined;

  constructor(changed: () => void, { keepsCopy = true } = {}) {
    this.#changed = changed;
    this.#keepsCopy = keepsCopy;
  }

  /** Starts polling a folder that is still empty. Unlike `open`, it never falls back on the copy of an earlier folder. */
  watch(): void {
    void this.#poll();
  }

  async open(): Promise<void> {
    const [copied] = await Promise.all([copiedList(), waitAtMost(this.#poll(), OPEN_TIMEOUT_MS)]);
    if (this.layer) return;
    this.problem ??= 'the server does not answer';
    if (copied) this.#use(copied, 'saved');
    else this.#changed();
  }

  /** A server that is away is not waited for; polling will find when it is back. */
  readonly lookAgain = async (): Promise<void> => {
    if (this.problem === undefined) await waitAtMost(this.refresh(), LOOK_TIMEOUT_MS);
  };

  async #poll(): Promise<void> {
    const began = performance.now();
    if (!document.hidden || !this.layer) await this.refresh();
    if (this.copy === 'failed' && this.problem === undefined) void this.#save();
    const rest = this.copy === 'failed' ? LONGEST_POLL_MS / 3 : (performance.now() - began) * POLL_SHARE;
    setTimeout(
      () => void this.#poll(),
      Math.min(LONGEST_POLL_MS, Math.max(this.layer?.length === 0 ? EMPTY_POLL_MS : POLL_MS, rest)),
    );
  }

  /** Asks for the folder's list now, even if the server was away. It never rejects: see `problem`. */
  readonly refresh = coalesced(async () => {
    const before = this.problem;
    try {
      const headers = this.#tag ? { 'If-None-Match': this.#tag } : undefined;
      const response = await fetchFromServer('content/index.json', REQUEST_TIMEOUT_MS, { headers });
      if (!response.ok && response.status !== 304) throw new Error(`the server answered ${response.status}`);
      const list = response.ok && checked(byName(TEXT), await response.json(), 'the list of files');
      this.problem = undefined;
      if (list) {
        this.#tag = response.headers.get('ETag') ?? undefined;
        this.#use(list, 'saving');
        if (this.#keepsCopy) void this.#save();
      }
    } catch (error) {
      const isAway = error instanceof TypeError || error instanceof DOMException;
      this.problem = isAway ? 'the server does not answer' : messageOf(error);
    }
    if (this.problem !== before) this.#changed();
  });

  readonly #save = coalesced(async () => {
    const list = this.#list;
    const outcome = await updateCopy(list, this.#remote()).then(
      () => 'saved' as const,
      () => 'failed' as const,
    );
    if (list !== this.#list || outcome === this.copy) return;
    this.copy = outcome;
    this.#changed();
  });

  #remote(): Layer {
    return remoteLayer(withToken(new URL('content/files/', APP_URL)), this.#list).filter(({ path }) => isUsable(path));
  }

  #use(list: FileList, copy: ServedFolder['copy']): void {
    // A lab's folder may hold a log that grows all day, so of such a file only the name is kept.
    const kept = Object.fromEntries(
      Object.entries(list).map(([path, version]) => [path, isUsable(path) ? version : '']),
    );
    if (this.layer && JSON.stringify(kept) === JSON.stringify(this.#list)) return;
    this.#list = kept;
    this.copy = copy;
    const skipped = Object.keys(kept).filter((path) => !isUsable(path));
    this.layer = [...preferringCopy(this.#remote()), ...skipped.map(nameOnly)];
    this.#changed();
  }
}
