import type { ServerInfo } from '../../client/server.ts';
import type { LocalStudy } from '../../client/studies.ts';
import type { Layer } from '../../content/files/content.ts';
import { chosenPack } from '../../library/library.ts';
import { findPack, packFiles } from '../../library/packs.ts';
import { ServedFolder } from '../../library/served.ts';
import { readStudioPack } from '../../library/studio-pack.ts';
import { studioPackStamp } from '../../library/studio-pack-name.ts';
import { messageOf } from '../../util/errors.ts';
import { Signal } from '../../util/signal.ts';
import { type Destination, destinationFor } from './destination.ts';

/**
 * The content folders that this device plays from, as they change. Unlike a tablet's `Library`, it only lists them:
 * it copies nothing and draws nothing, so that it opens as quickly on a large folder as on a small one.
 */
export class Folders {
  readonly changed = new Signal();
  readonly destination: Destination;
  readonly #study: LocalStudy;
  readonly #served: ServedFolder | undefined;
  #studioPack: Layer = [];
  #pack: Layer = [];
  #failure: string | undefined;

  constructor(server: ServerInfo, study: LocalStudy) {
    this.#study = study;
    this.destination = destinationFor(server, study);
    if (server.hasContent || server.takesStories)
      this.#served = new ServedFolder(() => this.changed.emit(), { keepsCopy: false });
    studioPackStamp(study).onChangeElsewhere(() => void this.#readPacks());
  }

  /** In the order in which they win, and without the bundled content. */
  get layers(): Layer[] {
    return [this.#studioPack, this.#pack, this.#served?.layer ?? []].filter((layer) => layer.length > 0);
  }

  /** The one that is saved to. */
  get own(): Layer {
    return this.destination.kind === 'server' ? (this.#served?.layer ?? []) : this.#studioPack;
  }

  /** Why some stories may be missing. */
  get problem(): string | undefined {
    return this.#served?.problem ?? this.#failure;
  }

  async open(): Promise<void> {
    await Promise.all([this.#served?.open(), this.#readPacks()]);
  }

  async refresh(): Promise<void> {
    await (this.destination.kind === 'server' ? this.#served?.refresh() : this.#readPacks());
  }

  async #readPacks(): Promise<void> {
    const id = chosenPack.read();
    try {
      const pack = id === undefined || this.#pack.length > 0 ? undefined : await findPack(id);
      if (pack) this.#pack = packFiles(pack);
      if (studioPackStamp(this.#study).read() !== undefined) this.#studioPack = await readStudioPack(this.#study);
      this.#failure = undefined;
    } catch (error) {
      this.#failure = messageOf(error);
    }
    this.changed.emit();
  }
}
