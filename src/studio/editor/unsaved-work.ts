import type { Cancel } from '../../util/clock.ts';
import { Signal } from '../../util/signal.ts';
import { type Draft, mediaIn } from '../model/draft.ts';
import type { KeptDraft } from '../storage/kept-drafts.ts';
import type { Studio } from '../studio.ts';

const NOT_KEPT = 'This device’s storage is full or switched off, so a reload would lose these changes. Save now.';

/** Keeps one story's unsaved draft in this browser, with its photos and sounds, and follows other tabs that have it open. */
export class UnsavedWork {
  readonly changed = new Signal();
  /** Another tab has edited it. Its photos and sounds are in `media` by then. */
  readonly editedElsewhere = new Signal<KeptDraft>();
  /** Why it would not outlive this page. */
  problem: string | undefined;
  readonly #kept: Studio['kept'];
  readonly #media: Map<string, Uint8Array>;
  readonly #keptMedia = new Set<string>();
  #key: string;
  #stopHearingTabs: Cancel;

  constructor(kept: Studio['kept'], key: string, media: Map<string, Uint8Array>) {
    this.#kept = kept;
    this.#key = key;
    this.#media = media;
    this.#stopHearingTabs = this.#hearOtherTabs();
  }

  /** By which the library and the address know the story. */
  get key(): string {
    return this.#key;
  }

  /** It has been saved, perhaps under another key. */
  restartAs(key: string): void {
    this.keep(undefined);
    this.#stopHearingTabs();
    this.#key = key;
    this.#stopHearingTabs = this.#hearOtherTabs();
  }

  async readMedia(draft: Draft): Promise<void> {
    for (const id of mediaIn(draft).filter((each) => !this.#media.has(each))) {
      const bytes = await this.#kept.readMedia(id).catch(() => undefined);
      if (bytes) this.#media.set(id, bytes);
    }
  }

  /** Undefined where nothing is unsaved. */
  keep(work: KeptDraft | undefined): void {
    const isKept = this.#kept.at(this.#key).write(work) || !work;
    const needed = work ? mediaIn(work.draft).filter((id) => this.#media.has(id)) : [];
    const fresh = needed.filter((id) => !this.#keptMedia.has(id));
    // What no draft needs may be tidied away, and an undo must store it again.
    this.#keptMedia.clear();
    for (const id of needed) this.#keptMedia.add(id);
    if (fresh.length === 0) this.#report(isKept);
    else void this.#keepMedia(fresh).then((hasMedia) => this.#report(isKept && hasMedia));
  }

  close(): void {
    this.#stopHearingTabs();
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

  /** Two tabs with one story share its draft, so that neither keeps an old one over the other's work. */
  #hearOtherTabs(): Cancel {
    const stored = this.#kept.at(this.#key);
    return stored.onChangeElsewhere(async () => {
      const heard = stored.read();
      if (heard) await this.readMedia(heard.draft);
      const latest = stored.read();
      if (latest) this.editedElsewhere.emit(latest);
    });
  }
}
