import type { Layer } from '../../formats/files/content.ts';
import { fetchFromServer, type ServerInfo } from '../client/server.ts';
import type { LocalStudy } from '../client/studies.ts';
import type { ContentChange } from '../content/importing/content-change.ts';
import { BUNDLED } from './bundled.ts';
import type { Library } from './library.ts';

const REPLY_TIMEOUT_MS = 20_000;
// A poor Wi-Fi, at 200 kB a second.
const BYTES_A_MS = 200;
const NO_SERVER = 'The server does not answer. Is opal serve running, and is this device on its network?';

/** The one place that a page imports to and saves to: the server's folder with the operator's rights, or else this browser. */
export class ContentHome {
  readonly kind: 'server' | 'device';
  readonly library: Library;
  readonly study: LocalStudy;
  /** The server would take the content, but this page does not have the operator's token. */
  readonly lacksRights: boolean;

  constructor(library: Library, { takesStories = false, needsToken, role }: ServerInfo, study: LocalStudy) {
    this.library = library;
    this.study = study;
    this.lacksRights = takesStories && needsToken === true && role !== 'operator';
    this.kind = takesStories && !this.lacksRights ? 'server' : 'device';
  }

  get layer(): Layer {
    return (this.kind === 'server' ? this.library.served : this.library.studioPack)?.layer ?? [];
  }

  /** The folders that the home wins over, down to the bundled content. */
  get beneath(): Layer[] {
    const { pack, served } = this.library;
    const others = this.kind === 'server' ? [] : [pack?.layer, served?.layer];
    return [...others.filter((layer) => layer !== undefined), BUNDLED];
  }

  /** The home as it is now. No change may be planned on an older list of its files. */
  async read(): Promise<Layer> {
    const problem = await this.library.refresh(this.kind);
    if (problem) throw new Error(problem === 'the server does not answer' ? NO_SERVER : `Just now ${problem}.`);
    return this.layer;
  }

  /** All or nothing. `progress` hears how many files have been read. */
  async change(change: ContentChange, progress: (done: number) => void = () => undefined): Promise<void> {
    if (change.write.length + change.remove.length === 0) return;
    if (this.kind === 'server') await this.#upload(change, progress);
    else await (await import('./studio-pack.ts')).changeStudioPack(this.study, change, progress);
    await this.library.refresh(this.kind);
  }

  /** Sends a body to one of the server's routes under `content/`. */
  async post(route: string, body: Blob): Promise<Response> {
    const query = new URLSearchParams(this.study.isServed ? { study: this.study.id } : {});
    const timeoutMs = Math.round(REPLY_TIMEOUT_MS + body.size / BYTES_A_MS);
    return fetchFromServer(`content/${route}?${query}`, timeoutMs, { method: 'POST', body }).catch(() => {
      throw new Error(NO_SERVER);
    });
  }

  async #upload(change: ContentChange, progress: (done: number) => void): Promise<void> {
    const { encodeHead } = await import('../content/importing/content-change.ts');
    const parts: Blob[] = [];
    const write = [];
    for (const { path, read } of change.write) {
      // A browser keeps large Blobs on its disk. The size is taken now, as a photo may be converted while it is read.
      const part = new Blob([(await read()) as BlobPart]);
      write.push({ path, size: part.size });
      progress(parts.push(part));
    }
    const response = await this.post('import', new Blob([encodeHead({ ...change, write }), ...parts]));
    if (!response.ok) throw new Error(await response.text());
  }
}
