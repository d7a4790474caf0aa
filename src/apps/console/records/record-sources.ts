import { type Archive, archiveOf } from '../../../core/journal/archive.ts';
import type { HistoryRecord } from '../../../core/journal/records.ts';
import type { StoredRecord } from '../../../core/journal/restore.ts';
import { BrowserStore } from '../../../core/journal/store.ts';
import { messageOf } from '../../../core/util/errors.ts';
import { Signal } from '../../../core/util/signal.ts';
import { waitAtMost } from '../../../core/util/timeout.ts';
import type { RosterCopy } from '../../../platform/client/roster-copy.ts';
import type { StudyOverview } from '../../../platform/study/overview.ts';
import { publicRoster } from '../../../platform/study/public-roster.ts';
import { withCurrentNames } from '../../../platform/study/tag-names.ts';
import { deleteFromBrowser } from '../../../platform/sync/delete-from-browser.ts';
import { readJournalFile } from '../../../platform/sync/journal-files.ts';
import { ServerArchive } from '../../../platform/sync/server-archive.ts';
import { NO_ROSTER, type PublicRoster } from '../../../platform/tables/export/participants-table.ts';
import { outlinesIn, type SessionOutline } from '../../../platform/tables/summary/outline.ts';

/** What a source held when it was opened. */
export interface Listing extends StudyOverview {
  outlinesOf(participant: string): Promise<SessionOutline[]>;
}

export interface RecordSource {
  label: string;
  archive: Archive;
  /** A file may be from any study, so the roster says nothing of it. */
  isFile?: boolean;
}

const STORE_TIMEOUT_MS = 2000;

const NOTHING_LISTED: Listing = { participants: [], conditions: [], outlinesOf: async () => [] };

/** The places that records can be read from, and the sessions in the one that is open. */
export class RecordSources {
  readonly changed = new Signal();
  /** The study's own comes first. */
  readonly all: [RecordSource, ...RecordSource[]];
  readonly server: ServerArchive | undefined;
  current: RecordSource;
  /** Undefined while it is first being read. */
  listing: Listing | undefined;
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
    const browser = { label: 'This browser’s journal', archive: this.#store };
    this.all = server ? [{ label: 'The server’s backup', archive: server }, browser] : [browser];
    this.current = this.all[0];
  }

  /** The open source, less anyone deleted, whom an old file may still hold. */
  get archive(): Archive {
    const { archive } = this.current;
    return {
      runs: async (participant) => (await archive.runs(participant)).filter((run) => this.#isKept(run)),
      read: (run) => archive.read(run),
      attachment: (record) => archive.attachment(record),
    };
  }

  publicRoster(participant?: string): PublicRoster {
    return this.current.isFile ? NO_ROSTER : publicRoster(this.#roster.roster, participant);
  }

  /** A child's history in the study's own records. */
  async historyOf(participant: string): Promise<HistoryRecord[]> {
    if (!this.server) return this.#store.history(participant);
    const { records, sessionRecords } = await this.server.history(participant);
    return [...records, ...sessionRecords];
  }

  async open(source = this.current): Promise<void> {
    if (source !== this.current) Object.assign(this, { current: source, listing: undefined });
    this.changed.emit();
    const listing = await this.#list(source).catch(messageOf);
    if (source !== this.current) return;
    this.problem = typeof listing === 'string' ? listing : undefined;
    this.listing = typeof listing === 'string' ? NOTHING_LISTED : listing;
    this.changed.emit();
  }

  show(participant: string): void {
    this.participant = participant;
    this.changed.emit();
  }

  /** It is only looked at, and stored nowhere. Says what was left out. */
  async openFile(file: File): Promise<string> {
    const batches: StoredRecord[][] = [];
    const damage = await readJournalFile(file, (batch) => batches.push(batch));
    const source = { label: file.name, archive: archiveOf(batches.flat()), isFile: true };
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

  /** A server keeps an index. Any other source is read whole. */
  async #list({ archive }: RecordSource): Promise<Listing> {
    if (archive instanceof ServerArchive) {
      const [{ participants, conditions }] = await Promise.all([archive.overview(), this.#learnOfDeletions()]);
      return {
        participants: participants.filter((each) => this.#isKept(each)),
        conditions,
        outlinesOf: async (participant) => this.#underCurrentNames(await archive.outlinesOf(participant)),
      };
    }
    const [all, { overviewOf }] = await Promise.all([
      outlinesIn(archive),
      // Loaded late, as it brings a library of statistics.
      import('../../../platform/study/overview.ts'),
      this.#learnOfDeletions(),
    ]);
    const outlines = all.filter((outline) => this.#isKept(outline));
    return {
      ...overviewOf(outlines, this.#roster.roster),
      outlinesOf: async (participant) =>
        this.#underCurrentNames(outlines.filter((outline) => outline.participant === participant)),
    };
  }

  #underCurrentNames(outlines: SessionOutline[]): SessionOutline[] {
    return this.current.isFile ? outlines : outlines.map((each) => withCurrentNames(this.#roster.roster.setup, each));
  }

  #isKept({ participant }: { participant: string }): boolean {
    return !this.#roster.deleted.includes(participant);
  }

  async #learnOfDeletions(): Promise<void> {
    const [here] = await Promise.all([
      waitAtMost(this.#store.deleted(), STORE_TIMEOUT_MS).catch(() => undefined),
      this.#roster.freshen(),
    ]);
    this.#roster.noteUnscoped(here ?? []);
  }
}
