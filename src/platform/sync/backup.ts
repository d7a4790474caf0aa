import type { StoredRun } from '../../core/journal/database.ts';
import type { Journal } from '../../core/journal/journal.ts';
import { without } from '../../core/journal/spans.ts';
import type { BrowserStore } from '../../core/journal/store.ts';
import type { Cancel, Clock } from '../../core/util/clock.ts';
import { throttle } from '../../core/util/clock.ts';
import { coalesced } from '../../core/util/coalesce.ts';
import { messageOf } from '../../core/util/errors.ts';
import { listenToAll, Signal } from '../../core/util/signal.ts';
import { sendAttachments, unsentAttachments } from './attachment-backup.ts';
import { Rescue } from './rescue.ts';
import type { ServerArchive } from './server-archive.ts';

const AFTER_A_CHANGE_MS = 1000;
const RETRY_MS = 5000;
// Longer, as each try may send megabytes.
const RETRY_FILES_MS = 15_000;
const CHECK_ALL_MS = 60_000;

export interface BackupParts {
  store: BrowserStore;
  server: Pick<ServerArchive, 'sync' | 'upload' | 'uploadAttachment'>;
  clock: Clock;
  journal: Pick<Journal, 'unwritten' | 'appended' | 'isInTrouble' | 'trouble'>;
  /** Carries out a deletion that was made elsewhere. */
  forget(participant: string): Promise<void>;
}

/** Copies the journal to the server whenever it can. It asks what the server holds, so a new data folder fills too. */
export class Backup {
  readonly changed = new Signal();
  readonly #parts: BackupParts;
  readonly #rescue: Rescue;
  #timer: { due: number; cancel: Cancel } | undefined;
  #checkedAllAt = Number.NEGATIVE_INFINITY;
  #recordsProblem: string | undefined;
  #filesProblem: string | undefined;
  #isInReach = true;
  #retryFilesAt = Number.NEGATIVE_INFINITY;
  #hasUnsentFiles = false;

  constructor(parts: BackupParts) {
    this.#parts = parts;
    this.#rescue = new Rescue(parts.journal, parts.server);
    const { store, journal, clock } = parts;
    store.changed.listen(() => this.soon());
    // On its own timer, as a pass may be waiting on the database for half a minute.
    const rescueSoon = throttle(clock, AFTER_A_CHANGE_MS, () => void this.#rescueIfNeeded().catch(() => this.soon()));
    listenToAll([journal.trouble, store.health.changed], rescueSoon);
    journal.appended.listen(() => this.#isStorageFailing && rescueSoon());
  }

  /** Why the last try failed, if it did. */
  get problem(): string | undefined {
    return this.#recordsProblem ?? this.#filesProblem;
  }

  /** Drops what is in memory of a deleted participant. */
  forget(participant: string): void {
    this.#rescue.forget(participant);
  }

  soon(ms = this.#recordsProblem ? RETRY_MS : AFTER_A_CHANGE_MS): void {
    const { clock } = this.#parts;
    const due = clock.now() + ms;
    if (this.#timer && this.#timer.due <= due) return;
    this.#timer?.cancel();
    this.#timer = { due, cancel: clock.after(ms, () => void this.#run()) };
  }

  /** Resolves after a try that began no earlier than this call. It never rejects: see `problem`. */
  now(): Promise<void> {
    this.#retryFilesAt = Number.NEGATIVE_INFINITY;
    return this.#run();
  }

  async #run(): Promise<void> {
    this.#timer?.cancel();
    this.#timer = undefined;
    await this.#attempt();
    await this.#attemptFiles();
  }

  readonly #attempt = coalesced(async () => {
    this.#recordsProblem = await this.#pass().then(() => undefined, messageOf);
    if (this.#recordsProblem) this.#checkedAllAt = Number.NEGATIVE_INFINITY;
    // The cause may be a database that takes records but does not give them back.
    if (this.#recordsProblem) void this.#rescue.send().catch(() => undefined);
    this.soon(this.#recordsProblem ? RETRY_MS : this.#filesProblem ? RETRY_FILES_MS : CHECK_ALL_MS);
    this.changed.emit();
  });

  /** Sends attachments. It is separate from `#attempt`, so that records still go during a long upload. */
  readonly #attemptFiles = coalesced(async () => {
    const { clock } = this.#parts;
    if (clock.now() < this.#retryFilesAt || !(this.#hasUnsentFiles || this.#filesProblem)) return;
    this.#hasUnsentFiles = false;
    this.#filesProblem = await this.#sendFiles().catch(messageOf);
    if (this.#filesProblem) {
      this.#retryFilesAt = clock.now() + RETRY_FILES_MS;
      this.soon(RETRY_FILES_MS);
    }
    this.changed.emit();
  });

  async #sendFiles(): Promise<string | undefined> {
    const { store, server } = this.#parts;
    const lacking = await this.#compare(await store.runs());
    const problem = await sendAttachments(store, server, lacking, () => this.#isInReach);
    await this.#compare(await store.runs());
    return problem;
  }

  async #pass(): Promise<void> {
    const { store, server, clock } = this.#parts;
    await this.#rescueIfNeeded();
    const stored = this.#rescue.stored;
    const checksAll = clock.now() - this.#checkedAllAt >= CHECK_ALL_MS;
    if (checksAll) this.#checkedAllAt = clock.now();
    const runs = (await store.runs()).filter(({ held, backedUp }) => checksAll || without(held, backedUp).length > 0);
    const lacking = await this.#compare(runs);
    let refusal = '';
    for (const run of lacking) {
      for await (const batch of store.read(run, without(run.held, run.backedUp)))
        refusal = (await server.upload(batch)) || refusal;
    }
    const left = lacking.length > 0 ? await this.#compare(lacking) : [];
    this.#hasUnsentFiles = left.some((run) => unsentAttachments(run).length > 0);
    this.#rescue.release(stored);
    if (refusal) throw new Error(`the server refused some records. ${refusal.replace(/\.$/, '')}`);
  }

  get #isStorageFailing(): boolean {
    return this.#parts.journal.isInTrouble || this.#parts.store.health.isStalled;
  }

  async #rescueIfNeeded(): Promise<void> {
    if (this.#isStorageFailing) await this.#rescue.send();
  }

  /** Carries out the server's deletions, notes what the server holds, and gives the runs of which it lacks something. */
  async #compare(runs: StoredRun[]): Promise<StoredRun[]> {
    const { store, server, forget } = this.#parts;
    const deletedHere = await store.deleted();
    const { deleted, held } = await server.sync([], runs).catch((error) => {
      this.#isInReach = false;
      throw error;
    });
    this.#isInReach = true;
    for (const name of deleted) if (!deletedHere.includes(name)) await forget(name);
    // Only the records that were asked about: of any other, the server has not said whether it has the file.
    const copies = runs.map((run, index) => ({
      ...run,
      held: without(run.held, without(run.held, held[index] ?? [])),
    }));
    // On a full tablet this write fails, and the backup must still go on.
    await store
      .noteCopies(
        'backedUp',
        copies.filter((copy) => String(copy.held) !== String(copy.backedUp)),
      )
      .catch(() => undefined);
    return runs
      .map((run, index) => ({ ...run, backedUp: held[index] ?? [] }))
      .filter((run) => !deleted.includes(run.participant) && without(run.held, run.backedUp).length > 0);
  }
}
