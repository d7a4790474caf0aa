import { mkdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { PilotRequest, PilotState } from '../../../platform/study/pilot-request.ts';
import { digest } from '../data-folder.ts';
import { explain } from '../disk-faults.ts';
import { type ServedStudy, serveStudy } from '../served-study.ts';
import { writePilotInThread } from './pilot-thread.ts';
import type { PilotJob } from './write-pilot.ts';

type Sources = Pick<PilotJob, 'data' | 'content' | 'activities'>;

/** The one pilot that a server keeps beside its study, in a temporary folder, for the console to look at. */
export class TriedPilot {
  state: PilotState = { state: 'none' };
  /** Set while the state is `ready`. */
  served: ServedStudy | undefined;
  readonly #sources: Sources;
  readonly #root: string;
  #stopping = new AbortController();
  /** Each start or removal waits for the one before it to let go of the folder. */
  #working: Promise<void> = Promise.resolve();

  /** The folder is named after the study's, so that what a killed server left is replaced by its next pilot. */
  constructor(sources: Sources) {
    this.#sources = sources;
    this.#root = join(tmpdir(), `opal-pilot-${digest(resolve(sources.data))}`);
  }

  /** It takes the place of any earlier pilot. */
  start(request: PilotRequest, draft: PilotJob['draft']): void {
    const removing = this.remove();
    const { signal } = this.#stopping;
    this.state = { state: 'playing', request, share: 0 };
    this.#working = removing.then(() => this.#play({ ...this.#sources, request, draft }, signal));
  }

  remove(): Promise<void> {
    this.#stopping.abort();
    this.#stopping = new AbortController();
    this.state = { state: 'none' };
    this.served = undefined;
    this.#working = this.#working.then(() => this.#removeFolder());
    return this.#working;
  }

  async close(): Promise<void> {
    await (this.state.state === 'none' ? this.#working : this.remove());
  }

  async #play(job: PilotJob, signal: AbortSignal): Promise<void> {
    const { request } = job;
    const progress = (share: number): void => {
      if (!signal.aborted) this.state = { state: 'playing', request, share };
    };
    try {
      await mkdir(this.#root, { mode: 0o700 });
      const written = await writePilotInThread(job, this.#root, { progress, signal });
      const served = await serveStudy(this.#root, {});
      await served.index.outlines();
      if (!signal.aborted) Object.assign(this, { served, state: { state: 'ready', request, ...written } });
    } catch (error) {
      if (!signal.aborted) this.state = { state: 'failed', request, problem: explain(error) };
      await this.#removeFolder();
    }
  }

  /** A folder that stays makes the next pilot fail, which says why. */
  #removeFolder(): Promise<void> {
    return rm(this.#root, { recursive: true, force: true, maxRetries: 2 }).catch(() => undefined);
  }
}
