import type { Layer } from '../../../formats/files/content.ts';
import type { ServerInfo } from '../../../platform/client/server.ts';
import type { LocalStudy } from '../../../platform/client/studies.ts';
import { ContentHome } from '../../../platform/library/home.ts';
import { Library } from '../../../platform/library/library.ts';
import { type Destination, destinationFor } from './destination.ts';

/** The content folders that this device plays from, as they change. */
export class Folders {
  readonly #library = new Library({ onlyLists: true });
  readonly #server: ServerInfo;
  readonly changed = this.#library.changed;
  readonly home: ContentHome;
  readonly destination: Destination;

  constructor(server: ServerInfo, study: LocalStudy) {
    this.#server = server;
    this.home = new ContentHome(this.#library, server, study);
    this.destination = destinationFor(this.home);
  }

  /** In the order in which they win, and without the bundled content. */
  get layers(): Layer[] {
    return this.#library.ownLayers.filter((layer) => layer.length > 0);
  }

  /** The one that is saved to. */
  get own(): Layer {
    return this.home.layer;
  }

  /** Why some stories may be missing. */
  get problem(): string | undefined {
    return this.#library.served?.problem ?? this.#library.problem;
  }

  open(): Promise<void> {
    return this.#library.open(this.#server, this.home.study);
  }

  async refresh(): Promise<void> {
    await this.#library.refresh(this.home.kind);
  }
}
