import { messageOf } from '../../core/util/errors.ts';
import { loadOnce } from '../../core/util/once.ts';
import { TEXT } from '../../core/util/shapes.ts';
import { Signal } from '../../core/util/signal.ts';
import { TimedOut, withTimeout } from '../../core/util/timeout.ts';
import { Content, type Layer } from '../../formats/files/content.ts';
import { noteServerHasContent, type ServerInfo } from '../client/server.ts';
import { Stored } from '../client/stored.ts';
import { withDrawings } from '../content/drawings/drawn-files.ts';
import { BUNDLED } from './bundled.ts';
import type { ServedFolder } from './served.ts';
import { type StudyStorage, studioPackStamp } from './studio-pack-name.ts';

// Long enough for the database's second try.
const PACK_TIMEOUT_MS = 8000;
const PACK_AGAIN_MS = 10_000;
const WATCH_AFTER_MS = 1000;
const chosenPack = new Stored('pack', 1, TEXT);

/** The content of this page: the studio's pack and the chosen one, over the folder that `opal serve` shares, over the bundled content. */
export class Library {
  readonly changed = new Signal();
  content = new Content([BUNDLED]);
  served: ServedFolder | undefined;
  pack: { id: string; layer: Layer } | undefined;
  /** What has been saved or imported in this browser, for want of a server that takes it. */
  studioPack: { id: string; layer: Layer } | undefined;
  readonly #onlyLists: boolean;
  #study: StudyStorage | undefined;
  #failure: string | undefined;
  /** The user's layers that the content is made from, or is about to be. */
  #own: Layer[] = [];
  #updating: Promise<void> = Promise.resolve();

  /** With `onlyLists` it copies nothing and draws nothing, so that it opens as quickly on a large folder as on a small one. */
  constructor({ onlyLists = false } = {}) {
    this.#onlyLists = onlyLists;
  }

  /** The user's folders, in the order in which they win. */
  get ownLayers(): Layer[] {
    return [this.studioPack?.layer, this.pack?.layer, this.served?.layer].filter((layer) => layer !== undefined);
  }

  /** Why something is not part of the content, when it should be. */
  get problem(): string | undefined {
    return this.#failure ?? (this.served?.layer ? undefined : this.served?.problem);
  }

  /** What only this device has, as one layer. */
  get local(): { id: string; layer: Layer } | undefined {
    const packs = [this.pack, this.studioPack].filter((pack) => pack !== undefined);
    if (packs.length < 2) return packs[0];
    const files = new Map(packs.flatMap(({ layer }) => layer).map((file) => [file.path, file]));
    return { id: packs.map(({ id }) => id).join(' '), layer: [...files.values()] };
  }

  async open(server: ServerInfo, study: StudyStorage): Promise<void> {
    this.#study = study;
    const id = chosenPack.read();
    const keepOpening = (): Promise<void> =>
      this.usePack(id).catch((error) => {
        const tryAgain = (): unknown => chosenPack.read() === id && keepOpening().catch(failed);
        if (error instanceof TimedOut || error instanceof DOMException) setTimeout(tryAgain, PACK_AGAIN_MS);
        throw error;
      });
    const failed = (error: unknown): void => {
      this.#failure = messageOf(error);
      this.changed.emit();
    };
    const inTime = (opening: Promise<void>): Promise<void> =>
      withTimeout(opening, PACK_TIMEOUT_MS, "this device's storage does not answer").catch(failed);
    const openStudioPack = (): Promise<void> => inTime(this.#openStudioPack(study));
    studioPackStamp(study).onChangeElsewhere(openStudioPack);
    chosenPack.onChangeElsewhere(() => void inTime(this.usePack(chosenPack.read())));
    const opensServed = server.hasContent || (this.#onlyLists && server.takesStories);
    if (!opensServed && server.takesStories)
      setTimeout(() => this.#awaitServed().catch(() => undefined), WATCH_AFTER_MS);
    await Promise.all([id && inTime(keepOpening()), openStudioPack(), opensServed && this.#openServed().catch(failed)]);
  }

  /** Reads the server's folder or this browser's store afresh. Resolves with why that failed, if it did. */
  async refresh(which: 'server' | 'device'): Promise<string | undefined> {
    if (which === 'device') return this.#study && this.#openStudioPack(this.#study).then(() => undefined, messageOf);
    const served = this.served ?? (await this.#awaitServed());
    await served.refresh();
    await this.#updating;
    return served.problem;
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
    this.served = new ServedFolder(() => void this.#update(), { keepsCopy: !this.#onlyLists });
    await this.served.open();
    await this.#updating;
  }

  /** Watches the server's empty folder. It joins the content at its first save, and until then an absent server is no problem. */
  readonly #awaitServed = loadOnce(async (): Promise<ServedFolder> => {
    const { ServedFolder } = await import('./served.ts');
    const served = new ServedFolder(() => {
      if (!this.served && !served.layer?.length) return;
      this.served = served;
      noteServerHasContent();
      void this.#update();
    });
    served.watch();
    return served;
  });

  async #openStudioPack(study: StudyStorage): Promise<void> {
    const stamp = studioPackStamp(study).read();
    if (stamp === undefined) return;
    const layer = await (await import('./studio-pack.ts')).readStudioPack(study);
    const isAsBefore = layer.length > 0 && layer[0]?.version === this.studioPack?.layer[0]?.version;
    if (!isAsBefore) this.studioPack = layer.length > 0 ? { id: `studio-${stamp}`, layer } : undefined;
    await this.#update();
  }

  readonly #lookAgain = async (): Promise<void> => {
    await this.served?.lookAgain();
    await this.#updating;
  };

  #update(): Promise<void> {
    const own = this.ownLayers;
    if (own.length !== this.#own.length || own.some((layer, index) => layer !== this.#own[index])) {
      this.#own = own;
      this.#updating = this.#use(own);
    } else this.changed.emit();
    return this.#updating;
  }

  async #use(own: Layer[]): Promise<void> {
    // If the kit cannot be fetched, the layer's other files still serve.
    const layers = this.#onlyLists
      ? own
      : await Promise.all(own.map((layer) => withDrawings(layer).catch(() => layer)));
    if (own !== this.#own) return this.#updating;
    this.content = new Content([...layers, BUNDLED], this.served && this.#lookAgain);
    this.changed.emit();
  }
}
