import type { ServerInfo } from '../client/server.ts';
import { Stored } from '../client/stored.ts';
import { withDrawings } from '../content/drawings/drawn-files.ts';
import { Content, type Layer } from '../content/files/content.ts';
import { messageOf } from '../util/errors.ts';
import { Signal } from '../util/signal.ts';
import { TimedOut, withTimeout } from '../util/timeout.ts';
import { BUNDLED } from './bundled.ts';
import type { ServedFolder } from './served.ts';

// Long enough for the database's second try.
const PACK_TIMEOUT_MS = 8000;
const PACK_AGAIN_MS = 10_000;
const chosenPack = new Stored<string>('pack', 1);

/** The content of this page: the chosen pack, over the folder that `opal serve` shares, over the bundled content. */
export class Library {
  readonly changed = new Signal();
  content = new Content([BUNDLED]);
  served: ServedFolder | undefined;
  pack: { id: string; layer: Layer } | undefined;
  #failure: string | undefined;
  /** The user's layers that the content is made from, or is about to be. */
  #own: Layer[] = [];
  #updating: Promise<void> = Promise.resolve();

  /** Why something is not part of the content, when it should be. */
  get problem(): string | undefined {
    return this.#failure ?? (this.served?.layer ? undefined : this.served?.problem);
  }

  async open(server: ServerInfo): Promise<void> {
    const id = chosenPack.read();
    const keepOpening = (): Promise<void> =>
      this.usePack(id).catch((error) => {
        const tryAgain = (): unknown => chosenPack.read() === id && keepOpening().catch(failed);
        if (error instanceof TimedOut || error instanceof DOMException) setTimeout(tryAgain, PACK_AGAIN_MS);
        throw error;
      });
    const openPack = () => withTimeout(keepOpening(), PACK_TIMEOUT_MS, "this device's storage does not answer");
    const failed = (error: unknown): void => {
      this.#failure = messageOf(error);
      this.changed.emit();
    };
    await Promise.all([id && openPack().catch(failed), server.hasContent && this.#openServed().catch(failed)]);
  }

  /** With no id, no pack is used. */
  async usePack(id: string | undefined): Promise<void> {
    const { findPack, packFiles } = await import('./packs.ts');
    const pack = id === undefined ? undefined : await findPack(id);
    if (id !== undefined && !pack) throw new Error('the chosen pack is no longer on this tablet');
    chosenPack.write(id);
    this.pack = pack && { id: pack.id, layer: packFiles(pack) };
    this.#failure = undefined;
    await this.#update();
  }

  async #openServed(): Promise<void> {
    const { ServedFolder } = await import('./served.ts');
    this.served = new ServedFolder(() => void this.#update());
    await this.served.open();
    await this.#updating;
  }

  readonly #lookAgain = async (): Promise<void> => {
    await this.served?.lookAgain();
    await this.#updating;
  };

  #update(): Promise<void> {
    const own = [this.pack?.layer, this.served?.layer].filter((layer) => layer !== undefined);
    if (own.length !== this.#own.length || own.some((layer, index) => layer !== this.#own[index])) {
      this.#own = own;
      this.#updating = this.#use(own);
    } else this.changed.emit();
    return this.#updating;
  }

  async #use(own: Layer[]): Promise<void> {
    // If the kit cannot be fetched, the layer's other files still serve.
    const layers = await Promise.all(own.map((layer) => withDrawings(layer).catch(() => layer)));
    if (own !== this.#own) return this.#updating;
    this.content = new Content([...layers, BUNDLED], this.served && this.#lookAgain);
    this.changed.emit();
  }
}
