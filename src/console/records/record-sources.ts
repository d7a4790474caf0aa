import { type Archive, archiveOf, type SessionInfo, sessionsOf } from '../../journal/archive.ts';
import type { JournalRecord } from '../../journal/records.ts';
import { BrowserStore } from '../../journal/store.ts';
import { deleteFromBrowser } from '../../sync/delete-from-browser.ts';
import { readJournalFile } from '../../sync/journal-files.ts';
import { ServerArchive } from '../../sync/server-archive.ts';
import { messageOf } from '../../util/errors.ts';
import { Signal } from '../../util/signal.ts';

export interface Place {
  label: string;
  archive: Archive;
}

/** The places that records can be read from, and the sessions in the one that is open. */
export class RecordSources {
  readonly changed = new Signal();
  readonly places: Place[];
  place: Place;
  /** Undefined while they are first being listed. */
  sessions: SessionInfo[] | undefined;
  problem: string | undefined;
  /** Whose sessions are shown. */
  participant: string | undefined;
  readonly #store = new BrowserStore();
  readonly #server: ServerArchive | undefined;
  #deleted: string[] = [];

  constructor(hasServer: boolean) {
    const browser = { label: 'This browser’s journal', archive: this.#store };
    this.#server = hasServer ? new ServerArchive() : undefined;
    this.places = this.#server ? [{ label: 'The server’s backup', archive: this.#server }, browser] : [browser];
    this.place = this.places[0] ?? browser;
  }

  /** The open place, less anyone deleted, whom an old file may still hold. */
  get archive(): Archive {
    const { archive } = this.place;
    return {
      runs: async () => (await archive.runs()).filter(({ participant }) => !this.#deleted.includes(participant)),
      read: (run) => archive.read(run),
    };
  }

  async open(place = this.place): Promise<void> {
    if (place !== this.place) Object.assign(this, { place, sessions: undefined });
    this.changed.emit();
    await this.#learnOfDeletions();
    const runs = await this.archive.runs().catch(messageOf);
    if (place !== this.place) return;
    this.problem = typeof runs === 'string' ? runs : undefined;
    this.sessions = typeof runs === 'string' ? [] : sessionsOf(runs);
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
    const place = { label: file.name, archive: archiveOf(batches.flat()) };
    this.places.push(place);
    await this.open(place);
    return damage;
  }

  /** From the server and this browser. If the server cannot be reached, it throws and nothing is deleted. */
  async delete(participant: string): Promise<void> {
    await this.#server?.sync([participant]);
    await deleteFromBrowser(this.#store, participant);
    await this.open();
  }

  async #learnOfDeletions(): Promise<void> {
    const [here, there] = await Promise.all([
      this.#store.deleted().catch(() => []),
      this.#server?.sync([]).catch(() => undefined),
    ]);
    this.#deleted = [...new Set([...this.#deleted, ...here, ...(there?.deleted ?? [])])];
  }
}
