import { Signal } from '../../../core/util/signal.ts';
import type { Layer } from '../../../formats/files/content.ts';
import { withDrawings } from '../../../platform/content/drawings/drawn-files.ts';
import type { PicturePiece } from '../../../platform/remote/protocol.ts';
import type { Fleet } from './fleet.ts';

/** The pictures of the chosen tablet's pack, each fetched from it when the mirror first needs it. */
export class TabletPictures {
  readonly changed = new Signal();
  layer: Layer | undefined;
  readonly #fleet: Fleet;
  #pack: string | undefined;

  constructor(fleet: Fleet) {
    this.#fleet = fleet;
    fleet.changed.listen(() => void this.#follow());
  }

  async #follow(): Promise<void> {
    const pack = this.#fleet.chosen?.pack;
    if (pack === this.#pack) return;
    this.#pack = pack;
    try {
      const paths = pack === undefined ? undefined : ((await this.#fleet.send('pictures', {})) as string[]);
      const files = paths?.map((path) => ({ path, version: `tablet ${pack}`, read: () => this.#read(path) }));
      const layer = files && (await withDrawings(files));
      if (pack !== this.#pack) return;
      this.layer = layer;
      this.changed.emit();
    } catch {
      // It is asked again with the tablet's next status.
      this.#pack = undefined;
    }
  }

  async #read(path: string): Promise<Uint8Array> {
    let bytes = '';
    for (let isLast = false; !isLast; ) {
      const piece = (await this.#fleet.send('picture', { path, offset: bytes.length })) as PicturePiece;
      bytes += atob(piece.base64);
      isLast = piece.isLast;
    }
    return Uint8Array.from(bytes, (byte) => byte.charCodeAt(0));
  }
}
