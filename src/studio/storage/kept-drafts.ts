import { localStore, type Stored } from '../../client/stored.ts';
import { type LocalStudy, storedFor } from '../../client/studies.ts';
import { filesOf, storedFile, storeFiles, withContentDatabase } from '../../library/content-database.ts';
import { type Draft, mediaIn } from '../model/draft.ts';

/** Work that is not saved yet, kept in this browser so that a reload or a dead server loses none. */

export interface KeptDraft {
  draft: Draft;
  /** Such as `Story-Kite`. A story that was never saved has none. */
  name?: string;
  /** The sum of the files that it was opened from. */
  basedOn: string | null;
}

const VERSION = 1;

/** Drafts are in localStorage, which has them before a page can close. Their photos and sounds are in the database. */
export class KeptDrafts {
  readonly #study: LocalStudy;
  readonly #owner: string;

  constructor(study: LocalStudy) {
    this.#study = study;
    this.#owner = `drafts ${study.storage}`;
  }

  at(key: string): Stored<KeptDraft> {
    return storedFor(this.#study, `draft.${key}`, VERSION);
  }

  all(): Map<string, KeptDraft> {
    const { key: prefix } = this.at('');
    const keys = Object.keys(localStore() ?? {}).flatMap((key) =>
      key.startsWith(prefix) ? key.slice(prefix.length) : [],
    );
    const found = keys.sort().map((key) => [key, this.at(key).read()] as const);
    return new Map(found.filter((entry): entry is [string, KeptDraft] => entry[1] !== undefined));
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
      const used = new Set([...this.all().values()].flatMap(({ draft }) => mediaIn(draft)));
      await Promise.all(keys.filter(([, id]) => !used.has(id)).map((key) => database.delete('files', key)));
    });
  }
}
