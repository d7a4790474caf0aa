import type { Alerts } from '../client/alerts.ts';
import { deletedMessage, isDeletable } from '../journal/deletion.ts';
import type { Journal } from '../journal/journal.ts';
import { DEMO_PARTICIPANT, type ProgressRecord } from '../journal/records.ts';
import { sizeOf, without } from '../journal/spans.ts';
import type { BrowserStore } from '../journal/store.ts';
import type { Launcher } from '../runtime/launcher.ts';
import type { Clock } from '../util/clock.ts';
import { messageOf, quote } from '../util/errors.ts';
import { Backup } from './backup.ts';
import { deleteFromBrowser } from './delete-from-browser.ts';
import { ServerArchive } from './server-archive.ts';

const HISTORY_TIMEOUT_MS = 5000;

/** The records that would be lost with this tablet. */
export interface OnlyHere {
  records: number;
  /** Those with a name. Free play and unnamed sessions have none. */
  participants: string[];
}

export interface SyncParts {
  store: BrowserStore;
  clock: Clock;
  journal: Journal;
  alerts: Alerts;
  launcher: Launcher;
}

/** Looks after a tablet's data beyond its own storage: backup, restoring a child's progress, and deletion. */
export class DataSync {
  /** Both are undefined unless `opal serve` served this page and keeps data. */
  readonly server: ServerArchive | undefined;
  readonly backup: Backup | undefined;
  readonly store: BrowserStore;
  readonly #parts: SyncParts;

  constructor(parts: SyncParts, hasServer: boolean) {
    const { store, clock, journal, alerts, launcher } = parts;
    this.#parts = parts;
    this.store = store;
    launcher.launched.listen(() => this.#checkName());
    void this.#checkName();
    if (!hasServer) return;
    this.server = new ServerArchive();
    const backup = new Backup({
      store,
      clock,
      server: this.server,
      stranded: () => (alerts.get('journal') ? journal.unwritten : []),
      forget: (participant) => this.forget(participant),
    });
    this.backup = backup;
    journal.trouble.listen(() => backup.soon());
    window.addEventListener('online', () => backup.now());
    // The last records of a session should leave before the tablet is put away.
    document.addEventListener('visibilitychange', () => journal.flush().then(() => backup.now()));
    backup.soon();
  }

  async onlyHere(): Promise<OnlyHere> {
    const runs = (await this.store.runs())
      .filter(({ participant }) => participant.toUpperCase() !== DEMO_PARTICIPANT)
      .map(({ participant, held, backedUp, exported }) => ({
        participant,
        count: sizeOf(without(without(held, backedUp), exported)),
      }))
      .filter(({ count }) => count > 0);
    return {
      records: runs.reduce((sum, { count }) => sum + count, 0),
      participants: [...new Set(runs.map(({ participant }) => participant))].filter(isDeletable),
    };
  }

  /** A participant's stories and answers on the server. If their session is starting, the tablet keeps them too. */
  async fetchHistory(participant: string): Promise<ProgressRecord[]> {
    const {
      store,
      launcher: { session },
    } = this.#parts;
    const isStarting = participant === session?.settings.participant;
    const found = await this.server?.history(participant, HISTORY_TIMEOUT_MS).catch(messageOf);
    if (typeof found === 'object' && found.isDeleted) await this.forget(participant);
    if ((await store.deleted()).includes(participant)) throw new Error(deletedMessage(participant));
    if (typeof found === 'string' && isStarting) await this.#warnUnchecked(participant, found);
    if (typeof found !== 'object') return [];
    // If storage is full they are still used, and the journal warns of that itself.
    if (isStarting) await store.write(found.records, []).catch(() => undefined);
    return found.records;
  }

  /** Deletes a participant here, and on the server as soon as it can be reached. */
  async delete(participant: string): Promise<string> {
    if (!isDeletable(participant)) throw new Error('demos and unnamed visits are not a participant');
    await this.forget(participant);
    await this.backup?.now();
    if (!this.backup) return `Deleted ${participant} from this tablet.`;
    return this.backup.problem
      ? `Deleted ${participant} from this tablet. The server follows when it is in reach.`
      : `Deleted ${participant} from this tablet and the server. Other tablets follow when they next reach it.`;
  }

  /** Deletes a participant here, and stops their session if it is running. */
  async forget(participant: string): Promise<void> {
    const { store, journal, alerts, launcher } = this.#parts;
    const { settings } = launcher.session ?? {};
    journal.forget(participant);
    if (settings?.participant === participant) {
      await launcher.launch({ rosbridge: settings.rosbridge, nodes: '' });
      alerts.set('deleted', {
        text: 'The session was stopped, as its participant was deleted.',
        tip: 'That name cannot be used again. Start a session with another.',
      });
    }
    await deleteFromBrowser(store, participant);
  }

  async #checkName(): Promise<void> {
    const {
      alerts,
      store,
      launcher: { session },
    } = this.#parts;
    for (const key of ['deleted', 'restore', 'backup']) alerts.set(key, undefined);
    const { participant = '', nodes = [] } = session?.settings ?? {};
    // The story game says so itself, and does not start.
    if (!isDeletable(participant) || nodes.includes('stories')) return;
    if (!(await store.deleted().catch((): string[] => [])).includes(participant)) return;
    alerts.set('deleted', { text: deletedMessage(participant), tip: 'This session is not being kept.' });
  }

  async #warnUnchecked(participant: string, cause: string): Promise<void> {
    const {
      store,
      alerts,
      launcher: { session },
    } = this.#parts;
    const text = `The backup could not be checked for ${quote(participant)}: ${cause}.`;
    const previous = (session?.settings.session ?? 1) - 1;
    const seemsWhole = previous < 1 || (await store.history(participant)).some((record) => record.session === previous);
    const tip = seemsWhole
      ? 'The level comes from the records on this tablet.'
      : `This tablet has no record of session ${previous}, so the level may be wrong. Reconnect, then start again.`;
    alerts.set(seemsWhole ? 'backup' : 'restore', { text, tip });
    session?.tablet.log(`${text} ${tip}`);
  }
}
