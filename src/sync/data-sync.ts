import type { Alerts } from '../client/alerts.ts';
import type { PageSettings } from '../client/page-settings.ts';
import type { RosterCopy } from '../client/roster-copy.ts';
import { deletedMessage, isDeletable } from '../journal/deletion.ts';
import type { Journal } from '../journal/journal.ts';
import { DEMO_PARTICIPANT, type HistoryRecord } from '../journal/records.ts';
import { sizeOf, without } from '../journal/spans.ts';
import type { BrowserStore } from '../journal/store.ts';
import type { Launcher } from '../runtime/launcher.ts';
import { type Clock, every } from '../util/clock.ts';
import { coalesced } from '../util/coalesce.ts';
import { counted } from '../util/counted.ts';
import { quote } from '../util/errors.ts';
import { waitAtMost } from '../util/timeout.ts';
import { Backup } from './backup.ts';
import { deleteFromBrowser } from './delete-from-browser.ts';
import { EarlierRecords } from './earlier-records.ts';
import { Histories } from './histories.ts';
import { countOnlyHere } from './other-studies.ts';
import { ServerArchive } from './server-archive.ts';

const ROSTER_EVERY_MS = 30_000;
const START_WAIT_MS = 5000;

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
  roster: RosterCopy;
  settings: PageSettings;
}

/** Looks after a tablet's data beyond its own storage: the backup, the roster, each child's past, and deletion. */
export class DataSync {
  readonly store: BrowserStore;
  readonly roster: RosterCopy;
  readonly histories: Histories;
  readonly earlier: EarlierRecords;
  /** Both are undefined unless the study has a server. */
  readonly server: ServerArchive | undefined;
  readonly backup: Backup | undefined;
  readonly #parts: SyncParts;

  constructor(parts: SyncParts) {
    const { store, clock, journal, alerts, launcher, roster, settings } = parts;
    const forget = (participant: string): Promise<void> => this.forget(participant);
    this.#parts = parts;
    this.store = store;
    this.roster = roster;
    this.server = roster.study.isServed ? new ServerArchive(roster.study.id, () => settings.tabletReport) : undefined;
    this.histories = new Histories({ store, journal, roster, server: this.server, forget });
    this.earlier = new EarlierRecords(store, roster, alerts, forget);
    launcher.launched.listen(() => this.#checkName());
    void this.#checkName();
    if (!this.server) return;
    const backup = new Backup({ store, clock, server: this.server, journal, forget });
    this.backup = backup;
    journal.trouble.listen(() => backup.soon());
    window.addEventListener('online', () => this.catchUp());
    // The last records of a session should leave before the tablet is put away.
    document.addEventListener('visibilitychange', () => journal.flush().then(() => this.catchUp()));
    every(clock, ROSTER_EVERY_MS, () => document.hidden || this.#renewRoster());
    backup.soon();
    void this.#renewRoster();
  }

  /** Trades records, deletions and the roster with the server now. */
  async catchUp(): Promise<void> {
    await this.backup?.now();
    await this.#renewRoster();
  }

  /** The children who might not get their own level, were this tablet taken offline now. */
  async notReadyOffline(): Promise<string[]> {
    const lacking = await this.histories.notKept(this.#expected);
    const here = new Set((await this.store.runs()).map(({ participant, session }) => `${session} ${participant}`));
    const { lastVisits } = this.roster;
    return lacking.filter((participant) => !here.has(`${lastVisits.get(participant)?.session} ${participant}`));
  }

  async onlyHere(): Promise<OnlyHere> {
    const runs = (await this.store.runs()).filter(
      (run) => run.participant.toUpperCase() !== DEMO_PARTICIPANT && countOnlyHere(run) > 0,
    );
    return {
      records: runs.reduce((sum, run) => sum + countOnlyHere(run), 0),
      participants: [...new Set(runs.map(({ participant }) => participant))].filter(isDeletable),
    };
  }

  /** A participant's past on the server. If their session is starting, the tablet keeps it too. */
  async fetchHistory(participant: string): Promise<HistoryRecord[]> {
    const isStarting = participant === this.#parts.launcher.session?.settings.participant;
    await this.earlier.requireDecision(participant);
    const { records, problem } = await this.histories.fetch(participant);
    if (!isStarting) return records;
    // If storage is full, the journal warns of that itself.
    const keep = async (): Promise<unknown> =>
      records.length > 0 && this.store.write(records, []).catch(() => undefined);
    if (problem) {
      await keep();
      await this.#warnUnchecked(participant, problem);
    } else void this.#afterSessionStart().then(keep);
    return records;
  }

  /** Deletes a participant here, and with the operator's token on the server too, as soon as it can be reached. */
  async delete(participant: string): Promise<string> {
    if (!isDeletable(participant)) throw new Error('demos and unnamed visits are not a participant');
    await this.forget(participant);
    await this.backup?.now();
    if (!this.backup) return `Deleted ${participant} from this tablet.`;
    if (this.roster.role === 'tablet')
      return `Deleted ${participant} from this tablet only. To delete them from the study, use the console.`;
    return this.backup.problem
      ? `Deleted ${participant} from this tablet. The server follows when it is in reach.`
      : `Deleted ${participant} from this tablet and the server. Other tablets follow when they next reach it.`;
  }

  /** Deletes a participant here, and stops their session if it is running. */
  async forget(participant: string): Promise<void> {
    this.backup?.forget(participant);
    const { store, journal, alerts, launcher, roster } = this.#parts;
    const { settings } = launcher.session ?? {};
    if (settings?.participant === participant) {
      await launcher.launch({ rosbridge: settings.rosbridge, nodes: '' });
      alerts.set('deleted', {
        text: 'The session was stopped, as its participant was deleted.',
        tip: 'That name cannot be used again. Start a session with another.',
      });
    }
    journal.forget(participant);
    await deleteFromBrowser(store, roster, participant);
  }

  /** Removes the records that the server confirms it holds. Each child's level stays known offline. */
  async freeSpace(): Promise<string> {
    const { store, launcher, roster } = this.#parts;
    if (!this.server) throw new Error('there is no server that holds a copy');
    await this.catchUp();
    const sitting = launcher.session?.sitting;
    const runs = (await store.runs()).filter((run) => sitting?.ending || run.sitting !== sitting?.identity.sitting);
    const { held } = await this.server.sync([], runs);
    const safe = runs.filter((run, index) => without(run.held, held[index] ?? []).length === 0);
    if (roster.problem) throw new Error(roster.problem);
    await this.histories.keepForOffline(new Set(safe.map(({ participant }) => participant)));
    await store.drop(safe);
    return `Removed ${counted(sizeOf(safe.flatMap((run) => run.held)), 'record')} from this tablet. The server has them all.`;
  }

  /** For work that would hold up a session that is starting. */
  async #afterSessionStart(): Promise<void> {
    const { launcher, clock } = this.#parts;
    if (launcher.session) await waitAtMost(launcher.session.started, START_WAIT_MS, clock);
  }

  readonly #renewRoster = coalesced(async () => {
    const { roster, launcher } = this.#parts;
    // The server reads every child's past for this.
    await this.#afterSessionStart();
    await roster.refresh(true);
    // A child who is playing has the tablet to themselves.
    if (roster.problem || launcher.session?.isGameRunning) return;
    // Readiness shows who is left, and the next renewal tries again.
    await this.histories.keepForOffline(this.#expected).catch(() => undefined);
  });

  /** The children who may play on this tablet. */
  get #expected(): Iterable<string> {
    const { homeParticipant } = this.#parts.settings;
    return homeParticipant ? [homeParticipant] : this.roster.lastVisits.keys();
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
    const seemsWhole =
      previous < 1 || (await store.history(participant)).some(({ session: number }) => number === previous);
    const tip = seemsWhole
      ? 'The level comes from the records on this tablet.'
      : `This tablet has no record of session ${previous}, so the level may be wrong. Reconnect, then start again.`;
    alerts.set(seemsWhole ? 'backup' : 'restore', { text, tip });
    session?.tablet.log(`${text} ${tip}`);
  }
}
