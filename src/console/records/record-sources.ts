import type { RosterCopy } from '../../client/roster-copy.ts';
import { type Archive, archiveOf } from '../../journal/archive.ts';
import { NO_ROSTER, type PublicRoster } from '../../journal/export/participants-table.ts';
import type { JournalRecord } from '../../journal/records.ts';
import { BrowserStore } from '../../journal/store.ts';
import { outlinesIn, type SessionOutline } from '../../journal/summary/outline.ts';
import { publicRoster } from '../../study/public-roster.ts';
import { deleteFromBrowser } from '../../sync/delete-from-browser.ts';
import { readJournalFile } from '../../sync/journal-files.ts';
import { ServerArchive } from '../../sync/server-archive.ts';
import { messageOf } from '../../util/errors.ts';
import { Signal } from '../../util/signal.ts';
import { waitAtMost } from '../../util/timeout.ts';

export interface RecordSource {
  label: string;
  archive: Archive;
  outlines(): Promise<SessionOutline[]>;
  /** A file may be from any study, so the roster says nothing of it. */
  isFile?: boolean;
}

const STORE_TIMEOUT_MS = 2000;

const sourceOf = (label: string, archive: Archive): RecordSource => ({
  label,
  archive,
  outlines: () => outlinesIn(archive),
});

/** The places that records can be read from, and the sessions in the one that is open. */
export class RecordSources {
  readonly changed = new Signal();
  /** The study's own comes first. */
  readonly all: [RecordSource, ...RecordSource[]];
  readonly server: ServerArchive | undefined;
  current: RecordSource;
  /** Undefined while they are first being listed. */
  sessions: SessionOutline[] | undefined;
  problem: string | undefined;
  /** Whose sessions are shown. */
  participant: string | undefined;
  readonly #store: BrowserStore;
  readonly #roster: RosterCopy;

  constructor(roster: RosterCopy) {
    const { study } = roster;
    const server = study.isServed ? new ServerArchive(study.id) : undefined;
    this.#roster = roster;
    this.#store = new BrowserStore(study.storage);
    this.server = server;
    const browser = sourceOf('This browser’s journal', this.#store);
    this.all = server
      ? [{ label: 'The server’s backup', archive: server, outlines: () => server.outlines() }, browser]
      : [browser];
    this.current = this.all[0];
  }

  /** The open source, less anyone deleted, whom an old file may still hold. */
  get archive(): Archive {
    const { archive } = this.current;
    return {
      runs: async (participant) => (await archive.runs(participant)).filter((run) => this.#isKept(run)),
      read: (run) => archive.read(run),
    };
  }

  publicRoster(participant?: string): PublicRoster {
    return this.current.isFile ? NO_ROSTER : publicRoster(this.#roster.roster, participant);
  }

  async open(source = this.current): Promise<void> {
    if (source !== this.current) Object.assign(this, { current: source, sessions: undefined });
    this.changed.emit();
    const [outlines] = await Promise.all([source.outlines().catch(messageOf), this.#learnOfDeletions()]);
    if (source !== this.current) return;
    this.problem = typeof outlines === 'string' ? outlines : undefined;
    this.sessions = typeof outlines === 'string' ? [] : outlines.filter((outline) => this.#isKept(outline));
    this.changed.emit();
  }

  show(participant: string): void {
    this.participant = participant;
    this.changed.emit();
  }

  /** It is only looked at, and stored nowhere. Says what was left out. */
  async openFile(file: File): Promise<string> {
    const batches: JournalRecord[][] = [];
    const damage = await readJournalFile(file, (batch) => batches.push(batch));
    const source = { ...sourceOf(file.name, archiveOf(batches.flat())), isFile: true };
    this.all.push(source);
    await this.open(source);
    return damage;
  }

  /** From the server and this browser. If the server cannot be reached, it throws and nothing is deleted. */
  async delete(participant: string): Promise<void> {
    if (this.#roster.role !== 'operator') throw new Error('deleting needs the operator’s token');
    await this.server?.sync([participant]);
    await deleteFromBrowser(this.#store, this.#roster, participant);
    await this.open();
  }

  #isKept({ participant }: { participant: string }): boolean {
    return !this.#roster.deleted.includes(participant);
  }

  async #learnOfDeletions(): Promise<void> {
    const [here] = await Promise.all([
      waitAtMost(this.#store.deleted(), STORE_TIMEOUT_MS).catch(() => undefined),
      this.#roster.freshen(),
    ]);
    for (const participant of here ?? []) this.#roster.forget(participant);
  }
}
