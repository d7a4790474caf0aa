import * as v from 'valibot';
import { anyObject, byName, FLAG, NUMBER, TEXT, type TypeOf } from '../../../core/util/shapes.ts';
import { localStore, type Stored } from '../../../platform/client/stored.ts';
import { type LocalStudy, storedFor } from '../../../platform/client/studies.ts';
import { filesOf, storedFile, storeFiles, withContentDatabase } from '../../../platform/library/content-database.ts';
import { type Draft, mediaIn } from '../model/draft.ts';

/** Work that is not saved yet, kept in this browser so that a reload or a dead server loses none. */

const KEPT_DRAFT = v.object({
  draft: anyObject<Draft>(),
  /** Such as `Story-Kite`. A story that was never saved has none. */
  name: v.optional(TEXT),
  /** The sum of the files that it was opened from. */
  basedOn: v.nullable(TEXT),
  /** The same in every tab's copy of a draft, until it is saved under a new name. */
  origin: v.optional(TEXT),
  editedAt: v.optional(NUMBER),
  /** By path, the ids of the copies of the saved story's recordings. */
  sounds: v.optional(byName(TEXT)),
});
export type KeptDraft = TypeOf<typeof KEPT_DRAFT>;

/** The name that a draft was saved under. Until `isDone`, the save may or may not have arrived. */
const FIRST_SAVE = v.object({ origin: TEXT, name: TEXT, sum: TEXT, isDone: FLAG });
export type FirstSave = TypeOf<typeof FIRST_SAVE>;

const VERSION = 1;
const MOST_FIRST_SAVES = 50;

/** Each tab has a slot of its own for a story's draft. The earlier releases had one for all, named by the key alone. */
export const slotFor = (key: string, tab: string): string => `${key}#${tab}`;
export const keyOfSlot = (slot: string): string => slot.replace(/#[\da-f]+$/, '');

export const mediaOfKept = ({ draft, sounds = {} }: KeptDraft): string[] => [
  ...new Set([...mediaIn(draft), ...Object.values(sounds)]),
];

/** Drafts are in localStorage, which has them before a page can close. Their photos and sounds are in the database. */
export class KeptDrafts {
  readonly #study: LocalStudy;
  readonly #owner: string;
  readonly #firstSaves: Stored<FirstSave[]>;

  constructor(study: LocalStudy) {
    this.#study = study;
    this.#owner = `drafts ${study.storage}`;
    this.#firstSaves = storedFor(study, 'first-saves', 1, v.array(FIRST_SAVE));
  }

  at(slot: string): Stored<KeptDraft> {
    return storedFor(this.#study, `draft.${slot}`, VERSION, KEPT_DRAFT);
  }

  /** By slot, the last edited first. */
  all(): Map<string, KeptDraft> {
    const { key: prefix } = this.at('');
    const keys = Object.keys(localStore() ?? {}).flatMap((key) =>
      key.startsWith(prefix) ? key.slice(prefix.length) : [],
    );
    const found = keys.sort().map((key) => [key, this.at(key).read()] as const);
    const drafts = found.filter((entry): entry is [string, KeptDraft] => entry[1] !== undefined);
    return new Map(drafts.sort(([, a], [, b]) => (b.editedAt ?? 0) - (a.editedAt ?? 0)));
  }

  firstSaveOf(origin: string): FirstSave | undefined {
    return this.#firstSaves.read()?.find((each) => each.origin === origin);
  }

  noteFirstSave(save: FirstSave): void {
    if (!save.isDone && this.firstSaveOf(save.origin)?.isDone) return;
    const others = (this.#firstSaves.read() ?? []).filter(({ origin }) => origin !== save.origin);
    this.#firstSaves.write([save, ...others].slice(0, MOST_FIRST_SAVES));
  }

  async keepMedia(media: [id: string, bytes: Uint8Array][]): Promise<void> {
    await storeFiles(this.#owner, media);
  }

  readMedia(id: string): Promise<Uint8Array | undefined> {
    return storedFile(this.#owner, id);
  }

  /** Removes the photos and sounds that no draft has any longer. */
  async tidy(): Promise<void> {
    await withContentDatabase(async (database) => {
      const keys = await database.getAllKeys('files', filesOf(this.#owner));
      const used = new Set([...this.all().values()].flatMap(mediaOfKept));
      await Promise.all(keys.filter(([, id]) => !used.has(id)).map((key) => database.delete('files', key)));
    });
  }
}
