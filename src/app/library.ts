import { Signal } from '../bus/signal.ts';
import { Content, type Layer } from '../content/content.ts';
import { remoteLayer } from '../content/remote.ts';
import { messageOf } from '../messages/errors.ts';
import { BUNDLED_FILES } from './build.ts';
import { servedLayer } from './served-content.ts';
import { APP_URL, type ServerInfo } from './server.ts';

const BUNDLED = remoteLayer(APP_URL, BUNDLED_FILES);

/** The content of this page: the folder that `opal serve` shares, over the bundled content. */
export class Library {
  readonly changed = new Signal();
  content = new Content([BUNDLED]);
  /** Why the server's folder is not part of the content, when it should be. */
  problem: string | undefined;

  async open(server: ServerInfo): Promise<void> {
    if (!server.hasContent) return;
    try {
      this.#use(await servedLayer());
    } catch (error) {
      this.problem = messageOf(error);
      this.changed.emit();
    }
  }

  #use(served: Layer): void {
    this.content = new Content([served, BUNDLED]);
    this.problem = undefined;
    this.changed.emit();
  }
}
