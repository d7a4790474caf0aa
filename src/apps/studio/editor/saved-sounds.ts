import { coalesced } from '../../../core/util/coalesce.ts';
import type { Layer } from '../../../formats/files/content.ts';
import { recordingsOf } from '../voice/shared-recordings.ts';
import { soundId } from './build-story.ts';

const UNREAD = '';

/** A copy of a saved story's recordings, so that it can be saved whole after it has been deleted somewhere else. */
export class SavedSounds {
  /** By path, each one's id in `media`. */
  readonly ids: Map<string, string>;
  readonly #media: Map<string, Uint8Array>;
  readonly #versions = new Map<string, string>();
  #source: { story: string; folder: Layer } | undefined;

  constructor(kept: Record<string, string>, media: Map<string, Uint8Array>) {
    this.ids = new Map(Object.entries(kept));
    this.#media = media;
  }

  /** `folder` must hold the story as it was opened or saved here. */
  copyFrom(story: string, folder: Layer): Promise<void> {
    this.#source = { story, folder };
    return this.#copy();
  }

  /** Those that the folder lacks: by path, the ids of the copies, and apart, the paths of which there is none. */
  missingFrom(folder: Layer): { copies: Record<string, string>; lost: string[] } {
    const missing = [...this.ids].filter(([path]) => !folder.some((file) => file.path === path));
    return {
      copies: Object.fromEntries(missing.filter(([, id]) => this.#media.has(id))),
      lost: missing.filter(([, id]) => !this.#media.has(id)).map(([path]) => path),
    };
  }

  readonly #copy = coalesced(async (): Promise<void> => {
    const { story = '', folder = [] } = this.#source ?? {};
    // A recording that went while its story stayed was deleted on purpose.
    for (const path of this.ids.keys()) if (!folder.some((file) => file.path === path)) this.ids.delete(path);
    const files = await recordingsOf(story, folder).catch(() => []);
    for (const { path } of files) if (!this.ids.has(path)) this.ids.set(path, UNREAD);
    for (const file of files) {
      const isCurrent = this.#versions.get(file.path) === file.version && this.ids.get(file.path) !== UNREAD;
      const bytes = isCurrent ? undefined : await file.read().catch(() => undefined);
      if (!bytes) continue;
      this.#media.set(soundId(bytes), bytes);
      this.ids.set(file.path, soundId(bytes));
      this.#versions.set(file.path, file.version);
    }
  });
}
