import type { Cancel } from '../../../core/util/clock.ts';
import { randomId } from '../../../core/util/random-id.ts';
import { Signal } from '../../../core/util/signal.ts';
import { type KeptDraft, keyOfSlot, mediaOfKept, slotFor } from '../storage/kept-drafts.ts';
import type { Studio } from '../studio.ts';

const NOT_KEPT = 'This device’s storage is full or switched off, so a reload would lose these changes. Save now.';

/** Which of a story's drafts to open: the slot that this tab had before a reload, or one chosen in the library. */
export interface WantedDraft {
  own?: string;
  chosen?: string;
}

/**
 * Keeps one tab's unsaved draft in this browser, with its photos and sounds, in a slot that no other tab writes to.
 * A draft that was opened from another slot is moved here at the first change. If that slot's tab is still open, it
 * stores its draft again, so each then has its own.
 */
export class UnsavedWork {
  readonly changed = new Signal();
  /** The draft that there was to open. */
  readonly found: KeptDraft | undefined;
  /** Why it would not outlive this page. */
  problem: string | undefined;
  readonly #kept: Studio['kept'];
  readonly #media: Map<string, Uint8Array>;
  readonly #keptMedia = new Set<string>();
  #slot: string;
  #source: { slot: string; isOwn: boolean } | undefined;
  #work: KeptDraft | undefined;
  #stopGuarding: Cancel;

  constructor(kept: Studio['kept'], key: string, media: Map<string, Uint8Array>, wanted: WantedDraft) {
    const drafts = new Map([...kept.all()].filter(([slot]) => keyOfSlot(slot) === key));
    const [newest] = drafts.keys();
    const slot = wanted.own ?? (drafts.has(wanted.chosen ?? '') ? wanted.chosen : newest);
    this.found = drafts.get(slot ?? '');
    this.#source = slot && this.found ? { slot, isOwn: slot === wanted.own } : undefined;
    this.#kept = kept;
    this.#media = media;
    this.#slot = slotFor(key, randomId(4));
    this.#stopGuarding = this.#guard();
  }

  /** By which the library and the address know the story. */
  get key(): string {
    return keyOfSlot(this.#slot);
  }

  /** What a reload of this tab should open. */
  get wanted(): WantedDraft {
    return this.#source?.isOwn === false ? { chosen: this.#source.slot } : { own: this.#slot };
  }

  /** This tab only shows another's draft, and that tab has since changed, saved or discarded it. */
  get isOutdatedCopy(): boolean {
    return this.#source?.isOwn === false && !this.#isSourceUnchanged();
  }

  /** The story has another key from now on. The next `keep` stores its draft under that. */
  moveTo(key: string): void {
    this.#kept.at(this.#slot).write(undefined);
    this.#stopGuarding();
    this.#slot = slotFor(key, randomId(4));
    this.#stopGuarding = this.#guard();
  }

  async readMedia(): Promise<void> {
    for (const id of this.found ? mediaOfKept(this.found) : []) {
      const bytes = await this.#kept.readMedia(id).catch(() => undefined);
      if (bytes) this.#media.set(id, bytes);
    }
  }

  /** Undefined where nothing is unsaved. */
  keep(work: KeptDraft | undefined): void {
    this.#work = work;
    const isKept = this.#kept.at(this.#slot).write(work) || !work;
    if (isKept) this.#dropSource();
    const needed = work ? mediaOfKept(work).filter((id) => this.#media.has(id)) : [];
    const fresh = needed.filter((id) => !this.#keptMedia.has(id));
    // What no draft needs may be tidied away, and an undo must store it again.
    this.#keptMedia.clear();
    for (const id of needed) this.#keptMedia.add(id);
    if (fresh.length === 0) this.#report(isKept);
    else void this.#keepMedia(fresh).then((hasMedia) => this.#report(isKept && hasMedia));
  }

  /** Stores this tab's draft again if another has taken it away. */
  restore(): void {
    if (!this.#work || this.#kept.at(this.#slot).read()) return;
    this.#keptMedia.clear();
    this.keep(this.#work);
  }

  close(): void {
    this.#stopGuarding();
  }

  #guard(): Cancel {
    return this.#kept.at(this.#slot).onChangeElsewhere(() => this.restore());
  }

  #isSourceUnchanged(): boolean {
    const now = this.#source && this.#kept.at(this.#source.slot).read();
    return JSON.stringify(now?.draft) === JSON.stringify(this.found?.draft);
  }

  #dropSource(): void {
    if (this.#source && this.#isSourceUnchanged()) this.#kept.at(this.#source.slot).write(undefined);
    this.#source = undefined;
  }

  async #keepMedia(ids: string[]): Promise<boolean> {
    try {
      await this.#kept.keepMedia(ids.map((id) => [id, this.#media.get(id) as Uint8Array]));
      return true;
    } catch {
      for (const id of ids) this.#keptMedia.delete(id);
      return false;
    }
  }

  #report(isSafe: boolean): void {
    this.problem = isSafe ? undefined : NOT_KEPT;
    this.changed.emit();
  }
}
